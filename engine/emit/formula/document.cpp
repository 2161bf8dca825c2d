#include "emit/formula/document.hpp"

#include "core/expression.hpp"
#include "core/text.hpp"
#include "emit/formula/arrange.hpp"
#include "emit/page/escape.hpp"
#include "emit/page/line_breaks.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>
#include <ginac/ginac.h>

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace satake {

using GiNaC::ex;

namespace {

/// Writes values as JSON strings. The JSON form of a whole document comes from its layout.
class Json : public Language {
public:
  std::string document(const Document& document) override { return document.json + '\n'; }

private:
  [[nodiscard]] std::size_t longest_sum() const override { return 500; }
  std::string scalar(const GiNaC::ex& value) override {
    std::string text;
    append_json(text, Language::scalar(value));
    return text;
  }
};

struct KnownLanguage {
  std::string_view name;
  std::unique_ptr<Language> (*make)();
};

constexpr std::array<KnownLanguage, 8> languages = {{{"text", text_language},
                                                     {"latex", latex_language},
                                                     {"json", json_language},
                                                     {"c", c_language},
                                                     {"gp", gp_language},
                                                     {"sage", sage_language},
                                                     {"magma", magma_language},
                                                     {"mathematica", mathematica_language}}};

} // namespace

std::optional<GiNaC::exvector> items_of(const ex& value) {
  if (GiNaC::is_exactly_a<GiNaC::lst>(value)) {
    const auto& list = GiNaC::ex_to<GiNaC::lst>(value);
    return GiNaC::exvector(list.begin(), list.end());
  }
  if (!GiNaC::is_exactly_a<GiNaC::matrix>(value)) return std::nullopt;
  const auto& matrix = GiNaC::ex_to<GiNaC::matrix>(value);
  GiNaC::exvector rows;
  for (unsigned i = 0; i < matrix.rows(); ++i) {
    GiNaC::lst row;
    for (unsigned j = 0; j < matrix.cols(); ++j) row.append(matrix(i, j));
    rows.emplace_back(row);
  }
  return rows;
}

std::vector<Equation> entries_of(const ex& name, const GiNaC::matrix& matrix) {
  const std::string stem = GiNaC::ex_to<GiNaC::symbol>(name).get_name();
  std::vector<Equation> entries;
  for (unsigned i = 0; i < matrix.rows(); ++i) {
    for (unsigned j = 0; j < matrix.cols(); ++j) {
      // Test for a number first, since is_zero would compute the hash of a whole sum.
      if (GiNaC::is_a<GiNaC::numeric>(matrix(i, j)) && matrix(i, j).is_zero()) continue;
      entries.push_back({GiNaC::symbol(fmt::format("{}[{},{}]", stem, i, j)), {matrix(i, j)}});
    }
  }
  return entries;
}

const std::string& Language::safe_name(const std::string& name) {
  const auto [entry, is_new] = safe_names_.try_emplace(name);
  if (!is_new) return entry->second;
  const bool reserved = is_reserved(name);
  if (reserved) renamed_.insert(name);
  entry->second = spelled(reserved ? name + '_' : name);
  return entry->second;
}

void Language::symbol(const std::string& name) {
  const bool is_p = std::string_view(name) == "p";
  if (is_p && safe_p_.empty()) safe_p_ = safe_name(name);
  out += is_p ? safe_p_ : safe_name(name);
}

std::vector<std::string> Language::safe_names(std::vector<std::string> names) {
  for (std::string& name : names) name = safe_name(name);
  return names;
}

std::string Language::arguments_with_n(std::vector<std::string> names) {
  names.insert(names.begin(), "n");
  return joined(safe_names(names), ", ");
}

std::string Language::warning() const {
  std::vector<std::string> changes;
  changes.reserve(renamed_.size());
  for (const std::string& name : renamed_) {
    changes.push_back(fmt::format("{} is written {}", name, safe_names_.at(name)));
  }
  if (changes.empty()) return {};
  return fmt::format("{}, since this language has its own use for {}", listed(changes),
                     changes.size() == 1 ? "that name" : "those names");
}

std::string Language::scalar(const ex& value) { return print(arranged(value)); }

std::string Language::in_lines(const ex& value, std::size_t indent) {
  breaks_products = true;
  return std::string(indent, ' ') + balanced_text(print_with_breaks(arranged(value)), indent);
}

Expression Language::arranged(const Equation::Side& side) const {
  if (const auto* written = std::get_if<Expression>(&side)) return *written;
  return arrange(std::get<ex>(side), factors_coefficients());
}

std::string Language::each_inline(const GiNaC::exvector& items, std::string_view separator) {
  std::string text;
  for (const ex& item : items) {
    if (!text.empty()) text += separator;
    text += inline_value(item);
  }
  return text;
}

std::string Language::inline_value(const ex& value) {
  const auto items = items_of(value);
  if (!items) return scalar(value);
  const auto [open, close] = brackets(value);
  return open + each_inline(*items, ", ") + close;
}

std::string Language::block_value(const ex& value) {
  const auto items = items_of(value);
  if (!items) return scalar(value);
  const auto [open, close] = brackets(value);
  return fmt::format("{}\n  {}\n{}", trimmed(open), each_inline(*items, ",\n  "), trimmed(close));
}

std::string Language::preamble(const Document& document, std::string_view prefix) const {
  std::string text = wrapped_prose(printable(document.title), prefix);
  for (const std::string& note : document.notes) text += wrapped_prose(printable(note), prefix);
  if (!renamed_.empty()) text += wrapped_prose("The name " + Language::warning() + ".", prefix);
  return text;
}

std::unique_ptr<Language> json_language() { return std::make_unique<Json>(); }

std::vector<std::string> language_names() { return names_in(languages); }

std::unique_ptr<Language> language_named(const std::string& name) {
  for (const auto& language : languages) {
    if (language.name == name) return language.make();
  }
  throw Error(fmt::format("{} is not a format; choose {}", in_quotes(name),
                          listed(language_names(), "or")));
}

} // namespace satake
