#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "support/support.hpp"

#include <string>

namespace satake::test {
namespace {

TEST_CASE("integers of every length are written as GMP writes them, and read back") {
  Random random;
  for (int bits = 0; bits < 7000; bits += static_cast<int>(random.between(1, 9))) {
    for (const Integer& a : {raise(Integer(2), bits) - 1, -raise(Integer(10), bits / 3),
                             raise(Integer(3), bits / 2) * random.between(-999, 999)}) {
      std::string expected(bits + 10, '\0');
      fmpz_get_str(expected.data(), 10, a.get());
      expected.resize(expected.find('\0'));
      REQUIRE(to_string(a) == expected);
      const bool negative = expected[0] == '-';
      REQUIRE(Integer::from_digits(expected.substr(negative ? 1 : 0)) == (negative ? -a : a));
    }
  }
}

TEST_CASE("a product with a sparse polynomial is FLINT's") {
  Random random;
  const auto with_terms = [&](int count) {
    IntegerPolynomial f;
    for (int i = 0; i < count; ++i) {
      const Integer size = raise(Integer(7), random.between(0, 50));
      f += IntegerPolynomial(size * random.between(-2, 2)).shifted(random.between(0, 60));
    }
    return f;
  };
  for (int round = 0; round < 200; ++round) {
    const IntegerPolynomial f = with_terms(round % 7 * 10);
    IntegerPolynomial g = with_terms(round % 12);
    IntegerPolynomial expected;
    fmpz_poly_mul(expected.get(), f.get(), g.get());
    REQUIRE(f * g == expected);
    fmpz_poly_sqr(expected.get(), g.get());
    g *= g;
    REQUIRE(g == expected);
  }
}

TEST_CASE("a polynomial is shifted in place as a copy of it is") {
  IntegerPolynomial f;
  for (int i = 0; i < 12; ++i) {
    for (long exponent = -14; exponent <= 14; ++exponent) {
      REQUIRE(IntegerPolynomial(f).shifted(exponent) == f.shifted(exponent));
      const IntegerPolynomial lower = f.shifted(-3); // in place, this leaves words behind the end
      REQUIRE(IntegerPolynomial(f).shifted(-3).shifted(exponent) == lower.shifted(exponent));
    }
    f += IntegerPolynomial(raise(Integer(-7), 5L * i)).shifted(i);
  }
}

} // namespace
} // namespace satake::test
