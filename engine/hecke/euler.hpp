// The Euler factors from the values m_0 ... m_n of the orbit sums, over any ring.
#pragma once

#include "core/determinant.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "core/polynomial.hpp"

#include <optional>
#include <vector>

namespace satake {

/// m_n R_n(y) = m_n prod (y - y_i), where y_i = alpha_i + 1/alpha_i.
template <class Ring>
Polynomial<Ring> reduced_polynomial(std::vector<Ring> m) {
  for (int l = degree(m) - 1; l >= 0; l -= 2) m[l] *= Ring(-1);
  return m;
}

/// Calls add(k, l, C) for each term C r_l x^k of x^n r(x + 1/x) with k <= n.
/// The binomial coefficients C are FLINT's integers or CLN's.
template <class Count, class Add>
void for_each_palindromic_term(int n, const Add& add) {
  for (int k = 0; k <= n; ++k) {
    allow_interrupt();
    Count count = 1; // C(l, i)
    for (long i = 0, l = n - k; l <= n; ++i, l += 2) {
      if (i > 0) count = exquo(count * Count(l * (l - 1)), Count(i * (l - i)));
      add(k, static_cast<int>(l), count);
    }
  }
}

/// x^n r(x + 1/x), for r of degree n.
template <class Ring>
Polynomial<Ring> palindromic_polynomial(const Polynomial<Ring>& r) {
  const int n = degree(r);
  Polynomial<Ring> result(2 * n + 1);
  for_each_palindromic_term<Integer>(
      n, [&](int k, int l, const Integer& count) { add_product(result[k], r[l], Ring(count)); });
  for (int k = 0; k < n; ++k) result[2 * n - k] = result[k];
  return result;
}

/// The standard Euler factor (1 - X) P(X), from the palindromic polynomial P.
template <class Ring>
Polynomial<Ring> standard_factor(Polynomial<Ring> palindromic) {
  palindromic.emplace_back();
  for (int k = degree(palindromic); k > 0; --k) palindromic[k] -= palindromic[k - 1];
  return palindromic;
}

/// The r with f = X^n r(X + 1/X), or with f = (1 - X) X^n r(X + 1/X) if f has odd degree.
template <class Ring>
Polynomial<Ring> reduced_from_factor(Polynomial<Ring> f) {
  const int n = degree(f) / 2;
  if (degree(f) % 2 == 1) {
    for (int k = 1; k <= n; ++k) f[k] += f[k - 1];
  }
  Polynomial<Ring> reduced(n + 1);
  for (int l = n; l >= 0; --l) { // y^l is the sum of C(l, i) x^(l - 2i)
    reduced[l] = f[n - l];
    for (int i = 1; 2 * i <= l; ++i) {
      subtract_product(f[n - l + 2 * i], reduced[l], Ring(binomial(l, i)));
    }
  }
  return reduced;
}

/// y f - g, the step of every Chebyshev recurrence.
template <class Ring>
Polynomial<Ring> chebyshev_step(Polynomial<Ring> f, const Polynomial<Ring>& g) {
  f.insert(f.begin(), Ring());
  if (f.size() < g.size()) f.resize(g.size());
  for (int i = 0; i <= degree(g); ++i) f[i] -= g[i];
  return f;
}

/// The sums of the r-th powers of the 2^n numbers alpha_0 alpha_I, for 0 < r <= last.
///
/// The sum is m_n^(r/2) prod (alpha_i^(r/2) + alpha_i^(-r/2)). This is m_n^h prod C(y_i) for r = 2h
/// and T(p) m_n^h prod C(y_i) for r = 2h + 1, with C a monic Chebyshev polynomial of degree h.
/// So it is a resultant of C and m_n R_n. The argument t is the value of T(p).
template <class Ring>
std::vector<Ring> spinor_power_sums(const Ring& t, const std::vector<Ring>& m, int last) {
  const int n = degree(m);
  const Polynomial<Ring> reduced = reduced_polynomial(m);
  std::optional<Polynomial<Ring>> monic_reduced;
  const Polynomial<Ring> in_squares = last >= 4 ? graeffe(reduced) : Polynomial<Ring>();

  std::vector<Ring> sums(last + 1);
  std::vector<Polynomial<Ring>> chebyshev = {{2}, {1}, {0, 1}, {-1, 1}}; // for r modulo 4
  for (int r = 1; r <= degree(sums); ++r) {
    allow_interrupt();
    Polynomial<Ring>& c = chebyshev[r % 4];
    if (r >= 4) c = chebyshev_step(chebyshev[(r - 2) % 4], c);
    const int h = r / 2;
    if (r % 2 == 0 && h >= 2 && h / 2 <= n) { // C(y) is D(y^2) or y D(y^2), which halves the size
      Polynomial<Ring> d;
      for (int i = h % 2; i <= h; i += 2) d.push_back(c[i]);
      sums[r] = norm_modulo(in_squares, d);
      if (h % 2 == 1) sums[r] *= m[0];
    } else if (h <= n) { // the resultant as a determinant of size min(h, n)
      sums[r] = norm_modulo(reduced, c);
      if (h * n % 2 == 1) sums[r] = -sums[r];
    } else {
      if (!monic_reduced) monic_reduced = m[n] == 1 ? reduced : monic(reduced);
      sums[r] = norm_modulo(c, *monic_reduced) * raise(m[n], h);
    }
    if (r % 2 == 1) sums[r] *= t;
  }
  return sums;
}

/// The whole of prod (1 - z X) from its first half f, where z -> pair / z permutes the z.
/// If the degree is odd, `pair` must be 1 and one z must be 1.
template <class Ring>
Polynomial<Ring> completed_by_symmetry(Polynomial<Ring> f, int whole_degree, const Ring& pair) {
  f.reserve(whole_degree + 1);
  Ring scale = whole_degree % 2 == 0 ? 1 : -1;
  for (int j = whole_degree - degree(f) - 1; j >= 0; --j) {
    scale *= pair;
    f.push_back(f[j] * scale);
  }
  return f;
}

/// The spinor Euler factor Q(X) = prod (1 - alpha_0 alpha_I X), over the subsets I of {1, ..., n}.
template <class Ring>
Polynomial<Ring> spinor_factor(const Ring& t, const std::vector<Ring>& m) {
  const int half = 1 << (degree(m) - 1);
  return completed_by_symmetry(from_power_sums(spinor_power_sums(t, m, half)), 2 * half, m.back());
}

} // namespace satake
