// For PARI/GP, Sage and Magma: the coefficients and the functional equation.
#include "core/message.hpp"
#include "core/text.hpp"
#include "emit/lfunction/format.hpp"
#include "emit/page/line_breaks.hpp"
#include "emit/rows/format.hpp"
#include "satake/error.hpp"
#include "satake/types/lfunction.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace satake {
namespace {

/// A one-line comment that names the L-function, with nothing that could end or continue it.
std::string comment_on(const LFunction& l, std::string_view mark) {
  std::string label = printable(l.label);
  std::erase_if(label, [](char c) { return c == '{' || c == '}'; });
  return fmt::format("{} {}{} ({})\n", mark, label.empty() ? "" : label + ": ", description_of(l),
                     l.verdict);
}

using Coefficients = std::vector<std::optional<std::string>>;

constexpr std::size_t longest_vector = 200'000; ///< in bytes

using Refusal = std::optional<std::string>;

Refusal refusal_of(const LFunction& l) {
  if (l.why_not_exported.empty()) return std::nullopt;
  return "it is not exported, since " + l.why_not_exported;
}

/// PARI can be told the poles of a product.
Refusal refusal_for_gp(const LFunction& l) {
  return l.constituents.empty() ? refusal_of(l) : std::nullopt;
}

/// Sage's class takes no exponent for the growth of the coefficients.
Refusal refusal_for_sage(const LFunction& l) {
  if (refusal_for_gp(l) || l.is_tempered) return refusal_for_gp(l);
  return "it is not exported, since Sage would take it to be tempered; use the format gp";
}

/// a(1), a(2), ... up to the last coefficient that is known.
Coefficients exported_coefficients(const LFunction& l) {
  Coefficients all = l.coefficients;
  all.insert(all.end(), l.later_coefficients.begin(), l.later_coefficients.end());
  while (!all.empty() && !all.back()) all.pop_back();
  return all;
}

std::size_t first_unknown(const Coefficients& a) {
  return std::find(a.begin(), a.end(), std::nullopt) - a.begin() + 1;
}

/// How a system writes the generator of the field, and the start of e(x) = exp(2 pi i x).
struct Spelling {
  std::string_view generator;
  std::string_view root_of_unity;

  std::string operator()(const std::optional<std::string>& a) const {
    return replaced(with_generator(a.value_or("0"), generator), "e(", root_of_unity);
  }
};
constexpr Spelling in_gp = {"'a", "exp(2*Pi*I*"};
constexpr Spelling in_magma = {"a", "Exp(2*Pi(CC)*CC.1*"};

std::string as_vector(const Coefficients& coefficients, const Spelling& spelt) {
  std::string marked;
  for (const auto& a : coefficients) {
    if (!marked.empty()) marked += ',' + breakable(" ");
    marked += spelt(a);
  }
  return wrapped('[' + marked + ']', text_columns, 2);
}

/// GP code for the first n coefficients. GP's default stack cannot compile a long vector, so that
/// is split into strings, which are evaluated as needed.
std::string first_n_of(const Coefficients& coefficients, const std::string& vector) {
  constexpr std::size_t block = 50;
  if (vector.size() <= longest_vector) return fmt::format("Vec({}, n)", vector);
  std::vector<std::string> blocks;
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    if (i % block == 0) blocks.emplace_back();
    blocks.back() += (i % block == 0 ? "" : ",") + in_gp(coefficients[i]);
  }
  return fmt::format("Vec(concat(apply(eval, [\n  \"[{}]\"][1..min({}, ceil(n / {}))])), n)",
                     joined(blocks, "]\",\n  \"["), blocks.size(), block);
}

/// More than the bits that can cancel where a coefficient is evaluated at the root, or where the
/// root is told from its neighbours. A digit has fewer than 4.
std::size_t guard_bits(const LFunction& l, const Coefficients& coefficients) {
  std::size_t longest = 0;
  for (const auto& a : coefficients) longest = std::max(longest, a.value_or("").size());
  const std::size_t terms = std::ranges::count(*l.field, ' ') / 2 + 1;
  return 64 + 4 * (longest + terms * l.field->size());
}

