#include "core/text.hpp"

#include "emit/lfunction/format.hpp"
#include "emit/page/line_breaks.hpp"
#include "emit/rows/format.hpp"
#include "satake/types/lfunction.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <string>
#include <vector>

namespace satake {
namespace {

/// A line may break after any word.
void add_words(std::string& out, const std::string& name, const std::string& words) {
  add_line(out, name.size() < name_width ? name : name + ' ', replaced(words, " ", breakable(" ")));
}

std::string with_radius(const Ball& z) {
  if (z.radius == "0") return complex_text(z, " i") + " exactly";
  return complex_text(z, " i") + " +/- " + z.radius;
}

void add_equation(std::string& out, const LFunction& l) {
  std::string factors = l.conductor == "1" ? "" : l.conductor + "^(s/2) ";
  for (const GammaPower& factor : gamma_powers(l)) {
    factors +=
        fmt::format("Gamma_{}({})", factor.is_complex ? 'C' : 'R', shifted_argument(factor.shift));
    factors += factor.power > 1 ? fmt::format("^{} ", factor.power) : " ";
  }
  add_words(out, "Lambda(s)", factors + "L(s)");
  const char* dual = l.is_tempered || l.root_number ? "conj " : "dual ";
  const std::string mirrored =
      fmt::format("{}Lambda({} - s)", l.is_self_dual ? "" : dual, l.motivic_weight + 1);
  if (l.root_number && !l.sign) {
    add_words(out, "root number",
              with_radius(*l.root_number) + ": Lambda(s) = epsilon " + mirrored);
    return;
  }
  if (!l.sign) {
    add_words(out, "sign", "open: Lambda(s) = sign " + mirrored);
    return;
  }
  add_words(out, "sign",
            fmt::format("{:+}{}: Lambda(s) = {}{}", *l.sign,
                        l.is_sign_recovered ? ", recovered" : "", *l.sign < 0 ? "-" : "",
                        mirrored));
}

void add_second_form(std::string& out, const LFunction::Tensor& other) {
  if (!other.label.empty()) add_line(out, "times", printable(other.label));
  if (other.generators.empty()) return;
  add_words(out, "generators",
            fmt::format("{} for the first form's field, and {} for the second's",
                        complex_text(other.generators[0], " i"),
                        complex_text(other.generators[1], " i")));
}

void add_product_of_lift(std::string& out, const LFunction& l) {
  if (l.parameter) add_words(out, "parameter", *l.parameter);
  std::string text;
  for (const auto& [of, shift] : l.product) {
    if (!text.empty()) text += breakable(" ");
    const std::string s = shifted_argument(shift);
    text += of == "1" ? fmt::format("zeta({})", s) : fmt::format("L({}, {})", of, s);
  }
  if (!text.empty()) add_line(out, "L(s)", text);
}

void add_coefficients(std::string& out, const LFunction& l) {
  constexpr std::size_t most_shown = 20;
  std::vector<std::string> shown;
  for (const auto& a : l.coefficients) {
    if (l.has_chosen_length || shown.size() < most_shown) shown.push_back(a.value_or("?"));
  }
  if (shown.size() < l.coefficients.size()) {
    shown.push_back(fmt::format("... to a({})", l.coefficients.size()));
  }
  const char* legend = l.twist && l.twist->order > 2 ? ", where e(x) = exp(2 pi i x)" : "";
  if (!shown.empty()) add_words(out, "a(n)", joined(shown, ", ") + legend);
  for (const auto& [p, factor, is_recovered] : l.bad_factors) {
    const std::string text =
        factor.empty() ? "open" : polynomial_text(factor, free_variable(l.field));
    add_line(out, fmt::format("at {} ", p), text + (is_recovered ? ", recovered" : ""));
  }
}

void add_suspects(std::string& out, const LFunction& l) {
  if (l.verdict == "refuted" && l.suspects.empty()) {
    add_words(out, "suspects",
              "no single change was found to mend it; check the conductor, the weight, and what "
              "the columns mean");
  }
  for (const auto& [p, name, verb, values, is_of_the_second] : suspect_groups(l)) {
    std::string what = p ? fmt::format("{} at p = {}", name, *p) : "the sign";
    if (is_of_the_second) what += " of the second form";
    if (!is_of_the_second && (l.twist || l.tensor)) what += " of the form itself";
    add_words(out, "suspect",
              values.empty() ? what + ", though its value is not determined"
                             : fmt::format("{} {} {}", what, verb, listed(values, "or")));
  }
}

void append_report(std::string& out, const LFunction& l) {
  out += (l.label.empty() ? "" : printable(l.label) + ": ") + description_of(l) + '\n';
  if (l.field && l.embedding) {
    add_words(out, "field", *l.field + ", with the root " + complex_text(*l.embedding, " i"));
  }
  if (l.tensor) add_second_form(out, *l.tensor);
  add_equation(out, l);
  add_product_of_lift(out, l);
  add_coefficients(out, l);
  add_words(out, "verdict", verdict_in_words(l));
  if (l.tested_to) {
    add_words(out, "tested to",
              fmt::format("p = {}: up to there, a change of 1 in any T(p) would be noticed",
                          *l.tested_to));
  } else if (l.verdict == "consistent" && l.is_self_dual) {
    add_words(out, "tested to",
              "no prime: even a change of 1 in the first T(p) might go unnoticed");
  }
  add_suspects(out, l);
  for (const auto& [s, value, derivative] : l.values) {
    add_words(out, name_of_derivative(derivative.value_or(0)) + '(' + printable(s) + ')',
              with_radius(value));
  }
  for (const auto& [s, order, leading] : l.poles) {
    add_words(out, "L(" + printable(s) + ")",
              fmt::format("a pole of order {}, with the {} {}", order,
                          order == 1 ? "residue" : "leading coefficient", with_radius(leading)));
  }
  if (l.zeros && l.zeros->empty() && !l.values.empty() && l.constituents.empty()) {
    add_words(out, "zeros", "no sign change is proven");
  }
  for (const Ball& t : l.zeros.value_or(std::vector<Ball>())) {
    add_words(out, "zero", "t = " + with_radius(t));
  }
  for (const std::string& note : l.notes) add_words(out, "note", note);
  if (!l.hypotheses.empty()) add_words(out, "assuming", "that " + joined(l.hypotheses, "; that "));
}

} // namespace

LFunctionFormat text_lfunctions() {
  const std::string legend =
      "L(s) is the sum of a(n) n^-s. Gamma_R(s) = pi^(-s/2) Gamma(s/2), and Gamma_C(s) = "
      "Gamma_R(s) Gamma_R(s + 1). Under the assumptions every radius is proven. The "
      "zeros are sign changes on the critical line, and there may be more.";
  return {.frame = {.separator = "\n", .foot = '\n' + wrapped_prose(legend, "# ")},
          .write = append_report};
}

} // namespace satake
