#include "lfunction/certified/root_number.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/taylor.hpp"
#include "lfunction/certified/theta.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/operations.hpp"

#include <algorithm>

namespace satake {
namespace {

ComplexBall phase_of_twist(const LData& data, slong precision) {
  ComplexBall phase = data.twist->gauss_sum(precision);
  RealBall size;
  arb_sqrt_ui(size.get(), data.twist->modulus(), precision);
  acb_div_arb(phase.get(), phase.get(), size.get(), precision);
  acb_pow_ui(phase.get(), phase.get(), data.degree(), precision);
  acb_mul(phase.get(), phase.get(), root_of_unity(turn_of_root_number(data), precision).get(),
          precision);
  return phase;
}

} // namespace

// The root number is F(-u) / conj F(u). The point u = 0 needs the fewest coefficients, but F(0) may
// vanish, as it does for a real series with the sign -1.
ComplexBall root_number_from_theta(const Series& series, const Theta::Plan& plan) {
  ComplexBall best;
  arb_zero_pm_one(best.re());
  arb_zero_pm_one(best.im());
  if (!plan.kernel) return best;
  const slong precision = plan.kernel->precision();
  const Majorant majorant(series.data(), series.growth());
  const RealParts b = series.rotated(plan.terms, root_of_unity(0, precision), precision);
  const Theta x(series.data(), majorant, b.parts[0], plan);
  const Theta y(series.data(), majorant, b.parts[1], plan);
  for (long k = 0; k <= std::min(plan.relations, plan.last_k); ++k) {
    ComplexBall quotient;
    acb_set_arb_arb(quotient.get(), x.at(-k).get(), y.at(-k).get());
    ComplexBall right;
    acb_set_arb_arb(right.get(), x.at(k).get(), y.at(k).get());
    acb_conj(right.get(), right.get());
    acb_div(quotient.get(), quotient.get(), right.get(), precision);
    if (mag_cmp(radius_of(quotient).get(), radius_of(best).get()) < 0) best = quotient;
  }
  return best;
}

const ComplexBall& Series::phase(slong precision) const {
  if (precision <= precision_of_phase_) return phase_;
  if (data_->phase == LData::Phase::one) {
    acb_one(phase_.get());
  } else if (data_->phase == LData::Phase::of_the_twist) {
    phase_ = phase_of_twist(*data_, precision + 32);
  } else {
    const auto bits = static_cast<double>(precision);
    phase_ = root_number_from_theta(*this, Theta::Plan::for_bits(*this, bits, 0, 0, 2));
  }
  precision_of_phase_ = precision;
  return phase_;
}

} // namespace satake
