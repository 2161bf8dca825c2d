#include "lfunction/certified/relations.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/kernel.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <set>
#include <vector>

namespace satake {
namespace {

// Tuning. Any values give true relations, and these give sharp ones quickly. A depth counts bits
// below the peak of G.
/// How far the first unknown coefficient must be below the effect of a change of 1 in the input. It
/// leaves room for the sum over all unknown coefficients, and for searches if the data are short.
constexpr double margin_bits = 48;
constexpr double margin_bits_if_short = 64;
/// How far the neglected tail must be below the first unknown term. Short data need more bits.
constexpr double tail_bits = 16;
constexpr double tail_bits_if_short = 32;
constexpr double tail_bits_per_degree = 1.5; ///< the bound of the tail has zeta(3/2)^degree
constexpr double cancelled_bits_per_point =
    4; ///< what the kernel loses when the points are combined
/// Data known past this n are not short: they have too many unknowns for more points to cancel.
constexpr double longest_short_table = 500;
/// Each point costs one pass over the terms, so many points pay only where there are few terms.
constexpr int many_points = 8;
constexpr double few_terms = 10'000;

// A prime is tested if its weight is far above that of the first unknown coefficient. For u near 0
// that weight may be absurdly small. Then u moves out, until the weight is just small enough to
// show a change of 1 in the input. Some u stay near 0, since only there does the sign matter.
Relations::Plan plan_for(const LData& data, double growth, long first_unknown, bool has_a_search) {
  const Majorant majorant(data, growth);
  const Gamma& gamma = majorant.gamma;
  const auto reach = static_cast<double>(std::min(first_unknown, limit::tested_prime));
  const double bits_of_a_change = static_cast<double>(data.input_weight + 1) / 2 * std::log2(reach);
  const double of_the_data = gamma.depth(majorant.point_of(reach));
  const bool is_short = reach < longest_short_table &&
                        (has_a_search || of_the_data < margin_bits_if_short + bits_of_a_change);
  const double excess = majorant.excess_bits(4 * reach);
  const double deepest = limit::kernel_bits / 2.0;
  const double wanted = (is_short ? margin_bits_if_short : margin_bits) + bits_of_a_change + excess;
  const double depth = std::min({of_the_data, wanted, deepest});
  const double tail_depth = std::min(depth + excess, deepest) +
                            (is_short ? tail_bits_if_short : tail_bits) +
                            tail_bits_per_degree * gamma.degree();
  const double terms_at_0 = majorant.index_at(gamma.point_at_depth(tail_depth));
  if (depth < 1 && terms_at_0 > limit::relation_terms) return {};

  int count = has_a_search || is_short ? 3 : 2;
  if (is_short && terms_at_0 < few_terms) count = many_points;
  const KernelSize size =
      KernelSize::suited_to(gamma, tail_depth + cancelled_bits_per_point * count);
  const double h = size.step;
  Relations::Plan plan;
  const double shift = depth < 1 ? 0 : majorant.point_of(reach) - gamma.point_at_depth(depth);
  const long innermost = std::max(std::lround(shift / h), 1L);
  const auto add = [&](long k) {
    const double u = h * static_cast<double>(k);
    const double left =
        std::round(std::clamp<double>(terms_at_0 * std::exp(u), 1, limit::relation_terms));
    plan.points.push_back({k, std::lround(left), std::lround(left * std::exp(-2 * u))});
  };
  for (long k = 1; k < std::min(innermost, has_a_search ? 3L : 2L); ++k) add(k);
  for (long k = innermost; k < innermost + count; ++k) add(k);
  const double lowest = majorant.point_of(1) - h * static_cast<double>(plan.points.back().k);
  plan.kernel = Kernel::shared(gamma, size.from(lowest));
  return plan;
}

} // namespace

Relations::Relations(const LData& data, const std::set<long>& searched, double growth,
                     bool has_a_search)
    : Relations(data, searched, growth,
                plan_for(data, growth, data.first_unknown(searched), has_a_search)) {}

Relations::Relations(const LData& data, const std::set<long>& searched, double growth,
                     const Plan& plan)
    : kernel_(plan.kernel) {
  if (plan.points.empty()) return;
  const Majorant majorant(data, growth);
  const Kernel* kernel = plan.kernel.get();
  precision_ = kernel->precision();
  last_ = plan.points.back().left_terms;
  mag_mul_ui(noise_.get(), kernel->error().get(), 4 * n_sqrt(last_));

  const auto empty_side = [&](long k, long last) {
    const double u = kernel->step() * static_cast<double>(k);
    return Relation{Reals(last + 1),
                    majorant.tail(last + 1, u, majorant.line_for(last + 1, u)).upper()};
  };
  for (const auto& [k, left_terms, right_terms] : plan.points) {
    allow_interrupt();
    points_.push_back({empty_side(-k, left_terms), empty_side(k, right_terms)});
  }

  Kernel::Place place;
  Magnitude error;
  const auto add_term = [&](long n, const RealBall& v, const RealBall& inverse_root) {
    kernel->locate(place, v, inverse_root, plan.points.back().k);
    mag_mul(error.get(), kernel->error().get(), size_of(inverse_root).get());
    const auto fill = [&](Relation& side, long k) {
      if (n >= std::ssize(side.weights)) return;
      kernel->apply(side.weights[n], place.cell + k, place.powers);
      arb_add_error_mag(side.weights[n].get(), error.get());
    };
    for (std::size_t j = 0; j < points_.size(); ++j) {
      fill(points_[j].left, -plan.points[j].k);
      fill(points_[j].right, plan.points[j].k);
    }
  };
  for_each_point(data.conductor, last_, kernel->precision_of_places(), add_term);
  const std::vector<bool> is_unknown = unknown_indices(data, last_, searched);
  for (long n = 1; n <= last_; ++n) {
    if (is_unknown[n]) unknown_.push_back(n);
  }
}

bool Relations::refutes_at_once(const Reals& b, int sign) const {
  if (points_.empty()) return false;
  const auto sum = [&](const Relation& side) {
    RealBall value = dot(b, side.weights, precision_);
    arb_add_error_mag(value.get(), side.tail.get());
    return value;
  };
  RealBall difference = sum(points_[0].left);
  arb_submul_si(difference.get(), sum(points_[0].right).get(), sign, precision_);
  return arb_contains_zero(difference.get()) == 0;
}

const std::vector<Relation>& Relations::of_sign(int sign) const {
  const auto [entry, is_new] = by_sign_.try_emplace(sign);
  std::vector<Relation>& relations = entry->second;
  if (!is_new) return relations;

  std::vector<Reals> weights;
  std::vector<Reals> at_unknown;
  std::vector<Magnitude> tails;
  std::vector<Magnitude> noise;
  for (const auto& [left, right] : points_) {
    Reals& own = weights.emplace_back(left.weights);
    for (std::size_t n = 1; n < right.weights.size(); ++n) {
      arb_submul_si(own[n].get(), right.weights[n].get(), sign, precision_);
    }
    Reals& unknown = at_unknown.emplace_back();
    for (const long n : unknown_) {
      if (n < std::ssize(own)) unknown.push_back(own[n]);
    }
    mag_add(tails.emplace_back().get(), left.tail.get(), right.tail.get());
    mag_add(noise.emplace_back().get(), tails.back().get(), noise_.get());
    mag_mul_2exp_si(noise.back().get(), noise.back().get(), -4); // a sum of sizes exceeds a norm
  }
  for (const Reals& coefficients : orthonormal_combinations(at_unknown, noise, precision_)) {
    Relation& relation =
        relations.emplace_back(Relation{combined(coefficients, weights, precision_)});
    for (std::size_t j = 0; j < coefficients.size(); ++j) {
      mag_addmul(relation.tail.get(), size_of(coefficients[j]).get(), tails[j].get());
    }
  }
  return relations;
}

} // namespace satake
