#include "lfunction/certified/completed.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/interrupt.hpp"
#include "core/rational.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/taylor.hpp"
#include "lfunction/certified/theta.hpp"
#include "lfunction/certified/turned_theta.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace satake {

Completed::Completed(const Series& series, int sign, const Theta::Plan& plan, const Region& region)
    : sign_(sign), length_(region.length), points_(plan.last_k + 1) {
  if (!plan.kernel) return;
  step_ = plan.kernel->step();
  precision_ = plan.kernel->precision();
  const Majorant majorant(series.data(), series.growth());
  const RealParts b = series.parts(plan.terms, {}, precision_);
  rotation_ = b.rotation;
  for (std::size_t j = 0; j < b.parts.size(); ++j) {
    parts_.emplace_back(series.data(), majorant, b.parts[j], plan)
        .assume_sign(RealParts::sign_of_part(sign, j));
  }
  error_ = error_of_the_rule(majorant, region.with_discs());
}

Completed::Completed(const Series& series, int sign, const TurnedPlan& plan, const Region& region)
    : sign_(sign), length_(region.length), step_(plan.step), angle_(plan.angle),
      points_(plan.points), precision_(plan.precision) {
  const Majorant majorant(series.data(), series.growth());
  const RealParts b = series.parts(plan.terms, {}, precision_);
  rotation_ = b.rotation;
  turned_ = turned_theta(b, series.data(), majorant, plan);
  acb_mul_2exp_si(turned_[0].get(), turned_[0].get(), -1);
  error_ = error_of_the_rule(majorant, region.with_discs());
}

Completed Completed::for_bits(const Series& series, int sign, double bits, const Region& region) {
  const Region wider = region.with_discs();
  if (auto plan = TurnedPlan::for_bits(series, bits, wider.reach, wider.height)) {
    plan->angle *= region.side;
    return {series, sign, *plan, region};
  }
  return {series, sign, Theta::Plan::for_bits(series, bits, wider.reach, wider.height), region};
}

// By Poisson summation the whole sum is that of C(y) e^(-i angle y) over all y = z + 2 pi i m / h.
// By Phragmen and Lindelof, a bound K e^(-slope |t|) on two lines Re z = +-(c - 1/2) holds between
// them too. On a turned contour the heights begin at -1, for the discs.
Magnitude Completed::error_of_the_rule(const Majorant& majorant, const Region& region) const {
  const double reach = region.reach;
  const double c = std::max(majorant.abscissa, std::ceil(reach) + 0.5);
  const Rough period = 2 * Rough::pi() / step_;
  const auto aliases_from = [&](const Rough& first, double growth) {
    const auto [size, slope] = majorant.gamma.envelope(c, to_double(first.ball.get()));
    return size * majorant.total * exp(majorant.log_root_of_conductor * (c - 0.5)) *
           exp((growth - slope) * first) * geometric_sum((slope - growth) * period);
  };
  const Rough behind = aliases_from(period - region.height, -std::abs(angle_));
  const Rough ahead = angle_ == 0 ? behind : aliases_from(period - 1, std::abs(angle_));

  const double beyond = step_ * static_cast<double>(points_);
  double far = c + 1;
  const Rough tail = turned_tail(majorant, angle_, 1, beyond, far);
  const Rough left_out = 2 * step_ * tail * exp(Rough(reach) * beyond) *
                         geometric_sum((Rough(far) - 0.5 - reach) * step_);
  return (behind + ahead + left_out).upper();
}

