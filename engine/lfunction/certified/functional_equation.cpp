#include "lfunction/certified/functional_equation.hpp"

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/limits.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/search.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/embedding.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace satake {
namespace {

std::set<long> with_prime(std::set<long> primes, long p) {
  if (p != 0) primes.insert(p);
  return primes;
}

/// A huge b(p) would leave its multiple of the radii behind when it is taken out of a sum.
bool is_moderate(const RealBall& b) { return mag_cmp_2exp_si(size_of(b).get(), 8) < 0; }

double largest_growth(const LData& data, const std::vector<int>& embeddings,
                      const std::set<long>& left_out) {
  double growth = 0;
  for (const int i : embeddings) growth = std::max(growth, Series(data, i).growth(left_out));
  return growth;
}

FunctionalEquationTest::Parameters whole_numbers_in(const std::vector<RealBall>& ranges) {
  constexpr long most = 8;
  FunctionalEquationTest::Parameters found;
  for (const RealBall& range : ranges) {
    if (mag_get_d(arb_radref(range.get())) > most) return {.may_be_many = true};
    Integer middle;
    arf_get_fmpz(middle.get(), arb_midref(range.get()), ARF_RND_NEAR);
    for (long offset = -most - 1; offset <= most + 1; ++offset) {
      const Integer x = middle + offset;
      const bool is_new = std::ranges::count(found.few, Algebraic(x)) == 0;
      if (is_new && arb_contains_fmpz(range.get(), x.get()) != 0) found.few.emplace_back(x);
    }
    if (found.few.size() > most) return {.may_be_many = true};
  }
  return found;
}

/// The algebraic integers that may have their conjugates in these balls.
// For f over Z with the roots t_i, and an algebraic integer with the conjugates a_i, the polynomial
// g(x) = sum a_i f(x) / (x - t_i) is over Z, and a = g(t) / f'(t).
FunctionalEquationTest::Parameters
integers_in(const Embeddings& embeddings, const std::vector<RealBall>& balls, slong precision) {
  const Polynomial<Rational> f = unpacked(primitive_part(embeddings.field()->polynomial));
  const Algebraic t = Algebraic::generator(embeddings.field());
  FunctionalEquationTest::Parameters found;
  Algebraic quotient; // the coefficients of f(x) / (x - t) in turn, from the top
  Algebraic g_at_t;
  for (int j = degree(f); j >= 1; --j) {
    quotient = quotient * t + Algebraic(f[j]);
    ComplexBall sum;
    for (int i = 0; i < embeddings.count(); ++i) {
      acb_addmul_arb(sum.get(), Embedding{&embeddings, i}(quotient, precision).get(),
                     balls[i].get(), precision);
    }
    if (arb_contains_int(sum.re()) == 0) return {};
    Integer coefficient;
    if (arb_get_unique_fmpz(coefficient.get(), sum.re()) == 0) found.may_be_many = true;
    g_at_t = g_at_t * t + Algebraic(coefficient);
  }
  if (found.may_be_many) return found;
  const Polynomial<Rational> slope = derivative(f);
  return {.few = {g_at_t / evaluate(Polynomial<Algebraic>(slope.begin(), slope.end()), t)}};
}

} // namespace

Hypothesis Hypothesis::of_sign(const LData& data, int sign) {
  Hypothesis hypothesis{.sign = sign};
  int rest = sign * data.gamma.sign();
  for (const BadFactor& bad : data.bad) {
    const int local_sign = sign == -data.sign ? 0 : bad.local_sign;
    if (!bad.candidates || !bad.local.factor.empty()) {
      rest *= local_sign;
      continue;
    }
    std::vector<Family>& families = hypothesis.candidates[bad.p];
    for (const Family& family : *bad.candidates) {
      if (family.local_sign * local_sign < 0) continue;
      families.push_back(family);
      if (local_sign != 0) families.back().local_sign = local_sign;
    }
  }
  if (!hypothesis.candidates.empty()) hypothesis.sign_product = rest;
  return hypothesis;
}

std::set<long> Hypothesis::primes() const {
  std::set<long> all;
  for (const auto& entry : candidates) all.insert(entry.first);
  return all;
}

std::vector<int> possible_signs(const LData& data) {
  return data.sign != 0 ? std::vector{data.sign} : std::vector{1, -1};
}

FunctionalEquationTest::FunctionalEquationTest(const LData& data, std::vector<int> embeddings,
                                               SearchOptions search_options)
    : data_(&data), embeddings_(std::move(embeddings)),
      searched_(Hypothesis::of_sign(data, possible_signs(data)[0]).primes()),
      relations_(data, with_prime(searched_, search_options.doubted),
                 largest_growth(data, embeddings_, with_prime(searched_, search_options.doubted)),
                 search_options.seeks_suspects || !searched_.empty()),
      steps_(limit::search_steps) {
  for (const int i : embeddings_) {
    const Series series(data, i);
    b_[i] = series.parts(relations_.last(), searched_, relations_.precision()).parts;
    impossible_[i] = series.impossible_primes();
  }
}

const FunctionalEquationTest::WholeTable& FunctionalEquationTest::whole_table(int embedding,
                                                                              int sign) const {
  const std::pair key(embedding, sign);
  if (const auto found = tables_.find(key); found != tables_.end()) return found->second;
  Search search(Series(*data_, embedding), Hypothesis::of_sign(*data_, sign).candidates,
                relations_);
  Search::Table table = search.table(b_.at(embedding), sign);
  return tables_.emplace(key, WholeTable{std::move(search), std::move(table)}).first->second;
}

Survivors FunctionalEquationTest::run(const Search& search, const Hypothesis& hypothesis,
                                      int embedding, std::size_t most) const {
  const auto is_searched = [&](long p) { return searched_.contains(p); };
  const auto is_replaced = [&](long p) {
    return hypothesis.candidates.contains(p) && !is_searched(p);
  };
  if (!std::ranges::all_of(impossible_.at(embedding), is_replaced)) return {};
  const std::set<long> primes = hypothesis.primes();
  const auto run_on = [&](const std::vector<Reals>& b) {
    return search.run(search.table(b, hypothesis.sign), hypothesis.sign_product, steps_, most);
  };
  if (primes == searched_) {
    if (primes.empty() && relations_.refutes_at_once(b_.at(embedding)[0], hypothesis.sign)) {
      return {};
    }
    return search.run(whole_table(embedding, hypothesis.sign).table, hypothesis.sign_product,
                      steps_, most);
  }
  if (!std::ranges::includes(primes, searched_)) {
    return run_on(
        Series(*data_, embedding).parts(relations_.last(), primes, relations_.precision()).parts);
  }
  if (const long p = *std::ranges::find_if_not(primes, is_searched);
      data_->is_self_dual && primes.size() == searched_.size() + 1 && p <= relations_.last() &&
      p > relations_.last() / p && is_moderate(b_.at(embedding)[0][p])) {
    const auto& [without_p, table] = whole_table(embedding, hypothesis.sign);
    return search.run(search.table_from(without_p, table, p, b_.at(embedding)[0], hypothesis.sign),
                      hypothesis.sign_product, steps_, most);
  }
  std::vector<Reals> b = b_.at(embedding);
  for (const long p : primes) {
    for (Reals& part : b) {
      for (long n = p; n < std::ssize(part); n += p) arb_zero(part[n].get());
    }
  }
  return run_on(b);
}

bool FunctionalEquationTest::may_hold(const Hypothesis& hypothesis, int embedding) const {
  const Search search(Series(*data_, embedding), hypothesis.candidates, relations_);
  return run(search, hypothesis, embedding, 1).may_exist();
}

bool FunctionalEquationTest::add_survivors(const Hypothesis& hypothesis, int embedding,
                                           std::map<long, Unrefuted>& all) const {
  constexpr std::size_t most = 2'000;
  const Search search(Series(*data_, embedding), hypothesis.candidates, relations_);
  const Survivors survivors = run(search, hypothesis, embedding, most);
  for (const auto& [p, families] : hypothesis.candidates) {
    Unrefuted& unrefuted = all[p];
    if (!survivors.is_complete) unrefuted.is_complete = false;
    for (const std::map<long, Choice>& choices : survivors.found) {
      const Choice& choice = choices.at(p);
      unrefuted.families.insert(choice.family);
      unrefuted.ranges.push_back(search.values_in(choice.least, choice.most));
    }
  }
  return survivors.may_exist();
}

FunctionalEquationTest::Parameters
FunctionalEquationTest::parameters_in(const std::vector<Unrefuted>& in_each) const {
  if (!std::ranges::all_of(in_each, &Unrefuted::is_complete) ||
      std::ssize(in_each) != data_->embeddings->count()) {
    return {.may_be_many = true};
  }
  if (!data_->embeddings->field()) return whole_numbers_in(in_each[0].ranges);
  const slong precision = 2 * relations_.precision();
  std::vector<RealBall> hulls;
  for (const Unrefuted& unrefuted : in_each) {
    if (unrefuted.ranges.empty()) return {};
    RealBall& hull = hulls.emplace_back(unrefuted.ranges[0]);
    for (const RealBall& range : unrefuted.ranges) {
      arb_union(hull.get(), hull.get(), range.get(), precision);
    }
  }
  return integers_in(*data_->embeddings, hulls, precision);
}

} // namespace satake
