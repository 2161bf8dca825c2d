#include "lfunction/certified/kernel.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "lfunction/certified/fixed_point.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/quadrature.hpp"
#include "lfunction/certified/reals.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <deque>
#include <iterator>
#include <memory>
#include <numbers>
#include <stdexcept>
#include <utility>

namespace satake {
namespace {

constexpr double half_width = 0.51;      // of a cell, in steps
constexpr double scale_of_z = 17.0 / 32; // a little more, and exact

/// On the line 1/2, |G^(r)| / r! is at most size / (pi slope^(r + 1)).
struct TaylorRemainder {
  TaylorRemainder(const Gamma& gamma, double step) {
    const auto [size, slope] = gamma.envelope(0.5, 2 / step);
    first = size / (Rough::pi() * slope);
    ratio = Rough(half_width) * step / slope;
  }
  /// Bounds the remainder of the Taylor series of G after `terms` terms, in any cell.
  [[nodiscard]] Rough after(int terms) const { return first * pow(ratio, terms); }

  Rough first;
  Rough ratio;
};

/// Since gamma(s + 2) = gamma(s) prod (s + mu) / 2 pi, the function G satisfies
///   prod (D - mu - 1/2) G = (-2 pi)^d e^(2v) G,
/// which gives all its derivatives from the first d.
class DifferentialEquation {
public:
  DifferentialEquation(const Gamma& gamma, int order, slong precision)
      : left_(1), exponential_(order), precision_(precision) {
    arb_one(left_[0].get());
    for (const long doubled : gamma.doubled_shifts()) {
      const Rough root = static_cast<double>(doubled + 1) / 2;
      left_.emplace(left_.begin());
      for (long i = 0; i + 1 < std::ssize(left_); ++i) {
        arb_submul(left_[i].get(), left_[i + 1].get(), root.ball.get(), precision);
      }
    }
    arb_const_pi(exponential_[0].get(), precision);
    arb_mul_si(exponential_[0].get(), exponential_[0].get(), -2, precision);
    arb_pow_ui(exponential_[0].get(), exponential_[0].get(), gamma.degree(), precision);
    for (int j = 1; j < order; ++j) {
      arb_div_ui(exponential_[j].get(), exponential_[j - 1].get(), j, precision);
      arb_mul_2exp_si(exponential_[j].get(), exponential_[j].get(), 1);
    }
    factorials_.resize(order);
    for (int r = 0; r < order; ++r) arb_fac_ui(factorials_[r].get(), r, precision);
  }

  /// The Taylor coefficients of G at v, from its first d derivatives there.
  [[nodiscard]] Reals continued(Reals derivatives, double v) const {
    const long d = std::ssize(left_) - 1;
    const long order = std::ssize(exponential_);
    RealBall growth;
    arb_set_d(growth.get(), 2 * v);
    arb_exp(growth.get(), growth.get(), precision_);
    derivatives.resize(order);
    Reals taylor(order);
    RealBall right;
    for (long i = 0; i < order; ++i) {
      if (const long r = i - d; r >= 0) {
        arb_dot(right.get(), nullptr, 0, entries(exponential_), 1, entries(taylor) + r, -1, r + 1,
                precision_);
        arb_mul(right.get(), right.get(), growth.get(), precision_);
        arb_mul(right.get(), right.get(), factorials_[r].get(), precision_);
        arb_dot(derivatives[i].get(), right.get(), 1, entries(left_), 1, entries(derivatives) + r,
                1, d, precision_);
      }
      arb_div(taylor[i].get(), derivatives[i].get(), factorials_[i].get(), precision_);
    }
    return taylor;
  }

