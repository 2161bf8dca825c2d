// Depth first, from the smallest prime, and by bisection within a family. At each prime the
// relations are combined anew, so that the later primes cancel as far as they can.
#include "lfunction/certified/search.hpp"

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/interrupt.hpp"
#include "core/polynomial.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/relations.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// Bounds |f'(x)| for |x| <= reach.
Magnitude slope_of(const Reals& f, const Magnitude& reach) {
  Magnitude slope;
  for (int i = degree(f); i > 0; --i) {
    Magnitude term = size_of(f[i]);
    mag_mul_ui(term.get(), term.get(), i);
    mag_mul(slope.get(), slope.get(), reach.get());
    mag_add(slope.get(), slope.get(), term.get());
  }
  return slope;
}

/// A ball that holds f on the ball x, by the mean value theorem, which overestimates little.
RealBall range_of(const Reals& f, const RealBall& x, slong precision) {
  RealBall middle;
  arb_get_mid_arb(middle.get(), x.get());
  RealBall value;
  _arb_poly_evaluate_horner(value.get(), entries(f), std::ssize(f), middle.get(), precision);
  const Magnitude reach = size_of(x);
  mag_addmul(arb_radref(value.get()), slope_of(f, reach).get(), arb_radref(x.get()));
  return value;
}

/// The coefficients of 1 / F as polynomials in x, as far as the family gives them.
std::vector<Polynomial<Algebraic>> series_of(const Family& family, int last) {
  const int known = degree(family.factor);
  std::vector<Polynomial<Algebraic>> a = {{1}};
  for (int e = 1; e <= (family.is_whole ? last : std::min(last, known)); ++e) {
    Polynomial<Algebraic> sum(1);
    for (int j = 1; j <= std::min(e, known); ++j) {
      const Polynomial<Algebraic> term = multiply(family.factor[j], a[e - j]);
      sum.resize(std::max(sum.size(), term.size()));
      for (std::size_t i = 0; i < term.size(); ++i) sum[i] -= term[i];
    }
    while (sum.size() > 1 && is_zero(sum.back())) sum.pop_back();
    a.push_back(std::move(sum));
  }
  return a;
}

/// Merges `later` into `earlier` if they differ only in adjacent ranges at one prime. False if not.
bool extend(std::map<long, Choice>& earlier, const std::map<long, Choice>& later) {
  const auto [own, other] = std::ranges::mismatch(earlier, later);
  if (own == earlier.end() || own->second.family != other->second.family ||
      own->second.most + 1 != other->second.least ||
      !std::equal(std::next(own), earlier.end(), std::next(other))) {
    return false;
  }
  own->second.most = other->second.most;
  return true;
}

} // namespace

class Search::Walk {
public:
  Walk(const Search& search, long& steps, std::size_t most)
      : search_(&search), precision_(search.precision_), steps_(&steps), most_(most) {}

  void descend(std::size_t depth, const Table& table, int sign_product) {
    allow_interrupt();
    if (depth == search_->stages_.size()) {
      finish(table);
      return;
    }
    const Stage& stage = search_->stages_[depth];
    const bool is_last = depth + 1 == search_->stages_.size();
    const std::vector<Reals> sums = without_later_primes(stage, table);
    for (std::size_t i = 0; i < stage.families.size(); ++i) {
      const BallFamily& members = stage.families[i];
      if (is_last && sign_product * members.local_sign < 0) continue;
      Branch branch{.depth = depth,
                    .family = i,
                    .table = &table,
                    .sign_product = sign_product * members.local_sign,
                    .grain = grain_of(members, search_->bits_ == 0 ? table : sums),
                    .coarse_grain = grain_of(members, sums)};
      for (auto sum = sums.rbegin(); sum != sums.rend(); ++sum) { // the sharpest first
        branch.relations.push_back(along(members, *sum));
      }
      split(branch, members.least, members.most);
    }
  }

  Survivors survivors;

private:
  struct Branch {
    std::size_t depth = 0;
    std::size_t family = 0;
    const Table* table = nullptr;
    int sign_product = 0;
    Magnitude grain;              ///< ranges of x are split down to this
    Magnitude coarse_grain;       ///< what the relations resolve while the later primes are open
    std::vector<Reals> relations; ///< polynomials in x that must hold 0
  };

  void finish(const Table& table) {
    const auto holds = [](const Reals& row) { return arb_contains_zero(row[0].get()) != 0; };
    if (!std::ranges::all_of(table, holds)) return;
    if (!survivors.found.empty() && extend(survivors.found.back(), chosen_)) return;
    survivors.found.push_back(chosen_);
    if (survivors.found.size() >= most_ || is_hopeless()) survivors.is_complete = false;
  }

  /// Whether many choices survive even at the smallest prime, which is the easiest to determine.
  [[nodiscard]] bool is_hopeless() const {
    constexpr std::size_t many = 100;
    return search_->bits_ == 0 && survivors.found.size() >= many &&
           *survivors.found[0].begin() != *chosen_.begin();
  }

