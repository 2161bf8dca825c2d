// The path in fixed point, against chosen roots and against the path in Arb's balls.
#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "hecke/euler.hpp"
#include "numeric/complete.hpp"
#include "numeric/parameters.hpp"
#include "numeric/reduced_roots.hpp"
#include "numeric/tempered_roots.hpp"
#include "support/support.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace satake::test {
namespace {

Polynomial<Algebraic> with_cosines(const std::vector<Rational>& cosines, const Rational& lead = 1) {
  Polynomial<Algebraic> f = {lead};
  for (const Rational& cosine : cosines) f = multiply(f, {Algebraic(cosine * -2), 1});
  return f;
}

/// Decreasing. Some lie near 1, where the sine is sensitive.
std::vector<Rational> random_cosines(Random& random, long count) {
  std::vector<Rational> cosines;
  for (long i = 0; i < count; ++i) {
    const long denominator = random.between(2, 1'000'000);
    const bool is_near_1 = i == 0 && random.between(0, 3) == 0;
    cosines.emplace_back(is_near_1 ? denominator - 1
                                   : random.between(1 - denominator, denominator - 1),
                         denominator);
  }
  std::ranges::sort(cosines,
                    [](const Rational& a, const Rational& b) { return (a - b).sign() > 0; });
  return cosines;
}

void check_points(const Balls& points, const std::vector<Rational>& cosines) {
  constexpr slong bits = 1'000;
  REQUIRE(points.size() == cosines.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    RealBall sine;
    arb_set_fmpq(sine.get(), (1 - cosines[i] * cosines[i]).get(), bits);
    arb_sqrt(sine.get(), sine.get(), bits);
    REQUIRE(arb_contains_fmpq(points[i].re(), cosines[i].get()) != 0);
    REQUIRE(arb_contains(points[i].im(), sine.get()) != 0);
  }
}

// At a low accuracy the residual is the largest term of the radius, and at a high one the rounding.
TEST_CASE("the balls in fixed point hold the chosen roots, at any accuracy") {
  Random random;
  int solved = 0;
  constexpr int rounds = 1'500;
  for (int round = 0; round < rounds; ++round) {
    const std::vector<Rational> cosines = random_cosines(random, 1 + round % 14);
    const Rational lead(raise(Integer(-7), random.between(0, 99)), random.between(1, 3));
    const slong accuracy = random.between(0, 170);
    if (const auto points = tempered_roots(with_cosines(cosines, lead), accuracy)) {
      check_points(*points, cosines);
      REQUIRE(mag_cmp_2exp_si(arb_radref(points->back().re()), 1 - accuracy) <= 0);
      ++solved;
    }
  }
  CHECK(solved > rounds * 9 / 10);
}

TEST_CASE("also where a root is 0, or the degree is the largest") {
  for (const int n : {1, 3, 30}) {
    std::vector<Rational> cosines;
    cosines.reserve(n);
    for (int i = 0; i < n; ++i) cosines.emplace_back(n - 1 - 2 * i, n);
    check_points(tempered_roots(with_cosines(cosines), 100).value(), cosines);
  }
}

TEST_CASE("a root that is a short binary fraction is the midpoint of its ball") {
  const auto points = tempered_roots(with_cosines({{1, 3}, {1, 4}, {-1, 7}}), 86).value();
  CHECK(arf_cmp_2exp_si(arb_midref(points[1].re()), -2) == 0);
}

TEST_CASE("fixed point calls no row tempered that is not, however near it is") {
  Random random;
  for (int round = 0; round < 600; ++round) {
    const Rational small = power(Integer(2), -random.between(0, 250));
    const Rational y(random.between(-199, 199), 100);
    const std::vector<Polynomial<Algebraic>> faults = {
        {Algebraic(y * y + small), Algebraic(y * -2), 1},
        {Algebraic(small + 2), 1},
        {Algebraic(-2 - small), 1},
        {Algebraic(3 / small), 1}};
    const Polynomial<Algebraic> f = with_cosines(random_cosines(random, round % 7));
    REQUIRE_FALSE(tempered_roots(multiply(f, faults[round % 4]), 0));
  }
}

TEST_CASE("the parameters from fixed point are those from Arb's balls") {
  Random random;
  for (int round = 0; round < 400; ++round) {
    std::vector<Rational> cosines = random_cosines(random, 1 + round % 9);
    if (round % 10 == 0) cosines.emplace_back(random.between(-1, 1));
    if (round % 25 == 0) cosines.push_back(cosines[0]);
    // T(p)^2 is the value at 2 of the polynomial with the coefficients m_l.
    Complete all{.p = 2, .m = reduced_polynomial(with_cosines(cosines))};
    const Algebraic at_2 = evaluate(all.m, Algebraic(2));
    if (round % 3 > 0) all.t_p = at_2 * Algebraic(round % 2 == 0 ? 1 : -1);
    for (Algebraic& m : all.m) m *= is_zero(at_2) ? 1 : at_2;

    const int digits = static_cast<int>(random.between(1, 50));
    ReducedRoots roots(reduced_polynomial(all.m));
    const Parameters found = parameters(all, roots, {}, digits);
    const Parameters judge = parameters_in_balls(all, roots, {}, 200);
    REQUIRE(found.on_circle == judge.on_circle);
    REQUIRE(found.off_circle == 0);
    for (std::size_t i = 0; i < judge.alpha.size(); ++i) {
      REQUIRE(acb_overlaps(found.alpha[i].get(), judge.alpha[i].get()) != 0);
      REQUIRE(satake::has_digits(found.alpha[i], digits));
    }
  }
}

} // namespace
} // namespace satake::test
