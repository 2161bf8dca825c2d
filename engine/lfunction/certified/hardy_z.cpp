#include "lfunction/certified/hardy_z.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "core/rational.hpp"
#include "lfunction/certified/completed.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/values.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// The height, capped where the known coefficients can no longer give the sign of Z.
Rational within_sight(const LData& data, const Rational& height) {
  const Majorant majorant(data, 0);
  const double depth =
      majorant.gamma.depth(majorant.point_of(static_cast<double>(data.first_unknown())));
  const double bits =
      data.gamma.is_one_gamma_c() ? depth : std::min<double>(depth, limit::kernel_bits);
  const double sight = majorant.gamma.height_at_depth(0.5, bits + 128);
  return size_above(height) > sight + 1 ? Rational(std::lround(sight)) : height;
}

int sign_of(const RealBall& x) { return arb_is_positive(x.get()) - arb_is_negative(x.get()); }

} // namespace

HardyZ::HardyZ(const Series& series, int sign, const Rational& height, int digits)
    : gamma_(series.data().gamma.doubled_shifts()),
      log_conductor_(std::log(static_cast<double>(series.data().conductor))), sign_(sign),
      height_(within_sight(series.data(), height)), bits_(std::lround(bits_for(digits))),
      completed_(Completed::for_bits(series, sign, bits_for(digits), {0, size_above(height_)})) {}

RealBall HardyZ::operator()(const RealBall& t) const {
  ComplexBall point;
  arb_set(point.im(), t.get());
  const ComplexBall value = completed_.rotated_near(point)[0];
  arb_set_d(point.re(), 0.5);
  RealBall z;
  acb_abs(z.get(), gamma_.at(point, 64).get(), 64);
  arb_div(z.get(), sign_ > 0 ? value.re() : value.im(), z.get(), 64);
  return z;
}

// The zeros near t have the density log(N prod |mu + 1/2 + i t| / 2 pi) / 2 pi.
std::vector<RealBall> HardyZ::grid(int density) const {
  constexpr double two_pi = 2 * std::numbers::pi;
  const double height = size_above(height_);
  double log_size = log_conductor_;
  for (const long doubled : gamma_.doubled_shifts()) {
    log_size += std::log(std::hypot(static_cast<double>(doubled + 1) / 2, height) / two_pi);
  }
  const long count = std::lround(density * (1 + height * std::max(log_size / two_pi, 0.5)));
  std::vector<RealBall> points(count + 1);
  for (long i = 0; i <= count; ++i) {
    const Rational t = height_ * Rational(i, count);
    arf_set_fmpq(arb_midref(points[i].get()), t.get(), bits_, ARF_RND_DOWN);
  }
  return points;
}

HardyZ::SignChanges HardyZ::sign_changes() const {
  constexpr int density = 10;
  std::vector<RealBall> points = grid(density);
  arb_mul_2exp_si(points[0].get(), points[1].get(), -6); // Z may vanish at 0
  SignChanges found;
  std::optional<Sample> before;
  for (const RealBall& t : points) {
    allow_interrupt();
    Sample sample{t, (*this)(t)};
    if (sign_of(sample.z) == 0) {
      found.seen_to = before ? to_double(before->t.get()) : 0;
      if (mag_cmp_2exp_si(arb_radref(sample.z.get()), 20) > 0) break; // and it only grows
      continue;
    }
    found.seen_to.reset();
    if (before && sign_of(before->z) != sign_of(sample.z)) {
      found.heights.push_back(narrowed(*before, sample));
    }
    before = std::move(sample);
  }
  return found;
}

// The secant method finds the zero. Only points with a proven sign become ends of the interval.
RealBall HardyZ::narrowed(Sample low, Sample high) const {
  const slong precision = bits_ + 32;
  const auto is_inside = [&](const RealBall& t) {
    return arb_lt(low.t.get(), t.get()) != 0 && arb_lt(t.get(), high.t.get()) != 0;
  };
  const auto try_point = [&](const RealBall& t) {
    Sample sample{t, (*this)(t)};
    if (sign_of(sample.z) == sign_of(low.z)) low = sample;
    if (sign_of(sample.z) == sign_of(high.z)) high = sample;
    return sample;
  };
  Sample older = low;
  Sample newer = high;
  RealBall step;
  RealBall t;
  const auto is_tiny = [&] { return mag_cmp_2exp_si(size_of(step).get(), -bits_) < 0; };
  for (slong round = 0; round < bits_ && sign_of(newer.z) != 0; ++round) {
    allow_interrupt();
    RealBall rise;
    arb_sub(rise.get(), newer.z.get(), older.z.get(), precision);
    arb_sub(step.get(), newer.t.get(), older.t.get(), precision);
    arb_mul(step.get(), step.get(), newer.z.get(), precision);
    arb_div(step.get(), step.get(), rise.get(), precision);
    if (is_tiny()) break;
    arb_sub(t.get(), newer.t.get(), step.get(), precision);
    arb_get_mid_arb(t.get(), t.get());
    if (!is_inside(t)) {
      arb_add(t.get(), low.t.get(), high.t.get(), ARF_PREC_EXACT);
      arb_mul_2exp_si(t.get(), t.get(), -1);
    }
    older = std::exchange(newer, try_point(t));
  }

  // Steps out from there on both sides, from about the distance at which the sign must show.
  RealBall slope;
  arb_sub(slope.get(), high.z.get(), low.z.get(), precision);
  arb_sub(step.get(), high.t.get(), low.t.get(), precision);
  arb_div(slope.get(), step.get(), slope.get(), precision);
  Magnitude distance;
  mag_mul(distance.get(), size_of(slope).get(), size_of(newer.z).get());
  mag_add_ui_2exp_si(distance.get(), distance.get(), 1, -bits_);
  for (const int side : {-1, 1}) {
    arb_zero(step.get());
    arf_set_mag(arb_midref(step.get()), distance.get());
    for (arb_mul_si(step.get(), step.get(), side, precision);;
         arb_mul_2exp_si(step.get(), step.get(), 1)) {
      arb_add(t.get(), newer.t.get(), step.get(), ARF_PREC_EXACT);
      if (!is_inside(t)) break;
      try_point(t);
    }
  }
  arb_union(t.get(), low.t.get(), high.t.get(), precision);
  return t;
}

} // namespace satake
