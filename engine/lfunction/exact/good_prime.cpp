#include "lfunction/exact/good_prime.hpp"

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/eigenform.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/limits.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "core/ring.hpp"
#include "core/text.hpp"
#include "hecke/any_representation.hpp"
#include "hecke/euler.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/complete.hpp"
#include "numeric/described.hpp"
#include "numeric/embedding.hpp"
#include "numeric/estimates.hpp"
#include "numeric/partial_factor.hpp"
#include "numeric/reduced_roots.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

using Type = Representation::Name;

/// The given eigenvalues, but for T_n(p^2), which the weight gives.
std::map<int, Algebraic> listed_in(const PrimeData& given) {
  std::map<int, Algebraic> listed;
  if (given.t_p) listed[index_of_t_p] = *given.t_p;
  if (given.t_p2) listed[index_of_t_p2] = *given.t_p2;
  for (int i = 0; i < degree(given.t); ++i) {
    if (given.t[i]) listed[i] = *given.t[i];
  }
  return listed;
}

std::map<int, Algebraic> basis_of(const PrimeData& given, const Complete& all) {
  const int n = degree(all.t);
  std::map<int, Algebraic> basis = listed_in(given);
  if (std::ssize(basis) == n && given.t_p.has_value() == all.t_p.has_value()) return basis;
  basis.clear();
  if (all.t_p) basis[index_of_t_p] = *all.t_p;
  for (int i = all.t_p ? 1 : 0; i < n; ++i) basis[i] = all.t[i];
  return basis;
}

/// Whether the spinor factor f is tempered in each embedding, by its squared roots over p^w.
std::vector<bool> tempered_spinor(const Polynomial<Algebraic>& f, const Eigenform& form,
                                  const PrimeData& given, const Embeddings& embeddings) {
  const Polynomial<Algebraic> squares =
      rescaled(graeffe(f), Algebraic(power(given.p, -motivic_weight(form.weight))));
  if (squares != reversed(squares)) return std::vector<bool>(embeddings.count());
  return tempered_in_each(reduced_polynomial(reduced_from_factor(squares)), embeddings);
}

/// The largest size that a description has in a tempered row, where a bound is at hand.
std::optional<Rational> largest_description(const Eigenform& form, const Integer& p,
                                            const Description& given) {
  using Kind = Description::Kind;
  const int n = form.genus;
  const int e = given.index;
  if (given.kind == Kind::t_i) return largest_tempered_value(form, p, e);
  if (given.kind == Kind::t_power && e == 2) return largest_tempered_value(form, p, index_of_t_p2);
  if (given.kind == Kind::constant) return binomial(n, e - 1) * raise(Integer(2), n - e + 1);
  if (given.kind == Kind::standard_coefficient) return binomial(2 * n + 1, e);
  const bool is_of_the_spinor =
      given.kind == Kind::dirichlet || given.kind == Kind::spinor_coefficient;
  if (!is_of_the_spinor || n > limit::spinor_genus || e > limit::prime_power) return std::nullopt;
  const Integer terms = binomial((1L << n) + e - 1, e);
  Integer root = terms * terms * raise(p, e * motivic_weight(form.weight));
  fmpz_sqrt(root.get(), root.get());
  return root + 1;
}

/// Whether a value of an incomplete row is too large for a tempered row, in each embedding.
std::vector<bool> are_too_large(const Eigenform& form, const PrimeData& given,
                                const Representation& type, const Embeddings& embeddings) {
  std::vector<bool> in_each(embeddings.count());
  const auto compare = [&](const Algebraic& value, const Rational& bound) {
    for (int i = 0; i < embeddings.count(); ++i) {
      RealBall size;
      acb_abs(size.get(), Embedding{&embeddings, i}(value, 64).get(), 64);
      if (arb_gt(size.get(), Embedding()(Algebraic(bound), 64).re()) != 0) in_each[i] = true;
    }
  };
  for (const Description& other : given.descriptions) {
    if (const auto bound = largest_description(form, given.p, other)) {
      compare(other.values[0], *bound);
    }
  }
  for (const auto& [index, value] : listed_in(given)) {
    if (index == index_of_t_p && type == Type::spinor) continue;
    const bool is_rounded_down = index == index_of_t_p && !form.field && !is_integral(value);
    compare(value, largest_tempered_value(form, given.p, index) + (is_rounded_down ? 1 : 0));
  }
  return in_each;
}

/// a(p), a(p^2), ... as far as the first coefficients of a factor give them, by their exponents.
std::map<int, Algebraic> from_partial_factor(const Eigenform& form, const PrimeData& given,
                                             const Representation& type) {
  using Kind = Description::Kind;
  PartialFactor factor(given, type == Type::spinor ? Kind::spinor_coefficient
                                                   : Kind::standard_coefficient);
  std::optional<Algebraic> m_n;
  if (!given.lacks_its_character) {
    m_n = raise(given.character.value_or(1), form.genus) *
          Algebraic(power(given.p, motivic_weight(form.weight)));
  }
  factor.use_symmetry(form.genus, m_n);
  const std::vector<Algebraic> a = series_inverse(factor.start());
  std::map<int, Algebraic> known;
  for (int e = 1; e <= degree(a); ++e) known.emplace(e, a[e]);
  return known;
}