  /// Each relation's sums at 1, p, p^2, ..., with the terms at later primes as error in the first.
  [[nodiscard]] std::vector<Reals> without_later_primes(const Stage& stage,
                                                        const Table& table) const {
    if (stage.later_columns == 1) return table;
    std::vector<Reals> own(table.size());
    std::vector<Reals> later(table.size());
    std::vector<Magnitude> noise;
    for (std::size_t j = 0; j < table.size(); ++j) {
      noise.push_back(radius_of(table[j][0]));
      for (std::size_t i = 0; i < stage.columns.size(); ++i) {
        if (stage.columns[i].rest == 0) {
          own[j].push_back(table[j][i]);
          continue;
        }
        RealBall& entry = later[j].emplace_back();
        arf_set_mag(arb_midref(entry.get()), stage.columns[i].bound.get());
        arb_mul(entry.get(), entry.get(), table[j][i].get(), precision_);
      }
    }
    std::vector<Reals> sums;
    for (const Reals& coefficients : orthonormal_combinations(later, noise, precision_)) {
      Reals& sum = sums.emplace_back(combined(coefficients, own, precision_));
      for (const RealBall& term : combined(coefficients, later, precision_)) {
        arb_add_error(sum[0].get(), term.get());
      }
    }
    return sums;
  }

  [[nodiscard]] Reals along(const BallFamily& members, const Reals& sums) const {
    Reals f;
    for (std::size_t e = 0; e < sums.size(); ++e) {
      f.resize(std::max(f.size(), members.b[e].size()));
      _arb_vec_scalar_addmul(entries(f), entries(members.b[e]), std::ssize(members.b[e]),
                             sums[e].get(), precision_);
    }
    return f;
  }

  /// The radius in x below which no relation can resolve. Each of `rows` has the sums at 1, p, ...
  static Magnitude grain_of(const BallFamily& members, const std::vector<Reals>& rows) {
    Magnitude grain;
    mag_inf(grain.get());
    for (const Reals& row : rows) {
      Magnitude slope;
      for (std::size_t e = 0; e < members.slopes.size(); ++e) {
        mag_addmul(slope.get(), members.slopes[e].get(), size_of(row[e]).get());
      }
      mag_div(slope.get(), arb_radref(row[0].get()), slope.get());
      mag_min(grain.get(), grain.get(), slope.get());
    }
    mag_mul_2exp_si(grain.get(), grain.get(), -2);
    return grain;
  }

  bool spend(long steps) {
    *steps_ -= steps;
    if (*steps_ <= 0) survivors.is_complete = false;
    return survivors.is_complete;
  }

  void split(const Branch& branch, const Integer& least, const Integer& most) {
    if (!spend(1)) return;
    const RealBall x = search_->values_in(least, most);
    const auto refutes = [&](const Reals& f) {
      return arb_contains_zero(range_of(f, x, precision_).get()) == 0;
    };
    if (std::ranges::any_of(branch.relations, refutes)) return;
    const bool are_few = search_->bits_ == 0 && bit_size(most - least) <= 2;
    const auto is_within = [&](const Magnitude& grain) {
      return !are_few && mag_cmp(arb_radref(x.get()), grain.get()) <= 0;
    };
    if (least == most || is_within(branch.grain)) {
      take(branch, x, {branch.family, least, most});
      return;
    }
    if (is_within(branch.coarse_grain)) { // then only the later primes can refute a range
      Walk probe(*search_, *steps_, 1);
      probe.take(branch, x, {});
      if (!probe.survivors.may_exist()) return;
    }
    Integer middle = least + most;
    fmpz_fdiv_q_2exp(middle.get(), middle.get(), 1);
    split(branch, least, middle);
    split(branch, middle + 1, most);
  }

  void take(const Branch& branch, const RealBall& x, Choice choice) {
    const Stage& stage = search_->stages_[branch.depth];
    if (!spend(std::ssize(stage.columns))) return;
    Reals b;
    for (const Reals& f : stage.families[branch.family].b) b.push_back(range_of(f, x, precision_));
    Table next(branch.table->size(), Reals(stage.later_columns));
    for (std::size_t j = 0; j < next.size(); ++j) {
      for (std::size_t i = 0; i < stage.columns.size(); ++i) {
        const Column& column = stage.columns[i];
        arb_addmul(next[j][column.rest].get(), b[column.e].get(), (*branch.table)[j][i].get(),
                   precision_);
      }
    }
    chosen_[stage.p] = std::move(choice);
    descend(branch.depth + 1, next, branch.sign_product);
  }

  const Search* search_;
  slong precision_;
  long* steps_;
  std::size_t most_;
  std::map<long, Choice> chosen_;
};

