#include "core/algebraic.hpp"
#include "core/interrupt.hpp"
#include "core/text.hpp"
#include "lfunction/certified/functional_equation.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/verdict.hpp"
#include "lfunction/ldata/inputs.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

Hypothesis with_family(const LData& data, int sign, long p, const Family& family) {
  Hypothesis hypothesis = Hypothesis::of_sign(data, sign);
  hypothesis.candidates[p] = {family};
  return hypothesis;
}

bool survives_everywhere(const FunctionalEquationTest& test, long p, const Family& family) {
  return std::ranges::any_of(possible_signs(test.data()), [&](int sign) {
    const Hypothesis hypothesis = with_family(test.data(), sign, p, family);
    return std::ranges::all_of(test.embeddings(),
                               [&](int i) { return test.may_hold(hypothesis, i); });
  });
}

void add_values_of(const InputValue& input, long p, const FunctionalEquationTest& test,
                   Suspects& suspects) {
  const LData& data = test.data();
  const Family family = input.family(std::max(highest_power(p, test.relations().last()), 1));
  std::vector<Unrefuted> in_each;
  for (const int embedding : test.embeddings()) {
    allow_interrupt();
    std::map<long, Unrefuted> unrefuted_at;
    bool survives = false;
    for (const int sign : possible_signs(data)) {
      if (test.add_survivors(with_family(data, sign, p, family), embedding, unrefuted_at)) {
        survives = true;
      }
    }
    if (!survives || test.is_exhausted()) return;
    in_each.push_back(std::move(unrefuted_at[p]));
  }
  const FunctionalEquationTest::Parameters found = test.parameters_in(in_each);
  if (found.may_be_many) suspects.found.push_back({.p = p, .name = input.name});
  for (const Algebraic& x : found.few) {
    const Algebraic value = x / input.denominator;
    if (value != input.value && input.may_be_tempered(value) &&
        survives_everywhere(test, p, family.only_at(x)) && !test.is_exhausted()) {
      suspects.found.push_back({.p = p, .name = input.name, .value = value});
    }
  }
}

void add_values_at(long p, const FunctionalEquationTest& test, const Inputs& inputs,
                   Suspects& suspects) {
  if (test.data().local(p).coefficients(1).size() == 1) return;
  for (const auto& input : inputs.values_at(p)) add_values_of(*input, p, test, suspects);
}

/// Forgets the input at a bad prime, and recovers the factor there.
void add_bad_factor(std::size_t place, const FunctionalEquationTest& test, const Inputs& inputs,
                    Suspects& suspects) {
  const std::optional<LData> rest = inputs.without_input_at(place);
  if (!rest) return;
  const Verdict verdict = verdict_of(FunctionalEquationTest(*rest, test.embeddings()));
  if (!verdict.is_consistent_in_all()) return;
  if (auto suspect = inputs.suspect_at(place, verdict.completed.bad[place])) {
    suspects.found.push_back(std::move(*suspect));
  }
}

/// Forgets the given local signs, recovers them, and notes those that come out differently.
void add_local_signs(const FunctionalEquationTest& test, Suspects& suspects) {
  LData data = test.data();
  const auto is_told = [](const BadFactor& bad) {
    return bad.local_sign != 0 && bad.local.factor.empty();
  };
  if (std::ranges::none_of(data.bad, is_told)) return;
  for (BadFactor& bad : data.bad) {
    if (is_told(bad)) bad.local_sign = 0;
  }
  data.sign = 0;
  const Verdict verdict = verdict_of(FunctionalEquationTest(data, test.embeddings()));
  std::vector<std::string> changes;
  for (std::size_t i = 0; i < data.bad.size(); ++i) {
    const BadFactor& found = verdict.completed.bad[i];
    if (found.local_sign * test.data().bad[i].local_sign >= 0) continue;
    changes.push_back(fmt::format("{:+} at {}", found.local_sign, found.p));
  }
  if (changes.empty() || !verdict.is_consistent_in_all()) return;
  suspects.notes.push_back("the data are consistent if the Atkin-Lehner sign is " +
                           listed(changes));
}

/// Blames all input at p, which rules out a tempered factor, if the other primes are not refuted.
void add_whole_prime(long p, const FunctionalEquationTest& test, const Inputs& inputs,
                     Suspects& suspects) {
  LData data = test.data();
  auto others = std::make_shared<std::map<long, EulerFactor>>(*data.good);
  others->erase(p);
  data.good = others;
  if (verdict_of(FunctionalEquationTest(data, test.embeddings())).refutes_some()) return;
  for (const auto& input : inputs.values_at(p)) {
    suspects.found.push_back({.p = p, .name = input->name});
  }
}

/// The prime of the only factor that is not tempered, or 0.
long only_prime_not_tempered(const FunctionalEquationTest& test) {
  std::vector<long> primes;
  for (const auto& [p, local] : *test.data().good) {
    const auto fails = [&tempered = local.tempered](int i) { return !tempered[i]; };
    if (local.is_decided() && std::ranges::any_of(test.embeddings(), fails)) primes.push_back(p);
  }
  return primes.size() == 1 ? primes[0] : 0;
}

} // namespace

Suspects suspects_of(const FunctionalEquationTest& test, const Inputs& inputs,
                     const Verdict& verdict) {
  const LData& data = test.data();
  const std::vector<int>& embeddings = test.embeddings();
  Suspects suspects;
  const std::vector<long> impossible = Series(data, embeddings[0]).impossible_primes();
  if (impossible.size() == 1 && data.local(impossible[0]).start.size() == 1) {
    add_whole_prime(impossible[0], test, inputs, suspects);
    return suspects;
  }
  // A factor that is not tempered weakens every bound, so its inputs are tried without that growth.
  const long doubted = only_prime_not_tempered(test);
  if (!data.is_self_dual) { // the search for a value is along the real line
    const long p = impossible.size() == 1 ? impossible[0] : doubted;
    if (p != 0) add_whole_prime(p, test, inputs, suspects);
    return suspects;
  }
  if (doubted != 0) {
    add_values_at(doubted, FunctionalEquationTest(data, embeddings, {true, doubted}), inputs,
                  suspects);
    if (!suspects.found.empty()) return suspects;
  }
  if (std::ranges::all_of(embeddings, [&](int i) { return verdict.opposite_survives.at(i); })) {
    suspects.found.push_back({.name = "sign", .value = -data.sign});
  }
  add_local_signs(test, suspects);
  for (std::size_t place = 0; place < data.bad.size(); ++place) {
    add_bad_factor(place, test, inputs, suspects);
  }
  const FunctionalEquationTest thorough(data, embeddings, {.seeks_suspects = true});
  for (const auto& entry : *data.good) {
    const long p = entry.first;
    const bool may_be_it =
        impossible.empty() ? p <= thorough.relations().last() : impossible == std::vector{p};
    if (p != doubted && may_be_it) add_values_at(p, thorough, inputs, suspects);
  }
  if (thorough.is_exhausted()) {
    suspects.notes.emplace_back("the search for suspects reached its limit");
  }
  return suspects;
}

} // namespace satake
