// Weyl's character formula as it stands, by division of polynomials.
#pragma once

#include "satake/symbol.hpp"

#include <ginac/ginac.h>

#include <string>
#include <vector>

namespace satake::test {

/// As "3/2,1/2", from twice the entries.
inline std::string halves_text(const std::vector<int>& doubled) {
  std::string text;
  for (const int entry : doubled) text += (text.empty() ? "" : ",") + std::to_string(entry) + "/2";
  return text;
}

/// The monomials alpha^nu in x0 ... xn for the weights nu, each as often as it occurs.
inline GiNaC::exvector weight_monomials(const std::vector<int>& doubled) {
  const int n = static_cast<int>(doubled.size());
  const auto alternating_sum = [n](const std::vector<int>& weight) { // in z_i, the root of x_i
    GiNaC::matrix entries(n, n);
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < n; ++j) {
        const int middle = weight[0] + 2 * n - 1;
        const int exponent = weight[j] + 2 * (n - j) - 1;
        entries(i, j) =
            pow(symbol("z", i), middle + exponent) - pow(symbol("z", i), middle - exponent);
      }
    }
    return entries.determinant().expand();
  };
  const GiNaC::ex character =
      (alternating_sum(doubled) / alternating_sum(std::vector<int>(n))).normal().expand();

  const int parity = doubled[0] % 2;
  GiNaC::exvector monomials;
  for (const GiNaC::ex& term : character + symbol("other")) { // a sum, even of one weight
    if (term == symbol("other")) continue;
    GiNaC::ex monomial = pow(symbol("x0"), parity);
    for (int i = 0; i < n; ++i) {
      monomial *= pow(symbol("x", i + 1), (term.degree(symbol("z", i)) - doubled[0] + parity) / 2);
    }
    monomials.insert(monomials.end(), term.integer_content().to_int(), monomial);
  }
  return monomials;
}

} // namespace satake::test
