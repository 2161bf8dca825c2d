#include "numeric/unit_circle.hpp"

#include "hecke/euler.hpp"
#include "numeric/reduced_roots.hpp"

namespace satake {
namespace {

/// The r with f = x^m r(x + 1/x), from x^k + x^(-k) as a Chebyshev polynomial in y.
Polynomial<Rational> in_y(const Polynomial<Rational>& f) {
  const int m = degree(f) / 2;
  Polynomial<Rational> r(m + 1);
  r[0] = f[m];
  Polynomial<Rational> previous = {2};
  Polynomial<Rational> current = {0, 1};
  for (int k = 1; k <= m; ++k) {
    for (int i = 0; i <= k; ++i) add_product(r[i], f[m + k], current[i]);
    previous = std::exchange(current, chebyshev_step(current, previous));
  }
  return r;
}

/// Whether a / b >= cos(pi / q), for a, b >= 0. The cosine is rational only for q = 3.
bool is_at_least_cosine(const Rational& a, const Rational& b, long q) {
  if (is_zero(b)) return true;
  if (q == 3) return (a + a - b).sign() >= 0;
  for (slong precision = 64;; precision = doubled(precision)) {
    RealBall cosine;
    arb_cos_pi_fmpq(cosine.get(), Rational(1, q).get(), precision);
    const ComplexBall ratio = Embedding<Rational>()(a / b, precision);
    if (arb_overlaps(ratio.re(), cosine.get()) == 0) return arb_gt(ratio.re(), cosine.get()) != 0;
  }
}

} // namespace

// A root on the circle is the inverse of its conjugate, so it is a root of the reciprocal too.
CircleCount count_roots_on_circle(const Polynomial<Rational>& f) {
  Polynomial<Rational> reciprocal(f.rbegin(), f.rend());
  drop_leading_zeros(reciprocal);
  Polynomial<Rational> common = gcd(f, reciprocal);
  CircleCount count;
  for (const long root : {1, -1}) {
    const int before = count.with_multiplicity;
    for (; is_zero(evaluate(common, Rational(root))); ++count.with_multiplicity) {
      common = divide_by_monic(common, {-root, 1});
    }
    count.distinct += count.with_multiplicity > before ? 1 : 0;
  }
  ReducedRoots<Rational> roots(in_y(common));
  for (const Root& root : roots.all({})) {
    count.with_multiplicity += root.on_circle ? 2 * root.multiplicity : 0;
    count.distinct += root.on_circle ? 2 : 0;
  }
  return count;
}

std::optional<int> konvalina_matache_index(const Polynomial<Rational>& f) {
  const auto size = [&](int k) { return f[k].sign() < 0 ? -f[k] : f[k]; };
  const int m = degree(f) / 2;
  for (int k = 0; k < m; ++k) {
    if (is_at_least_cosine(size(k), size(m), m / (m - k) + 2)) return k;
  }
  return std::nullopt;
}

} // namespace satake
