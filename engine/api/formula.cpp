#include "api/internal.hpp"
#include "core/flint.hpp"
#include "core/limits.hpp"
#include "core/representation.hpp"
#include "core/text.hpp"
#include "emit/page/escape.hpp"
#include "hecke/chosen_operators.hpp"
#include "hecke/closed_forms.hpp"
#include "hecke/formulas.hpp"
#include "hecke/specialisation.hpp"
#include "input/value/numeral.hpp"
#include "input/value/parser.hpp"
#include "input/value/symbolic.hpp"
#include "input/value/weight.hpp"
#include "satake/satake.hpp"

#include <fmt/format.h>
#include <ginac/ginac.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace satake {

namespace {

/// The options that describe one form of a formula.
struct FormOptions {
  int genus = 0; ///< 0 for every genus
  std::string weight;
  std::string character;
  std::string representation;
  std::string operator_stem = "T";
  std::string constant_stem = "c";
};

GiNaC::ex read_character(const std::string& text, const Specialisation& values) {
  if (text.empty() || text == "1" || text == "+1") return 1;
  if (text == "-1") return -1;
  const std::string name = plain_spelling(text);
  if (!is_greek_name(name) || is_among(name, "lambda mu pi Pi")) {
    throw Error(fmt::format("the character {} is neither 1, -1 nor a free Greek letter, such as "
                            "chi or psi",
                            in_quotes(text)));
  }
  if (values.scalar_exponent.value_or(0).has(symbol(name))) {
    throw Error(fmt::format("the weight and the character are both called {}", name));
  }
  return symbol(name);
}

/// Reads the requests for the one or two forms of a formula, and collects what a page must know.
class RequestReader {
public:
  RequestReader(std::string name, const FormulaOptions& options)
      : name_(std::move(name)), options_(&options) {
    if (!options.in.empty() && !is_among(options.in, "eigenvalues constants")) {
      operators_ = list_entries("(" + options.in + ")");
    }
  }

  FormulaRequest request_for(const FormOptions& form) {
    FormulaRequest request{.n = form.genus,
                           .expand = options_->expand,
                           .order = options_->order,
                           .progress = options_->progress};
    if (!options_->in.empty()) {
      request.in = options_->in == "constants" ? Symbols::constants : Symbols::eigenvalues;
    }
    request.values = values_of(form);
    if (!form.representation.empty()) {
      if (form.genus == 0) throw Error("only the formulas euler and tensor take a representation");
      request.representation = read_representation(form.representation).in_genus(form.genus);
    }
    for (std::string& warning : unused_parts(name_, request)) {
      if (std::ranges::count(warnings_, warning) == 0) warnings_.push_back(std::move(warning));
    }
    return request;
  }

  Formula finished(Formula formula) {
    for (const auto& [name, note] : notes_) {
      if (formula.value.has(symbol(name))) formula.notes.push_back(note);
    }
    formula.full_names = std::move(full_names_);
    formula.warnings = std::move(warnings_);
    return formula;
  }

private:
  Specialisation values_of(const FormOptions& form) {
    Specialisation values = read_specialisation(std::max(form.genus, 1), options_->p,
                                                form.genus > 0 ? form.weight : "");
    if (form.genus == 0 && !form.weight.empty()) {
      const GiNaC::ex n = symbol("n");
      values.scalar_exponent = n * read_weight_for_every_genus(form.weight) - n * (n + 1);
    }
    const std::string& stem = values.operator_stem = form.operator_stem;
    values.constant_stem = form.constant_stem;
    if (stem != "T") {
      full_names_[stem] = stem + "(p)";
      for (int i = 0; i <= form.genus; ++i) {
        full_names_[stem + std::to_string(i)] = fmt::format("{}_{}(p^2)", stem, i);
      }
    }
    full_names_[stem + "p2"] = stem + "(p^2)";
    // Looking for a symbol in a long formula takes as long as writing it, and only a list has this.
    if (!operators_.empty()) {
      notes_[stem + "p2"] = fmt::format("{0}p2 = {0}(p^2) is the sum of all the {0}_i(p^2).", stem);
    }

    values.character = read_character(form.character, values);
    if (GiNaC::is_a<GiNaC::symbol>(values.character)) {
      const std::string name = GiNaC::ex_to<GiNaC::symbol>(values.character).get_name();
      full_names_[name] = name + "(p)";
      notes_[name] = fmt::format("{0} = {0}(p) is the value of the character.", name);
    }
    require_apart_from_weight(values);
    choose_operators(form, values);
    return values;
  }

  void require_apart_from_weight(const Specialisation& values) const {
    const GiNaC::ex weight = values.scalar_exponent.value_or(0);
    for (auto part = weight.preorder_begin(); part != weight.preorder_end(); ++part) {
      if (!GiNaC::is_a<GiNaC::symbol>(*part)) continue;
      const std::string name = GiNaC::ex_to<GiNaC::symbol>(*part).get_name();
      if (name == "Tp2" || (name_ == "tensor" && (name == "X" || name.starts_with('U')))) {
        throw Error(fmt::format("the name {} is taken; give the weight another, such as k",
                                in_quotes(name)));
      }
    }
  }

