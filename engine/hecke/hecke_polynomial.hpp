#pragma once

#include "core/determinant.hpp"
#include "core/integer_polynomial.hpp"
#include "core/laurent.hpp"

#include <map>
#include <vector>

namespace satake {

using Exponents = std::vector<int>;

/// A sum of basis elements with nonzero coefficients.
template <class Coefficient>
using Combination = std::map<Exponents, Coefficient>;

template <class Coefficient>
void add_term(Combination<Coefficient>& sum, const Exponents& key, const Coefficient& coefficient) {
  const auto entry = sum.try_emplace(key).first;
  entry->second += coefficient;
  if (is_zero(entry->second)) sum.erase(entry);
}

/// A polynomial over Z[p, 1/p] in n + 1 generators of the Hecke algebra. Variable 0 is T(p), and
/// variable l is the orbit sum m_l, or after in_eigenvalues the operator T_l(p^2).
/// Its coefficients are dense in p, so FLINT's sparse multivariate product is slower than ours.
using HeckePolynomial = Combination<Laurent>;

HeckePolynomial operator*(const HeckePolynomial& f, const HeckePolynomial& g);
/// sum += factor f.
void add_multiple(HeckePolynomial& sum, const Laurent& factor, const HeckePolynomial& f);

/// Replaces a variable by a polynomial, by Horner's rule. Its exponents must not be negative.
HeckePolynomial substituted(HeckePolynomial f, int variable, const HeckePolynomial& image);

/// The exponents of the monomial that is a power of a single generator.
Exponents generator(int n, int variable, int exponent = 1);

/// The orbit sum m_l in the generators. m_0 is not one, and is T(p)^2 - sum_(l > 0) 2^l m_l.
HeckePolynomial orbit_sum(int n, int l);

/// Rewrites f from the m_l to the T_l(p^2); u is the scaled Krieg matrix. f may have m_n^-1.
HeckePolynomial in_eigenvalues(HeckePolynomial f, const Matrix<IntegerPolynomial>& u);

} // namespace satake
