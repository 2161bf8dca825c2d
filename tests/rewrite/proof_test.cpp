// Every check passes on the truth, and fails on a corrupted input.
#include "numeric/unit_circle.hpp"
#include "rewrite/proof.hpp"
#include "support/symbolic.hpp"

namespace satake::test {
namespace {

using namespace rewrite;

/// + holds, x fails, - left out.
std::string marks(const std::vector<Claim>& claims) {
  std::string text;
  for (const Claim& claim : claims) text += "+x-"[static_cast<int>(claim.status)];
  return text;
}

template <class Data, class Corrupt>
Data corrupted(Data data, const Corrupt& corrupt) {
  corrupt(data);
  return data;
}

TEST_CASE("the claims hold, and those left out are named") {
  for (const int n : {1, 2, 3, 6}) CHECK(marks(verify(n)) == "+++++++++");
  CHECK(marks(verify(15)) == "+++++----");
  CHECK(marks(verify_induction()) == "++++---");
}

TEST_CASE("corrupted evidence fails its check") {
  const Evidence truth(4);
  const GiNaC::ex closed = formula("palindromic", 4).value;
  const auto with = [&](const std::function<void(Evidence&)>& corrupt) {
    return marks(check(corrupted(truth, corrupt), closed));
  };
  CHECK(with([](Evidence& e) { e.g += symbol("E1"); }) == "x++x+");
  CHECK(with([](Evidence& e) { e.g *= symbol("x"); }) == "x++x+");
  CHECK(with([](Evidence& e) { e.palindromic += symbol("x"); }) == "+xx+x");
  CHECK(with([](Evidence& e) { e.cofactors[2] += 1; }) == "+++x+");
  CHECK(with([](Evidence& e) { e.f[0] += symbol("E0"); }) == "+++x+");
  CHECK(with([](Evidence& e) { e.reduced += 1; }) == "++++x");
  CHECK(marks(check(truth, closed + pow(symbol("x"), 4))) == "++x++");
}

TEST_CASE("corrupted expansions fail their check") {
  const Evidence run(3);
  const auto with = [&](const std::function<void(ExpandedEvidence&)>& corrupt) {
    const ExpandedEvidence expanded = corrupted(ExpandedEvidence(3), corrupt);
    return marks(check_expanded(run, &expanded));
  };
  CHECK(with([](ExpandedEvidence& e) { e.steps[2].value += 1; }) == "x+++");
  CHECK(with([](ExpandedEvidence& e) { e.f[1] += 1; }) == "x+++");
  CHECK(with([](ExpandedEvidence& e) { e.m[1] *= 2; }) == "+x+x");
  CHECK(with([](ExpandedEvidence& e) { e.m[1] += parsed("x0^2"); }) == "+xxx");
  CHECK(with([](ExpandedEvidence& e) { e.t += symbol("x0"); }) == "+++x");
}

TEST_CASE("a corrupted recurrence fails the induction") {
  const auto with = [](const std::function<void(Induction&)>& corrupt) {
    return marks(check(corrupted(Induction(), corrupt))).substr(0, 4);
  };
  CHECK(with([](Induction& i) { i.first_b *= 2; }) == "x+++");
  CHECK(with([](Induction& i) { i.first_b *= symbol("x"); }) == "x+x+");
  CHECK(with([](Induction& i) { i.next_h += symbol("H"); }) == "+x++");
  CHECK(with([](Induction& i) { i.next_b += symbol("B"); }) == "+x+x");
  CHECK(with([](Induction& i) { i.u += 1; }) == "xxxx");
}

TEST_CASE("Singular confirms a certificate, and rejects a tampered one") {
  const Scratch scratch;
  for (const std::string n : {"1", "2", "5", "40"}) {
    CHECK(scratch.output_of("satake verify -n " + n + " --certificate singular | Singular -q") ==
          "verified\n");
  }
  for (const std::string edit :
       {"/^poly P/s/ + 1;/ + 2;/;s/^poly P = /&x^5 + /", "s/^poly R = /&1 + /",
        "s/^int sign = -1/int sign = 1/", "s/^ideal cofactors =/& x + /", "s/^poly P = /&oops + /",
        "/^ideal f;/d"}) {
    CAPTURE(edit);
    const Run run =
        scratch.run("satake verify -n 5 --certificate singular | sed '" + edit + "' | Singular -q");
    CHECK_FALSE(run.out.empty());
    for (const std::string& line : lines_of(run.out)) CHECK(line != "verified");
  }
}

TEST_CASE("a user's polynomial is judged") {
  const auto judge = [](const std::string& text) {
    return Scratch().run("satake verify --polynomial '" + text + "'");
  };
  CHECK_CONTAINS(judge("x^4 - c2*x^3 + (c1+2)*x^2 - c2*x + 1").out, "R(y) = y^2 - c2*y + c1");
  CHECK_CONTAINS(judge("t^3 + 1").out, "(t + 1) t^1 R(t + 1/t)");
  CHECK(judge("x^2/(p+1) + a*x + (p-1)/(p^2-1)").status == 0);
  const Run lopsided = judge("x^4 + a*x^3 + x^2 + b*x + 1");
  CHECK(lopsided.status == 1);
  CHECK_CONTAINS(lopsided.out, "the coefficient of x^1 is b, but that of x^3 is a");
  // Lehmer's polynomial has two real roots, and the rest on the circle.
  CHECK_CONTAINS(judge("x^10+x^9-x^7-x^6-x^5-x^4-x^3+x+1").out,
                 "8 of 10 with multiplicity, 8 distinct");
  CHECK_CONTAINS(judge("x (x-1)^3 (x^2+1)^2 (x-2)").out, "7 of 9 with multiplicity, 3 distinct");
  CHECK_CONTAINS(judge("x^2 + 2x + 1").out, "Konvalina-Matache: holds for k = 0");
  CHECK_CONTAINS(judge("x^2 + 2.001x + 1").out, "Konvalina-Matache: inconclusive");
  for (const std::string bad : {"0", "x + 1/x", "x/(a-a)", "a + b", "(a+b+c+x)^500"})
    CHECK(judge(bad).status == 2);
}

TEST_CASE("the criterion of Konvalina and Matache never promises a root that is not there") {
  Random random;
  int promised = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const long m = random.between(1, 7);
    Polynomial<Rational> f(2 * m + 1);
    for (long k = 0; k < m; ++k) f[k] = f[2 * m - k] = random.between(k == 0 ? 1 : -6, 6);
    f[m] = random.between(-12, 12);
    if (!konvalina_matache_index(f)) continue;
    ++promised;
    CHECK(count_roots_on_circle(f).with_multiplicity >= 2);
  }
  CHECK(promised > 100);
}

} // namespace
} // namespace satake::test
