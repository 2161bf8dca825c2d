#include "lfunction/certified/quadrature.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/interrupt.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/reals.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <numbers>
#include <vector>

namespace satake {

Quadrature::Rule Quadrature::Rule::for_bits(const Gamma& gamma, double step, double lowest,
                                            double bits) {
  constexpr double shortest_length = 8;
  const double length =
      std::max(gamma.point_at_depth(2 * bits + 8) - lowest + step, shortest_length);
  Rule rule{.period = std::lround(std::ceil(length / step)),
            .c = 0.5 + std::ceil(4 * (bits + 4) * std::numbers::ln2 / length) / 4};
  // To the left of its saddle the terms are larger than their sum.
  const double growth = (rule.c - 0.5) * (step - lowest) / std::numbers::ln2;
  rule.precision = std::lround(bits + std::max(growth + gamma.log2_ratio(rule.c), 0.0)) + 24;
  const double height = gamma.height_at_depth(rule.c, bits + growth + 16);
  rule.nodes = std::lround(
      std::ceil(height * static_cast<double>(rule.period) * step / (2 * std::numbers::pi)));
  return rule;
}

Quadrature::Quadrature(const Gamma& gamma, double step, double lowest, const Rule& rule, int count)
    : step_(step), period_(rule.period), c_(rule.c), precision_(rule.precision), terms_(count),
      errors_(count) {
  bound_errors(gamma, lowest, rule.nodes);

  RealBall inverse_length; // 1 / L
  arb_set_d(inverse_length.get(), static_cast<double>(period_) * step);
  arb_inv(inverse_length.get(), inverse_length.get(), precision_);
  RealBall spacing;
  arb_const_pi(spacing.get(), precision_);
  arb_mul(spacing.get(), spacing.get(), inverse_length.get(), precision_);
  arb_mul_2exp_si(spacing.get(), spacing.get(), 1);
  const double peak = gamma.log2_ratio(c_);
  for (long k = 0; k <= rule.nodes; ++k) {
    allow_interrupt();
    ComplexBall s;
    arb_set_d(s.re(), c_);
    arb_mul_si(s.im(), spacing.get(), k, precision_);
    // A high node is small, and so needs few bits. Each derivative makes it somewhat larger.
    const double fall = peak - gamma.log2_ratio(c_, to_double(s.im())) - 3 * count;
    const slong precision = std::clamp<slong>(precision_ - std::lround(fall),
                                              std::min<slong>(48, precision_), precision_);
    ComplexBall term = gamma.at(s, precision);
    acb_mul_arb(term.get(), term.get(), inverse_length.get(), precision);
    if (k > 0) acb_mul_2exp_si(term.get(), term.get(), 1); // with its conjugate
    arb_set_d(s.re(), c_ - 0.5);
    acb_neg(s.get(), s.get());
    // At each cell the nodes k and k + period have one phase, and period - k has its conjugate.
    const long place = std::min(k % period_, period_ - k % period_);
    for (Reals& terms : terms_) {
      terms.resize(std::max<std::size_t>(terms.size(), 2 * place + 2));
      arb_struct* sum = entries(terms) + 2 * place;
      arb_add(sum, sum, term.re(), precision_);
      (place == k % period_ ? arb_add : arb_sub)(sum + 1, sum + 1, term.im(), precision_);
      acb_mul(term.get(), term.get(), s.get(), precision);
    }
  }
  roots_.resize(2 * period_);
  _acb_vec_unit_roots(reinterpret_cast<acb_struct*>(entries(roots_)), period_, period_, precision_);
}

// By Poisson summation the whole sum is that of e^((c - 1/2) m L) G(v + m L) over all m. The error
// is bounded on a disc of one step around v, so that Cauchy's estimate bounds its derivatives.
void Quadrature::bound_errors(const Gamma& gamma, double lowest, long nodes) {
  const double length = static_cast<double>(period_) * step_; // exact, as the step is short
  const Rough rate = (Rough(c_) - 0.5) * length;
  const Rough from_the_left = gamma.bound_of_g(0.5, 0, step_) * exp(0 - rate) * geometric_sum(rate);

  const double far = std::max(gamma.saddle(lowest + length), c_ + 1);
  const Rough from_the_right = gamma.bound_of_g(far, Rough(lowest) + length, step_) * exp(rate) *
                               geometric_sum((Rough(far) - c_) * length);

  const Rough spacing = 2 * Rough::pi() / length;
  const Rough height = spacing * static_cast<double>(nodes + 1);
  const auto [size, slope] = gamma.envelope(c_, to_double(height.ball.get()));
  const Rough left_out = 2 * size / length * exp((Rough(c_) - 0.5) * (Rough(step_) - lowest)) *
                         exp((step_ - slope) * height) * geometric_sum((slope - step_) * spacing);

  Rough error = from_the_left + from_the_right + left_out;
  for (std::size_t r = 0; r < errors_.size(); ++r) {
    errors_[r] = error.upper();
    error = error * static_cast<double>(r + 1) / step_;
  }
}

Reals Quadrature::derivatives(long cell) const {
  // The phases share their limbs with roots_, and so are never cleared.
  std::vector<arb_struct> phases(terms_[0].size());
  const long turn = (cell % period_ + period_) % period_;
  for (long k = 0; 2 * k < std::ssize(phases); ++k) {
    std::copy_n(entries(roots_) + 2 * (k * turn % period_), 2, &phases[2 * k]);
  }
  RealBall scale;
  arb_set_d(scale.get(), (0.5 - c_) * step_ * static_cast<double>(cell)); // exact
  arb_exp(scale.get(), scale.get(), precision_);
  Reals values(terms_.size());
  for (std::size_t r = 0; r < terms_.size(); ++r) {
    arb_struct* value = values[r].get();
    arb_dot(value, nullptr, 0, entries(terms_[r]), 1, phases.data(), 1, std::ssize(phases),
            precision_);
    arb_mul(value, value, scale.get(), precision_);
    arb_add_error_mag(value, errors_[r].get());
  }
  return values;
}

} // namespace satake
