#include "core/algebraic.hpp"
#include "core/text.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/trial.hpp"
#include "lfunction/certified/verdict.hpp"
#include "lfunction/exact/bad_prime.hpp"
#include "lfunction/exact/euler_product.hpp"
#include "lfunction/exact/good_prime.hpp"
#include "lfunction/exact/local.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

Question with_family(const EulerProduct& product, int sign, long p, const Family& family) {
  Question question = Question::about(product, sign);
  question.options[p] = {family};
  return question;
}

bool survives_everywhere(const Trial& trial, long p, const Family& family) {
  return std::ranges::any_of(possible_signs(trial.product()), [&](int sign) {
    const Question question = with_family(trial.product(), sign, p, family);
    return std::ranges::all_of(trial.embeddings(),
                               [&](int i) { return trial.may_hold(question, i); });
  });
}

void add_values_of(const GoodPrime::Eigenvalue& given, long p, const Trial& trial,
                   Suspects& suspects) {
  const Operator varied = given.of;
  const EulerProduct& product = trial.product();
  const Variation variation(product.form, p, product.type, product.good->at(p), varied);
  const Family family = variation.family(std::max(highest_power(p, trial.relations().last()), 1));
  std::vector<Remainder> in_each;
  for (const int embedding : trial.embeddings()) {
    std::map<long, Remainder> remainders;
    bool survives = false;
    for (const int sign : possible_signs(product)) {
      if (trial.add_survivors(with_family(product, sign, p, family), embedding, remainders)) {
        survives = true;
      }
    }
    if (!survives || trial.is_exhausted()) return;
    in_each.push_back(std::move(remainders[p]));
  }
  const Trial::Parameters found = trial.parameters_in(in_each);
  if (found.may_be_many) suspects.found.push_back({.p = p, .name = varied.name()});
  for (const Algebraic& x : found.few) {
    const Algebraic value = x / variation.denominator();
    if (value != given.value && variation.stays_tempered(value, *product.embeddings) &&
        survives_everywhere(trial, p, family.only_at(x)) && !trial.is_exhausted()) {
      suspects.found.push_back({.p = p, .name = varied.name(), .value = to_string(value)});
    }
  }
}

void add_eigenvalues_at(long p, const Trial& trial, Suspects& suspects) {
  const EulerProduct& product = trial.product();
  for (const GoodPrime::Eigenvalue& given : product.good->at(p).basis) {
    if (product.local(p).coefficients(1).size() > 1) add_values_of(given, p, trial, suspects);
  }
  if (trial.is_exhausted()) suspects.is_complete = false;
}

/// Forgets what a row says at a bad prime, and recovers it.
void add_bad_factor(std::size_t place, const Trial& trial, Suspects& suspects) {
  EulerProduct product = trial.product();
  BadRow& row = product.bad[place];
  const bool had_a_p = row.local.start.size() > 1;
  if (!product.shapes || (!had_a_p && row.local.factor.empty())) return;
  if (row.atkin_lehner == product.shapes->sign_shown_by(row) && row.exponent == 1) {
    row.atkin_lehner = 0;
    if (!product.is_sign_given) product.sign = 0;
  }
  row.local = {};
  const Verdict verdict = verdict_of(Trial(product, trial.embeddings()));
  const auto is_consistent = [&](int i) { return verdict.is_consistent(i); };
  const Local& found = verdict.completed.bad[place].local;
  if (!std::ranges::all_of(trial.embeddings(), is_consistent) || found.factor.empty() ||
      found.factor == trial.product().bad[place].local.factor) {
    return;
  }
  const std::vector<Algebraic>& given = trial.product().bad[place].local.start;
  if (const Algebraic a = found.coefficients(1)[1]; had_a_p && a != given[1]) {
    suspects.found.push_back({.p = row.p, .name = "T(p)", .value = to_string(a)});
    return;
  }
  std::vector<std::string> texts;
  for (const Algebraic& a : found.factor) texts.push_back(to_string(a));
  suspects.found.push_back(
      {.p = row.p, .name = "spinor", .value = '[' + joined(texts, ", ") + ']'});
}

} // namespace

Suspects suspects_of(const Trial& trial, const Verdict& verdict) {
  const EulerProduct& product = trial.product();
  const std::vector<int>& embeddings = trial.embeddings();
  Suspects suspects;
  if (std::ranges::all_of(embeddings, [&](int i) { return verdict.opposite_survives.at(i); })) {
    suspects.found.push_back({.name = "sign", .value = std::to_string(-product.sign)});
  }
  for (std::size_t place = 0; place < product.bad.size(); ++place) {
    add_bad_factor(place, trial, suspects);
  }

  // A row that is not tempered weakens every bound, so it is tried without itself.
  std::vector<long> not_tempered;
  for (const auto& [p, row] : *product.good) {
    const auto fails = [&tempered = row.tempered](int i) { return !tempered[i]; };
    if (row.is_complete() && std::ranges::any_of(embeddings, fails)) not_tempered.push_back(p);
  }
  const std::vector<long> impossible = Series(product, embeddings[0]).impossible_rows();
  for (const auto& entry : *product.good) {
    const long p = entry.first;
    if (not_tempered == std::vector{p}) {
      add_eigenvalues_at(p, Trial(product, embeddings, p), suspects);
    } else if (impossible.empty() ? p <= trial.relations().last() : impossible == std::vector{p}) {
      add_eigenvalues_at(p, trial, suspects);
    }
  }
  return suspects;
}

} // namespace satake
