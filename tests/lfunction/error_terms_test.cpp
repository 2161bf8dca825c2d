// Each term of an error bound, at parameters so coarse that it dominates all the others.
// tests/mutants/run deletes the terms one by one, and wants one of these tests to fail for each.
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "emit/page/decimal.hpp"
#include "input/row/form_row.hpp"
#include "input/value/weight.hpp"
#include "lfunction/certified/completed.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/hardy_z.hpp"
#include "lfunction/certified/kernel.hpp"
#include "lfunction/certified/quadrature.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/relations.hpp"
#include "lfunction/certified/root_number.hpp"
#include "lfunction/certified/search.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/taylor.hpp"
#include "lfunction/certified/theta.hpp"
#include "lfunction/certified/turned_theta.hpp"
#include "lfunction/certified/values.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/known.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/isolate.hpp"
#include "satake/lfunction.hpp"
#include "satake/types/solve.hpp"
#include "support/support.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <memory>
#include <numbers>
#include <span>
#include <string>
#include <vector>

namespace satake::test {
namespace {

constexpr slong exact_bits = 400;

/// Gamma_C(s + 1/2), as for a form of weight 2.
Gamma weight_2() { return Gamma({1, 3}); }

/// For that factor G(v) = 2 exp(v - 2 pi e^v). These are its first derivatives.
Reals true_derivatives(double v, int count) {
  Reals f(std::max(count, 2));
  arb_set_d(f[0].get(), v);
  arb_one(f[1].get());
  Reals g(f.size());
  _arb_poly_exp_series(entries(g), entries(f), 2, std::ssize(g), exact_bits);
  RealBall factor;
  arb_const_pi(factor.get(), exact_bits);
  arb_mul_si(factor.get(), factor.get(), -2, exact_bits);
  _arb_vec_scalar_addmul(entries(f), entries(g), std::ssize(g), factor.get(), exact_bits);
  _arb_poly_exp_series(entries(g), entries(f), std::ssize(f), std::ssize(g), exact_bits);
  _arb_poly_inv_borel_transform(entries(g), entries(g), std::ssize(g), exact_bits);
  _arb_vec_scalar_mul_2exp_si(entries(g), entries(g), std::ssize(g), 1);
  return g;
}

/// A ball that holds everything would prove nothing.
bool holds(const arb_struct* ball, const arb_struct* truth) {
  return arb_is_finite(ball) != 0 && arb_contains(ball, truth) != 0;
}

/// The L-function of some rows.
struct KnownForm {
  explicit KnownForm(const std::vector<Row>& cells)
      : data(FormData(gather_forms(read_form_rows(cells, {.takes_bad_primes = true})).at(0),
                      {Representation::Name::spinor})
                 .data) {}
  [[nodiscard]] Series series() const { return {data, 0}; }

