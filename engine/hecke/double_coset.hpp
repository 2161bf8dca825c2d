#pragma once

#include "core/laurent.hpp"
#include "hecke/hecke_polynomial.hpp"

#include <vector>

namespace satake {

/// Bases of the Hecke algebra, indexed by highest weight and similitude. `monomials` are in T(p)
/// and the m_l. Each basis is triangular with respect to the Weyl characters.
enum class HeckeBasis { monomials, cosets, orbits, characters };

/// T(a; d), the double coset of diag(p^a; p^(d-a)), with a_1 <= ... <= a_n <= d/2. Its highest
/// weight is d/2 - a. The a_i can be negative only after a division by the scalar coset.
struct DoubleCoset {
  std::vector<int> a;
  int d = 0;

  [[nodiscard]] Exponents doubled_weight() const;
  /// The exponents of the monomial in T(p), m_1 ... m_n with this highest weight and similitude.
  [[nodiscard]] Exponents monomial() const;
  static DoubleCoset of_monomial(const Exponents& e);
  /// The number of right cosets.
  [[nodiscard]] Laurent degree() const;
};

/// The first coordinate's factor of w_a, the Poincare polynomial in t = 1/p of the weight's
/// stabiliser: (1 - t^r) / (1 - t) if the coordinate occurs r times, with 2r for r if it is 0.
Laurent stabiliser_factor(const Exponents& doubled_weight);

} // namespace satake
