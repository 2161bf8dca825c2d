// Euler factors and the Hecke series N / Q in any genus, by evaluation and interpolation.
#pragma once

#include "core/representation.hpp"
#include "hecke/hecke_polynomial.hpp"

#include <functional>
#include <optional>
#include <vector>

namespace satake {

struct SeriesRequest {
  HighestWeight weight;
  bool with_numerator = false; ///< only for the spinor factor
  std::optional<int> order;    ///< the last power of X that is wanted

  /// The last power that is given, of a polynomial whose degree is less than the factor's by so
  /// much.
  [[nodiscard]] int last_power(int less = 0) const;
  /// The last power that is interpolated. The functional equation gives the others.
  [[nodiscard]] int last_computed() const;
  /// The degree of the coefficients in T(p)^2 and the m_l, at most.
  [[nodiscard]] long degree_in_operators() const;
  /// The exponents of T(p)^2, m_1, ..., m_(n-1) that can occur. It stops after `most` of them.
  [[nodiscard]] std::vector<Exponents> monomials(long most) const;
};

/// The coefficients of the powers of X, in T(p) and the m_l.
struct Series {
  std::vector<HeckePolynomial> numerator; ///< empty unless it was asked for
  std::vector<HeckePolynomial> factor;
};

/// Requires a request that is within the limits.
Series derive_series(const SeriesRequest& request,
                     const std::function<void(long, long)>& progress = {});

/// T(p^d), the sum of all double cosets of that similitude, in T(p) and the m_l.
HeckePolynomial whole_similitude(int n, int d);

} // namespace satake