  LData data;
};

/// A form of genus 1, from an expression of GP's for a(p).
std::vector<Row> rows_from(const std::string& a_p, int weight, int level, int last) {
  std::vector<Row> rows;
  const std::string code = fmt::format("forprime(p = 2, {}, print(p); print({}))", last, a_p);
  const std::vector<std::string> lines = lines_of(from_pari(code));
  for (std::size_t i = 0; i < lines.size(); i += 2) {
    rows.push_back({{"genus", "1"},
                    {"weight", std::to_string(weight)},
                    {"level", std::to_string(level)},
                    {"character", "1"},
                    {"p", lines[i]},
                    {"T(p)", lines[i + 1]}});
  }
  return rows;
}

const std::string curve_11a = "ellinit([0, -1, 1, -10, -20])";

std::vector<Row> curve_rows(int last) {
  return rows_from("ellap(" + curve_11a + ", p)", 2, 11, last);
}

ComplexBall value_from_pari(const std::string& expression, int digits = 100) {
  const std::vector<std::string> parts = lines_of(from_pari(fmt::format(
      "default(realprecision, {}); v = {}; print(decimal(real(v))); print(decimal(imag(v)))",
      digits, expression)));
  ComplexBall value;
  REQUIRE(arb_set_str(value.re(), (parts.at(0) + " +/- 1e-60").c_str(), exact_bits) == 0);
  REQUIRE(arb_set_str(value.im(), (parts.at(1) + " +/- 1e-60").c_str(), exact_bits) == 0);
  return value;
}

std::shared_ptr<const Kernel> kernel_with(double step, int order, double lowest = -4) {
  const KernelSize size{.bits = 128, .step = step, .lowest = lowest};
  return std::make_shared<Kernel>(weight_2(), size, Kernel::Extent{std::lround(3 / step), order});
}

TEST_CASE("the quadrature of G holds the truth under any rule") {
  const auto [dominant, step, v, rule] = GENERATE(table<std::string, double, double,
                                                        Quadrature::Rule>(
      {{"the aliases from the left",
        0.25,
        2,
        {.period = 16, .c = 1, .nodes = 200, .precision = 300}},
       {"the aliases from the right",
        0.25,
        -4,
        {.period = 16, .c = 8.5, .nodes = 400, .precision = 300}},
       {"the nodes that are left out",
        0.25,
        0,
        {.period = 128, .c = 3, .nodes = 10, .precision = 300}},
       {"their derivatives", 0.0625, 0, {.period = 512, .c = 3, .nodes = 80, .precision = 300}}}));
  CAPTURE(dominant);
  constexpr int count = 8;
  const Reals found =
      Quadrature(weight_2(), step, v, rule, count).derivatives(std::lround(v / step));
  const Reals truth = true_derivatives(v, count);
  for (int r = 0; r < count; ++r) CHECK(holds(found[r].get(), truth[r].get()));
}

TEST_CASE("the kernel is within its error of G") {
  const auto [dominant, bits, step, extent] =
      GENERATE(table<std::string, int, double, Kernel::Extent>(
          {{"G above the last cell", 128, 0.25, {.last_cell = 0, .order = 40}},
           {"Taylor's remainder", 128, 0.25, {.last_cell = 16, .order = 2}},
           {"the radii of the coefficients", 4, 1.0 / 64, {.last_cell = 128, .order = 6}}}));
  CAPTURE(dominant);
  const Kernel kernel(weight_2(), {.bits = bits, .step = step, .lowest = -4}, extent);
  for (const double v : {-2.1, -0.9, 0.15, 0.4}) {
    Kernel::Place place;
    kernel.locate(place, Rough(v).ball, Rough(1).ball, 0);
    RealBall value;
    kernel.apply(value, place.cell, place.powers);
    arb_add_error_mag(value.get(), kernel.error().get());
    CHECK(holds(value.get(), true_derivatives(v, 1)[0].get()));
  }
}

TEST_CASE("the kernel allows for its rounding in fixed point") {
  // The last cell needs hundreds of bits, so in a low one the coefficients are all but exact.
  const Kernel kernel(weight_2(), {.bits = 32, .step = 0.25, .lowest = -4}, {18, 60});
  Kernel::Place place;
  kernel.locate(place, Rough(-2.1).ball, Rough(1).ball, 0);
  RealBall value;
  kernel.apply(value, place.cell, place.powers);
  CHECK(holds(value.get(), true_derivatives(-2.1, 1)[0].get()));
}

TEST_CASE("the bound of G holds on its whole disc") {
  const Rough bound = weight_2().bound_of_g(120, 3, 0.125);
  CHECK(arb_gt(bound.ball.get(), true_derivatives(2.875, 1)[0].get()) != 0);
}

TEST_CASE("the completed L-function holds the truth under any plan") {
  const auto [dominant, primes, plan] = GENERATE(table<std::string, int, Theta::Plan>(
      {{"the error of the kernel", 100, {kernel_with(0.125, 2), 100, 40, 0}},
       {"the tail of the series", 100, {kernel_with(0.125, 30), 2, 40, 0}},
       {"the aliases", 100, {kernel_with(0.25, 40), 100, 20, 0}},
       {"the u that are left out", 100, {kernel_with(0.125, 30), 100, 4, 0}},
       {"unknown coefficients as balls", 3, {kernel_with(0.125, 30), 100, 40, 0}},
       {"unknown coefficients that cancel", 3, {kernel_with(0.125, 30), 200, 40, 2}}}));
  CAPTURE(dominant);
  const KnownForm curve(curve_rows(primes));
  ComplexBall z;
  acb_set_d_d(z.get(), 0.25, 0.5);
  const ComplexBall found = Completed(curve.series(), 1, plan, {0.25, 0.5}).near(z)[0];
  const ComplexBall truth = value_from_pari(
      "(s -> 11^((s - 1)/2) * 2 * (2*Pi)^-s * gamma(s) * lfun(" + curve_11a + ", s))(5/4 + I/2)");
  CHECK(holds(found.re(), truth.re()));
  CHECK(holds(found.im(), truth.im()));
}

TEST_CASE("on a turned contour the completed L-function holds the truth under any plan") {
  const auto [dominant, primes, plan] = GENERATE(table<std::string, int, TurnedPlan>(
      {{"the aliases ahead", 600, {1.45, 0.0625, 128, 600, 128}},
       {"the aliases behind", 100, {0.125, 0.25, 24, 100, 128}},
       {"the u that are left out", 600, {1.25, 1.0 / 64, 32, 600, 128}},
       {"the tail of the series", 100, {1.25, 1.0 / 64, 400, 4, 128}},
       {"unknown coefficients", 3, {1.25, 1.0 / 64, 400, 400, 128}}}));
  CAPTURE(dominant);
  const KnownForm curve(curve_rows(primes));
  ComplexBall z;
  acb_set_d_d(z.get(), 0.25, 16);
  const ComplexBall found = Completed(curve.series(), 1, plan, {0.25, 16}).near(z)[0];
  const ComplexBall truth = value_from_pari(
      "(s -> 11^((s - 1)/2) * 2 * (2*Pi)^-s * gamma(s) * lfun(" + curve_11a + ", s))(5/4 + 16*I)",
      38);
  CHECK(holds(found.re(), truth.re()));
  CHECK(holds(found.im(), truth.im()));
}

TEST_CASE("the bound of a turned tail is that of G on its line") {
  // |G(v + i angle)| = 2 exp(v - 2 pi e^v cos angle), and the first term has v = -log(11) / 2.
  const KnownForm curve(curve_rows(2));
  double c = 0;
  const Rough bound = turned_tail({curve.data, 0}, 1.57, 1, 7, c);
  const double x = std::exp(7) / std::sqrt(11);
  CHECK(to_double(bound.ball.get()) > 2 * x * std::exp(-2 * std::numbers::pi * x * std::cos(1.57)));
}

TEST_CASE("a true form satisfies the relations of any plan") {
  const auto [dominant, plan] = GENERATE(table<std::string, Relations::Plan>(
      {{"the tail of F(-u)", {kernel_with(0.125, 30), {{16, 3, 3}}}},
       {"the tail of F(u)", {kernel_with(0.125, 30), {{1, 100, 1}}}},
       {"the error of the kernel", {kernel_with(0.125, 2), {{1, 100, 100}}}}}));
  CAPTURE(dominant);
  const KnownForm curve(curve_rows(100));
  const Relations relations(curve.data, {}, 0, plan);
  const Search search(curve.series(), {}, relations);
  const Search::Table sums =
      search.table({curve.series().coefficients(relations.last(), {}, 128)}, 1);
  CHECK_FALSE(relations.refutes_at_once(curve.series().coefficients(relations.last(), {}, 128), 1));
  REQUIRE(sums.size() == 1);
  CHECK(holds(sums[0][0].get(), RealBall().get()));
}

TEST_CASE("a search drops no range that holds the true factor") {
  // The product of the curves 14a and 15a has four bad primes, each with a range of a(p).
  const std::string form = "product(elliptic([1, 0, 1, 4, -6]), elliptic([1, 1, 1, -10, -10]))";
  std::vector<Row> rows;
  const std::string code = "f = " + form + "; forprime(p = 11, 300, print(p); print(f[7](p)))";
  const std::vector<std::string> lines = lines_of(from_pari(code));
  for (std::size_t i = 0; i < lines.size(); i += 2) {
    rows.push_back(
        {{"weight", "(2,2)"}, {"level", "210"}, {"p", lines[i]}, {"spinor", lines[i + 1]}});
  }
  const auto found = lfunction(rows).at(0);
  CHECK(found.verdict == "consistent");
  CHECK(found.bad_factors.at(3).factor == std::vector<std::string>{"1", "-1", "7", "-7"});
}

TEST_CASE("a search allows any a(p^2) where a family gives only a(p)") {
  const KnownForm curve(curve_rows(100));
  const Relations relations(curve.data, {2}, 0, true);
  const Family start{.factor = {{1}, {2}}, .is_whole = false};
  const Search search(curve.series(), {{2, {start}}}, relations);
  const Reals b = curve.series().coefficients(relations.last(), {2}, relations.precision());
  long steps = 1'000;
  CHECK(search.run(search.table({b}, 1), 0, steps, 2).found.size() == 1);
}

TEST_CASE("over a field the ranges of a search leave no gap") {
  const Row row = {{"weight", "2"}, {"genus", "1"}, {"p", "2"}, {"T(p)", "sqrt(2)"}};
  const KnownForm form(std::vector<Row>(1, row));
  const Relations relations(form.data, {}, 0, false);
  const Search search(form.series(), {}, relations);
  CHECK(arb_overlaps(search.values_in(0, 0).get(), search.values_in(1, 1).get()) != 0);
}

TEST_CASE("the tail of a Dirichlet series allows for its degree and its growth") {
  const auto [dominant, a_p, weight, level, re, im, truth] =
      GENERATE(table<std::string, std::string, int, int, double, double, std::string>(
          {{"the real part", "2", 1, 1, 1.625, 0, "zeta(13/8)^2"},
           {"the imaginary part", "2", 1, 1, 2, 1, "zeta(2 + I)^2"},
           {"the growth", "1 + p^11", 12, 1, 7.5, 0, "zeta(13) * zeta(2)"},
           {"the growth at a bad prime", "if (p == 2, 32, 2)", 1, 2, 7, 0,
            "(zeta(7) * (1 - 2^-7))^2 / (1 - 32 / 2^7)"}}));
  CAPTURE(dominant);
  const KnownForm form(rows_from(a_p, weight, level, 10));
  const Series series = form.series();
  ComplexBall s;
  acb_set_d_d(s.get(), re, im);
  const ComplexBall found = dirichlet_series(series, {form.data, series.growth()}, s, 1, 1, 128)[0];
  const ComplexBall expected = value_from_pari(truth);
  CHECK(holds(found.re(), expected.re()));
  if (im != 0) CHECK(holds(found.im(), expected.im()));
}

TEST_CASE("the derivatives of the completed L-function hold the truth under any plan") {
  // With a large conductor the points u that are left out are large, and each derivative has u^r.
  const std::string model = "ellinit([1, -1, 0, -79, 289])";
  const KnownForm curve(rows_from("ellap(" + model + ", p)", 2, 234446, 4000));
  const Theta::Plan plan = {kernel_with(0.125, 30, -8), 4000, 48, 0};
  const Balls found = Completed(curve.series(), 1, plan, {.length = 7}).near(ComplexBall());
  const ComplexBall truth =
      value_from_pari("lfunlambda(" + model + ", 1, 6) / 6! / sqrt(234446)", 19);
  CHECK(holds(found[6].re(), truth.re()));
}

TEST_CASE("the tail of a Dirichlet series allows for the logarithms in its derivatives") {
  const KnownForm form(rows_from("2", 1, 1, 300));
  const Balls found = dirichlet_series(form.series(), {form.data, 0},
                                       complex_ball(Rational(5, 2), 0, 128), 7, 300, 128);
  CHECK(holds(found[6].re(), value_from_pari("polcoef(zeta(5/2 + x + O(x^8))^2, 6)").re()));
}

/// The newform 13.2.e.a, in the embedding that PARI takes.
KnownForm with_a_character(int last) {
  std::vector<Row> rows;
  const std::vector<std::string> lines = lines_of(table_of(form_13, last));
  for (const std::string& line : std::span(lines).subspan(1)) {
    std::vector<std::string> cells = list_entries('[' + line + ']');
    cells.resize(8); // the bad prime has no character
    rows.push_back({{"genus", "1"},
                    {"weight", "2"},
                    {"level", "13"},
                    {"field", cells[4]},
                    {"p", cells[5]},
                    {"T(p)", cells[6]},
                    {"character", cells[7]}});
  }
  return KnownForm(rows);
}

bool holds(const ComplexBall& ball, const ComplexBall& truth) {
  return holds(ball.re(), truth.re()) && holds(ball.im(), truth.im());
}

TEST_CASE("a complex Dirichlet series allows for its tail and its unknown terms in both parts") {
  const auto [dominant, primes, terms] = GENERATE(
      table<std::string, int, long>({{"the tail", 100, 1}, {"the unknown coefficients", 2, 1000}}));
  CAPTURE(dominant);
  const KnownForm form = with_a_character(primes);
  const Balls found =
      dirichlet_series(form.series(), {form.data, 0}, complex_ball(6, 0, 128), 1, terms, 128);
  CHECK(holds(found[0], value_from_pari("lfun(" + form_13 + "[1], 13/2)")));
}

TEST_CASE("the ball of a root number holds it under any plan") {
  const auto [dominant, primes, plan] = GENERATE(table<std::string, int, Theta::Plan>(
      {{"the unknown coefficients", 3, {kernel_with(0.125, 30), 100, 40, 1}},
       {"the tail of the series", 100, {kernel_with(0.125, 30), 6, 40, 1}}}));
  CAPTURE(dominant);
  const KnownForm form = with_a_character(primes);
  const ComplexBall found = root_number_from_theta(form.series(), plan);
  CHECK(holds(found, value_from_pari("lfunrootres(" + form_13 + "[1])[3]")));
  CHECK(acb_contains_zero(found.get()) == 0);
}

TEST_CASE("a value allows for both signs while the sign is open") {
  const KnownForm curve(curve_rows(100));
  const ComplexBall truth = value_from_pari("lfun(" + curve_11a + ", 1)");
  for (const std::vector<int>& signs : {std::vector{1, -1}, std::vector{-1, 1}}) {
    CHECK(holds(taylor_series(curve.series(), signs, {.re = 1}, 1, 40)[0].re(), truth.re()));
  }
}

TEST_CASE("the ball of a zero holds it, however short the table is") {
  const KnownForm curve(curve_rows(3));
  const std::vector<RealBall> zeros = HardyZ(curve.series(), 1, 7, 20).sign_changes().heights;
  REQUIRE(zeros.size() == 1);
  CHECK(holds(zeros[0].get(), value_from_pari("lfunzeros(" + curve_11a + ", 7)[1]").re()));
}

TEST_CASE("a ball in decimals allows for its own radius and for the rounding") {
  ComplexBall z;
  acb_set_d(z.get(), 1.4375);
  CHECK(encloses(to_known_digits(z, 1), "1.4375", "0"));
  mag_set_d(arb_radref(z.re()), 0.09375);
  for (const std::string end : {"1.34375", "1.53125"}) {
    CHECK(encloses(to_known_digits(z, 20), end, "0"));
  }
  acb_set_d_d(z.get(), 1.4498, 1.4498);
  mag_set_d(arb_radref(z.re()), 0.09375);
  CHECK(encloses(to_known_digits(z, 20), "1.5435", "1.4498"));
}

TEST_CASE("the ball of a polynomial's root holds it") {
  Balls f(4); // x^3 - 2
  acb_set_si(f[0].get(), -2);
  acb_one(f[3].get());
  const Balls roots = isolate_roots(f, true, 30).value();
  const ComplexBall truth = value_from_pari("polroots(x^3 - 2)[3]");
  CHECK(std::ranges::count_if(roots, [&](const ComplexBall& z) {
          return holds(z.re(), truth.re()) && holds(z.im(), truth.im());
        }) == 1);
}

} // namespace
} // namespace satake::test
