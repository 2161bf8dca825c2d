#include "lfunction/certified/values.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/limits.hpp"
#include "core/rational.hpp"
#include "core/request.hpp"
#include "lfunction/certified/completed.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/taylor.hpp"
#include "lfunction/certified/turned_theta.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// The Taylor series of L(1/2 + z) in the analytic normalisation, at one point z = x + i t.
class ValueFinder {
public:
  ValueFinder(const Series& series, Rational x, Rational t, int length, double bits)
      : series_(&series), majorant_(series.data(), series.growth()), x_(std::move(x)),
        t_(std::move(t)), length_(length), bits_(bits), precision_(std::lround(bits) + 64) {}

  [[nodiscard]] Balls with_sign(int sign) const {
    const bool is_central = is_zero(x_) && is_zero(t_);
    if (sign < 0 && is_central && length_ == 1 && series_->data().is_self_dual) return Balls(1);
    Balls taylor = by_the_series();
    const bool is_enough = std::ranges::all_of(taylor, [&](const ComplexBall& value) {
      return static_cast<double>(acb_rel_accuracy_bits(value.get())) >= bits_;
    });
    if (x_.sign() < 0) taylor = mirrored(std::move(taylor), sign);
    constexpr double farthest = 200; // where a series with one known term is as good
    if (is_enough || size_above(x_) > farthest) return taylor;

    const Completed completed = Completed::for_bits(
        *series_, sign, bits_, {size_above(x_), size_above(t_), length_, t_.sign() < 0 ? -1 : 1});
    const Balls other =
        from_completed(completed.near(complex_ball(x_, t_, completed.precision() + 32)));
    for (int r = 0; r < length_; ++r) {
      if (mag_cmp(radius_of(other[r]).get(), radius_of(taylor[r]).get()) < 0) taylor[r] = other[r];
    }
    return taylor;
  }

private:
  [[nodiscard]] ComplexBall on_the_right() const {
    return complex_ball(magnitude(x_) + Rational(1, 2), t_, precision_);
  }

  [[nodiscard]] Balls by_the_series() const {
    constexpr double most_terms = 20'000;
    const double leftmost = size_above(x_) + (length_ > 1 ? -0.5 : 0.5);
    const double rate = std::max(leftmost - majorant_.abscissa, 0.0);
    const double needed = std::exp2((bits_ + 2 * majorant_.gamma.degree()) / (rate + 0.01));
    const double known = static_cast<double>(series_->data().first_unknown());
    const long terms = std::lround(std::min({needed + 1, 16 * known, most_terms}));
    return dirichlet_series(*series_, majorant_, on_the_right(), length_, terms, precision_);
  }

  /// N^(-z/2), near a point z.
  [[nodiscard]] Balls power_of_conductor(const Rational& x) const {
    RealBall rate;
    arb_log_ui(rate.get(), series_->data().conductor, precision_);
    arb_div_si(rate.get(), rate.get(), -2, precision_);
    return exponential_near(complex_ball(x, t_, precision_), rate, length_, precision_);
  }

  /// L from its series at the mirror image of the point, by C(z) = epsilon conj C(-conj z).
  [[nodiscard]] Balls mirrored(Balls taylor, int sign) const {
    const Balls divisor = taylor_product(
        power_of_conductor(-x_),
        majorant_.gamma.reciprocal_near(on_the_right(), length_, precision_), precision_);
    Balls completed(length_);
    _acb_poly_div_series(entries(completed), entries(taylor), length_, entries(divisor), length_,
                         length_, precision_);
    for (ComplexBall& coefficient : completed) {
      acb_conj(coefficient.get(), coefficient.get());
      acb_mul(coefficient.get(), coefficient.get(), series_->phase(precision_).get(), precision_);
      acb_mul_si(coefficient.get(), coefficient.get(), std::exchange(sign, -sign), precision_);
    }
    return from_completed(completed);
  }

