#include "hecke/recurrence.hpp"

#include "core/determinant.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "core/laurent.hpp"
#include "core/polynomial.hpp"
#include "core/ring.hpp"
#include "satake/error.hpp"

#include <cstddef>
#include <utility>
#include <vector>

namespace satake {

std::vector<Polynomial<Laurent>> Recurrence::polynomials() const {
  std::vector<Polynomial<Laurent>> psi = {{1}};
  for (std::size_t i = 0; i < a.size(); ++i) {
    allow_interrupt();
    Polynomial<Laurent> next = psi[i];
    next.insert(next.begin(), 0);
    for (std::size_t l = 0; l <= i; ++l) next[l] += psi[i][l] * a[i];
    for (std::size_t l = 0; l < i; ++l) next[l] += psi[i - 1][l] * b[i];
    psi.push_back(std::move(next));
  }
  return psi;
}

// With z^l = sum_i m(i, l) psi_i, the recurrence is the same as
//   m(i, l + 1) = m(i - 1, l) - a_i m(i, l) - b_(i+1) m(i + 1, l).
// As m(i, i) = 1, the cases l = i and l = i + 1 give a_i and b_(i+1). Each larger l is a check.
Recurrence recurrence_of(const Matrix<IntegerPolynomial>& u) {
  const int n = degree(u);
  const auto m = [&](int i, int l) {
    return i < 0 ? Laurent() : Laurent(u[i][l], triangular(i) - triangular(l));
  };
  const auto require = [](bool holds) {
    if (!holds) throw Error("the inverse of the Krieg matrix has no three-term recurrence");
  };
  Recurrence recurrence{.b = {0}};
  auto& [a, b] = recurrence;
  for (int i = 0; i <= n; ++i) require(m(i, i) == 1);
  for (int i = 0; i < n; ++i) {
    a.push_back(m(i - 1, i) - m(i, i + 1));
    for (int l = i + 1; l < n; ++l) {
      Laurent rest = m(i - 1, l) - m(i, l) * a[i] - m(i, l + 1);
      if (l == i + 1) {
        b.push_back(std::move(rest));
      } else {
        require(rest == m(i + 1, l) * b[i + 1]);
      }
    }
  }
  return recurrence;
}

} // namespace satake
