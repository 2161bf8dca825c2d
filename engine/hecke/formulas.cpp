#include "hecke/formulas.hpp"

#include "core/determinant.hpp"
#include "core/expansion.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "core/laurent.hpp"
#include "core/polynomial.hpp"
#include "core/representation.hpp"
#include "core/ring.hpp"
#include "core/text.hpp"
#include "hecke/euler.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/krieg.hpp"
#include "hecke/recurrence.hpp"
#include "hecke/series.hpp"
#include "hecke/specialisation.hpp"
#include "satake/algorithm_a.hpp"
#include "satake/error.hpp"
#include "satake/symbol.hpp"
#include "satake/types/formula.hpp"

#include <cln/integer.h>
#include <fmt/format.h>
#include <ginac/ginac.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {

using GiNaC::ex;

namespace {

constexpr const char* note_on_orbit_sums = "m_l is x_0^2 times the sum of the monomials in x_1, "
                                           "..., x_n with l exponents 1 and the others "
                                           "0 or 2.";

class Deriver {
public:
  Deriver(const std::string& name, const FormulaRequest& request)
      : request_(&request), values_(&request.values), n_(request.n),
        in_eigenvalues_(request.in == Symbols::eigenvalues) {
    formula_.name = name;
    formula_.genus = n_;
  }

  Formula finished() {
    if (items_.nops() > 0) formula_.value = items_;
    return std::move(formula_);
  }

  void system() {
    const GiNaC::exvector c = constants_in_symbols();
    for (int i = 0; i <= n_; ++i) require_apart_from_weight(symbol("x", i));
    const ex divisor = GiNaC::pow(symbol("x", 0), 2);
    const auto m = [&](int l) {
      return request_->expand ? rewrite::orbit_sum(n_, l) : symbol("m", l) / divisor;
    };
    for (int i = 1; i <= n_; ++i) {
      add_item(fmt::format("f_{}", i), m(i - 1) - (c[i - 1] * m(n_)).expand());
    }
    if (!request_->expand) formula_.notes.emplace_back(note_on_orbit_sums);
  }

  void reduced() {
    set(fmt::format("R_{}(y)", n_),
        collect(reduced_polynomial(constants_in_symbols()), variable("y")));
  }

  void palindromic() {
    set(fmt::format("P_{}(x)", n_), collect(palindromic_coefficients(), variable("x")));
  }

  void standard() {
    GiNaC::exvector coefficients = standard_factor(palindromic_coefficients());
    coefficients.resize(std::min(2 * n_ + 1, request_->order.value_or(INT_MAX)) + 1);
    set("Q_st(X)", collect(coefficients, variable("X")));
    formula_.notes.emplace_back(note_on_standard);
  }

  void krieg() {
    Matrix<IntegerPolynomial> scaled = scaled_krieg_matrix(n_, SymbolicPrime());
    set_matrix("K", [&](int i, int l) { return Laurent(std::move(scaled[i][l]), -triangular(l)); });
    formula_.notes.emplace_back(note_on_krieg);
  }

  void krieg_inverse() {
    std::vector<Polynomial<Laurent>> psi = recurrence_of(u()).polynomials();
    set_matrix("K^-1", [&](int l, int i) {
      if (i == l) report(l + 1, n_ + 1);
      return std::move(psi[i][l]) * Laurent::power_of_p(triangular(i));
    });
    formula_.notes.emplace_back(note_on_krieg_inverse);
  }

  void spherical() {
    ex t = symbol("x", 0);
    for (int i = 1; i <= n_; ++i) t *= 1 + symbol("x", i);
    add_item("Omega(T(p))", request_->expand ? t.expand() : t);
    for (int i = 0; i <= n_; ++i) {
      GiNaC::exvector terms;
      for (int l = i; l <= n_; ++l) {
        const ex m = request_->expand ? GiNaC::pow(symbol("x", 0), 2) * rewrite::orbit_sum(n_, l)
                                      : symbol("m", l);
        terms.push_back(((*values_)(Laurent(u()[i][l], -triangular(l)))*m).expand());
      }
      add_item(fmt::format("Omega(T_{}(p^2))", i), GiNaC::add(terms));
    }
    if (!request_->expand) formula_.notes.emplace_back(note_on_orbit_sums);
  }