/// An incomplete row knows a(p) = T(p), the Dirichlet coefficients that it lists, and those that
/// the start of a factor gives.
GoodPrime incomplete_row(const Eigenform& form, const PrimeData& given, const Representation& type,
                         const Embeddings& embeddings) {
  using Kind = Description::Kind;
  if (!is_prime(given.p)) {
    throw Error(fmt::format("p = {} is not prime", abridged(to_string(given.p))));
  }
  std::map<int, Algebraic> known;
  if ((type == Type::spinor || type == Type::standard) && !given.descriptions.empty()) {
    known = from_partial_factor(form, given, type);
  }
  const auto add = [&](int e, const Algebraic& a, const std::string& column) {
    if (type != Type::spinor || known.emplace(e, a).first->second == a) return;
    throw Error(fmt::format("column {} disagrees with another", in_quotes(column)));
  };
  if (given.t_p) add(1, *given.t_p, "T(p)");
  for (const Description& other : given.descriptions) {
    const bool is_t_p = other.kind == Kind::t_power && other.index == 1;
    if (other.kind == Kind::dirichlet || is_t_p) add(other.index, other.values[0], other.column);
  }
  GoodPrime row{.local = {.is_too_large = are_too_large(form, given, type, embeddings)}};
  for (int e = 1; known.contains(e); ++e) row.local.start.emplace_back(known.at(e));
  if (std::ranges::count(row.local.is_too_large, true) > 0 && known.empty()) {
    row.basis = listed_in(given);
  }
  if (type != Type::spinor) return row;
  if (known.contains(1)) row.basis[index_of_t_p] = known.at(1);
  // Above genus 3 the spinor factor does not determine the row, but it is all that is needed.
  const auto whole = std::ranges::find(given.descriptions, Kind::spinor, &Description::kind);
  if (whole == given.descriptions.end()) return row;
  row.local.factor.assign(whole->values.begin(), whole->values.end());
  for (const auto& [e, a] : known) {
    if (row.local.coefficients(e)[e] == a) continue;
    throw Error(fmt::format("column {} disagrees with another", in_quotes(whole->column)));
  }
  row.basis.clear();
  row.local.tempered = tempered_spinor(row.local.factor, form, given, embeddings);
  return row;
}

} // namespace

Polynomial<Algebraic> factor_of_type(const Representation& type, const Complete& all) {
  if (type == Type::standard) return standard_factor_of(all);
  const HighestWeight weight = type.in_genus(degree(all.m));
  if (weight.is_half_odd() && !all.t_p) return {};
  if (type == Type::spinor) return spinor_factor(*all.t_p, all.m);
  return euler_factor(weight, all.t_p.value_or(0), all.m);
}

// |T(p)| is at most 2^n p^(mu/2), and m_l has C(n, l) 2^(n-l) terms of size p^mu. Over Q the bound
// on T(p) is rounded down to a whole number.
Rational largest_tempered_value(const Eigenform& form, const Integer& p, int index) {
  const int n = form.genus;
  const long mu = std::max(motivic_weight(form.weight), 0L);
  if (index == index_of_t_p) {
    Integer root = raise(Integer(4), n) * raise(p, mu);
    fmpz_sqrt(root.get(), root.get());
    return root + (form.field ? 1 : 0);
  }
  Rational sum;
  for (int i = 0; i <= n; ++i) {
    if (index != i && index != index_of_t_p2) continue;
    const std::vector<Rational> row = over_q(krieg_row(n, p, i));
    for (int l = 0; l <= n; ++l) sum += row[l] * (binomial(n, l) * raise(Integer(2), n - l));
  }
  return sum * Rational(raise(p, mu));
}

GoodPrime good_prime(const Eigenform& form, const PrimeData& given, const Representation& type,
                     const Embeddings& embeddings, std::vector<std::string>& notes) {
  if (given.descriptions.empty() && form.surplus(given) < 0) {
    return incomplete_row(form, given, type, embeddings);
  }
  require_small_row(form, given, 1, type == Type::spinor);
  const HighestWeight weight = type.in_genus(form.genus);
  if (type != Type::spinor && type != Type::standard) {
    require_small_euler_factor(form, given, weight);
  }
  try {
    const Complete all = complete_as_described(form, given, notes);
    GoodPrime row{basis_of(given, all),
                  all,
                  {.tempered = tempered_in_each(all.m, embeddings)},
                  given.character};
    const bool is_long =
        form.genus > 4 && (type == Type::adjoint || (type == Type::spinor && all.t_p));
    if (!is_long || std::ranges::count(row.local.tempered, true) > 0) {
      row.local.factor = factor_of_type(type, all);
      return row;
    }
    const int last = highest_power(*to_long(given.p), limit::coefficients);
    row.local.start =
        series_inverse(truncated_euler_factor(weight, all.t_p.value_or(0), all.m, last));
    return row;
  } catch (const TooFew&) {
    return incomplete_row(form, given, type, embeddings);
  }
}

} // namespace satake
