#pragma once

#include "hecke/hecke_polynomial.hpp"
#include "hecke/laurent.hpp"

#include <vector>

namespace satake {

/// T(a_1, ..., a_n; d), with 0 <= a_1 <= ... <= a_n <= d/2. Its highest weight is d/2 - a.
/// Times a power of the inverse of the scalar coset, the a_i may be negative.
struct DoubleCoset {
  std::vector<int> a;
  int d = 0;

  [[nodiscard]] Exponents doubled_weight() const;
  /// The monomial in T(p) and the m_l with the same highest weight, and back.
  [[nodiscard]] Exponents monomial() const;
  static DoubleCoset of_monomial(const Exponents& e);
  /// The number of right cosets.
  [[nodiscard]] Laurent degree() const;
};

/// What the first coordinate adds to w_a, the Poincare polynomial in t = 1/p of the weight's
/// stabiliser. If it is repeated r times that is (1 - t^r) / (1 - t), with 2r for r if it is 0.
Laurent stabiliser_factor(const Exponents& doubled_weight);

} // namespace satake
