// F(u) = sum b(n) G(v_n + u) / sqrt n at the multiples u = k h of a step, for real b(n).
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/kernel.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <memory>
#include <vector>

namespace satake {

class Theta {
public:
  /// Which terms and points are summed. Any plan gives rigorous balls; a poor one gives wide balls.
  struct Plan {
    std::shared_ptr<const Kernel> kernel; ///< null if far too few a(n) are known
    long terms = 1;
    long last_k = 0;
    long relations = 0; ///< the u = -k h at which F(-u) = sign F(u) cancels unknown coefficients

    /// A plan for values of L within `reach` of the critical line and up to `height`, with relative
    /// errors near 2^-bits if enough coefficients are known. It has at least so many `relations`.
    static Plan for_bits(const Series& series, double bits, double reach, double height,
                         long relations = 0);
  };

  /// The b(n) are one of the real parts of the data's series, as far as the plan's terms go.
  Theta(const LData& data, const Majorant& majorant, const Reals& b, const Plan& plan);

  /// Assumes from now on that F(-u) = sign F(u), which narrows the combinations.
  void assume_sign(int sign);

  /// F(k h), for a k from -relations to last_k.
  [[nodiscard]] RealBall at(long k) const;
  /// The sum of factors[k] F(k h) over k >= 0.
  [[nodiscard]] RealBall combination(const Reals& factors) const;

private:
  slong precision_;
  long first_k_;
  // F(k h) is known_[k - first_k_], plus each of weights_[k - first_k_] times a number in [-1, 1].
  // Those stand for the first unknown coefficients, and are the same numbers for every k.
  Reals known_;
  std::vector<Reals> weights_;
  Reals relation_sums_;
  std::vector<Reals> relation_weights_; ///< about orthonormal
};

} // namespace satake
