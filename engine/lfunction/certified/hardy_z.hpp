#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/rational.hpp"
#include "lfunction/certified/completed.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/series.hpp"

#include <optional>
#include <vector>

namespace satake {

/// Z(t) is real, and has the size and the zeros of L on the critical line.
class HardyZ {
public:
  HardyZ(const Series& series, int sign, const Rational& height, int digits);

  [[nodiscard]] RealBall operator()(const RealBall& t) const;
  struct SignChanges {
    std::vector<RealBall> heights; ///< each holds a zero in (0, height]. There may be more.
    std::optional<double>
        seen_to; ///< the last t with a known sign, if the data fail before the height
  };
  [[nodiscard]] SignChanges sign_changes() const;
  /// Points t from 0 to the height, as far as the data can reach, about `density` to each zero.
  [[nodiscard]] std::vector<RealBall> grid(int density) const;

private:
  struct Sample {
    RealBall t;
    RealBall z;
  };
  [[nodiscard]] RealBall narrowed(Sample low, Sample high) const;

  Gamma gamma_;
  double log_conductor_;
  int sign_;
  Rational height_;
  slong bits_;
  Completed completed_;
};

} // namespace satake