  void constants() {
    const GiNaC::exvector c = constants_in_symbols();
    for (int i = 1; i <= n_; ++i) add_item(fmt::format("c_{}", i), c[i - 1]);
    formula_.notes.emplace_back(note_on_constants);
  }

  void spinor() {
    set("Q(X)", in_powers_of_x(series().factor));
    formula_.notes.emplace_back("Q(X) is the spinor factor, in the arithmetic normalisation.");
  }

  void euler() {
    const HighestWeight& weight = *request_->representation;
    set("F(X)", in_powers_of_x(series().factor));
    formula_.notes.push_back(
        fmt::format("F(X) is the Euler factor of the highest weight ({}), of degree {}, in the {} "
                    "normalisation.",
                    weight.written(), to_string(weight.dimension()),
                    weight.is_half_odd() ? "arithmetic" : "analytic"));
  }

  void hecke_series() {
    const HeckeSeries both = series();
    add_item("N(X)", in_powers_of_x(both.numerator));
    add_item("Q(X)", in_powers_of_x(both.factor));
    formula_.notes.emplace_back("The sum of T(p^d) X^d over all d is N(X)/Q(X).");
  }

private:
  void require_apart_from_weight(const GiNaC::symbol& ours) const {
    if (!in_eigenvalues_ || !values_->scalar_exponent.value_or(0).has(ours)) return;
    throw Error(fmt::format("the name '{}' is taken by this formula's variable; give the weight "
                            "another, such as k",
                            ours.get_name()));
  }

  [[nodiscard]] ex variable(const std::string& name) const {
    require_apart_from_weight(symbol(name));
    return symbol(name);
  }

  void report(long done, long total) const {
    allow_interrupt();
    if (request_->progress) request_->progress(done, total);
  }

  const Matrix<IntegerPolynomial>& u() {
    if (u_.empty()) u_ = scaled_krieg_matrix(n_, SymbolicPrime());
    return u_;
  }

  void set(const std::string& label, const ex& value) {
    formula_.labels = {symbol(label)};
    formula_.value = value;
  }

  void add_item(const std::string& label, const ex& value) {
    formula_.labels.emplace_back(symbol(label));
    items_.append(value);
  }

  template <class Entry>
  void set_matrix(const std::string& label, const Entry& entry) {
    GiNaC::matrix matrix(n_ + 1, n_ + 1);
    for (int i = 0; i <= n_; ++i) {
      for (int j = i; j <= n_; ++j) matrix(i, j) = (*values_)(entry(i, j));
    }
    set(label, matrix);
  }

  /// f / m_n written in T(p) and the T_i(p^2), for a polynomial f in T(p) and the m_l.
  ex divided_by_m_n(const HeckePolynomial& f) {
    const HeckePolynomial inverse = {{generator(n_, n_, -1), 1}};
    return values_->value_of(in_eigenvalues(f * inverse, u()));
  }

  /// c_1 ... c_n and 1, as symbols or in the eigenvalues.
  GiNaC::exvector constants_in_symbols() {
    GiNaC::exvector c;
    for (int l = 0; l < n_; ++l) {
      c.push_back(in_eigenvalues_ ? divided_by_m_n(orbit_sum(n_, l)) : symbol("c", l + 1));
      if (in_eigenvalues_) report(l + 1, n_);
    }
    c.emplace_back(1);
    formula_.notes.emplace_back(in_eigenvalues_ ? note_on_eigenvalues(n_) : note_on_constants);
    return c;
  }

