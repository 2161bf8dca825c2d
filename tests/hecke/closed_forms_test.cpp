// The formulas for every genus against the derived ones, in GiNaC, in PARI/GP and in C.
#include "core/general.hpp"
#include "hecke/closed_forms.hpp"
#include "hecke/unrolling.hpp"
#include "satake/formula.hpp"
#include "satake/rewrite.hpp"
#include "satake/symbol.hpp"
#include "support/records.hpp"
#include "support/support.hpp"
#include "support/symbolic.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

namespace satake::test {
namespace {

using GiNaC::ex;

void check_closed_forms(int n) {
  const std::vector<rewrite::Claim> claims = rewrite::verify_closed_forms(n);
  CHECK(claims.size() == 6);
  for (const rewrite::Claim& claim : claims) {
    CAPTURE(claim.statement);
    CHECK(claim.status == rewrite::Claim::Status::holds);
  }
}

TEST_CASE("each closed form unrolls to the derived formula") {
  check_closed_forms(GENERATE(range(1, 13)));
}

TEST_CASE("GiNaC's subs unrolls a closed form to the same") {
  const std::string name =
      GENERATE("palindromic", "reduced", "standard", "constants", "krieg", "krieg-inverse");
  const int n = GENERATE(range(1, 9));
  CAPTURE(name, n);
  const ex unrolled = general_formula(name).value.subs(symbol("n") == n);
  CHECK(unrolls_to(unrolled.expand(), formula(name, n)));
}

TEST_CASE("the index of a sum is not taken for an unknown") {
  const GiNaC::symbol j("j");
  const ex minus_1 = general::sum(pow(ex(-1), j) * j, j, 0, symbol("n"));
  CHECK_FALSE(unrolls_to(minus_1, {.genus = 1, .value = 0}));
}

TEST_CASE("a change in one term of the derived formula is noticed") {
  const ex p = symbol("p");
  const ex x = symbol("X");
  for (const ex& change :
       {ex(1), pow(p, -7) * x, symbol("T1") / symbol("T4") * x, symbol("c1") * x}) {
    Formula derived = formula("standard", 4);
    derived.value += change;
    CHECK_FALSE(unrolls_to(general_formula("standard").value, derived));
  }
}

TEST_CASE("also in a large genus", "[large]") { check_closed_forms(GENERATE(range(13, 31))); }

/// Changes one thing in each call of a function: its last argument grows by 1.
struct Corruption : GiNaC::map_function {
  std::string function;

