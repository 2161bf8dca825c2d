// The values of lifts, Klingen and Eisenstein series, against PARI's values of their factors.
#include "core/text.hpp"
#include "lfunction/known.hpp"
#include "support/records.hpp"
#include "support/support.hpp"

#include <string>
#include <vector>

namespace satake::test {
namespace {

Json truth_of(const std::string& expression) {
  return Json::parse(
      from_pari("default(realbitprecision, 192);"
                "F(k) = my(mf = mfinit([1, k], 1)); lfunmf(mf, mfeigenbasis(mf)[1]);\n"
                "E(k, s, r = 0) = lfun(F(k), s, r);\n"
                "print(parts(" +
                expression + "))"));
}

struct LiftCase {
  std::string rows;
  std::string flags;
  std::string s;
  std::string truth;
};

TEST_CASE("the value of a lift is the product of those of its factors") {
  const std::string sk = "forms -n 2 -k 10";
  const LiftCase lift = GENERATE_COPY(
      LiftCase{"forms -n 4 -k 8", "--type standard", "10",
               "zeta(10) * prod(e = 4, 7, E(12, 10 + e))"},
      LiftCase{"forms -n 3 -k 12", "--type standard", "3/2 + I",
               "lfun(symmetric_lfunction(2), 3/2 + I) * E(20, 23/2 + I) * E(20, 21/2 + I)"},
      LiftCase{sk, "", "11", "zeta(2) * zeta(3) * E(18, 11)"},
      LiftCase{sk + " --squares-to 0", "", "11", "zeta(2) * zeta(3) * E(18, 11)"},
      LiftCase{sk, "", "9", "zeta(0) * E(18, 9, 1)"}, // a zero cancels the pole
      LiftCase{sk, "--type standard", "1", "E(18, 10) * E(18, 9, 1)"},
      LiftCase{sk, "--twist -3", "10",
               "lfun(-3, 1) * lfun(-3, 2) * lfun(lfuntwist(F(18), -3), 10)"},
      LiftCase{"forms -n 2 -k 4 --space full", "", "13/2",
               "vecprod(apply(zeta, [13, 9, 7, 3] / 2))"},
      LiftCase{"forms -n 2 -k 4 --space full", "--type standard", "1/3",
               "vecprod([zeta(1/3 + e) | e <- [0, 2, -2, 3, -3]])"},
      LiftCase{"forms -n 2 -k 10 --sym 2 --space full", "", "10", "E(12, 10) * E(12, 2)"},
      LiftCase{"forms -n 2 -k 10 --sym 2 --space full", "--type standard", "10",
               "lfun(symmetric_lfunction(2), 10) * zeta(2) * zeta(18)"});
  CAPTURE(lift.rows, lift.flags, lift.s);
  const Scratch scratch;
  scratch.output_of("satake " + lift.rows + " -p 2..500 >rows");
  const Json ours = lfunction_of(scratch.read("rows"), lift.flags + " --at '" + lift.s + '\'');
  CHECK(ours["verdict"] == "not-applicable");
  CHECK_CONTAINS(ours["hypotheses"][0], "this product");
  check_value(ours["values"].at(0), truth_of(lift.truth), 19);
  if (ours["degree"] > 5 || contains(lift.rows, "squares")) return; // PARI needs more coefficients
  check_value(ours["values"][0], exported_value(scratch, "rows " + lift.flags, lift.s));
}

TEST_CASE("a pole is named with its order and its leading coefficient") {
  const Scratch scratch;
  const Json schottky =
      lfunction_of(scratch.output_of("satake forms -n 4 -k 8 -p 2..30"), "--type standard --at 1");
  CHECK(schottky["values"].empty());
  CHECK_CONTAINS(schottky["note"], "a pole of order 1 at 1");
  check_value(schottky["poles"].at(0)["leading"], truth_of("prod(e = 5, 8, E(12, e))"));

  // At -2, two trivial zeros outweigh the pole of zeta(s + 3).
  const Json eisenstein = lfunction_of(scratch.output_of("satake lift eisenstein -n 2 -k 4 -p 2"),
                                       "--type standard --at 4 --at=-2 --derivative 1");
  check_value(eisenstein["poles"].at(0)["leading"],
              truth_of("zeta(4) * zeta(2) * zeta(6) * zeta(7)"));
  check_value(
      eisenstein["values"].at(1),
      truth_of("polcoef(vecprod([zeta(-2 + e + x + O(x^6)) | e <- [0, 2, -2, 3, -3]]), 1)"));
}

TEST_CASE("a lift with a wrong row has no values, and is not refuted") {
  const std::string table = Scratch().output_of("satake forms -n 2 -k 10 -p 2..30 --squares-to 3");
  const Json of_a_false_form = lfunction_of(replaced(table, ",1317900,", ",1317901,"));
  CHECK(of_a_false_form["constituents"].at(1)["verdict"] == "refuted");
  CHECK_CONTAINS(of_a_false_form["note"], "its factor Delta_17 is refuted");
  const Json of_no_lift = lfunction_of(replaced(table, ",21960,", ",21961,"));
  CHECK_CONTAINS(of_no_lift["note"], "most rows fit a Saito-Kurokawa lift, but not at 3");
  for (const Json& l : {of_a_false_form, of_no_lift}) {
    CHECK(l["verdict"] == "not-applicable");
    CHECK(l["values"].empty());
  }
}

TEST_CASE("rows with only T(p) are not taken for another lift") {
  const Scratch scratch;
  const auto product_of = [&](const std::string& forms, const std::string& flags) {
    return records_of(scratch.output_of("satake forms " + forms +
                                        " | cut -d, -f1-6 | "
                                        "satake lfunction - --format jsonl " +
                                        flags))
        .at(0)["product"];
  };
  scratch.output_of("satake forms -n 1 -k 4 --space full -p 2..60 >eisenstein");
  CHECK(product_of("-n 2 -k 12 -p 2..13", "--twist -163").at(2)["of"] == "Delta_21 x chi");
  CHECK(product_of("-n 2 -k 20 --only non-lifts -p 2..60", "--tensor eisenstein").at(0)["of"] ==
        "f");
}

TEST_CASE("a lift times a form has values unless one of its factors has a pole") {
  const Scratch scratch;
  scratch.output_of("satake forms -n 2 -k 10 -p 2..200 >sk; for k in 12 18; do satake forms -n 1 "
                    "-k $k -p 2..200 >d$k; done");
  const auto value = [&](const std::string& arguments) {
    return records_of(scratch.output_of("satake lfunction --format jsonl --at 17 " + arguments))
        .at(0)["values"];
  };
  check_value(value("sk --tensor d12").at(0),
              truth_of("E(12, 9) * E(12, 8) * " +
                       value("d18 --tensor d12 --digits 30")[0]["re"].get<std::string>()));
  CHECK(value("sk --tensor d18").empty());
}

} // namespace
} // namespace satake::test
