#include "lfunction/ldata/ldata.hpp"

#include "core/algebraic.hpp"
#include "core/flint.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <limits>
#include <numeric>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace satake {

std::vector<Algebraic> EulerFactor::coefficients(int last) const {
  if (factor.empty()) return {start.begin(), start.begin() + std::min(degree(start), last) + 1};
  std::vector<Algebraic> a(last + 1);
  a[0] = 1;
  for (int e = 1; e <= last; ++e) {
    for (int j = 1; j <= std::min(e, degree(factor)); ++j) {
      subtract_product(a[e], factor[j], a[e - j]);
    }
  }
  return a;
}

Family Family::of_one(const Polynomial<Algebraic>& factor, int local_sign) {
  Family family{.local_sign = local_sign};
  for (const Algebraic& a : factor) family.factor.push_back({a});
  return family;
}

Polynomial<Algebraic> Family::at(const Algebraic& x) const {
  Polynomial<Algebraic> member(factor.size());
  for (std::size_t j = 0; j < factor.size(); ++j) member[j] = evaluate(factor[j], x);
  return member;
}

Family Family::only_at(const Algebraic& x) const {
  Family one = of_one(at(x), local_sign);
  one.is_whole = is_whole;
  return one;
}

Rational LData::turn_of_twist(long n) const {
  if (!twist) return 0;
  for (long common = 0; (common = std::gcd(n, twist->modulus())) > 1;) n /= common;
  const long order = twist->order();
  return {*twist->exponent_at(n, order), order};
}

bool LData::is_bad(long p) const { return std::ranges::count(bad, p, &BadFactor::p) > 0; }

const EulerFactor& LData::local(long p) const {
  thread_local const EulerFactor unknown;
  if (const auto own = std::ranges::find(bad, p, &BadFactor::p); own != bad.end()) {
    return own->local;
  }
  const auto found = good->find(p);
  return found != good->end() ? found->second : unknown;
}

long LData::first_unknown(const std::set<long>& as_if_known) const {
  long first = std::numeric_limits<long>::max();
  for (long p = 2; p < first; p = static_cast<long>(n_nextprime(p, 1))) {
    const EulerFactor& at = local(p);
    if (!at.factor.empty() || as_if_known.contains(p)) continue;
    const std::size_t e = at.start.size();
    if (std::cmp_less_equal(e, highest_power(p, first))) first = static_cast<long>(n_pow(p, e));
  }
  return first;
}

std::vector<std::optional<Algebraic>> LData::coefficients(long count) const {
  // a(n) gets its value when the loop reaches the largest prime factor of n.
  std::vector<std::optional<Algebraic>> a(count + 1);
  if (count > 0) a[1] = 1;
  for_each_prime(count, [&](long p) {
    const std::vector<Algebraic> at_p = local(p).coefficients(highest_power(p, count));
    for_each_multiple(p, count, [&](long n, long m, int e) {
      if (a[m] && e < std::ssize(at_p)) a[n] = *a[m] * at_p[e];
    });
  });
  a.erase(a.begin());
  return a;
}

} // namespace satake