/// The poles of a product from the centre on: those of zeta, less the zeros that a gamma factor or
/// a sign forces.
std::set<long> poles_of(const LFunction& l) {
  const auto order_at = [](const LFunction& one, long s) {
    if (one.degree == 1 && !one.twist && (s == 0 || s == 1)) return s;
    const auto has_a_pole = [&](long mu) { return s + mu <= 0 && (s + mu) % 2 == 0; };
    const bool is_odd_here = one.sign == -1 && 2 * s == one.motivic_weight + 1;
    return -std::ranges::count_if(one.gamma, has_a_pole) - (is_odd_here ? 1 : 0);
  };
  std::set<long> poles;
  for (const auto& [of, shift] : l.product) {
    if (of != "1" || 2 * (1 - shift) <= l.motivic_weight) continue;
    long order = 0;
    for (const LFunction& one : l.constituents) {
      for (const auto& factor : one.product) order += order_at(one, 1 - shift + factor.shift);
    }
    if (order > 0) poles.insert(1 - shift);
  }
  return poles;
}

std::string gp_data(const LFunction& l, const Refusal& refusal);

/// GP code for the Laurent series of a product at each of its poles.
std::string gp_poles(const LFunction& l, const std::set<long>& poles) {
  std::vector<std::string> factors;
  std::size_t zetas = 0;
  for (const LFunction& one : l.constituents) {
    std::vector<long> shifts;
    shifts.reserve(one.product.size());
    for (const auto& factor : one.product) shifts.push_back(factor.shift);
    if (one.degree == 1) zetas += shifts.size();
    factors.push_back(fmt::format("[lfuncreate({}), [{}]]",
                                  one.degree == 1 ? "1" : gp_data(one, {}),
                                  fmt::join(shifts, ", ")));
  }
  return fmt::format(
      "  my(factors = [{}]);\n"
      "  my(near = (s, f) -> vecprod([lfun(f[1], s + e + 'x + O('x^{})) | e <- f[2]]));\n"
      "  my(poles = [[s, vecprod([near(s, f) | f <- factors])] | s <- [{}]]);\n",
      joined(factors, ",\n  "), zetas + 2, fmt::join(poles, ", "));
}

/// 0 is for PARI to find.
std::string gp_root_number(const LFunction& l) {
  if (!l.twist || l.twist->turn.empty()) return std::to_string(l.sign.value_or(0));
  const std::string number = l.twist->label.substr(l.twist->label.find('.') + 1);
  return fmt::format("exp(2*Pi*I*{0}) * (call(znchargauss, znchar(Mod({1}, {2}))) / sqrt({2}))^{3}",
                     l.twist->turn, number, l.twist->conductor, l.degree);
}

/// What lfuncreate takes. It needs a closure for inexact data, to have them at any precision.
std::string gp_data(const LFunction& l, const Refusal& refusal) {
  const Coefficients coefficients = exported_coefficients(l);
  const long k = l.motivic_weight + 1;
  // PARI takes a(n) to be O(n^((k-1)/2)), unless it is given another exponent. With the true one
  // it still loses digits on a lift, and with twice that it does not.
  long growth = std::max<long>(k, l.genus);
  for (const auto& factor : l.product) growth = std::max(growth, -factor.shift);
  const std::string weight =
      l.is_tempered || refusal ? std::to_string(k) : fmt::format("[{}, {}]", k, 2 * growth);
  std::string equation =
      fmt::format("{}, [{}], {}, {}, {}", l.is_self_dual ? 0 : 1, fmt::join(l.gamma, ", "), weight,
                  l.conductor, refusal ? "0" : gp_root_number(l));
  if (refusal) return fmt::format(R"([n -> error("{}"), {}])", *refusal, equation);

  const bool is_embedded = l.field && l.embedding;
  std::string inexact;
  if (is_embedded) {
    inexact = fmt::format("  my(root = {}(vecsort(polroots({}), z -> abs(z - ({})))[1]));\n",
                          l.embedding->im == "0" ? "real" : "", with_generator(*l.field, "'a"),
                          complex_text(*l.embedding, "*I"));
  }
  if (const std::set<long> poles = poles_of(l); !poles.empty()) {
    inexact += gp_poles(l, poles);
    equation += ", poles";
  }
  const bool is_exact = inexact.empty() && (!l.twist || l.twist->order == 2);
  const std::string vector = as_vector(coefficients, in_gp);
  const std::size_t unknown = first_unknown(coefficients);
  if (is_exact && unknown > coefficients.size() && vector.size() <= longest_vector) {
    return fmt::format("[{},\n  {}]", vector, equation);
  }
  std::string data = fmt::format("[n -> if (n >= {0}, warning(\"a({0}) is needed, and "
                                 "unknown coefficients are taken as 0\"));\n"
                                 "  my(v = {1}); {2},\n  {3}]",
                                 unknown, first_n_of(coefficients, vector),
                                 is_embedded ? "subst(v, 'a, root)" : "v", equation);
  if (is_exact) return data;
  return fmt::format("() -> localbitprec(getlocalbitprec() + {});\n{}  {}",
                     is_embedded ? guard_bits(l, coefficients) : 64, inexact, data);
}

