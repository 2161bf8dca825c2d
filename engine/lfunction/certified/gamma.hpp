// gamma(s) = prod Gamma_R(s + mu) in the analytic normalisation, and its inverse Mellin transform
//   G(v) = (1 / 2 pi i) int gamma(s) e^(-(s - 1/2) v) ds,   along any line Re s = c >= 1/2.
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/reals.hpp"

#include <algorithm>
#include <vector>

namespace satake {

class Gamma {
public:
  /// Twice each mu, increasing. None is negative.
  explicit Gamma(std::vector<long> doubled_shifts);

  bool operator==(const Gamma&) const = default;
  [[nodiscard]] const std::vector<long>& doubled_shifts() const { return doubled_; }
  [[nodiscard]] int degree() const { return static_cast<int>(doubled_.size()); }

  [[nodiscard]] ComplexBall at(const ComplexBall& s, slong precision) const;
  /// The Taylor series of 1 / gamma(s + x). At a pole of gamma it begins with exact zeros.
  [[nodiscard]] Balls reciprocal_near(const ComplexBall& s, int length, slong precision) const;

  // Proven bounds.

  /// |gamma(c + i t)| <= size e^(-slope |t|) for all t. The bound is sharpest near |t| = `height`.
  struct Envelope {
    Rough size;
    Rough slope;
  };
  [[nodiscard]] Envelope envelope(double c, double height) const;
  /// Bounds |G| within `radius` <= 1/2 of v. The bound at v + u is e^(-(c - 1/2) u) times as large.
  [[nodiscard]] Rough bound_of_g(double c, const Rough& v, double radius = 0) const;

  // Estimates, which choose the parameters and on which no bound rests.

  /// log2 |gamma(c + i t) / gamma(1/2)|.
  [[nodiscard]] double log2_ratio(double c, double t = 0) const;
  /// The saddle point: the line Re s = c that gives the least bound of G(v).
  [[nodiscard]] double saddle(double v) const;
  /// The depth of v: the bits by which G(v) is below the peak of G, or 0 to the left of the peak.
  [[nodiscard]] double depth(double v) const;
  [[nodiscard]] double point_at_depth(double bits) const;
  /// The bits of G that give L to `bits` bits: more, as gamma decays away from the real axis.
  [[nodiscard]] double depth_for(double bits, double reach, double height) const {
    return bits - std::min(log2_ratio(0.5 + reach, height), log2_ratio(0.5, height));
  }
  /// The t at which log2_ratio(c, t) has fallen to -bits.
  [[nodiscard]] double height_at_depth(double c, double bits) const;

private:
  [[nodiscard]] double log_size(double c, double t) const;
  [[nodiscard]] double point_of(double c) const;
  [[nodiscard]] double depth_on(double c, double v) const;

  std::vector<long> doubled_;
  std::vector<long> of_complex_; ///< 2 mu for each pair mu, mu + 1, which is Gamma_C(s + mu)
  std::vector<long> of_real_;    ///< 2 mu for each unpaired Gamma_R(s + mu)
};

} // namespace satake
