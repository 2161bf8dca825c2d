// The gamma factor of an L-function, in the analytic normalisation.
#pragma once

#include <vector>

namespace satake {

/// The product of some Gamma_C(s + l), Gamma_R(s)^even and Gamma_R(s + 1)^odd.
struct GammaFactor {
  std::vector<long> pairs; ///< 2 l for each Gamma_C(s + l). All are positive.
  int even = 0;
  int odd = 0;

  /// Multiplies by Gamma_C(s + l), which for l = 0 is Gamma_R(s) Gamma_R(s + 1).
  void add_pair(long doubled_l);

  [[nodiscard]] int degree() const { return 2 * static_cast<int>(pairs.size()) + even + odd; }
  [[nodiscard]] bool is_one_gamma_c() const { return degree() == 2 && even == odd; }
  /// Twice the mu of each Gamma_R(s + mu), increasing.
  [[nodiscard]] std::vector<long> doubled_shifts() const;
  /// The product of i^(2l + 1) for each Gamma_C and i for each odd Gamma_R, or 0 if it is not real.
  [[nodiscard]] int sign() const;
  /// Whether gamma(s) has a pole at this s, doubled.
  [[nodiscard]] bool has_a_pole_at(long doubled_s) const;
};

/// That of the tensor product, in which the numbers l add and the parities multiply.
GammaFactor tensor_product(const GammaFactor& a, const GammaFactor& b);

} // namespace satake
