// C(z) = N^(z/2) gamma(1/2 + z) L(1/2 + z) is the integral of F(u) e^(z u). The trapezoidal rule
// sums it over u = k h, for each real part of the series, using F(-u) = sign F(u).
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/theta.hpp"
#include "lfunction/certified/turned_theta.hpp"

#include <vector>

namespace satake {

class Completed {
public:
  /// The z with |Re z| <= reach and |Im z| <= height, and the Taylor coefficients wanted there.
  struct Region {
    double reach = 0;
    double height = 0;
    int length = 1;
    int side = 1; ///< the sign of Im z

    /// Cauchy's estimate bounds the error of every derivative by that on a disc of radius 1.
    [[nodiscard]] Region with_discs() const {
      return length == 1 ? *this : Region{reach + 1, height + 1};
    }
  };

  Completed(const Series& series, int sign, const Theta::Plan& plan, const Region& region);
  Completed(const Series& series, int sign, const TurnedPlan& plan, const Region& region);
  /// With a plan for relative errors near 2^-bits.
  static Completed for_bits(const Series& series, int sign, double bits, const Region& region);

  /// The Taylor series of C(z + x) over the rotation of the RealParts. It is not finite if far too
  /// few a(n) are known. A part that vanishes by symmetry is exactly 0.
  [[nodiscard]] Balls rotated_near(const ComplexBall& z) const;
  /// The Taylor series of C(z + x).
  [[nodiscard]] Balls near(const ComplexBall& z) const;
  [[nodiscard]] slong precision() const { return precision_; }

private:
  [[nodiscard]] Balls of_a_part(const Theta& theta, int sign, const ComplexBall& z) const;
  [[nodiscard]] Balls on_the_turned_contour(const ComplexBall& z) const;
  [[nodiscard]] Magnitude error_of_the_rule(const Majorant& majorant, const Region& region) const;

  int sign_;
  int length_;
  double step_ = 0;
  double angle_ = 0; ///< of the contour
  long points_;      ///< the k from 0 on
  slong precision_ = 64;
  ComplexBall rotation_;
  std::vector<Theta> parts_;
  Balls turned_; ///< F on a turned contour, in place of the parts. The first is halved.
  Magnitude error_;
};

} // namespace satake