  /// sum_k coefficients[k] variable^k. In the c_i it is not expanded, so that equal coefficients
  /// are stored and arranged once.
  [[nodiscard]] ex collect(const GiNaC::exvector& coefficients, const ex& variable) const {
    GiNaC::exvector terms;
    for (std::size_t k = 0; k < coefficients.size(); ++k) {
      const ex power = GiNaC::pow(variable, k);
      const bool keep = k > 0 && GiNaC::is_exactly_a<GiNaC::add>(coefficients[k]);
      terms.push_back(keep ? ex(GiNaC::mul(coefficients[k], power).hold())
                           : coefficients[k] * power);
    }
    const ex sum = GiNaC::add(terms);
    return in_eigenvalues_ && !values_->packs ? sum.expand() : sum;
  }

  GiNaC::exvector palindromic_coefficients() {
    const GiNaC::exvector c = constants_in_symbols();
    const std::vector<long> signs = reduced_polynomial(std::vector<long>(n_ + 1, 1));
    // GiNaC stores a sum as (term, coefficient) pairs, so it is fastest to build those directly.
    std::vector<GiNaC::epvector> pairs(n_ + 1);
    GiNaC::exvector coefficients(2 * n_ + 1);
    for_each_palindromic_term<cln::cl_I>(n_, [&](int k, int l, const cln::cl_I& count) {
      const GiNaC::numeric number(signs[l] > 0 ? count : -count);
      if (GiNaC::is_exactly_a<GiNaC::symbol>(c[l])) {
        pairs[k].emplace_back(c[l], number);
      } else {
        coefficients[k] += c[l] * number;
      }
    });
    for (int k = 0; k <= n_; ++k) {
      coefficients[k] += GiNaC::dynallocate<GiNaC::add>(std::move(pairs[k]));
      coefficients[2 * n_ - k] = coefficients[k];
    }
    return coefficients;
  }

  HeckeSeries series() {
    formula_.notes.push_back(in_eigenvalues_ ? note_on_eigenvalues(n_)
                                             : std::string("T = T(p), scaled so that m_n = 1. ") +
                                                   note_on_constants);
    return derive_series(series_request(formula_.name, *request_), request_->progress);
  }

  ex in_powers_of_x(const std::vector<HeckePolynomial>& coefficients) {
    GiNaC::exvector terms;
    for (int j = 0; j <= degree(coefficients); ++j) {
      const ex power = GiNaC::pow(variable("X"), j);
      if (in_eigenvalues_) {
        values_->add_in_eigenvalues(terms, in_eigenvalues(coefficients[j], u()), power);
      } else {
        values_->add_in_constants(terms, coefficients[j], power);
      }
      report(j + 1, degree(coefficients) + 1);
    }
    return GiNaC::add(terms);
  }

  Formula formula_;
  const FormulaRequest* request_;
  const Specialisation* values_;
  int n_;
  bool in_eigenvalues_;
  Matrix<IntegerPolynomial> u_;
  GiNaC::lst items_;
};

struct Recipe {
  std::string_view name;
  void (*require_small)(const std::string& name, const FormulaRequest& request);
  void (Deriver::*derive)();
  std::vector<Symbols> symbols; ///< what the formula can be written in, with the default first
  bool has_order = false;
};

const std::vector<Recipe>& recipes() {
  using enum Symbols;
  static const std::vector<Recipe> all = {
      {"system", require_small_system, &Deriver::system, {constants, eigenvalues}},
      {"palindromic", require_small_polynomial, &Deriver::palindromic, {constants, eigenvalues}},
      {"reduced", require_small_polynomial, &Deriver::reduced, {constants, eigenvalues}},
      {"krieg", require_small_matrix, &Deriver::krieg, {eigenvalues}},
      {"krieg-inverse", require_small_matrix, &Deriver::krieg_inverse, {eigenvalues}},
      {"spherical", require_small_spherical, &Deriver::spherical, {eigenvalues}},
      {"constants", require_small_constants, &Deriver::constants, {eigenvalues}},
      {"standard", require_small_polynomial, &Deriver::standard, {eigenvalues, constants}, true},
      {"spinor", require_small_series, &Deriver::spinor, {eigenvalues, constants}, true},
      {"euler", require_small_series, &Deriver::euler, {eigenvalues, constants}, true},
      {"hecke-series",
       require_small_series,
       &Deriver::hecke_series,
       {eigenvalues, constants},
       true},
  };
  return all;
}

const Recipe& recipe_named(const std::string& name) {
  const auto recipe = std::ranges::find(recipes(), name, &Recipe::name);
  if (recipe != recipes().end()) return *recipe;
  throw Error(fmt::format("{} is not a formula; choose {}", in_quotes(name),
                          listed(formula_names(), "or")));
}

} // namespace

