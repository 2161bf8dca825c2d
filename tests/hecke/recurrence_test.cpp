#include "core/determinant.hpp"
#include "core/integer_polynomial.hpp"
#include "core/laurent.hpp"
#include "core/ring.hpp"
#include "hecke/krieg.hpp"
#include "hecke/recurrence.hpp"
#include "support/support.hpp"

#include <vector>

namespace satake::test {
namespace {

TEST_CASE("the recurrence gives the inverse that elimination gives") {
  for (const int n : {1, 2, 3, 20}) {
    const Matrix<IntegerPolynomial> u = scaled_krieg_matrix(n, SymbolicPrime());
    const auto psi = recurrence_of(u).polynomials();
    for (int l = 0; l <= n; ++l) {
      std::vector<IntegerPolynomial> row(n + 1);
      row[l] = 1;
      row = times_inverse(row, u);
      for (int i = l; i <= n; ++i) {
        CAPTURE(n, l, i);
        CHECK(psi[i][l] == Laurent(row[i], triangular(l) - triangular(i)));
      }
    }
  }
}

// The two entries above the last of the diagonal define a_(n-1) and b_(n-1), and meet no check.
TEST_CASE("a Krieg matrix with a wrong entry has no recurrence") {
  constexpr int n = 7;
  for (int l = 0; l <= n; ++l) {
    for (int i = 0; i <= l; ++i) {
      if (l == n && (i == n - 1 || i == n - 2)) continue;
      Matrix<IntegerPolynomial> u = scaled_krieg_matrix(n, SymbolicPrime());
      u[i][l] += 1;
      CAPTURE(i, l);
      CHECK_CONTAINS(error_of([&] { recurrence_of(u); }), "has no three-term recurrence");
    }
  }
}

} // namespace
} // namespace satake::test
