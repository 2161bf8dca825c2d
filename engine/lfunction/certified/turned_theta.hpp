// F(u + i angle) at the multiples u = k h, for a single Gamma_C(s + mu).
//
// At the height t, C(i t) is about e^(-pi t / 2), so its integral over real u cancels that much. On
// the turned contour only e^(-(pi/2 - angle) t) cancels. With x = e^(u + i angle) / sqrt N,
//   F = 2 x^(mu + 1/2) sum b(n) n^mu e^(-2 pi n x),
// and the functional equation says that -u gives the conjugate of this, times the sign.
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <optional>

namespace satake {

/// Any plan gives rigorous balls; a poor one gives wide balls.
struct TurnedPlan {
  double angle = 0; ///< between -pi/2 and pi/2, with the sign of the heights t
  double step = 0;  ///< with few bits, so that its multiples are exact
  long points = 1;
  long terms = 1; ///< at u = 0
  slong precision = 64;

  /// For relative errors near 2^-bits. Nothing if gamma is another, or if the real line is better.
  static std::optional<TurnedPlan> for_bits(const Series& series, double bits, double reach,
                                            double height);
};

/// Bounds the sum of |b(n) G(v_n + u + i angle)| / sqrt n over n >= first, on the line c or beyond.
/// The bound falls with u as Majorant::tail does on that line, to which `c` is set.
Rough turned_tail(const Majorant& majorant, double angle, long first, double u, double& c);

/// F at the points, for the series x(n) + i y(n) with these parts.
Balls turned_theta(const RealParts& b, const LData& data, const Majorant& majorant,
                   const TurnedPlan& plan);

} // namespace satake
