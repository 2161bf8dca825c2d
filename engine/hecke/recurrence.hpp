// The inverse of the Krieg matrix, from a three-term recurrence. docs/methods.md explains it.
#pragma once

#include "core/determinant.hpp"
#include "core/integer_polynomial.hpp"
#include "core/laurent.hpp"
#include "core/polynomial.hpp"

#include <vector>

namespace satake {

/// psi_(i+1) = (z + a_i) psi_i + b_i psi_(i-1), for i < n.
struct Recurrence {
  std::vector<Laurent> a;
  std::vector<Laurent> b;

  /// psi_0 ... psi_n.
  [[nodiscard]] std::vector<Polynomial<Laurent>> polynomials() const;
};

/// The recurrence of the monic psi_i(z) = sum_l K^-1[l][i] z^l / p^(i(i+1)/2), found from the
/// scaled Krieg matrix u. Throws unless every entry of u agrees with it.
Recurrence recurrence_of(const Matrix<IntegerPolynomial>& u);

} // namespace satake
