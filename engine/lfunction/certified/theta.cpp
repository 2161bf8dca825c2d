#include "lfunction/certified/theta.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "lfunction/certified/fixed_point.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/kernel.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <map>
#include <memory>
#include <numbers>
#include <utility>
#include <vector>

namespace satake {
namespace {

RealBall with_all_errors(RealBall known, const Reals& weights) {
  for (const RealBall& weight : weights) arb_add_error(known.get(), weight.get());
  return known;
}

/// An e with sum |b(n)| / sqrt n < 2^e.
slong exponent_of_sum(const Reals& b) {
  Magnitude sum = Rough(1).upper();
  for (std::size_t n = 1; n < b.size(); ++n) {
    Magnitude term = size_of(b[n]);
    mag_div_ui(term.get(), term.get(), n_sqrt(n));
    mag_add(sum.get(), sum.get(), term.get());
  }
  return MAG_EXP(sum.get()) + 1;
}

/// Whether a kernel at hand is as good as the one that is needed, and not much dearer to apply. The
/// step of relations is kept, since it decides how well they cancel the unknown coefficients.
bool may_replace(const KernelSize& at_hand, const KernelSize& needed, long relations) {
  constexpr int most_spare_bits = 64;
  const int spare_bits = at_hand.bits - needed.bits;
  return spare_bits >= 0 && spare_bits <= most_spare_bits && at_hand.lowest <= needed.lowest &&
         (relations > 0 ? at_hand.step == needed.step : at_hand.step <= needed.step);
}

} // namespace

Theta::Plan Theta::Plan::for_bits(const Series& series, double bits, double reach, double height,
                                  long relations) {
  const Majorant majorant(series.data(), series.growth());
  const Gamma& gamma = majorant.gamma;
  const auto first_unknown = static_cast<double>(series.data().first_unknown());
  const double of_the_data = gamma.depth(majorant.point_of(first_unknown));
  const double wanted = gamma.depth_for(bits, reach, height);
  const bool is_short = of_the_data < wanted + 8;
  const long points = is_short ? 8 : relations;
  const double margin = 12 + 1.5 * gamma.degree() + majorant.excess_bits(4 * first_unknown);
  const double depth =
      std::min<double>((is_short ? of_the_data + 16 : wanted) + margin, limit::kernel_bits);
  const double top = gamma.point_at_depth(depth);
  if (of_the_data < 1 && majorant.index_at(top) > limit::coefficients) return {};

  // The kernel's error is the same at every u, and is multiplied by e^(u Re z).
  const double off_the_line =
      std::max(reach * top / std::numbers::ln2 - gamma.log2_ratio(0.5 + reach), 0.0);
  const KernelSize size =
      KernelSize::suited_to(gamma, depth + off_the_line + 4.0 * static_cast<double>(points),
                            reach + majorant.abscissa - 1.5, height);
  const KernelSize needed =
      size.from(majorant.point_of(1) - size.step * static_cast<double>(points));
  std::shared_ptr<const Kernel> kernel = series.kernel();
  if (!kernel || !may_replace(kernel->size(), needed, points)) {
    kernel = Kernel::shared(gamma, needed);
  }
  const double shift = kernel->step() * static_cast<double>(points);
  const double terms = std::clamp<double>(majorant.index_at(top + shift), 1, limit::coefficients);
  const long last_k = kernel->last_cell() - std::lround(majorant.point_of(1) / kernel->step());
  return {kernel, std::lround(terms), std::max(last_k, points), points};
}

// The terms of one cell need only their moments: the sums of b(n) z^r / sqrt n.
Theta::Theta(const LData& data, const Majorant& majorant, const Reals& b, const Plan& plan)
    : precision_(plan.kernel->precision()), first_k_(-plan.relations) {
  const Kernel& kernel = *plan.kernel;
  const long last = plan.terms;
  const long last_k = plan.last_k;
  const long most_apart = plan.relations > 0 ? 1'000 : 0;
  const std::vector<bool> is_unknown = unknown_indices(data, last);
  known_.resize(last_k - first_k_ + 1);
  weights_.resize(known_.size());

  struct Moments {
    Powers sums; ///< over 2^exponent
    long terms = 0;
    Magnitude radius; ///< of all the b(n) / sqrt n
  };
  std::map<long, Moments> moments;
  const slong exponent = exponent_of_sum(b);
  Magnitude size;
  Kernel::Place place;
  RealBall x;
  const auto add_term = [&](long n, const RealBall& v, const RealBall& inverse_root) {
    if (arb_is_zero(b[n].get()) != 0) return;
    arb_mul(x.get(), b[n].get(), inverse_root.get(), precision_ + 16);
    const Magnitude bound = size_of(x);
    mag_add(size.get(), size.get(), bound.get());
    const bool is_apart = is_unknown[n] && std::ssize(weights_[0]) < most_apart;
    const Magnitude radius = radius_of(x);
    if (is_apart) arf_set_mag(arb_midref(x.get()), bound.get());
    mag_zero(arb_radref(x.get()));
    arb_mul_2exp_si(x.get(), x.get(), -exponent);
    kernel.locate(place, v, x, plan.relations);
    if (!is_apart) {
      Moments& own = moments[place.cell];
      own.sums.add(place.powers);
      ++own.terms;
      mag_add(own.radius.get(), own.radius.get(), radius.get());
      return;
    }
    for (long k = first_k_; k <= last_k && place.cell + k <= kernel.last_cell(); ++k) {
      RealBall& weight = weights_[k - first_k_].emplace_back();
      kernel.apply(weight, place.cell + k, place.powers);
      arb_mul_2exp_si(weight.get(), weight.get(), exponent);
    }
  };
  for_each_point(data.conductor, last, kernel.precision_of_places(), add_term);

  const double shift = kernel.step() * static_cast<double>(first_k_);
  const double c = majorant.line_for(last + 1, shift);
  Rough tail = majorant.tail(last + 1, shift, c);
  const Rough decay = exp((0.5 - Rough(c)) * kernel.step());
  mag_mul(size.get(), size.get(), kernel.error().get());
  RealBall term;
  for (long k = first_k_; k <= last_k; ++k, tail = tail * decay) {
    allow_interrupt();
    arb_struct* sum = known_[k - first_k_].get();
    for (const auto& [cell, own] : moments) {
      if (cell + k > kernel.last_cell()) break;
      kernel.apply(term, cell + k, own.sums, own.terms);
      arb_mul_2exp_si(term.get(), term.get(), exponent);
      mag_addmul(arb_radref(term.get()), own.radius.get(), kernel.size_in(cell + k).get());
      arb_add(sum, sum, term.get(), precision_);
    }
    arb_add_error_mag(sum, size.get());
    arb_add_error_mag(sum, tail.upper().get());
  }
}

void Theta::assume_sign(int sign) {
  const long points = -first_k_;
  Reals sums(points);
  std::vector<Reals> weights;
  std::vector<Magnitude> noise;
  for (long k = 1; k <= points; ++k) {
    const long left = -k - first_k_;
    const long right = k - first_k_;
    arb_submul_si((sums[k - 1] = known_[left]).get(), known_[right].get(), sign, precision_);
    Reals& own = weights.emplace_back(weights_[left]);
    for (std::size_t i = 0; i < weights_[right].size(); ++i) {
      arb_submul_si(own[i].get(), weights_[right][i].get(), sign, precision_);
    }
    noise.push_back(radius_of(sums[k - 1]));
  }
  for (const Reals& coefficients : orthonormal_combinations(weights, noise, precision_)) {
    relation_sums_.push_back(dot(coefficients, sums, precision_));
    relation_weights_.push_back(combined(coefficients, weights, precision_));
  }
}

RealBall Theta::at(long k) const {
  return with_all_errors(known_[k - first_k_], weights_[k - first_k_]);
}

// Any multiple of a relation may be subtracted. Least squares choose those that cancel the most.
RealBall Theta::combination(const Reals& factors) const {
  if (first_k_ == 0) return dot(factors, known_, precision_); // no term stands apart
  Reals padded(-first_k_);
  padded.insert(padded.end(), factors.begin(), factors.end());
  const RealBall known = dot(padded, known_, precision_);
  Reals weights = combined(padded, weights_, precision_);
  RealBall plain = with_all_errors(known, weights);
  if (relation_weights_.empty()) return plain;

  Reals parts;
  for (const Reals& relation : relation_weights_) {
    arb_get_mid_arb(parts.emplace_back().get(), dot(weights, relation, precision_).get());
  }
  const Reals removed = combined(parts, relation_weights_, precision_);
  _arb_vec_sub(entries(weights), entries(weights), entries(removed), std::ssize(removed),
               precision_);
  RealBall better = dot(parts, relation_sums_, precision_);
  arb_sub(better.get(), known.get(), better.get(), precision_);
  better = with_all_errors(std::move(better), weights);
  return mag_cmp(arb_radref(better.get()), arb_radref(plain.get())) < 0 ? better : plain;
}

} // namespace satake
