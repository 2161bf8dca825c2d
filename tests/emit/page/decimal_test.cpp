#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/rational.hpp"
#include "emit/page/decimal.hpp"
#include "satake/types/solve.hpp"
#include "support/support.hpp"

namespace satake::test {
namespace {

TEST_CASE("the decimals of an exact number of any length and size enclose it") {
  Random random;
  for (int round = 0; round < 1'500; ++round) {
    const Integer mantissa =
        round % 4 == 0 ? raise(Integer(2), random.between(1, 900)) - 1 // with a long carry
                       : raise(Integer(-3), random.between(0, 500)) * random.between(1, 999);
    const long exponent = random.between(-150, 150) - bit_size(mantissa);
    ComplexBall z;
    arb_set_fmpz_2exp(z.re(), mantissa.get(), Integer(exponent).get());
    const int digits = static_cast<int>(random.between(1, 130));
    const Ball ball = to_decimal(z, digits);
    CAPTURE(round, ball.re, ball.radius);
    REQUIRE(encloses(ball, to_string(power(Integer(2), exponent) * mantissa), "0"));
    REQUIRE(has_digits(ball, digits));
  }
}

} // namespace
} // namespace satake::test