  /// About the bits that the balls lose within a distance of v.
  static double loss(const Gamma& gamma, double v, double distance) {
    double rate = 2 * std::numbers::pi * std::exp(2 * (v + distance) / gamma.degree());
    for (const long doubled : gamma.doubled_shifts()) {
      rate += 0.75 * static_cast<double>(doubled + 1);
    }
    return rate * distance / std::numbers::ln2;
  }

private:
  Reals left_;
  Reals exponential_; ///< (-2 pi)^d e^(2z)
  Reals factorials_;
  slong precision_;
};

} // namespace

KernelSize KernelSize::suited_to(const Gamma& gamma, double bits, double reach, double height) {
  constexpr double longest_step = 0.25;
  const double rounded = std::min<double>(32 * std::ceil(bits / 32), limit::kernel_bits);
  const double line = 1.5 + std::floor(reach);
  const double step =
      2 * std::numbers::pi / (gamma.height_at_depth(line, rounded) + std::ceil(height));
  // The step keeps five bits, so that its products with whole numbers are exact in a double.
  const double unit = std::exp2(std::floor(std::log2(step)) - 4);
  return {.bits = static_cast<int>(rounded),
          .step = std::min(unit * std::floor(step / unit), longest_step)};
}

KernelSize KernelSize::from(double v) const {
  return {.bits = bits, .step = step, .lowest = 2 * std::floor((v - step) / 2)};
}

Kernel::Extent Kernel::Extent::suited_to(const Gamma& gamma, const KernelSize& size) {
  Extent extent{.last_cell = std::lround(std::ceil(gamma.point_at_depth(size.bits) / size.step))};
  const Magnitude aim = (gamma.envelope(0.5, 0).size * pow(Rough(2), -size.bits)).upper();
  const TaylorRemainder remainder(gamma, size.step);
  for (Rough bound = remainder.after(1);
       extent.order < size.bits && mag_cmp(bound.upper().get(), aim.get()) > 0;
       bound = bound * remainder.ratio) {
    ++extent.order;
  }
  return extent;
}

Kernel::Kernel(const Gamma& gamma, const KernelSize& size, const Extent& extent)
    : size_(size), step_(size.step), precision_(size.bits),
      first_(std::lround(std::floor(size.lowest / step_))),
      last_(std::max(first_, extent.last_cell)), order_(extent.order) {
  const double top = static_cast<double>(last_) * step_;
  const Rough above = gamma.bound_of_g(gamma.saddle(top), top);
  const Rough remainder = TaylorRemainder(gamma, step_).after(order_);
  constexpr slong guard_bits = 28; // for the rounding, also in a sum of many terms
  unit_ = MAG_EXP(gamma.envelope(0.5, 0).size.upper().get()) - precision_ - guard_bits;

  const double bits = size.bits + DifferentialEquation::loss(gamma, top, step_ / 2);
  const double lowest = static_cast<double>(first_) * step_;
  const auto rule = Quadrature::Rule::for_bits(gamma, step_, lowest, bits);
  const Quadrature quadrature(gamma, step_, lowest, rule, std::min(order_, gamma.degree()));
  const DifferentialEquation equation(gamma, order_, std::lround(bits) + 16);
  for (long cell = first_; cell <= last_; ++cell) {
    allow_interrupt();
    add_cell(equation.continued(quadrature.derivatives(cell), static_cast<double>(cell) * step_));
  }
  mag_add(error_.get(), error_.get(), (above + remainder).upper().get());
  sizes_.emplace_back();

  needed_.resize(cells_.size() + 1);
  for (std::size_t i = cells_.size(); i-- > 0;) {
    const Lengths& own = cells_[i].lengths();
    Lengths& most = needed_[i] = needed_[i + 1];
    most.resize(std::max(most.size(), own.size()));
    for (std::size_t j = 0; j < own.size(); ++j) most[j] = std::max(most[j], own[j]);
  }
  mag_set_ui_2exp_si(rounding_.get(), FixedPolynomial::rounding(order_, needed_[0].size()), unit_);
  arb_inv(inverse_scale_.get(), Rough(scale_of_z * step_).ball.get(), precision_of_places());
}

void Kernel::add_cell(Reals taylor) {
  const Rough scale = scale_of_z * step_;
  RealBall power;
  arb_one(power.get());
  Magnitude radius;
  Magnitude& size = sizes_.emplace_back();
  for (RealBall& coefficient : taylor) {
    arb_mul(coefficient.get(), coefficient.get(), power.get(), precision_ + 64);
    arb_mul(power.get(), power.get(), scale.ball.get(), precision_ + 64);
    mag_add(radius.get(), radius.get(), arb_radref(coefficient.get()));
    mag_add(size.get(), size.get(), size_of(coefficient).get());
  }
  mag_max(error_.get(), error_.get(), radius.get());
  cells_.emplace_back(taylor, unit_);
}

std::shared_ptr<const Kernel> Kernel::shared(const Gamma& gamma, const KernelSize& size) {
  constexpr int most_kept = 6;
  using Key = std::pair<Gamma, KernelSize>;
  using Entry = std::pair<Key, std::shared_ptr<const Kernel>>;
  thread_local std::deque<Entry> kept;
  Key key(gamma, size);
  const auto found = std::ranges::find(kept, key, &Entry::first);
  if (found != kept.end()) return found->second;
  if (kept.size() == most_kept) kept.pop_front();
  const auto kernel = std::make_shared<Kernel>(gamma, size, Extent::suited_to(gamma, size));
  return kept.emplace_back(std::move(key), kernel).second;
}

void Kernel::locate(Place& place, const RealBall& v, const RealBall& x, long below) const {
  place.cell = std::lround(to_double(v.get()) / step_);
  if (place.cell - below < first_) throw std::logic_error("a point lies below the kernel's range");
  const Lengths& lengths = needed_[std::min(place.cell - below, last_ + 1) - first_];
  const slong precision = digit_bits * std::ssize(lengths) + 8;
  RealBall z;
  arb_set_d(z.get(), static_cast<double>(place.cell) * step_);
  arb_sub(z.get(), v.get(), z.get(), precision);
  arb_mul(z.get(), z.get(), inverse_scale_.get(), precision);
  place.powers.set(x.get(), z.get(), lengths);
}

void Kernel::apply(RealBall& value, long cell, const Powers& powers, long terms) const {
  if (cell > last_) {
    arb_zero(value.get());
    return;
  }
  cells_[cell - first_].evaluate(arb_midref(value.get()), powers, unit_);
  mag_mul_ui(arb_radref(value.get()), rounding_.get(), terms);
}

const Magnitude& Kernel::size_in(long cell) const {
  return sizes_[std::min(cell, last_ + 1) - first_];
}

} // namespace satake
