#include "core/algebraic.hpp"
#include "core/arthur_parameter.hpp"
#include "core/ball.hpp"
#include "core/eigenform.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/limits.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "core/request.hpp"
#include "core/text.hpp"
#include "emit/lfunction/format.hpp"
#include "emit/page/decimal.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/operations.hpp"
#include "lfunction/ldata/tempered_factor.hpp"
#include "lfunction/lfunction.hpp"
#include "lfunction/one_field.hpp"
#include "numeric/embedding.hpp"
#include "satake/types/lfunction.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace satake {
namespace {

/// a exp(2 pi i turn), as "-24*e(1/4)".
std::string turned_text(const Algebraic& a, Rational turn) {
  Integer whole;
  fmpz_fdiv_q(whole.get(), turn.numerator(), turn.denominator());
  turn -= whole;
  if (is_zero(a) || is_zero(turn)) return to_string(a);
  if (turn == Rational(1, 2)) return to_string(-a);
  const std::string root = "e(" + to_string(turn) + ')';
  if (a == 1 || a == -1) return a == 1 ? root : '-' + root;
  const std::string text = to_string(a);
  return (text.find(' ') == std::string::npos ? text : '(' + text + ')') + '*' + root;
}

/// The last prime with a known a(p). A stray prime far past the others does not count.
long last_prime_with_a_p(const LData& data) {
  const long bound = std::min<long>(n_nth_prime(2 * data.good->size() + 10), limit::coefficients);
  long last = 0;
  for (const auto& [p, local] : *data.good) {
    if (p <= bound && (!local.factor.empty() || local.start.size() > 1)) last = p;
  }
  return last;
}

/// All that the data alone give.
LFunction exact_part(const LData& data, const LFunctionRequest& request) {
  LFunction l{.degree = data.degree(),
              .conductor = std::to_string(data.conductor),
              .motivic_weight = data.motivic_weight,
              .is_self_dual = data.is_self_dual,
              .has_chosen_length = request.coefficients.has_value()};
  for (const long doubled : data.gamma.doubled_shifts()) {
    l.gamma.push_back((doubled - data.motivic_weight) / 2);
  }
  const long count =
      request.coefficients.value_or(std::min(data.first_unknown() - 1, limit::coefficients));
  const long reach = request.coefficients ? count : std::max(count, last_prime_with_a_p(data));
  for (long n = 1; const std::optional<Algebraic>& a : data.coefficients(reach)) {
    auto& list = n <= count ? l.coefficients : l.later_coefficients;
    list.push_back(a ? std::optional(turned_text(*a, data.turn_of_twist(n))) : std::nullopt);
    ++n;
  }
  for (const BadFactor& bad : data.bad) {
    std::vector<std::string> factor;
    for (const Algebraic& a : bad.local.factor) {
      factor.push_back(turned_text(a, data.turn_of_twist(bad.p) * std::ssize(factor)));
    }
    l.bad_factors.push_back({bad.p, factor, bad.is_recovered});
  }
  if (!data.twist) return l;
  l.twist = {data.twist->label(), data.twist->modulus(), data.twist->order()};
  if (data.phase == LData::Phase::of_the_twist && data.sign != 0) {
    l.twist->turn = to_string(turn_of_root_number(data) + Rational(1 - data.sign, 4));
  }
  return l;
}

/// What all embeddings share.
LFunction shared_part(const LData& data, const Eigenform& form, const FormPair* pair,
                      const LFunctionRequest& request) {
  LFunction l = exact_part(data, request);
  l.label = form.label;
  l.genus = form.genus;
  l.weight = form.weight;
  l.type = request.type.named_in_genus(form.genus).written();
  if (form.level) l.level = to_string(*form.level);
  if (form.field) l.field = to_string(*form.field);
  if (request.with_zeros) l.zeros.emplace();
  if (pair == nullptr) return l;
  const Eigenform& other = pair->second;
  l.tensor = {.label = other.label,
              .genus = other.genus,
              .weight = other.weight,
              .type = request.tensor_type.named_in_genus(other.genus).written()};
  if (other.level) l.tensor->level = to_string(*other.level);
  return l;
}

void add_values(LFunction& l, const TestedLFunction::InEmbedding& in,
                const LFunctionRequest& request) {
  const int digits = request.digits;
  for (const auto& [s, value, cause, derivative] : in.values) {
    l.values.push_back({s, to_known_digits(value, digits)});
    if (request.derivative) l.values.back().derivative = derivative;
    if (!says_nothing(value, digits)) continue;
    l.notes.push_back(fmt::format("the ball of {}({}) holds 0 and is wider than 1: {}",
                                  name_of_derivative(derivative), s, cause));
  }
  for (const auto& [s, order, leading] : in.poles) {
    l.poles.push_back({s, order, to_known_digits(leading, digits)});
  }
  for (const RealBall& t : in.zeros) {
    ComplexBall height;
    arb_set(height.re(), t.get());
    l.zeros->push_back(to_known_digits(height, digits));
  }
  l.hardy_z = in.hardy_z;
}

void add_constituents(LFunction& l, const TestedLFunction::InEmbedding& in) {
  for (const TemperedFactor& one : in.constituents) {
    std::vector<LFunction::Shifted> own;
    own.reserve(one.shifts.size());
    for (const long shift : one.shifts) own.push_back({one.name, shift});
    l.product.insert(l.product.end(), own.begin(), own.end());
    if (in.verdict != "not-applicable") continue;
    LFunction& added = l.constituents.emplace_back(exact_part(one.data, {}));
    added.label = one.name;
    added.field = l.field;
    added.embedding = l.embedding;
    added.verdict = one.verdict;
    added.product = own;
    if (one.data.sign != 0 && one.data.phase == LData::Phase::one) added.sign = one.data.sign;
  }
}

void add_results(LFunction& l, const TestedLFunction::InEmbedding& in,
                 const LFunctionRequest& request) {
  if (in.sign != 0) l.sign = in.sign;
  l.is_sign_recovered = in.is_sign_recovered;
  if (in.root_number) l.root_number = to_known_digits(*in.root_number, request.digits);
  if (in.sign != 0) l.root_number = {std::to_string(in.sign), "0", "0"};
  l.verdict = in.verdict;
  l.hypotheses = in.hypotheses;
  l.tested_to = in.tested_to;
  l.primes_needed = in.primes_needed;
  for (const auto& [p, name, value, factor, is_of_the_second] : in.suspects) {
    l.suspects.push_back({.p = p, .name = name, .is_of_the_second = is_of_the_second});
    if (value) l.suspects.back().value = to_string(*value);
    if (!factor.empty()) l.suspects.back().value = '[' + joined(to_strings(factor), ", ") + ']';
  }
  l.notes = in.notes;
  add_values(l, in, request);
  if (!in.parameter.empty()) l.parameter = to_string(in.parameter);
  add_constituents(l, in);
  l.why_not_exported = in.why_not_exported;
  l.is_tempered = in.is_tempered;
}

} // namespace

std::vector<LFunction> written(const TestedLFunction& tested, const Eigenform& form,
                               const FormPair* pair, const LFunctionRequest& request) {
  std::vector<LFunction> all(tested.embeddings.size(),
                             shared_part(tested.data, form, pair, request));
  for (auto l = all.begin(); const TestedLFunction::InEmbedding& in : tested.embeddings) {
    if (form.field) {
      const auto [generator, digits] = tested.data.embeddings->isolated(in.index, request.digits);
      l->embedding = to_decimal(generator, digits);
      l->embedding_index = in.index + 1;
    }
    const Embedding embedding{tested.data.embeddings.get(), in.index};
    for (const Algebraic& a : pair != nullptr ? pair->generators : std::vector<Algebraic>()) {
      l->tensor->generators.push_back(
          to_known_digits(embedding(a, accuracy_for(request.digits)), request.digits));
    }
    add_results(*l, in, request);
    ++l;
  }
  return all;
}

} // namespace satake
