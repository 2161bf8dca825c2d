// The value of an expression in the local Hecke algebra.
#pragma once

#include "core/expression.hpp"
#include "core/laurent.hpp"
#include "hecke/characters.hpp"
#include "hecke/double_coset.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/specialisation.hpp"
#include "satake/types/formula.hpp"

#include <ginac/ginac.h>

namespace satake {

struct HeckeElement {
  HeckePolynomial numerator; ///< in T(p) and the m_l
  Laurent denominator = 1;
  GiNaC::ex name; ///< the expression as it was given, or the symbol f if it involves an x_i
};

HeckeElement operator-(const HeckeElement& a, const HeckeElement& b);

/// Evaluates an expression in Hecke operators (see HeckeOperator) and x_0 ... x_n, over Q(p).
/// Throws if the value is not invariant under W_n, or is past a limit.
HeckeElement evaluate_element(const Expression& e, int n, const Specialisation& values,
                              BasisChanger& changer);

/// Throws if a coefficient of the element has a pole at the prime that `values` gives for p.
void require_defined(const HeckeElement& element, const Specialisation& values);

/// Writes an element in a basis. HeckeBasis::monomials gives a polynomial in T(p) and the T_i(p^2).
Formula in_basis(const HeckeElement& element, int n, HeckeBasis basis, const Specialisation& values,
                 BasisChanger& changer);

/// A Laurent polynomial, keyed by the exponents of x_0 ... x_n.
using PolynomialInX = Combination<Laurent>;

/// Expands a combination of orbit sums into monomials in the x_i. Throws if there are too many.
PolynomialInX written_out_in_x(const HeckePolynomial& orbit_sums);

/// Writes f as a combination of orbit sums. Throws, naming a generator of W_n that moves f, unless
/// f is invariant at the prime that `values` gives, if any.
HeckePolynomial in_orbit_sums(const PolynomialInX& f, const Specialisation& values);

void require_similitude_within_limits(double d);

/// Throws if too many dominant weights have 2 lambda_1 <= `doubled`: each is a possible term.
void require_weight_within_limits(int n, double doubled);

/// Upper bounds on the size of an element of the Hecke algebra.
struct ElementSize {
  double similitude = 0; ///< |d|, for the similitude p^d
  double weight = 0;     ///< 2 lambda_1, for the highest weight lambda
  double x_degree = 0;   ///< the degree in explicit x_i, which add to neither similitude nor weight
  double span = 0;       ///< the degree in p of the numerators and the denominator
  double bits = 0;
  bool has_denominator = false;
};

/// Bounds the value of an expression. Throws if any intermediate result would be past a limit.
ElementSize size_of_element(const Expression& element, int n);

/// Refuses an element whose formula would be past a limit.
void require_small_element(const ElementSize& size, int n, const Specialisation& values);

} // namespace satake
