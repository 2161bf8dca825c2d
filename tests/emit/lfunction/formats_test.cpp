#include "core/text.hpp"
#include "lfunction/known.hpp"
#include "support/support.hpp"

#include <string>

namespace satake::test {
namespace {

TEST_CASE("PARI reads our export, and its functional equation holds there") {
  const Scratch scratch;
  scratch.write("a.csv", replaced(table_of(curve_277, 1000), "\nf,", "\n\"} quit(1) \\\","));
  scratch.write("b.csv", table_of("newform(23, 2)", 200));
  scratch.write("c.csv", table_of("symmetric(2)", 200));
  scratch.output_of("satake lfunction a.csv b.csv --format gp -o spinor.gp");
  scratch.output_of("satake lfunction c.csv --type standard --format gp -o standard.gp");
  scratch.write("script", "all = concat(read(\"spinor.gp\"), read(\"standard.gp\"));\n"
                          "default(realbitprecision, 96);\n"
                          "print([lfuncheckfeq(L) < -40 | L <- all])\n"
                          "printf(\"%.10f\", [lfun(L, 1) | L <- all[1..3]])\n");
  const std::string theirs =
      from_pari("mf = mfinit([23, 2], 0); both = lfunmf(mf, mfeigenbasis(mf)[1]);\n"
                "printf(\"%.10f\", [lfun(L, 1) | L <- [" +
                curve_277 + "[1], both[2], both[1]]])");
  CHECK(scratch.output_of("gp -q -f <script") == "[1, 1, 1, 1]\n" + theirs);
}

TEST_CASE("the LaTeX is typeset whole, with a label as text") {
  const Scratch scratch;
  scratch.write("a.csv", replaced(table_of(over_a_field, 200), "\nf,", "\n$x_1 \\end{f}%,"));
  scratch.write("b.csv", "genus,weight,p,T(p)\n1,12,2,-24\n1,12,3,253\n1,12,5,4830\n");
  const Run run = scratch.run("satake lfunction a.csv b.csv examples/data/genus2.csv --zeros 6 "
                              "--at 1+3*i --format latex --standalone -o paper.tex");
  CHECK(run.status == 1);
  scratch.output_of("pdflatex -halt-on-error paper.tex");
  CHECK_FALSE(contains(scratch.read("paper.log"), "Overfull"));
  const std::string text = scratch.output_of("pdftotext -raw paper.pdf - | tr -d ' \\n'");
  CHECK_CONTAINS(text, "end{f}%:spinor");
  CHECK_CONTAINS(text, "wouldhavetobe252");
}

TEST_CASE("the picture has the curve, its band and each zero") {
  const std::string table = replaced(table_of(curve_11, 13), "\nf,", "\n<b>,");
  const Scratch scratch;
  scratch.write("z.svg", run_lfunction(table, "--zeros 11 --format svg").out);
  CHECK(scratch.output_of("grep -c '<circle' z.svg") == "3\n"); // at 6.36, 8.60 and 10.04
  CHECK(scratch.output_of("grep -c '<polyline' z.svg") == "2\n");
  CHECK_CONTAINS(scratch.read("z.svg"), "&lt;b&gt;");
}

TEST_CASE("Magma gets the weight, the shifts, the conductor and the sign") {
  CHECK_CONTAINS(run_lfunction(table_of(curve_11, 5), "--format magma").out,
                 "LSeries(2, [0, 1], 11,\n  [1, -2, -1, 2, 1, 2] : Sign := 1)");
}

} // namespace
} // namespace satake::test
