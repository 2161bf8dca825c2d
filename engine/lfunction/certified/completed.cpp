#include "lfunction/certified/completed.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/interrupt.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/theta.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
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

Completed Completed::for_bits(const Series& series, int sign, double bits, const Region& region) {
  const Region wider = region.with_discs();
  return {series, sign, Theta::Plan::for_bits(series, bits, wider.reach, wider.height), region};
}

// By Poisson summation the whole sum is that of C(z + 2 pi i m / h) over all m. By Phragmen and
// Lindelof, a bound K e^(-slope |t|) on two lines Re z = +-(c - 1/2) holds between them too.
Magnitude Completed::error_of_the_rule(const Majorant& majorant, const Region& region) const {
  const auto [reach, height, length] = region;
  const double c = std::max(majorant.abscissa, std::ceil(reach) + 0.5);
  const Rough period = 2 * Rough::pi() / step_;
  const auto [size, slope] = majorant.gamma.envelope(c, to_double(period.ball.get()) - height);
  const Rough aliases = 2 * size * majorant.total *
                        exp(majorant.log_root_of_conductor * (c - 0.5)) *
                        exp(slope * (height - period)) * geometric_sum(slope * period);

  const double beyond = step_ * static_cast<double>(points_);
  const double far = std::max(majorant.line_for(1, beyond), c + 1);
  const Rough left_out = 2 * step_ * majorant.tail(1, beyond, far) * exp(Rough(reach) * beyond) *
                         geometric_sum((Rough(far) - 0.5 - reach) * step_);
  return (aliases + left_out).upper();
}

// F(u) has the factor e^(z u) + sign e^(-z u), which is 2 cosh(z u) or 2 sinh(z u). Each derivative
// in z multiplies it by u, and changes the sign.
Balls Completed::of_a_part(const Theta& theta, int sign, const ComplexBall& z) const {
  std::array<Balls, 2> hyperbolic = {Balls(points_), Balls(points_)};
  Reals scales(points_); // h u^r / r!, and twice that for u > 0
  Reals points(points_);
  for (long k = 0; k < points_; ++k) {
    allow_interrupt();
    arb_set_d(points[k].get(), step_ * static_cast<double>(k));
    arb_set_d(scales[k].get(), k > 0 ? 2 * step_ : step_);
    ComplexBall zu;
    acb_mul_arb(zu.get(), z.get(), points[k].get(), precision_ + 16);
    acb_sinh_cosh(hyperbolic[1][k].get(), hyperbolic[0][k].get(), zu.get(), precision_);
  }

  const bool is_imaginary = arb_is_zero(z.re()) != 0;
  Balls taylor(length_);
  Reals re(points_);
  Reals im(points_);
  for (int r = 0; r < length_; ++r, sign = -sign) {
    for (long k = 0; k < points_; ++k) {
      const ComplexBall& factor = hyperbolic[sign > 0 ? 0 : 1][k];
      arb_struct* scale = scales[k].get();
      arb_mul(re[k].get(), factor.re(), scale, precision_);
      arb_mul(im[k].get(), factor.im(), scale, precision_);
      arb_mul(scale, scale, points[k].get(), precision_);
      arb_div_ui(scale, scale, r + 1, precision_);
    }
    if (sign > 0 || !is_imaginary) {
      arb_swap(taylor[r].re(), theta.combination(re).get());
      arb_add_error_mag(taylor[r].re(), error_.get());
    }
    if (!z.is_real() && (sign < 0 || !is_imaginary)) {
      arb_swap(taylor[r].im(), theta.combination(im).get());
      arb_add_error_mag(taylor[r].im(), error_.get());
    }
  }
  return taylor;
}

Balls Completed::rotated_near(const ComplexBall& z) const {
  if (parts_.empty()) {
    Balls unknown(length_);
    _acb_vec_indeterminate(entries(unknown), length_);
    return unknown;
  }
  Balls taylor = of_a_part(parts_[0], sign_, z);
  if (parts_.size() == 1) return taylor;
  Balls second = of_a_part(parts_[1], -sign_, z);
  _acb_vec_scalar_mul_onei(entries(second), entries(second), length_);
  _acb_vec_add(entries(taylor), entries(taylor), entries(second), length_, precision_);
  return taylor;
}

Balls Completed::near(const ComplexBall& z) const {
  Balls taylor = rotated_near(z);
  if (parts_.size() < 2) return taylor;
  _acb_vec_scalar_mul(entries(taylor), entries(taylor), length_, rotation_.get(), precision_);
  return taylor;
}

} // namespace satake