// F(u) has the factor e^(z u) + sign e^(-z u), and half of it at u = 0. Each derivative in z
// multiplies it by u, and changes the sign.
Balls Completed::of_a_part(const Theta& theta, int sign, const ComplexBall& z) const {
  const Rough step = step_;
  Balls rising(points_);
  Balls falling(points_);
  ComplexBall ratio = exponential_near(z, step.ball, 1, precision_ + 32)[0];
  _acb_vec_set_powers(entries(rising), ratio.get(), points_, precision_ + 32);
  acb_inv(ratio.get(), ratio.get(), precision_ + 32);
  _acb_vec_set_powers(entries(falling), ratio.get(), points_, precision_ + 32);

  Reals factors(points_);
  RealBall scale = step.ball; // h^(r+1) / r!
  const auto set_sum = [&](arb_struct* sum, int r, const auto& part_of) {
    allow_interrupt();
    for (long k = 0; k < points_; ++k) {
      arb_struct* factor = factors[k].get();
      (sign > 0 ? arb_add : arb_sub)(factor, part_of(rising[k]), part_of(falling[k]), precision_);
      if (r > 0) arb_mul_fmpz(factor, factor, raise(Integer(k), r).get(), precision_);
    }
    arb_mul_2exp_si(factors[0].get(), factors[0].get(), -1);
    arb_mul(sum, theta.combination(factors).get(), scale.get(), precision_);
    arb_add_error_mag(sum, error_.get());
  };
  const bool is_imaginary = arb_is_zero(z.re()) != 0;
  Balls taylor(length_);
  for (int r = 0; r < length_; ++r, sign = -sign) {
    if (sign > 0 || !is_imaginary) {
      set_sum(taylor[r].re(), r, [](const ComplexBall& x) { return x.re(); });
    }
    if (!z.is_real() && (sign < 0 || !is_imaginary)) {
      set_sum(taylor[r].im(), r, [](const ComplexBall& x) { return x.im(); });
    }
    arb_mul(scale.get(), scale.get(), step.ball.get(), precision_);
    arb_div_ui(scale.get(), scale.get(), r + 1, precision_);
  }
  return taylor;
}

// With P(x) = sum F(k h + i angle) x^k, it is e^(i angle z) h (P(e^(z h)) + sign conj P(e^(-conj z
// h))).
Balls Completed::on_the_turned_contour(const ComplexBall& z) const {
  const slong precision = precision_ + 32;
  const Rough step = step_;
  const auto sums_at = [&](const ComplexBall& point) {
    const ComplexBall x = exponential_near(point, step.ball, 1, precision)[0];
    Balls sums = exponential_near({}, step.ball, length_, precision); // h^r / r!
    Balls weighted;
    for (int r = 0; r < length_; ++r) {
      allow_interrupt();
      if (r == 1) weighted = turned_;
      for (long k = 0; r > 0 && k < points_; ++k) {
        acb_mul_ui(weighted[k].get(), weighted[k].get(), k, precision);
      }
      ComplexBall value;
      _acb_poly_evaluate_rectangular(value.get(), entries(r > 0 ? weighted : turned_), points_,
                                     x.get(), precision);
      acb_mul(sums[r].get(), sums[r].get(), value.get(), precision);
    }
    return sums;
  };
  Balls taylor = sums_at(z);
  ComplexBall other = z;
  arb_neg(other.re(), other.re());
  Balls mirrored = arb_is_zero(z.re()) != 0 ? taylor : sums_at(other);

  acb_mul_onei(other.get(), z.get());
  Balls factor = exponential_near(other, Rough(angle_).ball, length_, precision);
  for (int r = 0; r < length_; ++r) {
    acb_conj(mirrored[r].get(), mirrored[r].get());
    acb_addmul_si(taylor[r].get(), mirrored[r].get(), r % 2 == 0 ? sign_ : -sign_, precision);
    acb_mul_arb(taylor[r].get(), taylor[r].get(), step.ball.get(), precision);
    acb_add_error_mag(taylor[r].get(), error_.get());
    acb_mul(factor[r].get(), factor[r].get(), root_of_unity(Rational(r, 4), precision).get(),
            precision);
  }
  return taylor_product(taylor, factor, precision);
}

Balls Completed::rotated_near(const ComplexBall& z) const {
  if (!turned_.empty()) return on_the_turned_contour(z);
  if (parts_.empty()) {
    Balls unknown(length_);
    _acb_vec_indeterminate(entries(unknown), length_);
    return unknown;
  }
  Balls taylor = of_a_part(parts_[0], sign_, z);
  if (parts_.size() == 1) return taylor;
  Balls second = of_a_part(parts_[1], -sign_, z);
  for (int r = 0; r < length_; ++r) {
    acb_mul_onei(second[r].get(), second[r].get());
    acb_add(taylor[r].get(), taylor[r].get(), second[r].get(), precision_);
  }
  return taylor;
}

Balls Completed::near(const ComplexBall& z) const {
  Balls taylor = rotated_near(z);
  if (parts_.empty() && turned_.empty()) return taylor;
  _acb_vec_scalar_mul(entries(taylor), entries(taylor), length_, rotation_.get(), precision_);
  return taylor;
}

} // namespace satake
