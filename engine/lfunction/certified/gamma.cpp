#include "lfunction/certified/gamma.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/taylor.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <map>
#include <numbers>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// log |Gamma(x + i y)| by Stirling's series. std::lgamma is real, and not thread-safe.
double log_gamma_size(double x, double y) {
  double below = 1;
  for (; x * x + y * y < 25; x += 1) below *= x * x + y * y;
  const double norm = x * x + y * y;
  const double turn = y == 0 ? 0 : y * std::atan2(y, x);
  const double series = (x - 0.5) * std::log(norm) / 2 - turn - x + x / (12 * norm);
  return series + std::log(2 * std::numbers::pi / below) / 2;
}

/// The least x >= `from` at which an increasing function is not negative, to three places.
template <class Function>
double first_root(double from, const Function& f) {
  constexpr double farthest = 1e12;
  if (f(from) >= 0) return from;
  double step = 1;
  for (; step < farthest && f(from + step) < 0; step *= 2) from += step;
  for (int i = 0; i < 10; ++i) {
    step /= 2;
    if (f(from + step) < 0) from += step;
  }
  return from + step;
}

/// (s + mu) / 2, from twice mu.
ComplexBall halved_argument(const ComplexBall& s, long doubled_shift, slong precision) {
  ComplexBall z;
  acb_mul_2exp_si(z.get(), s.get(), 1);
  acb_add_si(z.get(), z.get(), doubled_shift, precision);
  acb_mul_2exp_si(z.get(), z.get(), -2);
  return z;
}

void multiply_by_power(ComplexBall& product, RealBall base, const ComplexBall& exponent,
                       slong precision) {
  ComplexBall power;
  arb_log(base.get(), base.get(), precision);
  acb_mul_arb(power.get(), exponent.get(), base.get(), precision);
  acb_exp(power.get(), power.get(), precision);
  acb_mul(product.get(), product.get(), power.get(), precision);
}

RealBall pi_ball(slong precision) {
  RealBall pi;
  arb_const_pi(pi.get(), precision);
  return pi;
}

} // namespace

Gamma::Gamma(std::vector<long> doubled_shifts) : doubled_(std::move(doubled_shifts)) {
  std::multiset<long> left(doubled_.begin(), doubled_.end());
  while (!left.empty()) {
    const long doubled = left.extract(left.begin()).value();
    (left.extract(doubled + 2) ? of_complex_ : of_real_).push_back(doubled);
  }
}

// Gamma_C(s) = 2 (2 pi)^-s Gamma(s). Near shifts share one Gamma, since Gamma(z + 1) = z Gamma(z).
ComplexBall Gamma::at(const ComplexBall& s, slong precision) const {
  constexpr long longest_product = 64;
  ComplexBall product;
  acb_one(product.get());
  acb_mul_2exp_si(product.get(), product.get(), std::ssize(of_complex_));
  ComplexBall value;
  ComplexBall exponent;
  ComplexBall before;
  for (std::size_t i = 0; i < of_complex_.size(); ++i) {
    ComplexBall z = halved_argument(s, of_complex_[i], precision);
    acb_mul_2exp_si(z.get(), z.get(), 1);
    const long gap = i > 0 ? of_complex_[i] - of_complex_[i - 1] : 1;
    if (gap % 2 == 1 || gap / 2 > longest_product) {
      acb_gamma(value.get(), z.get(), precision);
    } else {
      acb_rising_ui(before.get(), before.get(), gap / 2, precision);
      acb_mul(value.get(), value.get(), before.get(), precision);
    }
    acb_mul(product.get(), product.get(), value.get(), precision);
    acb_sub(exponent.get(), exponent.get(), z.get(), precision);
    before = z;
  }
  RealBall two_pi = pi_ball(precision);
  arb_mul_2exp_si(two_pi.get(), two_pi.get(), 1);
  multiply_by_power(product, two_pi, exponent, precision);

  for (const long doubled : of_real_) {
    const ComplexBall z = halved_argument(s, doubled, precision);
    acb_gamma(value.get(), z.get(), precision);
    acb_mul(product.get(), product.get(), value.get(), precision);
    acb_neg(exponent.get(), z.get());
    multiply_by_power(product, pi_ball(precision), exponent, precision);
  }
  return product;
}

