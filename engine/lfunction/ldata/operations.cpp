#include "lfunction/ldata/operations.hpp"

#include "core/algebraic.hpp"
#include "core/dirichlet_character.hpp"
#include "core/integer.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "lfunction/ldata/gamma_factor.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/embedding.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <memory>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// The sums of the first powers of the reciprocal roots. Requires a(p^last) to be known.
std::vector<Algebraic> sums_of_roots(const EulerFactor& local, int last) {
  return power_sums(reversed(local.factor.empty() ? series_inverse(local.start) : local.factor),
                    last);
}

bool rules_out_tempered(const EulerFactor& local, std::size_t embedding) {
  if (local.is_decided()) return !local.tempered[embedding];
  return !local.is_too_large.empty() && local.is_too_large[embedding];
}

/// N^d' N'^d.
long conductor_of_product(const LData& a, long other_conductor, int other_degree) {
  const Integer conductor =
      raise(Integer(a.conductor), other_degree) * raise(Integer(other_conductor), a.degree());
  require_few_digits("the number of digits in the conductor", conductor.get(),
                     limit::conductor_digits);
  return *to_long(conductor);
}

/// The product of the local signs, to a power. It is 0 if it is not known.
int finite_sign(const LData& data, int exponent) {
  return exponent % 2 == 0 ? 1 : data.sign * data.gamma.sign();
}

} // namespace

LData zeta_data(std::shared_ptr<const Embeddings> embeddings) {
  return {.gamma = {.even = 1},
          .sign = 1,
          .forced_roots = 1,
          .embeddings = std::move(embeddings),
          .good = std::make_shared<std::map<long, EulerFactor>>()};
}

EulerFactor tensor_product(const EulerFactor& a, const EulerFactor& b) {
  if (a.factor.size() == 1 || b.factor.size() == 1) return {.factor = {1}};
  const bool is_whole = !a.factor.empty() && !b.factor.empty();
  int last = degree(a.factor.empty() ? a.start : b.start);
  if (b.factor.empty()) last = std::min(last, degree(b.start));
  if (is_whole) last = degree(a.factor) * degree(b.factor);

  std::vector<Algebraic> sums = sums_of_roots(a, last);
  const std::vector<Algebraic> others = sums_of_roots(b, last);
  for (int r = 1; r <= last; ++r) sums[r] *= others[r];
  EulerFactor product;
  if (is_whole) {
    product.factor = from_power_sums(sums);
  } else {
    product.start = series_inverse(from_power_sums(sums));
  }

  const std::size_t embeddings = std::max(
      {a.tempered.size(), a.is_too_large.size(), b.tempered.size(), b.is_too_large.size()});
  for (std::size_t i = 0; i < embeddings; ++i) {
    const bool fails = rules_out_tempered(a, i) || rules_out_tempered(b, i);
    if (a.is_decided() && b.is_decided()) {
      product.tempered.push_back(!fails);
    } else {
      product.is_too_large.push_back(fails);
    }
  }
  return product;
}

LData tensor_product(const LData& a, const LData& b) {
  if (a.degree() == 1 && a.good->empty()) return b;
  if (b.degree() == 1 && b.good->empty()) return a;
  limit::require("the degree of the product", 1.0 * a.degree() * b.degree(),
                 limit::lfunction_degree);
  LData product{.motivic_weight = a.motivic_weight + b.motivic_weight,
                .gamma = tensor_product(a.gamma, b.gamma),
                .conductor = conductor_of_product(a, b.conductor, b.degree()),
                .forced_roots = a.forced_roots * b.forced_roots,
                .input_weight = a.input_weight,
                .embeddings = a.embeddings};
  product.sign = product.gamma.sign() * finite_sign(a, b.degree()) * finite_sign(b, a.degree());
  if (!a.is_self_dual || !b.is_self_dual) product.leave_phase_open();

  for (const LData* one : {&a, &b}) {
    for (const BadFactor& bad : one->bad) {
      if (product.is_bad(bad.p)) continue;
      product.bad.push_back({.p = bad.p,
                             .local = tensor_product(a.local(bad.p), b.local(bad.p)),
                             .is_recovered = bad.is_recovered});
    }
  }
  std::ranges::sort(product.bad, {}, &BadFactor::p);
  auto good = std::make_shared<std::map<long, EulerFactor>>();
  for (const auto& [p, local] : *a.good) {
    allow_interrupt();
    if (!b.good->contains(p)) continue;
    good->emplace_hint(good->end(), p, tensor_product(local, b.local(p)));
  }
  product.good = std::move(good);
  return product;
}

// The root number gains chi(N) (tau(chi) / sqrt q)^d i^-m, where the twist has m more factors
// Gamma_R(s + 1). For a real chi, tau(chi) / sqrt q is 1 if chi is even, and i if it is odd.
LData twisted(LData data, std::shared_ptr<const DirichletCharacter> chi) {
  const long untwisted_conductor = data.conductor;
  data.conductor = conductor_of_product(data, chi->modulus(), 1);
  if (chi->is_odd()) std::swap(data.gamma.even, data.gamma.odd);
  data.twist = std::move(chi);
  data.is_sign_given = false;
  if (!data.is_self_dual) {
    data.leave_phase_open();
  } else if (data.twist->order() > 2) {
    data.is_self_dual = false;
    data.phase = LData::Phase::of_the_twist;
  } else {
    if (!is_zero(data.turn_of_twist(untwisted_conductor))) data.sign = -data.sign;
    const bool changes = (data.gamma.pairs.size() + data.gamma.even) % 2 == 1;
    if (data.twist->is_odd() && changes) data.sign = -data.sign;
  }

  for (BadFactor& bad : data.bad) bad.candidates.reset();
  for (const auto& entry : prime_factors(data.twist->modulus())) {
    if (!data.is_bad(entry.first)) data.bad.push_back({entry.first, 0, {.factor = {1}}});
  }
  std::ranges::sort(data.bad, {}, &BadFactor::p);
  return data;
}

Rational turn_of_root_number(const LData& data) {
  const long m = data.twist->is_odd() ? data.gamma.odd - data.gamma.even : 0;
  return data.turn_of_twist(data.conductor) - Rational(m, 4);
}

} // namespace satake