std::optional<Message> as_a_failure(const Refusal& refusal) {
  if (!refusal) return std::nullopt;
  return Message{.text = *refusal, .failure = Error::Kind::input};
}

std::optional<Message> doubt_about_export(const LFunction& l, const Refusal& refusal) {
  if (refusal) return as_a_failure(refusal);
  const Coefficients coefficients = exported_coefficients(l);
  if (const std::size_t n = first_unknown(coefficients); n <= coefficients.size()) {
    return Message{.text = fmt::format("the export has 0 for the unknown coefficients, from a({}) "
                                       "on; PARI warns where it uses them",
                                       n)};
  }
  return std::nullopt;
}

void append_for_gp(std::string& out, const LFunction& l) {
  out += comment_on(l, "\\\\") + "lfuncreate(" + gp_data(l, refusal_for_gp(l)) + ')';
}

void append_for_sage(std::string& out, const LFunction& l) {
  out += comment_on(l, "#") + R"(LFunction(pari("""lfuncreate()" + gp_data(l, refusal_for_sage(l)) +
         R"x()""")))x";
}

void append_for_magma(std::string& out, const LFunction& l) {
  out += comment_on(l, "//");
  if (const Refusal refusal = refusal_of(l)) {
    out += fmt::format("Append(~value, \"{}\");\n", *refusal);
    return;
  }
  Coefficients known = l.coefficients; // Magma stops with an error where it needs more
  known.resize(first_unknown(known) - 1);
  if (l.field && l.embedding) {
    out += fmt::format("roots := [root[1] : root in Roots({}, CC)];\n"
                       "_, nearest := Minimum([Abs(root - CC![{}, {}]) : root in roots]);\n"
                       "a := roots[nearest];\n",
                       with_generator(*l.field, "x"), l.embedding->re, l.embedding->im);
  }
  out += fmt::format("Append(~value, LSeries({}, [{}], {},\n  {} : Sign := {}));\n",
                     l.motivic_weight + 1, fmt::join(l.gamma, ", "), l.conductor,
                     as_vector(known, in_magma), l.sign.value_or(0));
}

} // namespace

LFunctionFormat gp_lfunctions() {
  return {
      .frame = {.head = "\\\\ An L-function for each form. A sign of 0 is for PARI to find.\n{[\n",
                .separator = ",\n",
                .foot = "\n]}\n"},
      .write = append_for_gp,
      .doubt = [](const LFunction& l) { return doubt_about_export(l, refusal_for_gp(l)); }};
}

LFunctionFormat sage_lfunctions() {
  return {.frame =
              {.head =
                   "# An L-function for each form. A sign of 0 is for PARI to find.\n"
                   "from sage.lfunctions.pari import LFunction\nfrom sage.libs.pari import pari\n\n"
                   "value = [\n",
               .separator = ",\n",
               .foot = "\n]\n"},
          .write = append_for_sage,
          .doubt = [](const LFunction& l) { return doubt_about_export(l, refusal_for_sage(l)); }};
}

LFunctionFormat magma_lfunctions() {
  return {
      .frame =
          {.head =
               "// An L-function for each form. A sign of 0 is for Magma to find.\n"
               "CC := ComplexField();\n_<x> := PolynomialRing(Rationals());\nvalue := [* *];\n"},
      .write = append_for_magma,
      .doubt = [](const LFunction& l) { return as_a_failure(refusal_of(l)); }};
}

} // namespace satake
