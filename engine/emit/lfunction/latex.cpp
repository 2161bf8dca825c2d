// For each L-function: its functional equation on display, a table of its bad factors and values,
// and what the test found.
#include "core/text.hpp"
#include "emit/lfunction/format.hpp"
#include "emit/page/escape.hpp"
#include "emit/page/grid.hpp"
#include "emit/page/latex_page.hpp"
#include "emit/rows/format.hpp"
#include "satake/types/lfunction.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace satake {
namespace {

std::string decimal_math(const std::string& decimal) {
  return replaced(as_math(replaced(decimal, "e", "e10^")), "e1", " \\cdot 1");
}

std::string ball_math(const Ball& z) {
  std::string text = complex_text({decimal_math(z.re), decimal_math(z.im), ""}, "\\,i");
  return z.radius == "0" ? text : text + " \\pm " + decimal_math(z.radius);
}

/// Adds a coefficient times `part` to a sum.
void add_latex_term(std::string& sum, const std::string& a, const std::string& part) {
  if (a == "0") return;
  const bool is_compound = a.find(' ') != std::string::npos;
  const bool is_negative = !is_compound && a.starts_with('-');
  const std::string size = exact_math(a.substr(is_negative ? 1 : 0), true);
  sum += is_negative ? " - " : " + ";
  if (size != "1") {
    sum += (is_compound ? '(' + size + ')' : size) + (is_digit(part[0]) ? " \\cdot " : "\\,");
  }
  sum += part;
}

std::string latex_series(const LFunction& l) {
  constexpr std::size_t most_shown = 10;
  std::string sum = "1";
  for (std::size_t n = 2; n <= l.coefficients.size() && l.coefficients[n - 1]; ++n) {
    if (n > most_shown && !l.has_chosen_length) break;
    add_latex_term(sum, *l.coefficients[n - 1], fmt::format("{}^{{-s}}", n));
  }
  return "$L(s) = " + sum + " + \\cdots$";
}

/// The definition of Lambda and its equation, in as many lines as the gamma factors need.
std::string latex_equation(const LFunction& l) {
  std::vector<std::string> factors;
  if (l.conductor != "1") factors.push_back(l.conductor + "^{s/2}");
  for (const auto& [is_complex, shift, power] : gamma_powers(l)) {
    factors.push_back(fmt::format("\\Gamma_{{\\mathbf{{{}}}}}({}){}", is_complex ? 'C' : 'R',
                                  shifted_argument(shift),
                                  power > 1 ? fmt::format("^{{{}}}", power) : ""));
  }
  factors.emplace_back("L(s)");
  std::string sign = "\\varepsilon\\,";
  if (l.sign) sign = *l.sign < 0 ? "-" : "";
  const char* dual =
      l.is_tempered || l.root_number ? "\\overline{\\Lambda}" : "\\widetilde{\\Lambda}";
  const std::string right = fmt::format("= {}{}({} - s).", sign, l.is_self_dual ? "\\Lambda" : dual,
                                        l.motivic_weight + 1);
  const std::string whole = "\\Lambda(s) = " + joined(factors, "\\,") + ' ' + right;
  if (latex_width(whole) <= latex_line_width) return "\\[\n" + whole + "\n\\]\n";

  constexpr double room = latex_line_width - 60; // beside Lambda(s) =
  std::vector<std::string> lines = {""};
  for (const std::string& factor : factors) {
    if (latex_width(lines.back() + factor) > room) lines.emplace_back();
    lines.back() += factor + "\\,";
  }
  return fmt::format("\\begin{{align*}}\n\\Lambda(s) &= {} \\\\\n&{}\n\\end{{align*}}\n",
                     joined(lines, " \\\\\n&\\quad \\times "), right);
}

std::string latex_product(const LFunction& l) {
  std::vector<std::string> factors;
  for (const auto& [of, shift] : l.product) {
    const std::string s = shifted_argument(shift);
    factors.push_back(of == "1" ? fmt::format("\\zeta({})", s)
                                : fmt::format("L({}, {})", parameter_in_latex(of), s));
  }
  return "$L(s) = " + joined(factors, "\\,\\allowbreak ") + '$';
}

std::string latex_bad_factor(const LFunction::BadFactor& bad) {
  if (bad.factor.empty()) return "not known";
  std::string sum = "1";
  for (std::size_t j = 1; j < bad.factor.size(); ++j) {
    add_latex_term(sum, bad.factor[j], j == 1 ? "X" : fmt::format("X^{{{}}}", j));
  }
  return '$' + sum + (bad.is_recovered ? "$, recovered" : "$");
}

std::string latex_suspect(const SuspectGroup& suspect) {
  std::string what = suspect.name == "sign" ? "The sign" : "The factor";
  if (suspect.name.starts_with('T')) {
    what = '$' + replaced(replaced(suspect.name, "T", "T_{"), "(", "}(") + '$';
  }
  if (suspect.p) what += fmt::format(" at $p = {}$", *suspect.p);
  if (suspect.is_of_the_second) what += " of the second form";
  std::vector<std::string> values = suspect.values;
  for (std::string& value : values) value = '$' + exact_math(value) + '$';
  return values.empty() ? what : fmt::format("{} {} {}", what, suspect.verb, listed(values, "or"));
}

/// The bad factors, the values and the zeros.
std::string latex_results(const LFunction& l) {
  Grid grid{
      .columns = {{.head = {.latex = "quantity"}, .role = Grid::Role::key, .is_flush_left = true},
                  {.head = {.latex = "value"}, .is_flush_left = true}}};
  const auto add = [&](const std::string& name, const std::string& value) {
    grid.columns[0].cells.push_back({.latex = name});
    grid.columns[1].cells.push_back({.latex = replaced(value, "\\allowbreak ", "")});
  };
  for (const auto& bad : l.bad_factors) {
    add(fmt::format("factor at ${}$", bad.p), latex_bad_factor(bad));
  }
  const auto at = [](const std::string& s) {
    const bool is_plain = s.find_first_not_of("0123456789+-*/. i") == std::string::npos;
    return is_plain ? as_math(s) : "\\mbox{" + latex_text(s) + '}';
  };
  if (l.root_number && !l.sign) add("$\\varepsilon$", '$' + ball_math(*l.root_number) + '$');
  for (const auto& [s, value, derivative] : l.values) {
    const std::string name = name_of_derivative(derivative.value_or(0));
    add(fmt::format("${}({})$", replaced(replaced(name, "(", "{("), ")", ")}"), at(s)),
        '$' + ball_math(value) + '$');
  }
  for (const auto& [s, order, leading] : l.poles) {
    add(fmt::format("$x^{{{}}} L({} + x)$ at $x = 0$", order, at(s)),
        '$' + ball_math(leading) + '$');
  }
  for (int count = 0; const Ball& t : l.zeros.value_or(std::vector<Ball>())) {
    add(fmt::format("zero $t_{{{}}}$", ++count), '$' + ball_math(t) + '$');
  }
  return grid.lines() > 0 ? grid.latex() : "";
}

void append_paragraph(std::string& out, const LFunction& l) {
  out += fmt::format("\\paragraph{{{}{}.}}\n\\begin{{flushleft}}\n",
                     l.label.empty() ? "The " : latex_label(l.label) + ": ",
                     replaced(description_of(l), "L-", "$L$-"));
  if (l.field && l.embedding) {
    out += fmt::format("Let ${} = 0$, with $\\theta = {}$.\n", exact_math(*l.field),
                       ball_math(*l.embedding));
  }
  if (l.tensor && !l.tensor->label.empty()) {
    out += "The second form is " + latex_label(l.tensor->label) + ".\n";
  }
  if (l.tensor && !l.tensor->generators.empty()) {
    out += fmt::format("The fields of the two forms have the generators ${}$ and ${}$.\n",
                       ball_math(l.tensor->generators[0]), ball_math(l.tensor->generators[1]));
  }
  const bool has_roots_of_unity = l.twist && l.twist->order > 2;
  out +=
      "Here " + latex_series(l) + (has_roots_of_unity ? ", with $e(x) = e^{2\\pi ix}$.\n" : ".\n");
  if (l.parameter) out += "Its Arthur parameter is $" + parameter_in_latex(*l.parameter) + "$.\n";
  if (!l.product.empty()) out += "So " + latex_product(l) + ".\n";
  out += "The expected functional equation is\n" + latex_equation(l) + "\\end{flushleft}\n";
  out += latex_results(l);

  out += "\\begin{flushleft}\nThe verdict is " + latex_text(verdict_in_words(l)) + ".\n";
  if (l.tested_to) out += fmt::format("The test reaches $p = {}$.\n", *l.tested_to);
  for (const auto& suspect : suspect_groups(l)) out += latex_suspect(suspect) + ".\n";
  for (const std::string& note : l.notes) out += "Note: " + latex_text(note) + ".\n";
  if (!l.hypotheses.empty()) {
    out += "All this assumes that " +
           replaced(joined(l.hypotheses, "; that "), "Lambda", "$\\Lambda$") + ".\n";
  }
  out += "\\end{flushleft}\n";
}

} // namespace

LFunctionFormat latex_lfunctions(bool standalone) {
  return {.frame = {.head = standalone ? latex_document_head("amsmath,booktabs,longtable")
                                       : "% Needs the packages amsmath, booktabs and longtable.\n",
                    .separator = "\n",
                    .foot = std::string(standalone ? latex_document_foot : "")},
          .write = append_paragraph};
}

} // namespace satake
