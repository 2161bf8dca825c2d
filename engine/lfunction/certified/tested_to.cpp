#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "core/polynomial.hpp"
#include "lfunction/certified/functional_equation.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/search.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/verdict.hpp"
#include "lfunction/ldata/inputs.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// Tries changes of one input value against one sign of the functional equation.
class Sensitivity {
public:
  Sensitivity(const FunctionalEquationTest& test, const Changed& changed, int embedding, int sign)
      : series_(test.data(), embedding), changed_(&changed),
        precision_(test.relations().precision()),
        hypothesis_(Hypothesis::of_sign(test.data(), sign)),
        search_(test.whole_table(embedding, sign).search), b_(&test.parts(embedding)),
        table_(&test.whole_table(embedding, sign).table) {}

  /// Must be asked for increasing primes.
  [[nodiscard]] bool refutes_changes(long p) {
    constexpr long costly_steps = 200;
    if (last_cost_ > costly_steps && p >= next_narrowing_) {
      narrow_candidates(p);
      next_narrowing_ =
          hulls_.upper_bound(p) != hulls_.end() ? hulls_.upper_bound(p)->first : 2 * p;
    }
    const long steps_before = steps_;
    const std::vector<Search::Table> tables = changed_tables(p);
    const bool are_refuted = std::ranges::none_of(tables, [&](const Search::Table& table) {
      return search_.run(table, hypothesis_.sign_product, steps_, 1).may_exist();
    });
    last_cost_ = steps_before - steps_;
    return are_refuted && !tables.empty();
  }

private:
  /// After the changes by 1 and by -1. None if the input at p cannot be changed, or has no weight.
  [[nodiscard]] std::vector<Search::Table> changed_tables(long p) const {
    const int highest = highest_power(p, degree((*b_)[0]));
    const std::vector<Algebraic> before = series_.data().local(p).coefficients(highest);
    if (before.size() == 1) return {};
    const std::vector<std::vector<Search::Table>> effects = effects_at(p, highest);
    std::vector<Search::Table> tables;
    for (const int change : {1, -1}) {
      const std::vector<Algebraic> after = (*changed_)(p, change, highest);
      if (after.empty()) return {};
      Search::Table& table = tables.emplace_back(*table_);
      for (int e = 1; e < std::ssize(before); ++e) {
        const ComplexBall difference = series_.normalised(after[e] - before[e], p, e, precision_);
        add_multiple(table, effects[e - 1][0], difference.re());
        if (b_->size() > 1) add_multiple(table, effects[e - 1][1], difference.im());
      }
    }
    return tables;
  }

  /// A change at a large prime moves the table little, so its search would refute the same bad
  /// factors again. One search, on balls that hold all the later tables, refutes them for good.
  void narrow_candidates(long first) {
    if (hulls_.empty()) find_hulls(first);
    constexpr std::size_t most = 40;
    long steps = 4 * last_cost_;
    const Search::Table& hull = std::prev(hulls_.upper_bound(first))->second;
    const Survivors survivors = search_.run(hull, hypothesis_.sign_product, steps, most);
    if (survivors.is_complete) search_.keep_only(survivors);
  }

  void find_hulls(long first) {
    std::vector<long> starts = {first};
    while (starts.back() <= degree((*b_)[0])) starts.push_back(starts.back() + starts.back() / 2);
    Search::Table hull = *table_;
    for (long n = degree((*b_)[0]); !starts.empty(); starts.pop_back()) {
      for (; n >= starts.back(); --n) {
        if (n_is_prime(n) == 0 || series_.data().is_bad(n)) continue;
        for (const Search::Table& table : changed_tables(n)) widen(hull, table);
      }
      hulls_[starts.back()] = hull;
    }
  }

  void widen(Search::Table& hull, const Search::Table& table) const {
    for (std::size_t j = 0; j < hull.size(); ++j) {
      for (std::size_t i = 0; i < hull[j].size(); ++i) {
        arb_union(hull[j][i].get(), hull[j][i].get(), table[j][i].get(), precision_);
      }
    }
  }

  /// For each e > 0, what the table gains if b(p^e) gains 1, and for a complex series if it gains
  /// i.
  [[nodiscard]] std::vector<std::vector<Search::Table>> effects_at(long p, int highest) const {
    std::vector<Reals> prime_to_p;
    for (const Reals& part : *b_) {
      Reals& own = prime_to_p.emplace_back(part.begin(), part.begin() + degree(part) / p + 1);
      for (long m = p; m < std::ssize(own); m += p) arb_zero(own[m].get());
    }
    std::vector<std::vector<Search::Table>> effects(highest);
    for (std::size_t turns = 0; turns < b_->size(); ++turns) {
      if (turns > 0) { // i (x + i y) = -y + i x
        std::swap(prime_to_p[0], prime_to_p[1]);
        for (RealBall& y : prime_to_p[0]) arb_neg(y.get(), y.get());
      }
      for (int e = 1; e <= highest; ++e) {
        const auto power = static_cast<long>(n_pow(p, e));
        effects[e - 1].push_back(search_.table(prime_to_p, hypothesis_.sign, power));
      }
    }
    return effects;
  }

  void add_multiple(Search::Table& table, const Search::Table& other, const arb_struct* c) const {
    for (std::size_t j = 0; j < table.size(); ++j) {
      _arb_vec_scalar_addmul(entries(table[j]), entries(other[j]), std::ssize(table[j]), c,
                             precision_);
    }
  }

  Series series_;
  const Changed* changed_;
  slong precision_;
  Hypothesis hypothesis_;
  Search search_;
  const std::vector<Reals>* b_;
  const Search::Table* table_;
  long steps_ = limit::search_steps;
  long last_cost_ = 0;
  long next_narrowing_ = 0;
  std::map<long, Search::Table> hulls_; ///< of the changed tables at all primes from this one on
};

} // namespace

// The bad factors and the sign could absorb a change, and so are searched anew for each.
std::optional<long> tested_to(const FunctionalEquationTest& test, const Changed& changed,
                              int embedding) {
  const LData& data = test.data();
  if (data.phase == LData::Phase::open) return std::nullopt;
  std::vector<Sensitivity> by_sign;
  for (const int sign : possible_signs(data)) by_sign.emplace_back(test, changed, embedding, sign);
  std::optional<long> last;
  for (long p = 2;; p = static_cast<long>(n_nextprime(p, 1))) {
    allow_interrupt();
    if (data.is_bad(p)) continue;
    const auto refutes = [&](Sensitivity& one) { return one.refutes_changes(p); };
    if (!std::ranges::all_of(by_sign, refutes)) return last;
    last = p;
  }
}

} // namespace satake
