#include "emit/rows/format.hpp"

#include "core/text.hpp"
#include "satake/error.hpp"
#include "satake/types/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace satake {

std::vector<std::string> row_format_names() { return {"text", "jsonl", "csv", "latex", "gp"}; }

RowFormat row_format(const std::string& name, const SolveOptions& options, bool standalone) {
  const bool with_euler = !options.representation.empty();
  if (name == "latex" && with_euler) {
    throw Error("the LaTeX table has no Euler factors; give --representation another format");
  }
  if (name == "text") return text_rows(options.digits, with_euler);
  if (name == "jsonl") return jsonl_rows();
  if (name == "csv") return csv_rows(options);
  if (name == "latex") return latex_rows(options.digits, standalone);
  if (name == "gp") return gp_rows();
  throw Error(fmt::format("{} is not a format of solve; choose {}", in_quotes(name),
                          listed(row_format_names(), "or")));
}

std::string complex_text(const Ball& z, std::string_view unit) {
  if (z.im == "0") return z.re;
  if (z.re == "0") return z.im + std::string(unit);
  const bool negative = z.im.starts_with('-');
  return fmt::format("{} {} {}{}", z.re, negative ? '-' : '+', z.im.substr(negative ? 1 : 0), unit);
}

std::string parameter_in_latex(std::string_view text) {
  std::string math;
  for (std::size_t at = 0; at < text.size(); ++at) {
    math += text[at];
    if (text[at] != '_' || text[at + 1] == '{') continue;
    const std::size_t end = std::min(text.find_first_not_of("0123456789?", at + 1), text.size());
    math += fmt::format("{{{}}}", text.substr(at + 1, end - at - 1));
    at = end - 1;
  }
  math = replaced(replaced(math, "Delta", "\\Delta"), "pi", "\\pi");
  return replaced(replaced(math, "Sym^2 ", "\\mathrm{Sym}^2"), "+", "\\oplus");
}

std::string shape_text(const std::string& shape) {
  if (shape == "tempered" || shape == "other") return shape;
  std::string text = replaced(shape, "-k", "-K");
  text[0] -= 'a' - 'A';
  return text;
}

} // namespace satake
