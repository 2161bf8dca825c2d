#include "satake/solve.hpp"
#include "support/records.hpp"
#include "support/support.hpp"
#include "support/tables.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace satake::test {
namespace {

TEST_CASE("a table gives the same answer however it was saved") {
  for (const std::string name : {"excel_semicolons.csv", "pasted_from_pdf.tsv",
                                 "pasted_from_latex.csv", "from_sage.txt", "grouped_digits.csv"}) {
    CAPTURE(name);
    check_is_upsilon(solve_saved(name));
  }
  for (
      const std::string text :
      {"genus,weight,p,T(p),T(p^2)\r2,20,2,-840960,248256200704\r",
       "T(p) and T(p^2), genus 2\nsep=;\n\nN;K;P;TP;TP2\n# a "
       "comment\n2;20,00;2;-840.960;248.256.200.704",
       "| n | k | p | T_0(p) | T_{1}(p^2) |\n|---|---|---|---|---|\n| 2 | 20 | 2 | -840960 | "
       "109219676160 |\n",
       "\\begin{tabular}{rrrrr}\n$n$ & $k$ & $p$ & $T(p)$ & $T(p^2)$ \\\\ \\hline\n2 & 20 & 2 & "
       "$-840\\,960$ & 248256200704 \\\\\n\\end{tabular}\n",
       "```csv\ngenus,weight,p,T（p）,T（p^2）\n2,20,2,-840960,248256200704\n```\n",
       "# genus weight p T(p) T(p^2)\n2 20 2 -840960 248256200704\n",
       "weight    p  T(p)           T(p^2)  T1(p^2)\n(20, 20)  2  -2^8 * 3285            "
       "109219676160\n",
       "n,k,j,N,p,T(p),T(p^2),T1(p^2),T(p)^2\n2,18,4,1,2,-840960,248256200704\n",
       "label,genus,weight,p,T(p),T(p^2),T1(p^2)\n\"two\nlines, "
       "\"\"quoted\"\"\",2,20,2,-840960,248256200704,NA\n",
       "[{\"genus\": 2, \"weight\": 20, \"p\": 2,\n \"T(p)\": -840960, \"T(p^2)\": "
       "\"2^16*523*7243\"}]",
       R"j({"genus": 2, "weight": 20, "data": [{"p": 2, "T(p)": -840960.0, "T(p^2)": 248256200704}]})j"}) {
    CAPTURE(text);
    check_is_upsilon(solve_table(text));
  }
  check_is_upsilon(
      solve_table("p,T(p),T(p^2)\n2,-840960,248256200704\nT(p^2);T(p);p\n248256200704;-840960;2\n",
                  "-n 2 -k 20"),
      2);
}

TEST_CASE("each bad row gets its own message, and the others go on") {
  const Run run = solve_saved("one_bad_row_each.csv");
  CHECK(run.status == 1);
  const auto records = records_of(run.out);
  REQUIRE(records.size() == 9);
  const std::vector<std::string> causes = {"too few",
                                           "inconsistent",
                                           "not prime",
                                           "divides the level",
                                           "column 'T(p)' has '-84O960'",
                                           "past the limit",
                                           "division by zero"};
  for (std::size_t i = 0; i < causes.size(); ++i) {
    CHECK(records[i + 1]["line"] == i + 3);
    CHECK_CONTAINS(records[i + 1]["error"], causes[i]);
    CHECK_CONTAINS(run.err, "line " + std::to_string(i + 3));
  }
  CHECK(lines_of(run.err).size() == causes.size());
  CHECK(records[8]["c"] == upsilon);
  CHECK(records[8]["label"] == "=1+1 & 100%_x");
}

TEST_CASE("a damaged row spoils only itself") {
  for (const auto& [text, cause] :
       Row{{"p,T(p)\n2,\"-24\n3,252\n", "a quote is not closed"},
           {"p,T(p)\n5,4,830\n3,252\n", "the row has 3 cells"},
           {"p;T(p)\n5;4.830\n3;252\n", "is ambiguous"},
           {"{\"p\": 2, \"T(p)\":\n{\"p\": 3, \"T(p)\": 252}\n", "bad JSON"},
           {"{\"p\": 2, \"T(p)\": 1e+22}\n{\"p\": 3, \"T(p)\": 252}\n", "digits were lost"}}) {
    CAPTURE(text);
    const auto records = records_of(solve_table(text, "-n 1 -k 12").out);
    REQUIRE(records.size() == 2);
    CHECK_CONTAINS(records[0]["error"], cause);
    CHECK(records[1]["tempered"] == true);
  }
  CHECK_CONTAINS(solve_table("p   T(p)   T(p^2)\n2 -24\n", "-n 1 -k 12").err, "do not line up");
  CHECK_CONTAINS(solve_table("p;T(p)\n5;4.830\n", "-n 1 -k 12 --decimal-mark ,").out,
                 "\"T(p)\":\"4830\"");
}

TEST_CASE("what could be misread is said") {
  CHECK_CONTAINS(solve_saved("rounded_by_spreadsheet.csv").err,
                 "digits were lost, probably to a spreadsheet");
  CHECK_CONTAINS(solve_saved("reversed_order.csv").err, "consistent with --index-order reversed");
  CHECK_CONTAINS(solve_saved("reversed_order.csv", "--index-order reversed").out,
                 "\"shape\":\"miyawaki\"");
  const std::string flags = "-n 1 -k 12 -p 2";
  CHECK_CONTAINS(solve_table("T(p)\n123456789012346000000\n", flags).err,
                 "only zeros after its 15th digit");
  CHECK_CONTAINS(solve_table("label,T(p)\n#1,-24\n2,-24\n", flags).err,
                 "line 2: skipping a row that begins like a comment");
  CHECK(solve_table("class,T(p)\na,-24\nb,-24\n", flags).err ==
        "satake: table, line 1: ignoring the column 'class'\n");
}

TEST_CASE("a table that cannot be read at all is bad usage") {
  for (const auto& [text, cause] :
       Row{{"", "the table is empty"},
           {"p,T(p)\n\n,\n", "the table is empty"},
           {"[]", "the table is empty"},
           {"2,20,2,-840960\n", "no header names an eigenvalue"},
           {"PK\3\4", "save the sheet as CSV"},
           {"T(6),T(p)2\n1,1\n", "no header names an eigenvalue"},
           {std::string(1000, '['), "depth of nesting"},
           {"p,T(p),lambda_p_square\n2,1,1\n", "--column 'lambda_p_square=T1(p^2)'"}}) {
    const Run run = solve_table(text);
    CHECK(run.status == 2);
    CHECK(run.out.empty());
    CHECK_CONTAINS(run.err, cause);
  }
}

} // namespace
} // namespace satake::test
