#include "core/text.hpp"
#include "lfunction/known.hpp"
#include "support/records.hpp"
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
                          "printf(\"%.10f\", vecsort([lfun(L, 1) | L <- all[1..3]]))\n");
  const std::string theirs =
      from_pari("mf = mfinit([23, 2], 0); both = lfunmf(mf, mfeigenbasis(mf)[1]);\n"
                "printf(\"%.10f\", vecsort([lfun(L, 1) | L <- [" +
                curve_277 + "[1], both[1], both[2]]]))");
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

/// What GP prints for the export, which is the vector L, with its default stack.
Run in_gp(const std::string& table, const std::string& flags, const std::string& code) {
  const Scratch scratch;
  scratch.write("table", table);
  scratch.write("script", "L = read(\"export.gp\");\n" + code + '\n');
  return scratch.run("satake lfunction table --format gp -o export.gp " + flags +
                     "; gp -q -f <script");
}

TEST_CASE("an export over a number field is right far from the real axis") {
  const std::string table = table_of("newform(23, 2)", 1000);
  const Json ours = lfunction_of(table, "--at 1+60*i")["values"][0];
  CHECK(encloses(ball_of(ours), "1.957", "-1.313", "0.001"));
  const Run run = in_gp(table, "--coefficients 1500",
                        R"(v = lfun(L[1], 1 + 60*I); printf("%.30f\n%.30f\n", real(v), imag(v)))");
  CHECK_FALSE(contains(run.err, "***"));
  CHECK(encloses(ball_of(ours), lines_of(run.out).at(0), lines_of(run.out).at(1), "1e-25"));
}

TEST_CASE("an export tells close embeddings apart") {
  const std::string close = read_file(source_path("tests/data/reported/close_embeddings.csv"));
  const std::string code = "print([abs(lfunan(L[i], 2)[2] - 540 - 12 * [1, -1][i] * sqrt(144169)) "
                           "< 1e-30 | i <- [1, 2]])";
  for (const std::string flags : {"", "--digits 1"}) {
    CHECK(in_gp(close, flags, code).out == "[1, 1]\n");
  }
}

TEST_CASE("an L-function is not exported without its poles") {
  const Scratch scratch;
  const std::string lift =
      scratch.output_of("satake lift arthur --parameter 'Delta_17[2] + [1]' -p 2..200");
  const Run run = in_gp(lift, "--type adjoint", "print(lfun(L[1], 12))");
  CHECK(run.out.empty());
  CHECK_CONTAINS(run.err, "user error: it is not exported, since it may have poles");
  for (const std::string flags : {"gp --type adjoint", "sage", "magma"}) {
    CHECK(run_lfunction(lift, "--format " + flags).status == 1);
  }
}

TEST_CASE("a lift that is entire is exported, with the growth of its coefficients") {
  const std::string klingen =
      from_pari("print(\"p,spinor\"); F(p) = hecke_factor(ramanujantau(p), p^11);\n"
                "forprime(p = 2, 1000, print(p, \",\", F(p) * subst(F(p), x, p^10 * x)))");
  const Run run = in_gp(klingen, "-n 2 -k 12",
                        "D = lfunetaquo(Mat([1, 24]));"
                        "print(abs(lfun(L[1], 13) / lfun(D, 13) / lfun(D, 3) - 1) < 1e-33)");
  CHECK(run.out == "1\n");
  CHECK_CONTAINS(run_lfunction(klingen, "-n 2 -k 12 --format sage").err, "use the format gp");
}

TEST_CASE("an export keeps the rows that have only T(p), and warns of its gaps") {
  const std::string table = table_of(curve_277, 100) + "f,2,2,277,,101,-15,\nf,2,2,277,,103,0,\n" +
                            "f,2,2,277,,107,1,\nf,2,2,277,,109,2,\nf,2,2,277,,113,3,\n" +
                            "f,2,2,277,,127,4,\n";
  const Run known = in_gp(table, "", "print(lfunan(L[1], 120)[101])");
  CHECK(known.out == "-15\n");
  CHECK_CONTAINS(known.err, "the export has 0 for the unknown coefficients, from a(121) on");
  CHECK_FALSE(contains(known.err, "user warning"));
  const Run later = in_gp(table, "", "print(lfunan(L[1], 127)[127])");
  CHECK(later.out == "4\n");
  CHECK_CONTAINS(later.err, "user warning: a(121) is needed");
}

TEST_CASE("a long export fits into GP's default stack") {
  const Run run = in_gp(table_of("newform(23, 2)", 1000), "--coefficients 50000",
                        R"(printf("%.10f", lfun(L[1], 1)))");
  CHECK(run.out == "0.4503793707\n"); // as PARI's lfunmf has it
}

TEST_CASE("no export has a hidden pole, a wrong dual or a wrong conductor") {
  const auto rows = [](const std::string& a_p, const std::string& character) {
    return from_pari("print(\"p,T(p),character\"); k = kronecker;\n"
                     "forprime(p = 5, 50, print(p, \",\", " +
                     a_p + ", \",\", " + character + "))");
  };
  const auto refusal = [](const std::string& table, const std::string& flags) {
    const Run run = run_lfunction(table, "--format gp " + flags);
    CHECK(run.status == 1);
    return run.err;
  };
  CHECK_CONTAINS(refusal(rows("1 + p^3 + (p == 47)", "1"), "-n 1 -k 4"), "may have poles");
  CHECK_CONTAINS(refusal(rows("k(-3, p) + k(-4, p) * p^3", "k(12, p)"), "-n 1 -k 4 --level 12"),
                 "its dual is not its complex conjugate");
  CHECK_CONTAINS(refusal(rows("k(-3, p) + k(8, p)", "k(-24, p)"),
                         "-n 1 -k 1 --level 24 --type standard --conductor 576"),
                 "may have poles");
  const std::string old = R"({"aut_rep_type": "O", "field_poly": [0, 1], "lambda_p": [null, -3]})";
  CHECK_CONTAINS(refusal(old, "-k 3 --level 122"), "the conductor of an oldform");
}

} // namespace
} // namespace satake::test
