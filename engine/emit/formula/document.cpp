#include "emit/formula/document.hpp"

#include "core/expression.hpp"
#include "core/representation.hpp"
#include "core/text.hpp"
#include "emit/formula/arrange.hpp"
#include "emit/formula/notation.hpp"
#include "emit/formula/terms.hpp"
#include "emit/page/escape.hpp"
#include "emit/page/line_breaks.hpp"
#include "satake/error.hpp"
#include "satake/symbol.hpp"
#include "satake/types/formula.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <ginac/ginac.h>

#include <array>
#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace satake {

using GiNaC::ex;

namespace {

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

void find_symbols(const ex& e, GiNaC::exset& found, GiNaC::exset& in_exponents) {
  if (GiNaC::is_a<GiNaC::symbol>(e)) found.insert(e);
  const bool is_power = GiNaC::is_exactly_a<GiNaC::power>(e);
  if (const auto items = items_of(e)) {
    for (const ex& item : *items) find_symbols(item, found, in_exponents);
    return;
  }
  for (std::size_t i = 0; i < e.nops(); ++i) {
    find_symbols(e.op(i), is_power && i == 1 ? in_exponents : found, in_exponents);
  }
}

std::vector<std::string> names_in_order(const GiNaC::exset& symbols) {
  std::map<std::string, std::string> by_key;
  for (const ex& s : symbols) {
    const std::string name = GiNaC::ex_to<GiNaC::symbol>(s).get_name();
    char rank = '1';
    if (name.find_first_of("xyX") == 0) rank = '0';
    if (name == "p") rank = '2';
    by_key[rank + sort_key(name)] = name;
  }
  std::vector<std::string> names;
  names.reserve(by_key.size());
  for (const auto& entry : by_key) names.push_back(entry.second);
  return names;
}

std::string json_of(const Formula& formula) {
  const auto json = json_language();
  std::string text = "{\"formula\": ";
  append_json(text, formula.name);
  text += fmt::format(R"(, "genus": {}, "value": )", formula.genus);
  text += json->inline_value(formula.value);
  std::vector<std::string> terms;
  terms.reserve(formula.cosets.size());
  for (const auto& [a, d, coefficient, degree] : formula.cosets) {
    terms.push_back(fmt::format(R"({{"a": [{}], "d": {}, "coefficient": {}, "degree": {}}})",
                                fmt::join(a, ", "), d, json->inline_value(coefficient),
                                json->inline_value(degree)));
  }
  if (!terms.empty()) text += ", \"cosets\": [" + joined(terms, ", ") + "]";
  terms.clear();
  for (const auto& [doubled_weight, d, coefficient] : formula.characters) {
    const std::string entries = replaced(HighestWeight{doubled_weight}.written(), ",", R"(", ")");
    terms.push_back(fmt::format(R"({{"weight": ["{}"], "d": {}, "coefficient": {}}})", entries, d,
                                json->inline_value(coefficient)));
  }
  if (!terms.empty()) text += ", \"characters\": [" + joined(terms, ", ") + "]";
  return std::move(text) + "}";
}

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

Variables::Variables(const ex& value) {
  GiNaC::exset found;
  GiNaC::exset exponents;
  find_symbols(value, found, exponents);
  for (const ex& s : exponents) found.erase(s);
  plain = names_in_order(found);
  in_exponents = names_in_order(exponents);
}

std::vector<Equation> entries_of(const ex& name, const GiNaC::matrix& matrix) {
  const std::string stem = GiNaC::ex_to<GiNaC::symbol>(name).get_name();
  std::vector<Equation> entries;
  for (unsigned i = 0; i < matrix.rows(); ++i) {
    for (unsigned j = 0; j < matrix.cols(); ++j) {
      if (matrix(i, j).is_zero()) continue;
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

std::vector<std::string> Language::safe_names(std::vector<std::string> names) {
  for (std::string& name : names) name = safe_name(name);
  return names;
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

Expression Language::arranged(const std::variant<ex, Expression>& side) const {
  if (const auto* written = std::get_if<Expression>(&side)) return *written;
  return arrange(std::get<ex>(side), is_for_people());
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

std::vector<std::string> language_names() {
  std::vector<std::string> names;
  names.reserve(languages.size());
  for (const auto& language : languages) names.emplace_back(language.name);
  return names;
}

std::unique_ptr<Language> language_named(const std::string& name) {
  for (const auto& language : languages) {
    if (language.name == name) return language.make();
  }
  throw Error(fmt::format("{} is not a format; choose {}", in_quotes(name),
                          listed(language_names(), "or")));
}

Document document_of(const Formula& formula, const std::string& language) {
  Document document;
  document.title = fmt::format("{}, genus {}.", formula.name, formula.genus);
  document.genus = formula.genus;
  document.notes = formula.notes;
  document.value = formula.value;
  if (language == "json") document.json = json_of(formula);

  const bool is_list = GiNaC::is_exactly_a<GiNaC::lst>(formula.value);
  for (const ex& side : is_list ? *items_of(formula.value) : GiNaC::exvector{formula.value}) {
    const std::size_t i = document.equations.size();
    const bool labelled = i < formula.labels.size();
    document.equations.push_back({labelled ? formula.labels[i] : symbol("value"), {side}});
  }
  for (const CosetTerm& term : formula.cosets) {
    const GiNaC::symbol name("deg " + CosetName{"T", term.a, term.d}.written());
    document.equations.push_back({name, {term.degree}});
  }
  return document;
}

} // namespace satake