  ex operator()(const ex& e) override {
    ex changed = e.map(*this);
    if (general::function_name(changed) == function) changed.let_op(changed.nops() - 1) += 1;
    return changed;
  }
};

TEST_CASE("a corrupted closed form does not") {
  int corrupted = 0;
  for (const std::string& name : closed_form_names()) {
    const ex closed = general_formula(name).value;
    for (const std::string function : {"binomial", "gaussian_binomial", "floor", "ceiling", "abs",
                                       "indexed", "indexed_or", "list", "matrix"}) {
      Corruption corruption;
      corruption.function = function;
      const ex wrong = corruption(closed);
      if (wrong.is_equal(closed)) continue;
      CAPTURE(name, function);
      CHECK_FALSE(unrolls_to(wrong, formula(name, 5)));
      ++corrupted;
    }
    CHECK_FALSE(unrolls_to(closed.subs(symbol("n") == 4), formula(name, 5)));
  }
  CHECK(corrupted == 24);
}

/// What goes with each formula, where it has a choice.
const std::vector<std::string> variants = {"palindromic",
                                           "palindromic --in eigenvalues",
                                           "reduced",
                                           "reduced --in eigenvalues -k 9",
                                           "standard",
                                           "standard --in constants",
                                           "standard -p 3 -k 20",
                                           "constants",
                                           "constants -k 7",
                                           "krieg",
                                           "krieg-inverse",
                                           "krieg-inverse -p 5"};

TEST_CASE("PARI/GP reads a function of n, which gives the formula of each genus") {
  const Scratch scratch;
  std::string script;
  int files = 0;
  const auto read = [&](const std::string& arguments) {
    ++files;
    const std::string file = std::to_string(files) + ".gp";
    scratch.output_of("satake formula " + arguments + " --format gp -o " + file);
    return "read(\"" + file + "\")";
  };
  for (const std::string& variant : variants) {
    script += "f = " + read(variant) + ";\n";
    for (const std::string n : {"1", "2", "7"}) {
      const std::size_t options = std::min(variant.find(" -p"), variant.find(" -k"));
      const std::string same_values = options == std::string::npos ? "" : variant.substr(options);
      scratch.output_of("satake hecke T0 -n " + n + same_values + " --format gp -o t0-" +
                        std::to_string(files));
      script += "t0 = read(\"t0-" + std::to_string(files) + "\");\n";
      script += "print1(subst(f(" + n + "), T0, t0) == " + read(variant + " -n " + n) + ");\n";
    }
  }
  script += "print1(" + read("standard -k k") + "(3, 12) == " + read("standard -k 12") + "(3));\n";
  script += "print1(" + read("krieg") + "(30) == krieg(30, p));\n";
  scratch.write("test.gp", script);
  CHECK(scratch.output_of("gp -q -f -s 200M tests/bench/baseline.gp <test.gp | tr -d '\\n'") ==
        std::string(3 * variants.size() + 2, '1'));
}

TEST_CASE("the loops in C give the values of the derived formulas") {
  constexpr int n = 6;
  const Scratch scratch;
  std::string program = "#include <stdio.h>\n";
  for (const std::string& name : closed_form_names()) {
    program += to_string(general_formula(name), "c");
  }
  program += R"(
    int main(void) {
      const double c[] = {0, 3, -1, 4, 1, -5, 9};
      const double T[] = {T0, 8, -2, 8, 1, 8, 2};
      double value[49];
      printf("%.17g\n", satake_palindromic(6, 0.75, c));
      printf("%.17g\n", satake_reduced(6, 0.75, c));
      printf("%.17g\n", satake_standard(6, 0.75, 2, T));
      satake_constants(6, 2, T, value);
      for (int i = 0; i < 6; i++) printf("%.17g\n", value[i]);
      satake_krieg(6, 2, value);
      for (int i = 0; i < 49; i++) printf("%.17g\n", value[i]);
      satake_krieg_inverse(6, 2, value);
      for (int i = 0; i < 49; i++) printf("%.17g\n", value[i]);
    })";
  GiNaC::exmap values = {{symbol("p"), 2}, {symbol("T"), 7}};
  for (const char* variable : {"x", "y", "X"}) values[symbol(variable)] = GiNaC::numeric(3, 4);
  for (int i = 0; i < n; ++i) {
    values[symbol("c", i + 1)] = std::vector{3, -1, 4, 1, -5, 9}[i];
    values[symbol("T", i + 1)] = std::vector{8, -2, 8, 1, 8, 2}[i];
  }
  scratch.write("main.c", program);
  const auto found = lines_of(
      scratch.output_of("gcc -std=c99 -Wall -Wextra -pedantic -Werror -DT0=" +
                        text_of(hecke("T0", n).value.subs(values)) + " main.c -lm && ./a.out"));

  GiNaC::exvector expected;
  for (const std::string& name : closed_form_names()) {
    const ex value = formula(name, n).value.subs(values);
    if (value.nops() == 0) expected.push_back(value);
    expected.insert(expected.end(), value.begin(), value.end());
  }
  REQUIRE(found.size() == expected.size());
  for (std::size_t i = 0; i < found.size(); ++i) {
    const double exact = GiNaC::ex_to<GiNaC::numeric>(expected[i]).to_double();
    CHECK(std::abs(std::stod(found[i]) - exact) <= 1e-10 * std::abs(exact));
  }
}

TEST_CASE("every language prints the one expression, and always alike") {
  const Scratch scratch;
  const auto in = [&](const std::string& language) {
    return scratch.output_of("satake formula reduced --format " + language);
  };
  CHECK_CONTAINS(in("text"), "R_n(y) = sum(j = 0..n, (-1)^j*c[n - j + 1]*y^(n - j))\nc[n + 1] = 1");
  CHECK_CONTAINS(in("latex"), "R_{n}(y) &= \\sum_{j=0}^{n} (-1)^{j} c_{n-j+1} y^{n-j}");
  CHECK_CONTAINS(in("sage"), "def value(n):");
  CHECK_CONTAINS(in("magma"), "value := function(n)");
  CHECK_CONTAINS(in("mathematica"), "Function[{n},");
  CHECK(Json::parse(in("json"))["genus"] == "n");
  CHECK(in("text -n n") == in("text"));
  CHECK(
      scratch.output_of("for run in {1..20}; do for name in krieg 'standard --in constants' "
                        "'palindromic --in eigenvalues -k 2k-n'; do satake formula $name | cksum; "
                        "done; done | sort -u | wc -l") == "3\n");
}

} // namespace
} // namespace satake::test
