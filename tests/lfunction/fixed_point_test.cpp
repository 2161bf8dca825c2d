#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/fixed_point.hpp"
#include "lfunction/certified/reals.hpp"
#include "support/support.hpp"

#include <iterator>

namespace satake::test {
namespace {

constexpr slong wide_enough = 8'000;

/// An exact number in [-1, 1] with up to 1,500 bits. It is often an end, or one bit from it.
RealBall random_fraction(Random& random) {
  RealBall x;
  const long kind = random.between(0, 5);
  for (long words = kind > 1 ? random.between(1, 25) : 0; words > 0; --words) {
    arb_add_ui(x.get(), x.get(), random.between(0, (1L << 60) - 1), wide_enough);
    arb_mul_2exp_si(x.get(), x.get(), -60);
  }
  if (kind <= 1) {
    arb_set_si(x.get(), -kind);
    arb_mul_2exp_si(x.get(), x.get(), -random.between(1, 400));
    arb_add_ui(x.get(), x.get(), 1, wide_enough);
  }
  if (random.between(0, 1) == 1) arb_neg(x.get(), x.get());
  return x;
}

TEST_CASE("a polynomial in fixed point is within its bound of Arb's exact value") {
  Random random;
  for (int round = 0; round < 300; ++round) {
    Reals f(random.between(1, 40));
    const long bits = random.between(0, round % 10 == 0 ? 1'500 : 250);
    for (long r = 0; r < std::ssize(f); ++r) {
      f[r] = random_fraction(random);
      arb_mul_2exp_si(f[r].get(), f[r].get(), bits - r * random.between(0, 9));
    }
    const FixedPolynomial fixed(f, 0);
    const long terms = 1L << random.between(0, 2);
    Powers sum;
    RealBall truth;
    for (long term = 0; term < terms; ++term) {
      RealBall x = random_fraction(random);
      arb_div_ui(x.get(), x.get(), terms, wide_enough);
      const RealBall t = random_fraction(random);
      Powers powers;
      powers.set(x.get(), t.get(), fixed.lengths());
      sum.add(powers);
      RealBall value;
      _arb_poly_evaluate_horner(value.get(), entries(f), std::ssize(f), t.get(), wide_enough);
      arb_addmul(truth.get(), value.get(), x.get(), wide_enough);
    }
    RealBall found;
    fixed.evaluate(arb_midref(found.get()), sum, 0);
    mag_set_ui(arb_radref(found.get()),
               terms * FixedPolynomial::rounding(f.size(), fixed.lengths().size()));
    CAPTURE(round);
    CHECK(arb_contains(found.get(), truth.get()) != 0);
  }
}

} // namespace
} // namespace satake::test