Balls Gamma::reciprocal_near(const ComplexBall& s, int length, slong precision) const {
  RealBall half_log_pi = pi_ball(precision);
  arb_log(half_log_pi.get(), half_log_pi.get(), precision);
  arb_mul_2exp_si(half_log_pi.get(), half_log_pi.get(), -1);
  Balls product(length);
  acb_one(product[0].get());
  Balls argument(2);
  acb_set_d(argument[1].get(), 0.5);
  Balls factor(length);
  for (const long doubled : doubled_) {
    ComplexBall& z = argument[0] = halved_argument(s, doubled, precision);
    _acb_poly_rgamma_series(entries(factor), entries(argument), std::min(length, 2), length,
                            precision);
    if (acb_is_int(z.get()) != 0 && arb_is_nonpositive(z.re()) != 0) acb_zero(factor[0].get());
    acb_mul_2exp_si(z.get(), z.get(), 1);
    product = taylor_product(product, factor, precision);
    product =
        taylor_product(product, exponential_near(z, half_log_pi, length, precision), precision);
  }
  return product;
}

// Turning Euler's integral by any angle phi < pi/2 gives
//   |Gamma(x + i y)| <= Gamma(x) e^(-phi |y|) / cos(phi)^x.
Gamma::Envelope Gamma::envelope(double c, double height) const {
  Envelope bound{.size = 1};
  for (const long doubled : doubled_) {
    const double mu = static_cast<double>(doubled) / 2;
    const Rough x = (Rough(c) + mu) / 2;
    const Rough phi = std::min(std::atan(height / (c + mu)), 1.57);
    bound.size = bound.size * gamma_function(x) / pow(Rough::pi() * cos(phi), x);
    bound.slope = bound.slope + phi / 2;
  }
  return bound;
}

Rough Gamma::bound_of_g(double c, const Rough& v, double radius) const {
  const auto slope_at = [&](double height) {
    double slope = 0;
    for (const long doubled : doubled_) {
      slope += std::atan(height / (c + static_cast<double>(doubled) / 2)) / 2;
    }
    return slope;
  };
  // The forms of a table, and the points of one form, mostly ask for the same few lines.
  constexpr std::size_t most_kept = 1'000;
  thread_local std::map<std::tuple<std::vector<long>, double, double>, Rough> at_0;
  if (at_0.size() == most_kept) at_0.clear();
  const std::tuple key(doubled_, c, radius);
  auto entry = at_0.find(key);
  if (entry == at_0.end()) {
    const auto excess = [&](double t) { return (slope_at(t) - 2 * radius) * t - 1; };
    const auto [size, slope] = envelope(c, first_root(0, excess));
    entry = at_0.emplace(key, size / (Rough::pi() * (slope - radius))).first;
  }
  return entry->second * exp((Rough(0.5) - c) * (v - radius));
}

double Gamma::log_size(double c, double t) const {
  double sum = 0;
  for (const long doubled : doubled_) {
    const double x = (c + static_cast<double>(doubled) / 2) / 2;
    sum += log_gamma_size(x, t / 2) - x * std::log(std::numbers::pi);
  }
  return sum;
}

double Gamma::log2_ratio(double c, double t) const {
  return (log_size(c, t) - log_size(0.5, 0)) / std::numbers::ln2;
}

/// The v that has c as its saddle, which is gamma'(c) / gamma(c).
double Gamma::point_of(double c) const {
  const double step = c / 100;
  return (log_size(c + step, 0) - log_size(c - step, 0)) / (2 * step);
}

double Gamma::depth_on(double c, double v) const {
  return (c - 0.5) * v / std::numbers::ln2 - log2_ratio(c);
}

double Gamma::saddle(double v) const {
  return first_root(0.5, [&](double c) { return point_of(c) - v; });
}

double Gamma::depth(double v) const { return std::max(depth_on(saddle(v), v), 0.0); }

double Gamma::point_at_depth(double bits) const {
  return point_of(first_root(0.5, [&](double c) { return depth_on(c, point_of(c)) - bits; }));
}

double Gamma::height_at_depth(double c, double bits) const {
  return first_root(0, [&](double t) { return -log2_ratio(c, t) - bits; });
}

} // namespace satake
