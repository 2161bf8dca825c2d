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
#include <optional>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// Tries changes of one input value against one sign of the functional equation.
class Sensitivity {
public:
  Sensitivity(const FunctionalEquationTest& test, int embedding, int sign)
      : series_(test.data(), embedding), precision_(test.relations().precision()),
        hypothesis_(Hypothesis::of_sign(test.data(), sign)),
        search_(series_, hypothesis_.candidates, test.relations()), b_(&test.parts(embedding)),
        table_(search_.table(*b_, sign)) {}

  [[nodiscard]] bool refutes_changes(long p, const Changed& changed) {
    const int highest = highest_power(p, degree((*b_)[0]));
    if (highest == 0) return false;
    const std::vector<std::vector<Search::Table>> effects = effects_at(p, highest);
    const std::vector<Algebraic> before = series_.data().local(p).coefficients(highest);
    return std::ranges::none_of(std::vector{1, -1}, [&](int change) {
      const std::vector<Algebraic> after = changed(p, change, highest);
      if (after.empty()) return true;
      Search::Table table = table_;
      for (int e = 1; e < std::ssize(before); ++e) {
        const ComplexBall difference = series_.normalised(after[e] - before[e], p, e, precision_);
        add_multiple(table, effects[e - 1][0], difference.re());
        if (b_->size() > 1) add_multiple(table, effects[e - 1][1], difference.im());
      }
      return search_.run(table, hypothesis_.sign_product, steps_, 1).may_exist();
    });
  }

private:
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
  slong precision_;
  Hypothesis hypothesis_;
  Search search_;
  const std::vector<Reals>* b_;
  Search::Table table_;
  long steps_ = limit::search_steps;
};

} // namespace

// The bad factors and the sign could absorb a change, and so are searched anew for each.
std::optional<long> tested_to(const FunctionalEquationTest& test, const Changed& changed,
                              int embedding) {
  const LData& data = test.data();
  if (data.phase == LData::Phase::open) return std::nullopt;
  std::vector<Sensitivity> by_sign;
  for (const int sign : possible_signs(data)) by_sign.emplace_back(test, embedding, sign);
  std::optional<long> last;
  for (long p = 2;; p = static_cast<long>(n_nextprime(p, 1))) {
    allow_interrupt();
    if (data.is_bad(p)) continue;
    if (data.local(p).coefficients(1).size() == 1) return last;
    const auto refutes = [&](Sensitivity& one) { return one.refutes_changes(p, changed); };
    if (!std::ranges::all_of(by_sign, refutes)) return last;
    last = p;
  }
}

} // namespace satake
