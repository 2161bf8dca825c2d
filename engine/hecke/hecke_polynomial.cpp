#include "hecke/hecke_polynomial.hpp"

#include "core/determinant.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "core/laurent.hpp"
#include "core/polynomial.hpp"
#include "core/ring.hpp"
#include "core/square_identity.hpp"

#include <cstddef>
#include <utility>
#include <vector>

namespace satake {
namespace {

void add_product_to(HeckePolynomial& sum, const HeckePolynomial& f, const HeckePolynomial& g) {
  Exponents key;
  for (const auto& [a, f_a] : f) {
    allow_interrupt();
    for (const auto& [b, g_b] : g) {
      key = a;
      for (std::size_t i = 0; i < key.size(); ++i) key[i] += b[i];
      const auto entry = sum.try_emplace(key).first;
      add_product(entry->second, f_a, g_b);
      if (is_zero(entry->second)) sum.erase(entry);
    }
  }
}

} // namespace

HeckePolynomial operator*(const HeckePolynomial& f, const HeckePolynomial& g) {
  HeckePolynomial product;
  add_product_to(product, f, g);
  return product;
}

void add_multiple(HeckePolynomial& sum, const Laurent& factor, const HeckePolynomial& f) {
  allow_interrupt();
  for (const auto& [key, coefficient] : f) {
    const auto entry = sum.try_emplace(key).first;
    add_product(entry->second, factor, coefficient);
    if (is_zero(entry->second)) sum.erase(entry);
  }
}

HeckePolynomial substituted(HeckePolynomial f, int variable, const HeckePolynomial& image) {
  std::vector<HeckePolynomial> by_power(1);
  while (!f.empty()) {
    auto term = f.extract(f.begin());
    const int exponent = term.key()[variable];
    term.key()[variable] = 0;
    if (exponent > degree(by_power)) by_power.resize(exponent + 1);
    by_power[exponent].insert(std::move(term));
  }
  for (int e = degree(by_power); e > 0; --e) add_product_to(by_power[e - 1], by_power[e], image);
  return std::move(by_power[0]);
}

Exponents generator(int n, int variable, int exponent) {
  Exponents exponents(n + 1);
  exponents[variable] = exponent;
  return exponents;
}

HeckePolynomial orbit_sum(int n, int l) {
  if (l > 0) return {{generator(n, l), 1}};
  std::vector<HeckePolynomial> m(n + 1);
  for (int i = 1; i <= n; ++i) m[i] = orbit_sum(n, i);
  const HeckePolynomial square = {{generator(n, 0, 2), 1}};
  return m_0_from(square, std::move(m), add_multiple);
}

// m_l = p^(l(l+1)/2) (T_l - sum_(j > l) U[l][j] m_j / p^(j(j+1)/2)), for l = 1, 2, ... in turn.
HeckePolynomial in_eigenvalues(HeckePolynomial f, const Matrix<IntegerPolynomial>& u) {
  const int n = degree(u);
  for (int l = 1; l < n; ++l) {
    HeckePolynomial image = {{generator(n, l), Laurent::power_of_p(triangular(l))}};
    for (int j = l + 1; j <= n; ++j) {
      image[generator(n, j)] = -Laurent(u[l][j], triangular(l) - triangular(j));
    }
    f = substituted(std::move(f), l, image);
  }
  for (auto& [e, coefficient] : f) coefficient *= Laurent::power_of_p(triangular(n) * e[n]);
  return f;
}

} // namespace satake
