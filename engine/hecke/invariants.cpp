// Laurent polynomials in x_0 ... x_n, and conversion between W_n-invariant ones and orbit sums.
#include "core/interrupt.hpp"
#include "core/laurent.hpp"
#include "core/limits.hpp"
#include "core/polynomial.hpp"
#include "core/text.hpp"
#include "hecke/double_coset.hpp"
#include "hecke/element.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/specialisation.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// Adds x^e and its images under all products of tau_j, j >= i, where tau_j sends e_j to e_0 - e_j.
void add_inversions(PolynomialInX& f, Exponents& e, std::size_t i, const Laurent& coefficient) {
  if (i == e.size()) {
    f.emplace(e, coefficient);
    if (f.size() <= limit::hecke_terms) return;
    throw Error(
        fmt::format("the number of terms in the x_i is past the limit of {}", limit::hecke_terms),
        Error::Kind::limit);
  }
  add_inversions(f, e, i + 1, coefficient);
  if (2 * e[i] == e[0]) return;
  e[i] = e[0] - e[i];
  add_inversions(f, e, i + 1, coefficient);
  e[i] = e[0] - e[i];
}

/// Generator 0 is tau_1, and generator i exchanges x_i and x_(i+1).
Exponents image_under(int generator, Exponents e) {
  if (generator == 0) {
    e[1] = e[0] - e[1];
  } else {
    std::swap(e[generator], e[generator + 1]);
  }
  return e;
}

std::string name_of_generator(int generator) {
  if (generator == 0) return "tau_1 (x0 -> x0*x1, x1 -> 1/x1)";
  return fmt::format("the transposition x{} <-> x{}", generator, generator + 1);
}

std::string monomial_text(const Exponents& e) {
  std::vector<std::string> factors;
  for (std::size_t i = 0; i < e.size(); ++i) {
    if (e[i] == 0) continue;
    factors.push_back(e[i] == 1 ? fmt::format("x{}", i) : fmt::format("x{}^{}", i, e[i]));
  }
  return joined(factors, "*");
}

void require_invariant(const PolynomialInX& f, int generator, const Specialisation& values) {
  for (const auto& [e, coefficient] : f) {
    const Exponents image = image_under(generator, e);
    const auto found = f.find(image);
    const Laurent difference = found == f.end() ? coefficient : coefficient - found->second;
    if (is_zero(difference) || values(difference).is_zero()) continue;
    throw Error(fmt::format("it is not invariant under W_{}: {} moves it, since {} and its image "
                            "{} have different coefficients",
                            degree(e), name_of_generator(generator), monomial_text(e),
                            monomial_text(image)));
  }
}

} // namespace

// The basis element with the key (a; d) is the sum over the W_n-orbit of x_0^d x^a.
PolynomialInX written_out_in_x(const HeckePolynomial& orbit_sums) {
  PolynomialInX f;
  for (const auto& [monomial, coefficient] : orbit_sums) {
    allow_interrupt();
    const DoubleCoset key = DoubleCoset::of_monomial(monomial);
    Exponents e = key.a;
    e.insert(e.begin(), key.d);
    do {
      add_inversions(f, e, 1, coefficient);
    } while (std::next_permutation(e.begin() + 1, e.end()));
  }
  return f;
}

HeckePolynomial in_orbit_sums(const PolynomialInX& f, const Specialisation& values) {
  const int n = f.empty() ? 0 : degree(f.begin()->first);
  for (int generator = 0; generator < n; ++generator) require_invariant(f, generator, values);
  HeckePolynomial orbit_sums;
  for (const auto& [e, coefficient] : f) {
    const DoubleCoset key{.a = {e.begin() + 1, e.end()}, .d = e[0]};
    if (std::ranges::is_sorted(key.a) && 2 * key.a.back() <= key.d) {
      orbit_sums.emplace(key.monomial(), coefficient);
    }
  }
  return orbit_sums;
}

} // namespace satake
