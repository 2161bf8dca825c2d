#include "hecke/specialisation.hpp"

#include "core/evaluate.hpp"
#include "core/flint.hpp"
#include "core/ginac.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "core/laurent.hpp"
#include "core/limits.hpp"
#include "core/packed_laurent.hpp"
#include "core/polynomial.hpp"
#include "core/ring.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "satake/symbol.hpp"

#include <ginac/ginac.h>

#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

namespace satake {

using GiNaC::ex;

void Specialisation::set_weight(const GiNaC::exvector& k) {
  const auto n = static_cast<long>(k.size());
  scalar_exponent = GiNaC::add(k) - n * (n + 1);
}

ex Specialisation::prime() const { return p ? ex(to_ginac(p->get())) : symbol("p"); }

const ex& Specialisation::power_of_p(long exponent) const {
  const auto [entry, is_new] = powers_.try_emplace(exponent);
  if (is_new) entry->second = GiNaC::pow(symbol("p"), exponent);
  return entry->second;
}

void Specialisation::add_terms(GiNaC::exvector& terms, const Laurent& coefficient,
                               const ex& monomial) const {
  allow_interrupt();
  if (p || packs) {
    terms.push_back((*this)(coefficient)*monomial);
    return;
  }
  const fmpz_poly_struct* f = coefficient.polynomial().get();
  for (slong i = 0; i < f->length; ++i) {
    if (fmpz_is_zero(f->coeffs + i) != 0) continue;
    terms.emplace_back(GiNaC::dynallocate<GiNaC::mul>(monomial, power_of_p(i + coefficient.shift()),
                                                      to_ginac(f->coeffs + i)));
  }
}

ex Specialisation::operator()(Laurent coefficient) const {
  allow_interrupt();
  if (p) return to_ginac(coefficient.at(*p));
  if (packs) return packed_laurent(std::move(coefficient));
  std::vector<Multiple> multiples;
  multiples.reserve(coefficient.polynomial().degree() + 1);
  GiNaC::numeric constant = 0;
  const fmpz_poly_struct* f = coefficient.polynomial().get();
  for (slong i = 0; i < f->length; ++i) {
    if (i + coefficient.shift() == 0) {
      constant = to_ginac(f->coeffs + i);
    } else if (fmpz_is_zero(f->coeffs + i) == 0) {
      multiples.push_back({f->coeffs + i, &power_of_p(i + coefficient.shift())});
    }
  }
  return sum_of(multiples, constant);
}

ex Specialisation::cancel(Laurent& coefficient, const Laurent& denominator) const {
  IntegerPolynomial common;
  fmpz_poly_gcd(common.get(), denominator.polynomial().get(), coefficient.polynomial().get());
  const Laurent divisor(common, denominator.shift());
  coefficient = coefficient / divisor;
  const ex rest = (*this)(denominator / divisor);
  if (rest.is_zero()) refuse_division_by_zero();
  return 1 / rest;
}

/// The variables are numbered as for number_of_operator.
void Specialisation::add_monomial(GiNaC::exvector& terms, int n, const Exponents& e,
                                  const Laurent& coefficient, ex monomial) const {
  for (int v = 0; v <= degree(e); ++v) {
    if (e[v] == 0 || (v == n && scalar_exponent)) continue;
    std::string name = operator_stem;
    if (v > 0) name += v == n + 2 ? "p2" : std::to_string(v % (n + 1));
    monomial *= GiNaC::pow(symbol(name), e[v]);
  }
  if (scalar_exponent) monomial *= GiNaC::pow(character, n * e[n]);
  const ex exponent = (scalar_exponent.value_or(0) * e[n]).expand();
  const long shift = constant_term(exponent).to_long();
  add_terms(terms, coefficient * Laurent::power_of_p(shift),
            monomial * GiNaC::pow(prime(), exponent - shift));
}

void Specialisation::add_in_eigenvalues(GiNaC::exvector& terms, const HeckePolynomial& f,
                                        const ex& factor) const {
  if (!operators) {
    for (const auto& [e, coefficient] : f) add_monomial(terms, degree(e), e, coefficient, factor);
    return;
  }
  const int n = operators->genus();
  auto [numerator, power, divisor_power] = operators->rewritten(f);
  ex outside = factor;
  if (divisor_power > 0) {
    GiNaC::exvector divisor;
    for (const auto& [e, a] : operators->divisor()) add_monomial(divisor, n, e, a, 1);
    outside /= GiNaC::pow(GiNaC::add(divisor), divisor_power);
  }
  if (numerator.empty()) return;
  IntegerPolynomial content;
  for (const auto& term : numerator) {
    fmpz_poly_gcd(content.get(), content.get(), term.second.polynomial().get());
  }
  Laurent rest = content; // what the denominator leaves of the coefficients' common factor
  Laurent unit = operators->denominator();
  for (const auto& [base, multiplicity] : irreducible_factors(unit.polynomial())) {
    unit = unit / raise(Laurent(base), multiplicity);
    for (int i = 0; i < power * multiplicity; ++i) outside *= cancel(rest, base);
  }
  outside /= GiNaC::pow((*this)(unit), power);
  for (const auto& [e, coefficient] : numerator) {
    add_monomial(terms, n, e, coefficient / Laurent(content) * rest, outside);
  }
}

ex Specialisation::value_of(const HeckePolynomial& f) const {
  GiNaC::exvector terms;
  add_in_eigenvalues(terms, f);
  return GiNaC::add(terms);
}

void Specialisation::add_in_constants(GiNaC::exvector& terms, const HeckePolynomial& f,
                                      const ex& factor) const {
  for (const auto& [e, coefficient] : f) {
    ex monomial = factor * GiNaC::pow(symbol(operator_stem), e[0]);
    for (int l = 1; l < degree(e); ++l) monomial *= GiNaC::pow(symbol(constant_stem, l + 1), e[l]);
    add_terms(terms, coefficient, monomial);
  }
}

void Specialisation::require_within_limits(const FormulaSize& size) const {
  if (!p) return;
  const double scalar =
      std::abs(static_cast<double>(constant_term(scalar_exponent.value_or(0)).to_long()));
  const double exponent = scalar * size.scalar_degree + size.p_degree;
  const double bits = size.terms * exponent * static_cast<double>(bit_size(*p));
  limit::require("the estimated number of digits in the formula", limit::digits_of(bits),
                 limit::formula_digits);
}

} // namespace satake