std::string note_on_eigenvalues(int n, const std::string& stem) {
  return fmt::format("{0} = {0}(p) and {0}_i = {0}_i(p^2), where {0}_{1}(p^2) is the scalar coset.",
                     stem, n);
}

SeriesRequest series_request(const std::string& name, const FormulaRequest& request) {
  return {.weight = request.representation.value_or(HighestWeight::spinor(request.n)),
          .with_numerator = name == "hecke-series",
          .order = request.order};
}

std::vector<std::string> formula_names() {
  std::vector<std::string> names = names_in(recipes());
  names.emplace_back("tensor");
  return names;
}

std::vector<std::string> unused_parts(const std::string& name, const FormulaRequest& request) {
  std::vector<std::string> warnings;
  const auto warn_if = [&](bool is_unused, std::string_view part, std::string_view reason) {
    if (is_unused) warnings.push_back(fmt::format("{} has no effect, since {}", part, reason));
  };
  const Specialisation& values = request.values;
  const bool in_constants = symbols_of(name, request.in) == Symbols::constants;
  const bool has_no_operators = in_constants || is_among(name, "krieg krieg-inverse spherical");
  const std::string reason = fmt::format("formula {}{} does not depend on it", name,
                                         in_constants ? " in the constants" : "");
  const bool has_character = values.character != 1;
  warn_if(has_no_operators && values.scalar_exponent, "the weight (-k)", reason);
  warn_if(has_no_operators && has_character, "the character (--character)", reason);
  warn_if(has_no_operators && values.operators, "the list of operators (--in)", reason);
  warn_if(!has_no_operators && has_character && !values.scalar_exponent,
          "the character (--character)",
          "without a weight (-k) it is part of the scalar coset's eigenvalue");
  warn_if(in_constants && values.p && (name != "hecke-series" || request.n == 1), "the prime (-p)",
          reason);
  warn_if(request.expand && !is_among(name, "system spherical"), "--expand",
          "only the formulas system and spherical have orbit sums");
  return warnings;
}

Symbols symbols_of(const std::string& name, std::optional<Symbols> asked) {
  const std::vector<Symbols>& symbols = recipe_named(name == "tensor" ? "euler" : name).symbols;
  if (asked && std::ranges::count(symbols, *asked) == 0) {
    throw Error(fmt::format("formula {} cannot be written in the constants", name));
  }
  return asked.value_or(symbols[0]);
}

Formula derive_formula(const std::string& name, FormulaRequest request) {
  const Recipe& recipe = recipe_named(name);
  request.in = symbols_of(name, request.in);
  if (request.representation.has_value() != (name == "euler")) {
    throw Error(request.representation ? "only the formulas euler and tensor take a representation"
                                       : "formula euler needs a representation");
  }
  if (request.order && !recipe.has_order) {
    throw Error("an order is for the formulas standard, spinor, euler, tensor and hecke-series");
  }
  if (request.order.value_or(0) < 0) throw Error("the order must not be negative");
  recipe.require_small(name, request);
  Deriver deriver(name, request);
  (deriver.*recipe.derive)();
  Formula formula = deriver.finished();
  formula.expansions =
      std::make_shared<Expansions>(Expansions{expansions_of(name, request, formula.value)});
  if (std::ranges::any_of(formula.expansions->items, &Expansion::is_cut)) {
    formula.notes.push_back(fmt::format("The terms past X^{} are left out.", *request.order));
  }
  return formula;
}

} // namespace satake
