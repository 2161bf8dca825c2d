// A vector of Maps with the keys of the JSON records, which GP's `read` returns.
#include "core/result.hpp"
#include "core/text.hpp"
#include "emit/page/escape.hpp"
#include "emit/rows/format.hpp"
#include "emit/rows/pieces.hpp"
#include "satake/types/solve.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace satake {
namespace {

void append_gp_solution(std::string& out, const Result& s) {
  const auto exact = [&](const std::string& value) {
    return s.field ? fmt::format("Mod({}, {})", with_generator(value, "'a"),
                                 with_generator(*s.field, "'a"))
                   : value;
  };
  const auto list = [](const auto& values, const auto& write) {
    std::vector<std::string> texts(values.size());
    std::transform(values.begin(), values.end(), texts.begin(), write);
    return "[" + joined(texts, ", ") + "]";
  };
  const auto complex = [](const Ball& z) { return complex_text(z, "*I"); };
  const auto add = [&](std::string_view key, const std::string& value) {
    out += fmt::format(";\n  \"{}\", {}", key, value);
  };
  out += "Map([\"label\", " + gp_string(s.label);
  add("genus", std::to_string(s.genus));
  add("p", s.p);
  add("weight", fmt::format("[{}]", fmt::join(s.weight, ", ")));
  if (s.level) add("level", *s.level);
  if (s.character) add("character", exact(*s.character));
  if (s.field) add("field", with_generator(*s.field, "'a"));
  if (s.embedding) add("embedding", complex(*s.embedding));
  if (s.t_p) add("T(p)", exact(*s.t_p));
  add("T(p^2)", exact(s.t_p2));
  add("Ti(p^2)", list(s.t, exact));
  add("c", list(s.c, exact));
  add("palindromic", list(s.palindromic, exact));
  add("standard", list(s.standard, exact));
  if (!s.spinor.empty()) add("spinor", list(s.spinor, exact));
  if (!s.euler.empty()) add("euler", list(s.euler, exact));
  add("tempered", s.tempered ? "1" : "0");
  add("shape", gp_string(s.shape));
  if (s.ap) add("ap", exact(*s.ap));
  const auto block = [&](const ArthurBlock& b) {
    return fmt::format(R"(Map(["d", {}; "rank", {}; "factor", {}]))", b.d, b.rank,
                       list(b.factor, exact));
  };
  if (s.arthur) add("arthur", list(*s.arthur, block));
  if (s.parameter) add("parameter", gp_string(*s.parameter));
  add("alpha", list(s.alpha, complex));
  add("radius", list(s.alpha, [](const Ball& z) { return z.radius; }));
  if (s.note) add("note", gp_string(*s.note));
  out += "])";
}

void append_gp_failure(std::string& out, const Failure& failure) {
  out += fmt::format(R"(Map(["label", {}; "line", {}; "error", {}]))", gp_string(failure.label),
                     failure.line, gp_string(failure.message));
}

} // namespace

RowFormat gp_rows() {
  return {
      .head =
          "\\\\ A Map for each row. Polynomials are their coefficients, constant term first.\n{[\n",
      .separator = ",\n",
      .foot = "\n]}\n",
      .solution = append_gp_solution,
      .failure = append_gp_failure};
}

} // namespace satake