Search::Search(const Series& series, const Candidates& candidates, const Relations& relations)
    : relations_(&relations), precision_(relations.precision()),
      bits_(series.data().embeddings->field() ? precision_ : 0), stages_(candidates.size()) {
  std::vector<Magnitude> bounds = {Rough(1).upper()};
  auto stage = stages_.rbegin();
  for (auto entry = candidates.rbegin(); entry != candidates.rend(); ++entry, ++stage) {
    const long p = entry->first;
    *stage = {
        .p = p, .highest = highest_power(p, relations.last()), .later_columns = products_.size()};
    std::vector<long> products;
    for (std::size_t rest = 0; rest < products_.size(); ++rest) {
      allow_interrupt();
      for (int e = 0; e <= highest_power(p, relations.last() / products_[rest]); ++e) {
        Column& column = stage->columns.emplace_back(Column{e, rest});
        mag_mul(column.bound.get(), bounds[rest].get(), size_of(series.any_tempered(e)).get());
        products.push_back(e == 0 ? products_[rest] : products.back() * p);
      }
    }
    products_ = std::move(products);
    bounds.clear();
    for (const Column& column : stage->columns) bounds.push_back(column.bound);
    for (const Family& family : entry->second) {
      stage->families.push_back(in_balls(series, *stage, family));
    }
  }
}

Search::BallFamily Search::in_balls(const Series& series, const Stage& stage,
                                    const Family& family) const {
  BallFamily members{.local_sign = family.local_sign};
  fmpz_mul_2exp(members.least.get(), family.least.get(), bits_);
  fmpz_mul_2exp(members.most.get(), family.most.get(), bits_);
  const Magnitude reach = size_of(values_in(members.least, members.most));
  const std::vector<Polynomial<Algebraic>> a = series_of(family, stage.highest);
  for (int e = 0; e <= stage.highest; ++e) {
    Reals& b = members.b.emplace_back();
    if (e > degree(a)) {
      b.push_back(series.any_tempered(e));
    } else {
      for (const Algebraic& coefficient : a[e]) {
        b.push_back(series.real_normalised(coefficient, stage.p, e, precision_));
      }
    }
    members.slopes.push_back(slope_of(b, reach));
  }
  return members;
}

RealBall Search::values_in(const Integer& least, const Integer& most) const {
  RealBall x;
  arb_set_fmpz(x.get(), (least + most).get());
  mag_set_fmpz(arb_radref(x.get()), (most - least + (bits_ > 0 ? 1 : 0)).get());
  arb_mul_2exp_si(x.get(), x.get(), -1 - bits_);
  return x;
}

Search::Table Search::table(const std::vector<Reals>& parts, int sign, long multiple) const {
  Table sums;
  for (std::size_t j = 0; j < parts.size(); ++j) {
    const Reals& b = parts[j];
    for (const auto& [weights, tail] : relations_->of_sign(RealParts::sign_of_part(sign, j))) {
      Reals& row = sums.emplace_back(products_.size());
      for (std::size_t i = 0; i < row.size(); ++i) {
        const long d = multiple * products_[i];
        const long terms = std::min(degree(weights) / d, std::ssize(b) - 1);
        if (terms <= 0) continue;
        arb_dot(row[i].get(), nullptr, 0, entries(b) + 1, 1, entries(weights) + d, d, terms,
                precision_);
      }
      if (multiple == 1) arb_add_error_mag(row[0].get(), tail.get());
    }
  }
  return sums;
}

// The sum over the m prime to p is the sum over all m, less b(p) times the entry for d p.
Search::Table Search::table_from(const Search& without_p, const Table& its_table, long p,
                                 const Reals& b, int sign) const {
  const std::vector<Reals> start = {{b.begin(), b.begin() + degree(b) / p + 1}};
  const Table at_p = without_p.table(start, sign, p);
  Table sums(at_p.size());
  for (const long d : products_) {
    const auto i = std::ranges::find(without_p.products_, d % p == 0 ? d / p : d) -
                   without_p.products_.begin();
    for (std::size_t j = 0; j < sums.size(); ++j) {
      RealBall& entry = sums[j].emplace_back(d % p == 0 ? at_p[j][i] : its_table[j][i]);
      if (d % p != 0) arb_submul(entry.get(), b[p].get(), at_p[j][i].get(), precision_);
    }
  }
  return sums;
}

void Search::keep_only(const Survivors& survivors) {
  for (Stage& stage : stages_) {
    std::map<std::size_t, BallFamily> kept;
    for (const std::map<long, Choice>& choices : survivors.found) {
      const auto& [family, least, most] = choices.at(stage.p);
      const auto [entry, is_new] = kept.try_emplace(family, stage.families[family]);
      BallFamily& members = entry->second;
      if (is_new || fmpz_cmp(least.get(), members.least.get()) < 0) members.least = least;
      if (is_new || fmpz_cmp(most.get(), members.most.get()) > 0) members.most = most;
    }
    stage.families.clear();
    for (auto& entry : kept) stage.families.push_back(std::move(entry.second));
  }
}

Survivors Search::run(const Table& table, int sign_product, long& steps, std::size_t most) const {
  Walk walk(*this, steps, most);
  walk.descend(0, table, sign_product);
  return std::move(walk.survivors);
}

} // namespace satake
