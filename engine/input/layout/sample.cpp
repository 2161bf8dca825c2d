// The LMFDB's Siegel samples, whose `eigenvalues` maps m to T(m).
#include "core/text.hpp"
#include "input/layout/form_reader.hpp"
#include "input/layout/layouts.hpp"
#include "input/row/column.hpp"
#include "input/syntax/literal.hpp"
#include "input/value/field_name.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

namespace satake {
namespace {

/// A sample writes its polynomial in x and its values in the variable that they themselves show.
std::string in_the_variable_of(const Literal& eigenvalues, const std::string& polynomial) {
  for (const Literal& entry : eigenvalues.items) {
    const auto first = std::find_if(entry.text.begin(), entry.text.end(), is_letter);
    const auto last =
        std::find_if(first, entry.text.end(), [](char c) { return !is_letter(c) && !is_digit(c); });
    const std::string name(first, last);
    if (!name.empty() && name != "sqrt" && name.size() < 20) return replaced(polynomial, "x", name);
  }
  return polynomial;
}

/// It may have `field_poly`, or `field` as Sage constructs it, or both.
void take_field(FormReader& reader, const Literal& eigenvalues) {
  if (!reader.has_any("field_poly") || reader.has_list("field_poly")) return;
  const std::string polynomial = reader.take_text("field_poly");
  reader.share("field_poly", "field", in_the_variable_of(eigenvalues, polynomial));
  const std::string field = reader.take_text("field");
  if (polynomial.empty() || named_field(field)) reader.share("field", "field", field);
}

/// The collection says what the group is: Sp4Z, Sp4Z_2 for Sym^2, Kp or Gamma0_3_psi_3.
void take_collection(FormReader& reader, const Literal& collection) {
  const std::string name = collection.items.empty() ? collection.text : collection.items[0].text;
  if (name.ends_with("_half")) {
    throw Error(fmt::format("the 'collection' {} has half-integral weights", in_quotes(name)));
  }
  if (name == "Sp4Z_2") reader.supply("sym", "2");
  if (name == "Sp4Z_j" && !reader.has_any("representation sym j")) {
    throw Error(
        "the 'collection' Sp4Z_j is vector-valued, and there is no 'representation' for its j");
  }
  std::string level = name.starts_with("Gamma0_") ? name.substr(7, name.find('_', 7) - 7) : "";
  if (const Literal* own = reader.object.find("name"); own != nullptr && name == "Kp") {
    const auto second = own->text.find('_', own->text.find('_') + 1); // as in 2_PY2_523
    if (second != std::string::npos)
      level = own->text.substr(second + 1, own->text.find('_', second + 1) - second - 1);
  }
  if (is_digits(level)) reader.supply("level", level);
  // psi is the odd quadratic character of that level.
  if (name != "Gamma0_3_psi_3" && name != "Gamma0_4_psi_4") return;
  for (auto& [p, at] : reader.form.primes) {
    at.entries.push_back({column_named("character"), p % std::stol(level) == 1 ? "1" : "-1"});
  }
}

} // namespace

bool read_sample(FormReader& reader) {
  const Literal* eigenvalues = reader.object.find("eigenvalues");
  const bool has_its_keys = reader.has_any("collection Fourier_coefficients");
  const bool has_no_values = eigenvalues == nullptr || eigenvalues->items.empty();
  if (has_its_keys && has_no_values && reader.has_any("weight field field_poly")) {
    throw Error("the sample has no eigenvalues");
  }
  if (has_no_values || eigenvalues->kind != Literal::Kind::object ||
      !is_digits(eigenvalues->items[0].key)) {
    return false;
  }
  reader.form.layout = has_its_keys ? "an LMFDB Siegel sample, where 'eigenvalues' maps m to T(m)"
                                    : "a map from m to T(m)";
  if (lowercase(reader.take_text("is_eigenform")) == "false") {
    throw Error("'is_eigenform' is false, so the sample has no Satake parameters");
  }
  if (reader.take("eigenvalues") != nullptr) reader.add_by_index(*eigenvalues, Role::t_m, 0);
  take_field(reader, *eigenvalues);
  reader.share("representation", "sym", reader.take_text("representation"));
  const Literal* collection = reader.take("collection");
  reader.pass_over("Fourier_coefficients p prime");
  reader.take_the_rest();
  if (reader.form.primes.empty())
    throw Error("the sample has no eigenvalues at a power of a prime");
  if (collection != nullptr) take_collection(reader, *collection);
  return true;
}

} // namespace satake
