#include "lfunction/ldata/gamma_factor.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

namespace satake {

void GammaFactor::add_pair(long doubled_l) {
  if (doubled_l != 0) {
    pairs.push_back(std::abs(doubled_l));
    return;
  }
  ++even;
  ++odd;
}

std::vector<long> GammaFactor::doubled_shifts() const {
  std::vector<long> shifts(even, 0);
  shifts.insert(shifts.end(), odd, 2);
  for (const long doubled : pairs) shifts.insert(shifts.end(), {doubled, doubled + 2});
  std::ranges::sort(shifts);
  return shifts;
}

int GammaFactor::sign() const {
  long power_of_i = odd;
  for (const long doubled : pairs) power_of_i += doubled + 1;
  if (power_of_i % 2 == 1) return 0;
  return power_of_i % 4 == 0 ? 1 : -1;
}

bool GammaFactor::has_a_pole_at(long doubled_s) const {
  return std::ranges::any_of(doubled_shifts(), [&](long doubled_mu) {
    return doubled_s + doubled_mu <= 0 && (doubled_s + doubled_mu) % 4 == 0;
  });
}

GammaFactor tensor_product(const GammaFactor& a, const GammaFactor& b) {
  GammaFactor product{.even = a.even * b.even + a.odd * b.odd,
                      .odd = a.even * b.odd + a.odd * b.even};
  for (const long l : a.pairs) {
    product.pairs.insert(product.pairs.end(), b.even + b.odd, l);
    for (const long other : b.pairs) {
      product.add_pair(l + other);
      product.add_pair(l - other);
    }
  }
  for (const long l : b.pairs) product.pairs.insert(product.pairs.end(), a.even + a.odd, l);
  return product;
}

} // namespace satake
