// No true form is refuted, and no false one is let through for what its rows leave out.
#include "lfunction/known.hpp"
#include "support/records.hpp"
#include "support/support.hpp"

#include <fmt/format.h>

#include <string>

namespace satake::test {
namespace {

std::string curve_without(const std::string& p) {
  std::string table;
  for (const std::string& line : lines_of(read_file(source_path("examples/lfunctions/277.csv")))) {
    if (!contains(line, ",277," + p + ',')) table += line + '\n';
  }
  return table;
}

TEST_CASE("a row that is not tempered refutes the form, even without T(p)") {
  const auto with_row = [](const std::string& cells, int status) {
    return lfunction_of(curve_without("101") + "label,genus,weight,level,p,T(p^2),T1(p^2)\n" +
                            "277,2,2,277,101," + cells + '\n',
                        "--label 277 --column label=ignore", status);
  };
  CHECK(with_row("0,0", 0)["verdict"] == "consistent");
  for (const std::string cells : {"0,100", "100000000,"}) {
    const Json l = with_row(cells, 1);
    CHECK(l["verdict"] == "refuted");
    CHECK(l["suspects"].at(0)["p"] == 101);
    CHECK_CONTAINS(l["note"], "at 101");
  }
}

TEST_CASE("a T(p) that is too large refutes a standard L-function too") {
  const std::string table = table_of("symmetric(4)", 50);
  const std::string row = "f,2,\"(23,13)\",1,,53,";
  CHECK(lfunction_of(table + row + "0,\n", "--type standard")["verdict"] != "refuted");
  CHECK(lfunction_of(table + row + "10^30,\n", "--type standard", 1)["verdict"] == "refuted");
}

TEST_CASE("the test does not apply to the standard L-function of a Yoshida lift") {
  const std::string over_q = fmt::format("product({}, elliptic([1, -1, 1, -1, -14]))", curve_11);
  const std::string conjugate_forms = "genus2(-2*x^5 - 3*x^2 + 2*x - 2, x^3 + x + 1)"; // X_0(23)
  const std::string form = GENERATE_COPY(over_q, over_a_field, conjugate_forms);
  const std::string table = table_of(form, 400);
  const Json l = lfunction_of(table, "--conductor 34969 --type standard");
  CHECK(l["verdict"] == "not-applicable");
  CHECK_CONTAINS(l["note"], "Yoshida lift");
  CHECK(lfunction_of(table)["verdict"] == "consistent");
}

TEST_CASE("the adjoint L-function has a pole only for a form plus its dual") {
  const auto adjoint = [](const std::string& other) {
    const std::string table = table_of(fmt::format("product({}, {})", curve_11, other), 100);
    return lfunction_of(table, "--conductor 10^15 --type adjoint");
  };
  CHECK_CONTAINS(adjoint(curve_11)["note"], "times its dual");
  CHECK(adjoint("elliptic([1, -1, 1, -1, -14])")["verdict"] == "undecided");
}

TEST_CASE("a value too large for a tempered form refutes it in any column") {
  const auto [column, largest] =
      GENERATE(table<std::string, int>({{"T(p^2)", 1009}, {"a(p^2)", 1010}}));
  const auto verdict_with = [&, name = column](int value, int status) {
    const std::string row =
        fmt::format("label,genus,weight,level,p,{}\n277,2,2,277,101,{}\n", name, value);
    return lfunction_of(curve_without("101") + row, "--label 277 --column label=ignore",
                        status)["verdict"];
  };
  CHECK(verdict_with(largest, 0) == "consistent");
  CHECK(verdict_with(largest + 2, 1) == "refuted");
}

TEST_CASE("the test applies where the spinor factors do not split") {
  const Json l = lfunction_of(table_of(curve_277, 400), "--conductor 76729 --type standard");
  CHECK(l["verdict"] != "not-applicable");
}

TEST_CASE("a value that says nothing gets a note on the cause") {
  const std::string table = table_of(curve_11, 20);
  const Json far = lfunction_of(table, "--at 1+100*i");
  CHECK_CONTAINS(far["note"],
                 "the ball of L(1+100*i) holds 0 and is wider than 1: a(23) is not known");
  CHECK_FALSE(lfunction_of(table, "--at 1+3*i").contains("note"));
}

TEST_CASE("a long factor of a lift is expanded only as far as it is printed") {
  const Scratch scratch;
  const std::string row = scratch.output_of("satake lift eisenstein -n 10 -k 12 -p 2");
  const Json l = lfunction_of(row, "--coefficients 8");
  CHECK(l["verdict"] == "not-applicable");
  // Its spinor parameters are the products of the subsets of the 2^(12 - i).
  const std::string expected =
      from_pari("F = 1 + O(x^4); forsubset(10, S, F *= 1 - prod(j = 1, #S, 2^(12 - S[j])) * x);"
                "print(polcoef(1 / F, 3))");
  CHECK(l["coefficients"][7].get<std::string>() + '\n' == expected);
}

TEST_CASE("a T(p) that is too large in one embedding refutes only that one") {
  const Run run = run_lfunction("p,T(p)\n2,10^6+707107*a\n3,0\n5,0\n",
                                "-n 2 -k 20 --field a^2-2 --type standard --format jsonl");
  CHECK(run.status == 1);
  CHECK(records_of(run.out).at(0)["verdict"] == "refuted");
  CHECK(records_of(run.out).at(1)["verdict"] == "undecided");
}

} // namespace
} // namespace satake::test
