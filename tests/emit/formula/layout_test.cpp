// A polynomial that is set coefficient by coefficient must say all that the whole one does.
#include "satake/formula.hpp"
#include "satake/symbol.hpp"
#include "support/support.hpp"
#include "support/symbolic.hpp"

#include <ginac/ginac.h>

#include <cstddef>
#include <map>
#include <string>
#include <tuple>

namespace satake::test {
namespace {

using GiNaC::ex;

/// The right side of each equation of the text, by its left side.
std::map<std::string, std::string> equations_in(const std::string& text) {
  std::map<std::string, std::string> equations;
  std::string left;
  for (const std::string& line : lines_of(text)) {
    if (line.empty()) break;
    if (line.starts_with("where")) continue;
    const bool goes_on = line.starts_with(' ');
    const std::size_t equals = line.find(" = ");
    if (!goes_on) left = line.substr(0, equals);
    equations[left] += goes_on ? line : line.substr(equals + 3);
  }
  return equations;
}

/// Rebuilds a polynomial as a reader would, with the functional equation and the bar.
ex read_back(const std::string& text, const std::string& stem, int degree, const ex& variable) {
  const auto equations = equations_in(text);
  GiNaC::exmap bar;
  for (const auto& [left, right] : equations) {
    if (left.starts_with("bar(")) bar[parsed(left.substr(3))] = parsed(right);
  }
  ex sum = 0;
  for (int i = 0; i <= degree; ++i) {
    if (const auto given = equations.find(stem + std::to_string(i)); given != equations.end()) {
      sum += parsed(given->second) * pow(variable, i);
      continue;
    }
    const int j = degree - i;
    std::string mirror = equations.at(stem + "[" + std::to_string(degree) + " - j]");
    const std::size_t range = mirror.find(',');
    CHECK(j <= std::stoi(mirror.substr(mirror.rfind("<=") + 2)));
    mirror.erase(range);
    ex known = parsed(equations.at(stem + std::to_string(j)));
    std::string name = stem + "[j]";
    if (contains(mirror, "bar")) {
      name = "bar(" + name + ")";
      known = known.subs(bar, GiNaC::subs_options::no_pattern);
    }
    mirror.replace(mirror.find(name), name.size(), "1");
    sum += parsed(mirror).subs(symbol("j") == j) * known * pow(variable, i);
  }
  return sum;
}

TEST_CASE("half of the coefficients and the functional equation give the polynomial") {
  const auto [name, n, stem, degree] =
      GENERATE(table<std::string, int, std::string, int>({{"palindromic", 5, "a", 10},
                                                          {"reduced", 3, "b", 3},
                                                          {"standard", 3, "s", 7},
                                                          {"spinor", 1, "Q", 2},
                                                          {"spinor", 3, "Q", 8},
                                                          {"hecke-series", 2, "N", 2},
                                                          {"hecke-series", 3, "N", 6},
                                                          {"hecke-series", 4, "N", 14}}));
  const FormulaOptions options =
      GENERATE(FormulaOptions{.in = "eigenvalues"}, FormulaOptions{.in = "constants"},
               FormulaOptions{.in = "eigenvalues", .p = "3"},
               FormulaOptions{.in = "eigenvalues", .weight = "20"});
  CAPTURE(name, n, options.in, options.p, options.weight);
  const Formula f = formula(name, n, options);
  const std::string text = to_string(f, "text", false, {.layout = "coefficients"});
  ex variable = symbol("X");
  if (name == "palindromic") variable = symbol("x");
  if (name == "reduced") variable = symbol("y");
  CHECK(equal(read_back(text, stem, degree, variable), stem == "N" ? f.value.op(0) : f.value));
}

TEST_CASE("so they do for other representations") {
  for (const auto& [representation, degree] :
       {std::tuple("1,0", 5), std::tuple("1,1", 10), std::tuple("3/2,1/2", 16)}) {
    const Formula f = formula("euler", 2, {.representation = representation});
    const std::string text = to_string(f, "text", false, {.layout = "coefficients"});
    CHECK(equal(read_back(text, "F", degree, symbol("X")), f.value));
    CHECK_FALSE(contains(text, "\nF" + std::to_string(degree / 2 + 1) + " ="));
  }
}

TEST_CASE("LaTeX sets a long polynomial by coefficients, and a short one whole") {
  const Formula six = formula("palindromic", 6);
  CHECK_CONTAINS(to_string(six, "latex"), "a_{12-j} &= a_{j}, \\qquad 0 \\le j \\le 5");
  CHECK_CONTAINS(to_string(six, "latex", false, {.layout = "inline"}), "x^{2} - c_{6} x + 1\n");
  CHECK_CONTAINS(to_string(formula("palindromic", 2), "latex"), "P_{2}(x) &= x^{4} - ");
  CHECK_CONTAINS(to_string(six), "P6(x) = x^12 - ");
  CHECK(to_string(six, "gp", false, {.layout = "coefficients", .notation = "full"}) ==
        to_string(six, "gp"));
}

TEST_CASE("a value that the caller has changed gets no functional equation") {
  Formula f = formula("palindromic", 6);
  f.value += 1;
  CHECK_FALSE(contains(to_string(f, "latex", false, {.layout = "coefficients"}), "a_{j}"));
}

TEST_CASE("a start of a series says that it is one") {
  CHECK_CONTAINS(to_string(formula("spinor", 2, {.order = 1})), "Q(X) = 1 - T*X + O(X^2)\n");
  CHECK_CONTAINS(to_string(formula("spinor", 2, {.order = 1}), "gp"), "past X^1 are left out");
  CHECK_FALSE(contains(to_string(formula("spinor", 2, {.order = 4})), "O("));
}

TEST_CASE("the notation is full or short") {
  const Formula q = formula("spinor", 1);
  CHECK_CONTAINS(to_string(q, "latex"), "1 - T(p) X + p T_{1}(p^2) X^{2}");
  CHECK_CONTAINS(to_string(q, "latex", false, {.notation = "short"}), "1 - T X + p T_{1} X^{2}");
  CHECK_CONTAINS(to_string(q, "text", false, {.notation = "full"}), "1 - T(p)*X + p*T1(p^2)*X^2");
  CHECK_CONTAINS(to_string(hecke("T1*T(p^2)", 1), "latex", false, {.notation = "short"}),
                 "T(p^2) T_{1} &=");
}

TEST_CASE("the index and the coefficients keep clear of the names in the weight") {
  const auto set = [](const std::string& name, const std::string& weight) {
    return to_string(formula(name, 2, {.weight = weight}), "text", false,
                     {.layout = "coefficients"});
  };
  CHECK_CONTAINS(set("spinor", "(k+j,k)"),
                 "Q[4 - i] = (p^(j + 2*k - 3))^(2 - i)*Q[i],  0 <= i <= 1");
  CHECK_CONTAINS(set("standard", "(s1,s2)"), "A[5 - j] = -A[j]");
}

} // namespace
} // namespace satake::test
