// From Laurent polynomials, orbit sums and characters back to the operators.
#include "satake/formula.hpp"
#include "satake/rewrite.hpp"
#include "satake/symbol.hpp"
#include "support/characters.hpp"
#include "support/records.hpp"
#include "support/support.hpp"
#include "support/symbolic.hpp"

#include <ginac/ginac.h>

#include <string>
#include <vector>

namespace satake::test {
namespace {

using GiNaC::ex;

ex image_of(const std::string& expression, int n) {
  return hecke(expression, n).value.subs(spherical_images(n));
}

TEST_CASE("the operator of an invariant polynomial has that polynomial as its image") {
  Random random;
  for (int trial = 0; trial < 12; ++trial) {
    const int n = static_cast<int>(random.between(1, 3));
    ex f = 0;
    for (int term = 0; term < 2; ++term) {
      const long d = random.between(-2, 2);
      ex monomial = pow(symbol("x0"), d);
      for (int i = 1; i <= n; ++i) monomial *= pow(symbol("x", i), d / 2 + random.between(-1, 1));
      f += (symbol("p") + random.between(-3, 3)) * rewrite::symmetrize(monomial, n);
    }
    const std::string text = text_of(f);
    CAPTURE(n, text);
    CHECK(equal(image_of(text, n), f));

    for (const std::string basis : {"generators", "cosets", "orbits", "characters"}) {
      const std::string result =
          Json::parse(to_string(hecke(text, n, {.basis = basis}), "json"))["value"];
      CAPTURE(result);
      CHECK(verify_identity(result + " = " + text, n).holds);
      CHECK_FALSE(verify_identity(result + " + m1/p = " + text, n).holds);
    }
  }
}

TEST_CASE("a character is the sum over its weights") {
  using Doubled = std::vector<int>;
  const Doubled weight =
      GENERATE(Doubled{3}, Doubled{2, 2}, Doubled{3, 1}, Doubled{4, 2}, Doubled{2, 2, 0});
  const int n = static_cast<int>(weight.size());
  const ex m_n = pow(symbol("x0"), 2) * rewrite::orbit_sum(n, n);
  for (const int half : {-1, 0, 2}) {
    const int d = 2 * half + weight[0] % 2;
    const std::string chi = "chi(" + halves_text(weight) + ";" + std::to_string(d) + ")";
    CAPTURE(chi);
    CHECK(equal(image_of(chi, n), pow(m_n, half) * GiNaC::add(weight_monomials(weight))));
    const auto terms = hecke(chi, n, {.basis = "characters"}).characters;
    REQUIRE(terms.size() == 1);
    CHECK((terms[0].doubled_weight == weight && terms[0].d == d && terms[0].coefficient == 1));
  }
}

TEST_CASE("orbit sums, operators and variables mix") {
  CHECK(equal(image_of("m1 - p*m(0,0;1)", 2),
              parsed("x0^2*(x1 + x2 + x1^2*x2 + x1*x2^2) - p*x0*(1 + x1)*(1 + x2)")));
  CHECK(hecke("T(p)*(1 + x1) - x_0 (1+x_1)^2", 1).value.is_zero());
  CHECK(hecke("x_0^2x_1x_2", 2).value == parsed("p^3*T2"));
  CHECK(equal(hecke("m3/m12", 12).value, formula("constants", 12).value.op(3)));
  CHECK(hecke("x0*(p + 2*x1)", 1, {.p = "2"}).value == parsed("2*T"));
}

TEST_CASE("the square of the spinor is the sum of the exterior powers") {
  const Scratch scratch;
  CHECK_CONTAINS(scratch.output_of("satake hecke -n 2 'T(p)^2' --basis characters"),
                 "T(p)^2 = chi(1,1;2) + chi(1,0;2) + chi(0,0;2)\n");
  CHECK_CONTAINS(scratch.output_of("satake hecke -n 1 T0/T1 --basis cosets"),
                 " = T(0;2)/T(1;2)\ndeg T(0;2) = p*(p + 1)\n");
  const Json json =
      Json::parse(scratch.output_of("satake hecke -n 2 T --basis characters --format json"));
  CHECK(json["value"] == "chi_1h_1h_d1");
  CHECK(json["characters"] ==
        Json::parse(R"([{"weight": ["1/2", "1/2"], "d": 1, "coefficient": "1"}])"));
}

TEST_CASE("a polynomial that is not invariant is refused, with a generator that moves it") {
  const auto refusal = [](const std::string& e, int n) { return error_of([&] { hecke(e, n); }); };
  CHECK_CONTAINS(refusal("x1 + x2", 2), "not invariant under W_2: tau_1 (x0 -> x0*x1, x1 -> 1/x1)");
  CHECK_CONTAINS(refusal("x1 + 1/x1", 2), "the transposition x1 <-> x2 moves it");
  CHECK_CONTAINS(refusal("x1 + 1/x1 + x2 + 1/x2 + p*(x3 + 1/x3)", 3), "x2 <-> x3 moves it");
  CHECK_CONTAINS(refusal("T(p) + x0", 1), "x0 and its image x0*x1 have different coefficients");
  CHECK_CONTAINS(refusal("x3", 2), "genus 2 has no x3");
  CHECK_CONTAINS(refusal("m3", 2), "genus 2 has no m3");
  CHECK_CONTAINS(refusal("1/(1 + x1)", 1), "can be a divisor");
  CHECK_CONTAINS(refusal("1/(1 + T1)", 1), "can be a divisor");
  CHECK_CONTAINS(refusal("chi(1,0;1)", 2), "d must be even");
  CHECK_CONTAINS(refusal("chi(0,1;2)", 2), "must not increase");
  CHECK_CONTAINS(refusal("chi(1;2)", 2), "with 2 entries before the semicolon");
  CHECK_CONTAINS(refusal("x1^60 + x1^-60", 1), "past the limit of");
  CHECK_CONTAINS(refusal("(1+x1+x2+x3+x4+x5)^200", 5), "past the limit of");
}

TEST_CASE("verify decides an identity, and shows the difference") {
  const Scratch scratch;
  const std::string square = "satake verify -n 2 --identity 'T(p)^2 = T0 + (p+1)*T1 + ";
  CHECK(scratch.output_of(square + "(p+1)*(p^2+1)*T2'").starts_with("holds"));
  const Run wrong = scratch.run(square + "15*T2'");
  CHECK(wrong.status == 1);
  CHECK_CONTAINS(wrong.out, "difference = (p - 2)*(p^2 + 3*p + 7)*T2\n");
  CHECK(scratch.run(square + "15*T2' -p 2").status == 0);
  const Json at_3 =
      Json::parse(scratch.run(square + "15*T2' -p 3 --basis cosets --format json").out);
  CHECK(at_3["holds"] == false);
  CHECK(at_3["difference"] == "25*T_1_1_d2");
  CHECK(at_3["claims"][0]["status"] == "fails");

  CHECK(verify_identity("T == x0 + x0*x1", 1).holds);
  CHECK_CONTAINS(error_of([] { verify_identity("T = T = T", 1); }), "must have one '='");
  CHECK_CONTAINS(error_of([] { verify_identity("T = x0", 1); }),
                 "the right side is 'x0': it is not");
  CHECK_CONTAINS(error_of([] { verify_identity("T/(p-2) = T/(p-2)", 1, {.p = "2"}); }),
                 "division by zero");
}

} // namespace
} // namespace satake::test