  /// The numbers of this form's operators in the list. Those of the second form begin with U.
  [[nodiscard]] std::vector<int> listed_operators(const FormOptions& form) const {
    std::vector<int> numbers;
    for (const std::string& entry : operators_) {
      const bool is_second = name_ == "tensor" && trimmed(entry).starts_with('U');
      if (is_second != (form.operator_stem == "U")) continue;
      const std::string as_first = is_second ? replaced(entry, "U", "T") : entry;
      numbers.push_back(in_context("an entry of --in", entry, [&] {
        if (as_first.find_first_of("T(") == std::string::npos) {
          throw Error(
              "a formula is in eigenvalues, in constants, or in operators such as T(p),T(p^2)");
        }
        if (form.genus == 0) throw Error("a list of operators needs a genus");
        return number_of_operator(replaced(plain_spelling(as_first), "lambda", "T"), form.genus);
      }));
    }
    return numbers;
  }

  void choose_operators(const FormOptions& form, Specialisation& values) {
    const int n = form.genus;
    const std::vector<int> given = listed_operators(form);
    if (given.empty()) return;
    limit::require_genus("a list of operators", n, limit::krieg);
    std::vector<int> chosen;
    if (values.scalar_exponent) chosen.push_back(n);
    if (std::ranges::count(given, 0) > 0) chosen.push_back(0); // only T(p) has its own sign
    for (const int number : given) {
      if (std::ranges::count(chosen, number) == 0) chosen.push_back(number);
    }
    const auto needed = static_cast<std::size_t>(n) + 1;
    if (chosen.size() < needed) {
      throw Error(fmt::format(
          "the operators in {} do not determine a row: genus {} needs {} different ones, {}",
          in_quotes(options_->in), n, needed,
          values.scalar_exponent ? fmt::format("of which the weight gives T{}(p^2)", n)
                                 : "or one less and a weight (-k)"));
    }
    if (chosen.size() > needed) {
      warnings_.push_back(fmt::format("the last {} of the operators in --in had no effect, since "
                                      "the others determine a row",
                                      chosen.size() - needed));
      chosen.resize(needed);
    }
    if (std::ranges::count(chosen, n) == 0) {
      limit::require_genus("a list of operators without the scalar coset or a weight", n,
                           limit::without_scalar_coset);
    }
    if (*std::ranges::max_element(chosen) > n) values.operators.emplace(n, chosen);
  }

  std::string name_;
  const FormulaOptions* options_;
  std::vector<std::string> operators_;
  std::map<std::string, std::string> full_names_;
  std::map<std::string, std::string> notes_; ///< for the symbols that turn out to occur
  std::vector<std::string> warnings_;
};

/// A genus of 0 is every genus.
Formula formula_in_genus(const std::string& name, int genus, const FormulaOptions& options,
                         bool packs = false) {
  free_caches_when_thread_ends();
  RequestReader reader(name, options);
  FormOptions first{genus, options.weight, options.character, options.representation};
  if (name != "tensor" || genus == 0) {
    const bool has_second =
        options.with != 0 ||
        !(options.with_representation + options.with_weight + options.with_character).empty();
    if (has_second && name != "tensor") {
      throw Error("only formula tensor takes a second form (--with)");
    }
    FormulaRequest request = reader.request_for(first);
    request.values.packs = packs;
    return reader.finished(genus == 0 ? closed_form(name, request) : derive_formula(name, request));
  }
  if (options.with < 1) throw Error("formula tensor needs the genus of the second form (--with)");
  FormOptions second{
      options.with, options.with_weight, options.with_character, options.with_representation, "U",
      "d"};
  for (FormOptions* form : {&first, &second}) {
    if (form->representation.empty()) form->representation = "spinor";
  }
  const FormulaRequest first_request = reader.request_for(first);
  return reader.finished(derive_tensor(first_request, reader.request_for(second)));
}

} // namespace

Specialisation read_specialisation(int n, const std::string& p, const std::string& weight) {
  limit::require_genus("any formula", n, limit::palindromic);
  Specialisation values;
  if (!p.empty()) values.p = read_prime(p);
  if (!weight.empty()) values.set_weight(read_symbolic_weight(weight, n));
  return values;
}

Formula formula(const std::string& name, int genus, const FormulaOptions& options) {
  limit::require_genus("any formula", genus, limit::palindromic);
  return formula_in_genus(name, genus, options);
}

Formula general_formula(const std::string& name, const FormulaOptions& options) {
  return formula_in_genus(name, 0, options);
}

Formula formula_to_print(const std::string& name, int genus, const FormulaOptions& options) {
  if (genus != 0) limit::require_genus("any formula", genus, limit::palindromic);
  return formula_in_genus(name, genus, options, is_among(name, "krieg krieg-inverse"));
}

std::string version() { return SATAKE_VERSION; }

} // namespace satake