  [[nodiscard]] Balls from_completed(const Balls& completed) const {
    const Balls reciprocal = majorant_.gamma.reciprocal_near(
        complex_ball(x_ + Rational(1, 2), t_, precision_), length_, precision_);
    Balls taylor = taylor_product(
        completed, taylor_product(reciprocal, power_of_conductor(x_), precision_), precision_);
    for (int r = 0; r < length_ && acb_is_zero(reciprocal[r].get()) != 0; ++r) {
      acb_zero(taylor[r].get()); // a trivial zero, however little is known of C
    }
    return taylor;
  }

  const Series* series_;
  Majorant majorant_;
  Rational x_;
  Rational t_;
  int length_;
  double bits_;
  slong precision_;
};

} // namespace

// Where the series converges, n^-s <= first^(abscissa - Re s) n^-abscissa bounds its tail. By
// Cauchy's estimate, the bound at s - 1 holds for each Taylor coefficient.
Balls dirichlet_series(const Series& series, const Majorant& majorant, const ComplexBall& s,
                       int length, long terms, slong precision) {
  Rough rate;
  arb_set(rate.ball.get(), s.re());
  rate = rate - majorant.abscissa - (length > 1 ? 1 : 0);
  Balls sum(length);
  if (arb_is_nonnegative(rate.ball.get()) == 0) {
    _acb_vec_indeterminate(entries(sum), length);
    return sum;
  }
  const bool is_real = series.data().is_self_dual;
  const std::vector<Reals> b =
      is_real ? series.parts(terms, {}, precision).parts
              : series.rotated(terms, root_of_unity(0, precision), precision).parts;
  ComplexBall coefficient;
  for_each_point(1, terms, precision, [&](long n, RealBall log_n, const RealBall& /*root*/) {
    arb_set(coefficient.re(), b[0][n].get());
    if (!is_real) arb_set(coefficient.im(), b[1][n].get());
    arb_neg(log_n.get(), log_n.get());
    const Balls power = exponential_near(s, log_n, length, precision);
    _acb_vec_scalar_addmul(entries(sum), entries(power), length, coefficient.get(), precision);
  });
  const Magnitude tail =
      (majorant.total / pow(Rough(static_cast<double>(terms + 1)), rate)).upper();
  for (ComplexBall& value : sum) {
    arb_add_error_mag(value.re(), tail.get());
    if (!s.is_real() || !is_real) arb_add_error_mag(value.im(), tail.get());
  }
  return sum;
}

Balls taylor_series(const Series& series, const std::vector<int>& signs, const ComplexPoint& s,
                    int length, double bits) {
  const Rational centre(series.data().motivic_weight + 1, 2);
  const ValueFinder finder(series, s.re - centre, s.im, length, bits);
  Balls taylor = finder.with_sign(signs[0]);
  if (signs.size() > 1) {
    const Balls other = finder.with_sign(signs[1]);
    for (int r = 0; r < length; ++r) {
      acb_union(taylor[r].get(), taylor[r].get(), other[r].get(), std::lround(bits) + 32);
    }
  }
  return taylor;
}

std::optional<std::string> cause_of_width(const Series& series, const ComplexPoint& s, int digits) {
  const LData& data = series.data();
  const Majorant majorant(data, series.growth());
  const Rational centre(data.motivic_weight + 1, 2);
  const double depth =
      majorant.gamma.depth_for(bits_for(digits), size_above(s.re - centre), size_above(s.im));
  const double terms = majorant.index_at(majorant.gamma.point_at_depth(depth));
  const long unknown = data.first_unknown();
  if (static_cast<double>(unknown) < std::min<double>(terms, limit::coefficients)) {
    return fmt::format("a({}) is not known, and this point needs about {:.2g} coefficients",
                       unknown, terms);
  }
  if (terms > limit::coefficients) {
    return fmt::format("this point needs more than the limit of {} terms", limit::coefficients);
  }
  const bool is_turned =
      TurnedPlan::for_bits(series, bits_for(digits), size_above(s.re - centre), size_above(s.im))
          .has_value();
  if ((is_turned ? bits_for(digits) : depth) > limit::kernel_bits) {
    return fmt::format("this point needs more than the limit of {} bits", limit::kernel_bits);
  }
  return std::nullopt;
}

} // namespace satake
