#include "lfunction/certified/turned_theta.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

namespace satake {
namespace {

double mu_of(const Gamma& gamma) { return static_cast<double>(gamma.doubled_shifts()[0]) / 2; }

TurnedPlan plan_with_angle(const Majorant& majorant, double angle, double bits, double reach,
                           double height) {
  const Gamma& gamma = majorant.gamma;
  const double rate = angle / std::numbers::ln2;
  // The bits below gamma(1/2), for the end of the heights at which |gamma| e^(angle t) is least.
  const double aim = std::max(gamma.depth_for(bits, reach, height) - rate * height,
                              gamma.depth_for(bits, reach, 0));
  const double c = std::max(majorant.abscissa, std::ceil(reach) + 0.5);
  const double deep = aim + 20 + (c - 0.5) * -majorant.point_of(1) / std::numbers::ln2;
  double period = height + 16;
  while (gamma.log2_ratio(c, period) + rate * period > -deep ||
         gamma.log2_ratio(c, period - height) - rate * (period - height) > -deep) {
    period *= 1.05;
  }
  const double unit = std::exp2(std::floor(std::log2(2 * std::numbers::pi / period)) - 8);
  const double step = unit * std::floor(2 * std::numbers::pi / period / unit);

  const double span = std::log(height) - majorant.point_of(1); // about the last u
  const double depth = aim - (mu_of(gamma) + 0.5) * std::log2(std::cos(angle)) + 24 +
                       (reach + majorant.abscissa) * span / std::numbers::ln2;
  const double terms = majorant.index_at(gamma.point_at_depth(depth) - std::log(std::cos(angle)));
  return {.angle = angle,
          .step = step,
          .points = std::lround(std::log(terms + 1) / step) + 1,
          .terms = std::lround(std::min<double>(terms + 1, limit::coefficients)),
          .precision = std::lround(depth) + 16};
}

} // namespace

// An angle near pi/2 needs the least precision, and one further from it the fewest terms.
std::optional<TurnedPlan> TurnedPlan::for_bits(const Series& series, double bits, double reach,
                                               double height) {
  constexpr double widest_gap = 0.8;
  constexpr double lowest_height = 10; // below it the real line loses next to nothing
  const LData& data = series.data();
  if (!data.gamma.is_one_gamma_c()) return std::nullopt;
  bits = std::min<double>(bits, limit::kernel_bits);
  double gap =
      (2 * bits * std::numbers::ln2 + static_cast<double>(data.gamma.doubled_shifts()[0])) / height;
  const Majorant majorant(data, series.growth());
  const bool has_a_kernel = majorant.gamma.depth_for(bits, reach, height) < limit::kernel_bits;
  if (gap > widest_gap && (has_a_kernel || height < lowest_height)) return std::nullopt;
  gap = std::min(gap, widest_gap);
  const long unknown = data.first_unknown();
  std::optional<TurnedPlan> plan;
  for (; gap <= widest_gap && (!plan || plan->terms >= unknown); gap *= 2) {
    plan = plan_with_angle(majorant, std::numbers::pi / 2 - gap, bits, reach, height);
  }
  // Only on the real line do unknown coefficients cancel, where the precision allows it.
  if (plan->terms >= unknown && has_a_kernel) return std::nullopt;
  plan->terms = std::min(plan->terms, 2 * unknown); // later ones would only widen the ball
  return plan;
}

// |G(v + i angle)| is G(v + log cos angle) / cos(angle)^(mu + 1/2).
Rough turned_tail(const Majorant& majorant, double angle, long first, double u, double& c) {
  const Rough log_cosine = log(cos(Rough(angle)));
  const double shifted = u + std::log(std::cos(angle));
  c = std::max(c, majorant.line_for(first, shifted));
  return majorant.tail(first, shifted, c) * exp((0.5 - Rough(c)) * (u + log_cosine - shifted)) *
         exp((-0.5 - mu_of(majorant.gamma)) * log_cosine);
}

Balls turned_theta(const RealParts& b, const LData& data, const Majorant& majorant,
                   const TurnedPlan& plan) {
  const slong precision = plan.precision;
  const Rough mu = mu_of(majorant.gamma);
  Balls series(plan.terms + 1);
  RealBall power;
  for (long n = 1; n <= plan.terms; ++n) {
    arb_sqrt_ui(power.get(), n, precision);
    arb_pow_ui(power.get(), power.get(), majorant.gamma.doubled_shifts()[0], precision);
    arb_mul(series[n].re(), b.parts[0][n].get(), power.get(), precision);
    if (b.parts.size() > 1) arb_mul(series[n].im(), b.parts[1][n].get(), power.get(), precision);
  }

  RealBall log_root;
  arb_log_ui(log_root.get(), data.conductor, precision + 32);
  arb_mul_2exp_si(log_root.get(), log_root.get(), -1);
  Balls values(plan.points);
  for (long k = 0; k < plan.points; ++k) {
    allow_interrupt();
    const double u = plan.step * static_cast<double>(k);
    ComplexBall log_x;
    acb_set_d_d(log_x.get(), u, plan.angle);
    arb_sub(log_x.re(), log_x.re(), log_root.get(), precision + 32);
    ComplexBall q; // e^(-2 pi x) = e^(pi i (2 i x))
    acb_exp(q.get(), log_x.get(), precision + 32);
    acb_mul_onei(q.get(), q.get());
    acb_mul_2exp_si(q.get(), q.get(), 1);
    acb_exp_pi_i(q.get(), q.get(), precision + 32);

    const long terms = std::lround(static_cast<double>(plan.terms) * std::exp(-u));
    ComplexBall& sum = values[k];
    _acb_poly_evaluate_rectangular(sum.get(), entries(series), terms + 1, q.get(), precision + 32);
    acb_mul_arb(log_x.get(), log_x.get(), (mu + 0.5).ball.get(), precision + 32);
    acb_exp(log_x.get(), log_x.get(), precision);
    acb_mul(sum.get(), sum.get(), log_x.get(), precision);
    acb_mul_2exp_si(sum.get(), sum.get(), 1);
    double c = 0;
    acb_add_error_mag(sum.get(), turned_tail(majorant, plan.angle, terms + 1, u, c).upper().get());
  }
  return values;
}

} // namespace satake
