#include "satake/formula.hpp"
#include "support/records.hpp"
#include "support/support.hpp"
#include "support/symbolic.hpp"

#include <fmt/format.h>

#include <string>

namespace satake::test {
namespace {

TEST_CASE("JSON holds plain expressions") {
  const Scratch scratch;
  const Json krieg = Json::parse(scratch.output_of("satake formula krieg -n 1 --format json"));
  CHECK(krieg ==
        Json::parse(
            R"({"formula": "krieg", "genus": 1, "value": [["1", "(p - 1)/p"], ["0", "1/p"]]})"));
  const Json trace =
      Json::parse(scratch.output_of("satake trace -n 2 --back-substitute --format json"));
  CHECK(trace["steps"][1]["index"] == 4);
  CHECK(trace["steps"][1]["from"] == Json{2, 3});
  CHECK(equal(parsed(trace["result"]), parsed("x^4 - c2*x^3 + (c1+2)*x^2 - c2*x + 1")));
  CHECK(equal(parsed(trace["descent"][0]["constants"][0]), parsed("c2 - z2 - 1/z2")));
  const Json square =
      Json::parse(scratch.output_of("satake hecke -n 1 'T(p)^2' --basis cosets --format json"));
  CHECK(square["cosets"][0] ==
        Json::parse(R"j({"a": [0], "d": 2, "coefficient": "1", "degree": "p*(p + 1)"})j"));
  CHECK(Json::parse(scratch.output_of("satake verify --format json"))["claims"][0]["status"] ==
        "holds");
}

TEST_CASE("PARI/GP reads our formulas and solutions") {
  const Scratch scratch;
  const auto in_gp = [&](const std::string& command, const std::string& test) {
    scratch.write("test.gp", "v = read(\"out.gp\"); print(" + test + ")\n");
    return scratch
        .run("satake " + command +
             " --format gp >out.gp; gp -q -f -s 200M tests/bench/baseline.gp <test.gp")
        .out;
  };
  CHECK(in_gp("formula krieg -n 12", "v == krieg(12, p)") == "1\n");
  CHECK(in_gp("formula krieg-inverse -n 5 -p 3", "v == krieg(5, 3)^-1") == "1\n");
  CHECK(in_gp("formula palindromic -n 40", "v == palindromic(40)") == "1\n");
  CHECK(in_gp("formula spinor -n 1 -k k", "v(12) == 1 - T*X + p^11*X^2") == "1\n");
  CHECK(in_gp("formula hecke-series -n 4", "[poldegree(f) | f <- v]") == "[14, 16]\n");
  CHECK(in_gp("trace -n 3", "v[8] == -E2*palindromic(3)") == "1\n");
  CHECK(in_gp("solve tests/data/saved/one_bad_row_each.csv",
              R"([#v, mapget(v[2], "line"), mapget(v[9], "label"), mapget(v[9], "c")])") ==
        "[9, 3, \"=1+1 & 100%_x\", [-1117895/2097152, 1719/2048]]\n");
  CHECK(
      in_gp(
          "solve -n 1 -k 2 -p 2 --field 'quit^2 - 2' 'T(p)=2quit' --label $'\"}\\\\ /*\\n'",
          R"gp([Vecsmall(mapget(v[1], "label")), mapget(v[1], "T(p)")^2 == 8, mapget(v[1], "alpha")[2]])gp") ==
      "[Vecsmall([34, 125, 92, 32, 47, 42, 10]), 1, 1]\n");
}

TEST_CASE("the program writes a packed matrix as the library writes its terms") {
  const std::string name = GENERATE("krieg", "krieg-inverse");
  const int n = GENERATE(1, 9);
  const Scratch scratch;
  for (const char* language :
       {"text", "latex", "json", "c", "gp", "sage", "magma", "mathematica"}) {
    CAPTURE(name, n, language);
    const std::string written =
        scratch.output_of(fmt::format("satake formula {} -n {} --format {}", name, n, language));
    CHECK(written == to_string(formula(name, n), language));
  }
}

TEST_CASE("the other systems get their declarations") {
  const Formula krieg = formula("krieg", 1);
  CHECK_CONTAINS(to_string(krieg, "sage"),
                 "p = var('p')\nvalue = matrix([\n  [1, (p - 1)/p],\n  [0, 1/p]\n])\n");
  CHECK_CONTAINS(to_string(krieg, "magma"),
                 "base_field<p> := FunctionField(Rationals(), 1);\nvalue := Matrix(base_field, [\n"
                 "  [base_field | 1, (p - 1)/p],\n");
  const std::string descent =
      Scratch().output_of("satake trace -n 2 --back-substitute --format magma");
  CHECK_CONTAINS(descent, "value := [*\n  [base_field | ");
  CHECK_CONTAINS(descent,
                 "[* [* [base_field | (c2*z2 - z2^2 - 1)/z2], x^2 - c1_1*x + 1 *] *]\n*];");
  CHECK_CONTAINS(to_string(krieg, "mathematica"), "*)\n{\n  {1, (p - 1)/p},\n  {0, 1/p}\n}\n");
  CHECK_CONTAINS(to_string(formula("spinor", 1, {.weight = "k"}), "magma"),
                 "func<k | 1 - T*X + p^(k - 1)*X^2>;");
  CHECK_CONTAINS(to_string(hecke("T1", 1, {.basis = "cosets"}), "mathematica"), "*)\nT$1$d2\n");
}

} // namespace
} // namespace satake::test
