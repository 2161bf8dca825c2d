// Gathering rows into forms, what each row counts for, and what is refused.
#include "core/text.hpp"
#include "lfunction/known.hpp"
#include "satake/lfunction.hpp"
#include "satake/types/solve.hpp"
#include "support/records.hpp"
#include "support/support.hpp"

#include <fmt/format.h>

#include <string>
#include <vector>

namespace satake::test {
namespace {

const std::string delta = "p,T(p)\n2,-24\n3,252\n5,4830\n";

TEST_CASE("a(p^2) is not T(p^2), and a row with only T(p) gives only a(p)") {
  const Json found = lfunction_of("p,T(p),T(p^2)\n2,-840960,2^16*523*7243\n3,346935960,\n",
                                  "-n 2 -k 20 --coefficients 9");
  const long a_4 = 65536L * 523 * 7243 + (1L << 36);
  CHECK(found["coefficients"][3] == std::to_string(a_4));
  CHECK(found["coefficients"][5] == std::to_string(-840960L * 346935960));
  CHECK(found["coefficients"][4].is_null());
  CHECK(found["coefficients"][7].is_string());
  CHECK(found["coefficients"][8].is_null());
  CHECK(found["gamma"] == Json{-18, -17, 0, 1});
  CHECK(found["motivic_weight"] == 37);
  CHECK(found["sign"] == 1);
}

TEST_CASE("forms are gathered from rows in any order, and given in the order of their first rows") {
  const std::string table = "label,weight,p,T(p)\nb,16,3,-3348\na,12,5,4830\nb,16,2,216\n"
                            "a,12,2,-24\na,12,3,252\na,12,2,-24\n";
  const Run run = run_lfunction(table, "-n 1 --format jsonl --jobs 2");
  const std::vector<Json> records = records_of(run.out);
  REQUIRE(records.size() == 2);
  CHECK(records[0]["coefficients"] == Json{"1", "216", "-3348", "13888"});
  CHECK(records[1]["coefficients"].size() == 6);
  CHECK(run.out == run_lfunction(table, "-n 1 --format jsonl --jobs 1").out);
}

TEST_CASE("two rows that disagree are an error that names both lines") {
  const Run run = run_lfunction(delta + "3,253\n", "-n 1 -k 12");
  CHECK(run.status == 1);
  CHECK_CONTAINS(run.err, "table, line 3 and table, line 5 disagree at p = 3: T(p) is 252 and 253");
  CHECK_CONTAINS(run_lfunction("p,T(p),sign\n2,-24,1\n3,252,-1\n", "-n 1 -k 12").err,
                 "line 2 and table, line 3 disagree in the column 'sign'");
}

TEST_CASE("so are two columns for the sign") {
  CHECK_CONTAINS(run_lfunction("p,T(p),sign,root_number\n2,-24,1,-1\n", "-n 1 -k 12").err,
                 "opposite sign");
}

TEST_CASE("a bad row fails alone, and its prime counts as unknown") {
  const Run run = run_lfunction(replaced(delta, "4830", "48x30("), "-n 1 -k 12");
  CHECK(run.status == 1);
  CHECK_CONTAINS(run.err, "line 4");
  CHECK_CONTAINS(run.out, "1, -24, 252, -1472\n");
}

TEST_CASE("lifts and Eisenstein series get the exact part and no verdict") {
  const Scratch scratch;
  for (const std::string lift : {"saito-kurokawa -k 10 --ap -528", "eisenstein -n 2 -k 4"}) {
    const Json found = lfunction_of(scratch.output_of("satake lift -p 2 " + lift));
    CHECK(found["verdict"] == "not-applicable");
    CHECK(found["coefficients"].size() == 2);
  }
}

TEST_CASE("a character enters the coefficients") {
  const Json twisted = lfunction_of("p,T(p),character\n2,-3,1\n3,0,-1\n", "-n 1 -k 3 --level 7");
  CHECK(twisted["coefficients"] == Json{"1", "-3", "0", "5"});
}

TEST_CASE("a pole is no refutation") {
  const std::string chi_10 = "p,T(p)\n2,240\n3,21960\n5,1317900\n7,49344400\n";
  CHECK(lfunction_of(chi_10, "-n 2 -k 10")["verdict"] == "not-applicable");
  CHECK(Scratch().run("satake lfunction examples/data/genus3.csv").status == 0);
}

TEST_CASE("above genus 3, a spinor factor alone shows whether it is tempered") {
  const auto with_factor = [](const std::string& factor, const std::string& t_p = "") {
    return run_lfunction("p,spinor,T(p)\n2," + factor + ',' + t_p + '\n', "-n 4 -k 8");
  };
  const std::string lift = "no complete row is tempered";
  CHECK_FALSE(contains(with_factor("(1 - 4000*X + 2^22*X^2)^8").out, lift));
  CHECK_CONTAINS(with_factor("(1 - 4000*X + 2^22*X^2)^7*(1 - 4097*X + 2^22*X^2)").out, lift);
  CHECK_CONTAINS(with_factor("(1 + 2^22*X^2)^8", "5").err, "disagrees");
}

TEST_CASE("rounded eigenvalues give no values") {
  const Json found = lfunction_of("p,T(p)\n2,-4016.3511717162\n3,388444.8562423\n", "-n 1 -k 24");
  CHECK(found["verdict"] == "not-applicable");
  CHECK_CONTAINS(found["note"], "rounded");
}

TEST_CASE("an a(p) at a bad prime must fit a tempered shape") {
  CHECK(lfunction_of(table_of(curve_277, 31) + "f,2,2,277,,277,60,\n", "", 1)["verdict"] ==
        "refuted");
  const std::string square = table_of(fmt::format("product({0}, {0})", curve_11), 200);
  CHECK(lfunction_of(square + "f,2,2,121,,11,2,\n")["bad_factors"]["11"]["factor"] ==
        Json{"1", "-2", "1"});
}

TEST_CASE("a level that is missing is not taken for 1 in silence") {
  CHECK_CONTAINS(run_lfunction("p,T(p)\n2,-2\n3,-1\n5,1\n", "-n 1 -k 2").out, "no level is given");
  const std::string with_both_signs =
      "{'aut_rep_type': 'G', 'field_poly': [0, 1], 'lambda_p': [[-7], [-3]], "
      "'atkin_lehner_eigenvals': [[61, -1]], 'atkin_lehner_string': '+'}\n";
  CHECK_CONTAINS(run_lfunction(with_both_signs, "-k 3").err, "give it with --level");
}

TEST_CASE("a note says where the data no longer show zeros") {
  CHECK_CONTAINS(lfunction_of(delta, "-n 1 -k 12 --zeros 1000")["note"], "only up to about t = ");
  CHECK_FALSE(lfunction_of(delta, "-n 1 -k 12 --zeros 20").contains("note"));
}

TEST_CASE("too few data are undecided, and the primes that are asked for do decide") {
  const std::string rank_3 = "elliptic([0, 0, 1, -7, 6])";
  const Json found = lfunction_of(table_of(rank_3, 4));
  CHECK(found["verdict"] == "undecided");
  CHECK(found["sign"].is_null());
  CHECK(found["bad_factors"]["5077"].is_null());
  const long needed = found.at("primes_needed");
  CHECK(needed < 200);
  CHECK(lfunction_of(table_of(rank_3, needed))["verdict"] == "consistent");
}

TEST_CASE("any other L-function needs its conductor and its bad factors") {
  const std::string table = table_of(curve_11, 300);
  const Run refused = run_lfunction(table, "--type standard");
  CHECK(refused.status == 1);
  CHECK_CONTAINS(refused.err, "--conductor");

  const std::string rows =
      replaced(table, "spinor\n", "spinor,bad_factor\n") + "f,1,2,11,,11,,,1-X/11\n";
  const Json found = lfunction_of(rows, "--type standard --conductor 121 --at 1");
  CHECK(found["verdict"] == "consistent");
  const std::string theirs =
      from_pari("print(decimal(lfun(lfunsympow(ellinit([0, -1, 1, -10, -20]), 2), 2)))");
  CHECK(encloses(ball_of(found["values"][0]), lines_of(theirs)[0], "0", "1e-30"));
  CHECK(has_digits(ball_of(found["values"][0]), 18));
}

TEST_CASE("bad options are refused with their cause") {
  const auto [flags, message] = GENERATE(table<std::string, std::string>(
      {{"--at pi", "'pi' is not a number"},
       {"--at 1+2000*i", "its imaginary part"},
       {"--zeros=-1", "it must be positive"},
       {"--coefficients 2000000", "the number of coefficients"},
       {"--digits 0", "at least 1"},
       {"--sign 2", "the sign is '2': a sign is 1 or -1"},
       {"--conductor 0", "at least 1"},
       {"--at 1,2", "each point by itself"},
       {"--level 6 --atkin-lehner +", "not for the primes of the level 6"}}));
  const Run run = run_lfunction(delta, "-n 1 -k 12 " + flags);
  CHECK(run.status != 0);
  CHECK_CONTAINS(run.err, message);
}

TEST_CASE("a weight past the limit is refused") {
  CHECK_CONTAINS(run_lfunction(delta, "-n 1 -k 1002").err,
                 "the weight is 1002, past the limit of 1000");
}

TEST_CASE("the library gives what the program does") {
  const Row row = {
      {"genus", "1"}, {"weight", "12"}, {"T(2)", "-24"}, {"T(3)", "252"}, {"T(5)", "4830"}};
  const std::vector<LFunction> found = lfunction({row}, {.zeros = "10"});
  CHECK(report(found) == run_lfunction(delta, "-n 1 -k 12 --zeros 10").out);
  CHECK(encloses(found[0].zeros->at(0), "9.222379399921102522243767", "0", "1e-23"));
  CHECK_CONTAINS(error_of([&] { lfunction({row, {{"p", "7"}, {"T(p)", "("}}}); }), "row 2: ");
}

TEST_CASE("labels that differ only in spacing or Unicode form are one") {
  CHECK(reported_lfunction("two_spellings_of_a_label.csv", "", 1)["verdict"] == "refuted");
  const auto forms_for = [](const std::string& first, const std::string& second) {
    const std::string table = "label,p,T(p)\n" + first + ",2,-24\n" + second + ",3,252\n";
    return records_of(run_lfunction(table, "-n 1 -k 12 --format jsonl").out);
  };
  for (const auto& [first, second] : Row{{"\u00e9", "e\u0301"},
                                         {"a  b", "ab"},
                                         {"f\u200b1", "\uff46\u20091"},
                                         {"\u2126", "\u03a9"}}) {
    CHECK(forms_for(first, second).size() == 1);
  }
  for (const auto& [first, second] :
       Row{{"1 12", "11 2"}, {"f\u00b2", "f\u2082"}, {"e", "\u00e9"}}) {
    CHECK(forms_for(first, second).size() == 2);
    CHECK_FALSE(forms_for(first, second)[0].contains("note"));
  }
  const std::vector<Json> by_case = forms_for("\u0394", "\u03b4");
  REQUIRE(by_case.size() == 2);
  for (const Json& form : by_case) CHECK_CONTAINS(form["note"], "differ only in case");
}

} // namespace
} // namespace satake::test
