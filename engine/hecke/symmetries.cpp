// The functional equations of the polynomials, which let a page show half of their coefficients.
#include "core/determinant.hpp"
#include "core/expansion.hpp"
#include "core/general.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/laurent.hpp"
#include "core/ring.hpp"
#include "hecke/formulas.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/krieg.hpp"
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

/// The first of the letters that does not begin the name of a symbol in the weight.
std::string free_letter(const std::string& letters, const FormulaRequest& request) {
  const ex weight = request.values.scalar_exponent.value_or(0);
  for (const char letter : letters) {
    const auto has_it = [&](const ex& part) {
      return GiNaC::is_a<GiNaC::symbol>(part) &&
             GiNaC::ex_to<GiNaC::symbol>(part).get_name()[0] == letter;
    };
    if (std::none_of(weight.preorder_begin(), weight.preorder_end(), has_it)) return {letter};
  }
  return letters.substr(0, 1) + "'";
}

Expansion named(const ex& polynomial, const char* variable, const std::string& stem, int degree,
                const FormulaRequest& request) {
  return {.polynomial = polynomial,
          .variable = symbol(variable),
          .stem = free_letter(stem + (stem == "N" ? "UV" : "AB"), request),
          .index = GiNaC::symbol(free_letter("jirh", request)),
          .degree = degree};
}

ex coefficient_j(const Expansion& expansion) {
  return general::indexed(symbol(expansion.stem), expansion.index);
}

/// m_n to a symbolic power. In the constants m_n is 1.
ex power_of_m_n(const FormulaRequest& request, const ex& exponent) {
  if (request.in == Symbols::constants) return 1;
  const int n = request.n;
  const Specialisation& values = request.values;
  if (!values.scalar_exponent) {
    return pow(pow(values.prime(), triangular(n)) * values.value_of({{generator(n, n), 1}}),
               exponent);
  }
  const ex mu = *values.scalar_exponent + triangular(n);
  const ex character = values.character == 1 ? 1 : pow(pow(values.character, n), exponent);
  if (GiNaC::is_a<GiNaC::numeric>(mu)) return character * pow(values.prime(), mu * exponent);
  return character * pow(pow(values.prime(), mu), exponent);
}

/// degree/2 - j, the power of m_n in a functional equation.
ex to_the_middle(const Expansion& expansion) { return expansion.degree / 2 - expansion.index; }

/// Lists the images of the generators under the involution that sends p to 1/p and fixes T(p) and
/// the m_l. It does not fix the T_i(p^2), since the Krieg matrix depends on p.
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
    define(symbol("T", i), request.values.value_of(in_eigenvalues(image, u)));
  }
}

Expansion of_series(const ex& polynomial, const std::string& stem, const SeriesRequest& series,
                    int less, const FormulaRequest& request) {
  Expansion expansion = named(polynomial, "X", stem, series.last_power(less), request);
  expansion.is_cut = series.weight.dimension() != expansion.degree + less;
  return expansion;
}

Expansion of_factor(const ex& polynomial, const std::string& stem, const SeriesRequest& series,
                    const FormulaRequest& request) {
  Expansion expansion = of_series(polynomial, stem, series, 0, request);
  if (expansion.is_cut) return expansion;
  const ex sign = expansion.degree % 2 == 0 ? 1 : -1;
  const ex factor =
      series.weight.is_half_odd() ? power_of_m_n(request, to_the_middle(expansion)) : sign;
  expansion.mirror = factor * coefficient_j(expansion);
  return expansion;
}

/// The functional equation of N sends p to 1/p, so it is left out if p, the weight or other
/// operators are given.
Expansion of_numerator(const ex& polynomial, const SeriesRequest& series,
                       const FormulaRequest& request) {
  Expansion expansion = of_series(polynomial, "N", series, 2, request);
  const bool has_weight = request.in == Symbols::eigenvalues && request.values.scalar_exponent;
  if (expansion.is_cut || request.values.p || has_weight || request.values.operators) {
    return expansion;
  }
  const int n = request.n;
  expansion.mirror = (n % 2 == 1 ? 1 : -1) * pow(symbol("p"), -triangular(n - 1)) *
                     power_of_m_n(request, to_the_middle(expansion)) *
                     general::bar(coefficient_j(expansion));
  define_bar(expansion, request);
  return expansion;
}

} // namespace

Expansion expansion_of_tensor(const ex& value, int degree, bool is_cut, const FormulaRequest& first,
                              const FormulaRequest& second) {
  FormulaRequest both; // whose weight has the letters of either
  both.values.scalar_exponent = GiNaC::lst{first.values.scalar_exponent.value_or(0),
                                           second.values.scalar_exponent.value_or(0)};
  Expansion expansion = named(value, "X", "F", degree, both);
  expansion.is_cut = is_cut;
  if (is_cut) return expansion;
  ex factor = degree % 2 == 0 ? 1 : -1;
  for (const FormulaRequest* form : {&first, &second}) {
    if (form->representation->is_half_odd()) {
      factor *= power_of_m_n(*form, to_the_middle(expansion));
    }
  }
  expansion.mirror = factor * coefficient_j(expansion);
  return expansion;
}

std::vector<Expansion> expansions_of(const std::string& name, const FormulaRequest& request,
                                     const ex& value) {
  const int n = request.n;
  if (name == "reduced") return {named(value, "y", "b", n, request)};
  if (name == "palindromic") {
    Expansion expansion = named(value, "x", "a", 2 * n, request);
    expansion.mirror = coefficient_j(expansion);
    return {expansion};
  }
  if (name == "standard") {
    Expansion expansion =
        named(value, "X", "s", std::min(request.order.value_or(2 * n + 1), 2 * n + 1), request);
    expansion.is_cut = expansion.degree <= 2 * n;
    if (!expansion.is_cut) expansion.mirror = -coefficient_j(expansion);
    return {expansion};
  }
  const SeriesRequest series = series_request(name, request);
  if (name == "spinor") return {of_factor(value, "Q", series, request)};
  if (name == "euler") return {of_factor(value, "F", series, request)};
  if (name != "hecke-series") return {};
  return {of_numerator(value.op(0), series, request), of_factor(value.op(1), "Q", series, request)};
}

} // namespace satake
