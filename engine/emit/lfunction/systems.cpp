// For PARI/GP, Sage and Magma: the coefficients up to the first unknown one, and the equation.
#include "core/text.hpp"
#include "emit/lfunction/format.hpp"
#include "emit/page/line_breaks.hpp"
#include "emit/rows/format.hpp"
#include "emit/rows/pieces.hpp"
#include "satake/types/lfunction.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <string>
#include <string_view>
#include <vector>

namespace satake {
namespace {

/// One line, with nothing in it that could end the comment or continue it.
std::string comment_on(const LFunction& l, std::string_view mark) {
  std::string label = printable(l.label);
  std::erase_if(label, [](char c) { return c == '{' || c == '}'; });
  return fmt::format("{} {}{} ({})\n", mark, label.empty() ? "" : label + ": ", description_of(l),
                     l.verdict);
}

std::string known_coefficients(const LFunction& l, std::string_view generator) {
  std::string marked;
  for (const auto& a : l.coefficients) {
    if (!a) break;
    if (!marked.empty()) {
      marked += ',';
      append_break_mark(marked, 0);
      marked += ' ';
    }
    marked += with_generator(*a, generator);
  }
  return wrapped('[' + marked + ']', text_columns, 2);
}

/// What lfuncreate takes. A root of the field is refined to the precision of the session.
std::string gp_data(const LFunction& l) {
  std::string coefficients = known_coefficients(l, "'a");
  if (l.field && l.embedding) {
    coefficients =
        fmt::format("subst({}, 'a,\n  vecsort(polroots({}), z -> abs(z - ({})))[1])", coefficients,
                    with_generator(*l.field, "'a"), complex_text(*l.embedding, "*I"));
    if (l.embedding->im == "0") coefficients = "real(" + coefficients + ')';
  }
  return fmt::format("[{},\n  {}, [{}], {}, {}, {}]", coefficients, l.is_self_dual ? 0 : 1,
                     fmt::join(l.gamma, ", "), l.motivic_weight + 1, l.conductor,
                     l.sign.value_or(0));
}

std::string for_gp(const LFunction& l) {
  return comment_on(l, "\\\\") + "lfuncreate(" + gp_data(l) + ')';
}

std::string for_sage(const LFunction& l) {
  return comment_on(l, "#") + R"(LFunction(pari("""lfuncreate()" + gp_data(l) + R"x()""")))x";
}

std::string for_magma(const LFunction& l) {
  std::string text = comment_on(l, "//");
  if (l.field && l.embedding) {
    text += fmt::format("roots := [root[1] : root in Roots({}, CC)];\n"
                        "_, nearest := Minimum([Abs(root - CC![{}, {}]) : root in roots]);\n"
                        "a := roots[nearest];\n",
                        with_generator(*l.field, "x"), l.embedding->re, l.embedding->im);
  }
  return text + fmt::format("Append(~value, LSeries({}, [{}], {},\n  {} : Sign := {}));\n",
                            l.motivic_weight + 1, fmt::join(l.gamma, ", "), l.conductor,
                            known_coefficients(l, "a"), l.sign.value_or(0));
}

} // namespace

LFunctionFormat gp_lfunctions() {
  const auto document = [](const std::vector<std::string>& parts, bool /*standalone*/) {
    return "\\\\ An L-function for each form. A sign of 0 is for PARI to find; no poles are "
           "declared.\n{[\n" +
           joined(parts, ",\n") + "\n]}\n";
  };
  return {.part = for_gp, .document = document};
}

LFunctionFormat sage_lfunctions() {
  const auto document = [](const std::vector<std::string>& parts, bool /*standalone*/) {
    return "# An L-function for each form. A sign of 0 is for PARI to find; no poles are "
           "declared.\n"
           "from sage.lfunctions.pari import LFunction\nfrom sage.libs.pari import pari\n\nvalue = "
           "[\n" +
           joined(parts, ",\n") + "\n]\n";
  };
  return {.part = for_sage, .document = document};
}

LFunctionFormat magma_lfunctions() {
  const auto document = [](const std::vector<std::string>& parts, bool /*standalone*/) {
    return "// An L-function for each form. A sign of 0 is for Magma to find; no poles are "
           "declared.\n"
           "CC := ComplexField();\n_<x> := PolynomialRing(Rationals());\nvalue := [* *];\n" +
           joined(parts, "");
  };
  return {.part = for_magma, .document = document};
}

} // namespace satake
