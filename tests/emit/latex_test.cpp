#include "support/support.hpp"

namespace satake::test {
namespace {

TEST_CASE("LaTeX compiles with no overfull box") {
  const std::string command = GENERATE(
      as<std::string>(), "formula palindromic -n 12", "formula krieg -n 3", "formula krieg -n 8",
      "formula standard -n 5", "formula krieg-inverse -n 9 -p 1009", "formula spherical -n 9",
      "formula constants -n 6 -k k", "formula hecke-series -n 4", "trace -n 5 --back-substitute",
      "trace -n 4 --expand", "hecke -n 3 '(T(p) + T1(p^2) + p*T(0,0,1;3))^2' --basis cosets",
      "hecke -n 3 'T(p^3)/(p+1)' --basis orbits", "lift ikeda -n 4 -k k --ap a",
      "solve examples/data/*.csv",
      "solve tests/data/saved/{one_bad_row_each.csv,pasted_from_pdf.tsv,fields.jsonl} --digits 100",
      R"(solve -n 1 -k 900 -p 1000000007 'T(p)=1' --label '[\end{x}~^$#"<|>é漢AVeryLongLabelWithoutAnySpaceInIt')");
  CAPTURE(command);
  const Scratch scratch;
  REQUIRE(scratch.run("satake " + command + " --format latex --standalone >paper.tex").status <= 1);
  scratch.output_of("pdflatex -halt-on-error paper.tex");
  const std::string log = scratch.read("paper.log");
  CHECK_CONTAINS(log.substr(log.size() - 1000), "Output written on paper.pdf");
  CHECK_FALSE(contains(log, "Overfull"));
  CHECK_FALSE(contains(log, "Missing character"));
}

TEST_CASE("a label stays text in LaTeX") {
  const Run run =
      Scratch().run("satake solve tests/data/saved/one_bad_row_each.csv --format latex");
  CHECK_CONTAINS(run.out, "=1+1 \\& 100\\%\\_x &");
}

} // namespace
} // namespace satake::test
