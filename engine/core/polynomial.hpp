// Dense polynomials over any ring, as their coefficients with the constant term first.
#pragma once

#include "core/interrupt.hpp"
#include "core/ring.hpp"

#include <algorithm>
#include <optional>
#include <vector>

namespace satake {

template <class Ring>
using Polynomial = std::vector<Ring>;

template <class Ring>
int degree(const Polynomial<Ring>& f) {
  return static_cast<int>(f.size()) - 1;
}

template <class Ring>
void drop_leading_zeros(Polynomial<Ring>& f) {
  while (!f.empty() && is_zero(f.back())) f.pop_back();
}

/// x^degree f(1/x).
template <class Ring>
Polynomial<Ring> reversed(const Polynomial<Ring>& f) {
  return {f.rbegin(), f.rend()};
}

/// f(c x).
template <class Ring>
Polynomial<Ring> rescaled(Polynomial<Ring> f, const Ring& c) {
  Ring power = 1;
  for (int i = 1; i <= degree(f); ++i) {
    power *= c;
    f[i] *= power;
  }
  return f;
}

/// Requires both factors to be nonzero.
template <class Ring>
Polynomial<Ring> multiply(const Polynomial<Ring>& f, const Polynomial<Ring>& g) {
  Polynomial<Ring> product(f.size() + g.size() - 1);
  for (int i = 0; i <= degree(f); ++i) {
    for (int j = 0; j <= degree(g); ++j) add_product(product[i + j], f[i], g[j]);
  }
  return product;
}

/// The g with g(x^2) = f(x) f(-x), whose roots are the squares of those of f.
template <class Ring>
Polynomial<Ring> graeffe(const Polynomial<Ring>& f) {
  Polynomial<Ring> g(f.size());
  for (int k = 0; k <= degree(f); ++k) {
    for (int i = std::max(2 * k - degree(f), 0); i < k; ++i) {
      if (i % 2 == 0) {
        add_product(g[k], f[i], f[2 * k - i]);
      } else {
        subtract_product(g[k], f[i], f[2 * k - i]);
      }
    }
    g[k] *= Ring(2);
    add_product(g[k], f[k], k % 2 == 0 ? f[k] : -f[k]);
  }
  return g;
}

template <class Ring>
Ring evaluate(const Polynomial<Ring>& f, const Ring& x) {
  Ring value = f.empty() ? Ring() : f.back();
  for (int i = degree(f) - 1; i >= 0; --i) {
    value *= x;
    value += f[i];
  }
  return value;
}

template <class Ring>
Polynomial<Ring> derivative(const Polynomial<Ring>& f) {
  Polynomial<Ring> result;
  for (int i = 1; i <= degree(f); ++i) result.push_back(f[i] * Ring(i));
  return result;
}

/// Returns the quotient by a monic g, and leaves the remainder in f.
template <class Ring>
Polynomial<Ring> divide_by_monic(Polynomial<Ring>& f, const Polynomial<Ring>& g) {
  Polynomial<Ring> quotient(f.size() >= g.size() ? f.size() - g.size() + 1 : 0);
  for (int i = degree(quotient); i >= 0; --i) {
    quotient[i] = std::move(f.back());
    f.pop_back();
    for (int j = 0; j < degree(g); ++j) {
      if (!is_zero(g[j])) subtract_product(f[i + j], quotient[i], g[j]);
    }
  }
  drop_leading_zeros(f);
  return quotient;
}

/// f / g, if the monic g divides f.
template <class Ring>
std::optional<Polynomial<Ring>> exact_quotient(Polynomial<Ring> f, const Polynomial<Ring>& g) {
  Polynomial<Ring> quotient = divide_by_monic(f, g);
  if (!f.empty()) return std::nullopt;
  return quotient;
}

template <class Field>
Polynomial<Field> monic(Polynomial<Field> f) {
  for (int i = 0; i < degree(f); ++i) f[i] = f[i] / f.back();
  f.back() = Field(1);
  return f;
}

/// The sums s_0 ... s_last of the powers of the roots of a monic f, by Newton's identities.
template <class Ring>
std::vector<Ring> power_sums(const Polynomial<Ring>& f, int last) {
  const int n = degree(f);
  std::vector<Ring> s(last + 1);
  s[0] = Ring(n);
  for (int r = 1; r <= last; ++r) {
    if (r <= n) subtract_product(s[r], f[n - r], Ring(r));
    for (int j = 1; j < r && j <= n; ++j) subtract_product(s[r], f[n - j], s[r - j]);
  }
  return s;
}

/// The first coefficients of prod (1 - z X) from the sums s_r of z^r. s_0 is not used.
template <class Ring>
Polynomial<Ring> from_power_sums(const std::vector<Ring>& s) {
  Polynomial<Ring> q(s.size());
  q[0] = Ring(1);
  for (int r = 1; r <= degree(q); ++r) {
    allow_interrupt();
    for (int j = 1; j <= r; ++j) subtract_product(q[r], s[j], q[r - j]);
    divide_exactly(q[r], r);
  }
  return q;
}

} // namespace satake
