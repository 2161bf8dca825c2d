#include "hecke/symmetries.hpp"

#include "core/determinant.hpp"
#include "core/expansion.hpp"
#include "core/general.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/ring.hpp"
#include "hecke/formulas.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/krieg.hpp"
#include "hecke/laurent.hpp"
#include "hecke/series.hpp"
#include "hecke/specialisation.hpp"
#include "satake/symbol.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <string>
#include <vector>

namespace satake {

using GiNaC::ex;

namespace {

ex coefficient_j(const std::string& stem) {
  return general::indexed(symbol(stem), index_of_a_coefficient());
}

ex value_of(const HeckePolynomial& in_operators, const Specialisation& values) {
  GiNaC::exvector terms;
  values.add_in_eigenvalues(terms, in_operators);
  return GiNaC::add(terms);
}

/// m_n to the power `half` - j. In the constants m_n is 1.
ex power_of_m_n(const FormulaRequest& request, int half) {
  if (request.in == Symbols::constants) return 1;
  const int n = request.n;
  const Specialisation& values = request.values;
  const ex exponent = half - index_of_a_coefficient();
  if (values.scalar_exponent) {
    return pow(pow(values.prime(), *values.scalar_exponent + triangular(n)), exponent);
  }
  return pow(pow(values.prime(), triangular(n)) * symbol("T", n), exponent);
}

/// The bar sends p to 1/p, and fixes T(p) and the m_l. So it moves the T_i(p^2).
void define_bar(Expansion& expansion, const FormulaRequest& request) {
  const auto define = [&](const ex& a, const ex& image) {
    expansion.definitions.emplace_back(general::bar(a), image);
  };
  const int n = request.n;
  define(symbol("p"), 1 / symbol("p"));
  define(symbol("T"), symbol("T"));
  if (request.in == Symbols::constants) {
    for (int i = 2; i <= n; ++i) define(symbol("c", i), symbol("c", i));
    return;
  }
  const Matrix<IntegerPolynomial> u = scaled_krieg_matrix(n, SymbolicPrime());
  for (int i = 1; i <= n; ++i) {
    HeckePolynomial image;
    for (int l = i; l <= n; ++l) {
      image[generator(n, l)] =
          Laurent::in_inverse_of_p(u[i][l]) * Laurent::power_of_p(triangular(l));
    }
    define(symbol("T", i), value_of(in_eigenvalues(image, u), request.values));
  }
}

Expansion of_series(const ex& polynomial, const std::string& stem, const SeriesRequest& series,
                    int less) {
  const int last = series.last_power(less);
  return {.polynomial = polynomial,
          .variable = symbol("X"),
          .stem = stem,
          .degree = last,
          .is_cut = series.weight.dimension() != last + less};
}

Expansion of_factor(const ex& polynomial, const std::string& stem, const SeriesRequest& series,
                    const FormulaRequest& request) {
  Expansion expansion = of_series(polynomial, stem, series, 0);
  if (expansion.is_cut) return expansion;
  const ex sign = expansion.degree % 2 == 0 ? 1 : -1;
  const ex factor =
      series.weight.is_half_odd() ? power_of_m_n(request, expansion.degree / 2) : sign;
  expansion.mirror = factor * coefficient_j(stem);
  return expansion;
}

/// Its symmetry inverts p, and so is lost when the prime or the weight is put in.
Expansion of_numerator(const ex& polynomial, const SeriesRequest& series,
                       const FormulaRequest& request) {
  Expansion expansion = of_series(polynomial, "N", series, 2);
  const bool has_weight = request.in == Symbols::eigenvalues && request.values.scalar_exponent;
  if (expansion.is_cut || request.values.p || has_weight) return expansion;
  const int n = request.n;
  expansion.mirror = (n % 2 == 1 ? 1 : -1) * pow(symbol("p"), -triangular(n - 1)) *
                     power_of_m_n(request, expansion.degree / 2) * general::bar(coefficient_j("N"));
  define_bar(expansion, request);
  return expansion;
}

} // namespace

std::vector<Expansion> expansions_of(const std::string& name, const FormulaRequest& request,
                                     const ex& value) {
  const int n = request.n;
  if (name == "reduced") return {{value, symbol("y"), "b", n}};
  if (name == "palindromic") return {{value, symbol("x"), "a", 2 * n, false, coefficient_j("a")}};
  if (name == "standard") {
    const int last = std::min(request.order.value_or(2 * n + 1), 2 * n + 1);
    if (last <= 2 * n) return {{value, symbol("X"), "s", last, true}};
    return {{value, symbol("X"), "s", last, false, -coefficient_j("s")}};
  }
  const SeriesRequest series = series_request(name, request);
  if (name == "spinor") return {of_factor(value, "Q", series, request)};
  if (name == "euler") return {of_factor(value, "F", series, request)};
  if (name != "hecke-series") return {};
  return {of_numerator(value.op(0), series, request), of_factor(value.op(1), "Q", series, request)};
}

} // namespace satake
