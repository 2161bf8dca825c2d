#include "hecke/double_coset.hpp"

#include "core/laurent.hpp"
#include "hecke/hecke_polynomial.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

namespace satake {

Exponents DoubleCoset::monomial() const {
  Exponents e = {d - 2 * a.back()};
  for (std::size_t k = a.size(); k-- > 0;) e.push_back(a[k] - (k > 0 ? a[k - 1] : 0));
  return e;
}

DoubleCoset DoubleCoset::of_monomial(const Exponents& e) {
  DoubleCoset coset;
  int sum = 0;
  for (std::size_t l = e.size() - 1; l > 0; --l) {
    sum += e[l];
    coset.a.push_back(sum);
  }
  coset.d = e[0] + 2 * sum;
  return coset;
}

Laurent stabiliser_factor(const Exponents& doubled_weight) {
  const int first = doubled_weight[0];
  const long equal = std::count(doubled_weight.begin(), doubled_weight.end(), first);
  Laurent sum;
  for (long i = 0; i < (first == 0 ? 2 * equal : equal); ++i) sum += Laurent::power_of_p(-i);
  return sum;
}

Exponents DoubleCoset::doubled_weight() const {
  Exponents weight;
  for (const int a_i : a) weight.push_back(d - 2 * a_i);
  return weight;
}

// The degree is the spherical image at x_i = p^i, where one term of Macdonald's sum is left:
// p^(sum (n+1-i)(d - 2 a_i)) w_0(1/p) / w_a(1/p).
Laurent DoubleCoset::degree() const {
  const Exponents weight = doubled_weight();
  Laurent numerator = 1;
  Laurent denominator = 1;
  for (auto tail = weight.begin(); tail != weight.end(); ++tail) {
    const long length = weight.end() - tail;
    numerator *= Laurent::power_of_p(length * *tail) * stabiliser_factor(Exponents(length));
    denominator *= stabiliser_factor({tail, weight.end()});
  }
  return numerator / denominator;
}

} // namespace satake
