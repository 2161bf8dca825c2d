// PARI/GP is the judge of signs, gamma factors, coefficients, bad factors, values and zeros.
#include "core/text.hpp"
#include "lfunction/known.hpp"
#include "satake/solve.hpp"
#include "support/records.hpp"
#include "support/support.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace satake::test {
namespace {

const std::string pari_slack = "1e-25";

struct Judged {
  std::string form;
  long last_prime = 0;
  int height = 0;
  std::string type = "spinor";
  int bits = 128;

  [[nodiscard]] Json answers() const {
    return Json::parse(from_pari(fmt::format(
        "default(realbitprecision, {});\nwrite_answers({}, [0, 1/2 + 3*I, -5/2 + I/3, 7], {})",
        bits, form, height)));
  }

  [[nodiscard]] std::string flags(const Json& answers) const {
    std::string text = "--type " + type;
    for (const Json& value : answers["values"]) text += " --at=" + value[0].dump();
    return height > 0 ? text + fmt::format(" --zeros {}", height) : text;
  }
};

Ball height_of(const Json& zero) { return {zero["t"], "0", zero["radius"]}; }

/// All that is claimed must be true, however little that is.
void check_claims(const Json& ours, const Json& theirs) {
  CHECK(ours["verdict"] != "refuted");
  CHECK(ours["conductor"] == theirs["conductor"]);
  CHECK(ours["gamma"] == theirs["gamma"]);
  CHECK((ours["sign"].is_null() || ours["sign"] == theirs["sign"]));
  for (const Json& bad : theirs["bad_factors"]) {
    const Json& found = ours["bad_factors"].at(bad[0].dump());
    if (!found.is_null()) CHECK(found["factor"] == bad[1]);
  }
  for (const Json& value : ours["values"]) {
    const auto is_at_s = [&](const Json& other) { return other[0] == value["s"]; };
    const Json& truth = *std::ranges::find_if(theirs["values"], is_at_s);
    CAPTURE(value, truth);
    CHECK(encloses(ball_of(value), truth[1], truth[2], pari_slack));
  }
  for (const Json& zero : ours.value("zeros", Json::array())) {
    CAPTURE(zero);
    CHECK(std::ranges::any_of(theirs["zeros"], [&](const Json& t) {
      return encloses(height_of(zero), t, "0", pari_slack);
    }));
  }
}

void check_is_complete(const Json& ours, const Json& theirs) {
  CHECK(ours["verdict"] == "consistent");
  CHECK(ours["sign"] == theirs["sign"]);
  for (const Json& bad : ours["bad_factors"]) CHECK_FALSE(bad.is_null());
  CHECK(ours["values"].size() == theirs["values"].size());
  for (const Json& value : ours["values"]) {
    const bool is_tiny = std::stod(value["radius"].get<std::string>()) < 1e-15;
    CHECK((is_tiny || has_digits(ball_of(value), 15)));
  }
  CHECK(ours.value("zeros", Json::array()).size() == theirs["zeros"].size());
  for (std::size_t i = 0; i < theirs["coefficients"].size() && !ours.contains("field"); ++i) {
    CHECK(ours["coefficients"][i] == theirs["coefficients"][i]);
  }
}

TEST_CASE("our balls hold PARI's values, also when the table is cut short") {
  const Judged judged = GENERATE(
      Judged{curve_11, 60, 12}, Judged{"elliptic([0, 0, 1, -1, 0])", 100, 8},
      Judged{"elliptic([0, 1, 1, -2, 0])", 300, 5}, // rank 2
      Judged{"elliptic([0, 0, 0, 0, 1])", 100, 8},  // conductor 36
      Judged{"elliptic([1, 0, 1, 1, 2])", 100, 8},  // conductor 30
      Judged{"newform(1, 24)", 40, 12}, Judged{"newform(23, 2)", 100, 8}, Judged{curve_277, 500, 6},
      Judged{"genus2(x^2 + x, x^3 + 1)", 500, 5},      // conductor 3 * 83
      Judged{"genus2(-x^2 - x, x^3 + x + 1)", 900, 4}, // rank 1
      Judged{"genus2(x^5 + x^4, x^3 + x + 1)", 400},   // conductor 13^2
      Judged{over_a_field, 400}, Judged{"symmetric(2)", 60, 0, "standard", 192},
      Judged{"symmetric(3)", 100, 0, "spinor", 384},
      Judged{"symmetric(4)", 200, 0, "standard", 256});
  CAPTURE(judged.form);
  const Json theirs = judged.answers();
  const std::string table = table_of(judged.form, judged.last_prime);
  const Json whole = lfunction_of(table, judged.flags(theirs));
  check_claims(whole, theirs);
  check_is_complete(whole, theirs);

  Random random;
  const std::vector<std::string> lines = lines_of(table);
  const auto rows = static_cast<long>(lines.size()) - 1;
  for (const long kept : {1L, random.between(2, 5), random.between(3, rows / 2), rows}) {
    const long gap = kept == rows ? random.between(1, rows / 2) : -1;
    CAPTURE(kept, gap);
    std::string shorter;
    for (long i = 0; i <= kept; ++i) shorter += i == gap ? "" : lines[i] + '\n';
    check_claims(lfunction_of(shorter, judged.flags(theirs)), theirs);
  }
}

TEST_CASE("the judge can fail") {
  const Json theirs = Judged{curve_11}.answers();
  const Json ours = lfunction_of(table_of("elliptic([1, -1, 1, -1, -14])", 60));
  CHECK_FALSE(encloses(ball_of(ours["values"][0]), theirs["values"][0][1], "0", pari_slack));
}

TEST_CASE("the adjoint L-function of Sym^3 is the product of Sym^2 and Sym^6") {
  const std::string table = table_of("symmetric(3)", 40);
  const Json adjoint = lfunction_of(table, "--type adjoint --coefficients 6");
  const Json theirs =
      Json::parse(from_pari("L = lfunmul(symmetric_lfunction(2), symmetric_lfunction(6));\n"
                            "print([vecsort(lfunparams(L)[3]), texts(lfunan(L, 6))])"));
  CHECK(adjoint["gamma"] == theirs[0]);
  CHECK(adjoint["coefficients"] == theirs[1]);
  CHECK(adjoint["sign"] == 1);
  CHECK(adjoint["verdict"] != "refuted");
}

TEST_CASE("Sym^6 holds as a standard L-function of genus 3, and not in another weight") {
  const std::string table = table_of("symmetric(6)", 300);
  CHECK(lfunction_of(table, "--type standard")["verdict"] == "consistent");
  const std::string moved = replaced(table, "(34,24,14)", "(36,24,14)");
  CHECK(lfunction_of(moved, "--type standard", 1)["verdict"] == "refuted");
}

TEST_CASE("many digits, far points and trivial zeros") {
  const std::string table = table_of(curve_11, 400);
  const Json theirs =
      Json::parse(from_pari("default(realprecision, 90); L = " + curve_11 +
                            "[1];\n"
                            "print([value_text(L, s) | s <- [1, 1 + 100*I, -7/2, 60]])"));
  const Json ours =
      lfunction_of(table, "--digits 50 --at 1 --at 1+100*i --at=-7/2 --at 60 --at=-3");
  for (std::size_t i = 0; i < theirs.size(); ++i) {
    const Ball value = ball_of(ours["values"][i]);
    CAPTURE(i, value.re, value.radius);
    CHECK(encloses(value, theirs[i][1], theirs[i][2], "1e-59"));
    CHECK(has_digits(value, 49));
  }
  CHECK(ours["values"][4] == Json{{"s", "-3"}, {"re", "0"}, {"im", "0"}, {"radius", "0"}});
}

TEST_CASE("values and zeros high on the critical line") {
  const std::string table = table_of(curve_11, 1500);
  const Json theirs =
      Json::parse(from_pari("L = " + curve_11 +
                            "[1]; T = lfuntwist(L, Mod(2, 5));\n"
                            "print([parts(lfun(L, 1 + 400*I)), parts(lfun(T, -1 - 160*I, 1)),"
                            " [decimal(t) | t <- lfunzeros(L, [149, 150])]])"));
  const Json ours = lfunction_of(table, "--at 1+400*i --zeros 150");
  check_value(ours["values"][0], theirs[0], 19);
  CHECK(encloses(height_of(ours["zeros"].back()), theirs[2].back(), "0", pari_slack));
  check_value(lfunction_of(table, "--twist 5.2 --at=-1-160*i --derivative 1")["values"][1],
              theirs[1], 19);
}

// For these digits the real line would need more than the limit of the precision.
TEST_CASE("asking for more digits at a great height loses none") {
  const std::string table = table_of(curve_11, 4000);
  const Json few = lfunction_of(table, "--at 1+700*i")["values"][0];
  const Json many = lfunction_of(table, "--at 1+700*i --digits 140")["values"][0];
  CHECK(has_digits(ball_of(many), 100));
  CHECK(encloses(ball_of(few), many["re"], many["im"]));
}

TEST_CASE("a search up to a great height keeps the low zeros of a large weight") {
  const std::string table = Scratch().output_of("satake forms -n 1 -k 26 -p 2..600");
  const Json low = lfunction_of(table, "--zeros 10").at("zeros").at(0);
  const Json high = lfunction_of(table, "--zeros 400 --digits 3").at("zeros").at(0);
  CHECK(encloses(height_of(high), low["t"], "0"));
  CHECK(has_digits(height_of(high), 3));
}

TEST_CASE("the example is PARI's table") {
  const std::string example = read_file(source_path("examples/lfunctions/277.csv"));
  CHECK(lfunction_of(example)["coefficients"] ==
        lfunction_of(table_of(curve_277, 500))["coefficients"]);
}

} // namespace
} // namespace satake::test
