#include "emit/rows/format.hpp"

#include "core/text.hpp"
#include "emit/page/line_breaks.hpp"
#include "satake/error.hpp"
#include "satake/types/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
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
  math = replaced(replaced(math, " x ", " \\otimes "), "Lambda*", "\\Lambda^*");
  math = replaced(replaced(math, "Delta", "\\Delta"), "pi", "\\pi");
  math = replaced(math, "chi", "\\chi");
  math = replaced(replaced(math, "Sym^2 ", "\\mathrm{Sym}^2"), "Sym^4 ", "\\mathrm{Sym}^4");
  return replaced(math, "+", "\\oplus");
}

std::string as_math(std::string_view value) {
  constexpr int longest_run = 40;
  std::string text;
  int run = 0;
  bool in_exponent = false;
  for (const char c : value) {
    run = is_digit(c) ? run + 1 : 0;
    if (in_exponent && !is_digit(c) && text.back() != '{') {
      text += '}';
      in_exponent = false;
    }
    if (c == '^') {
      text += "^{";
      in_exponent = true;
    } else if (c == '*') {
      text += "\\,";
    } else {
      text += c;
    }
    if (run > 0 && run % longest_run == 0) text += "\\allowbreak ";
  }
  return in_exponent ? text + '}' : text;
}

std::string exact_math(const std::string& value, bool is_a_factor) {
  constexpr std::size_t longest_stacked = 25;
  const std::string plain = with_generator(value, "t");
  std::string text;
  for (std::string_view rest = plain; !rest.empty();) {
    const auto is_in_a_number = [](char c) { return is_digit(c) || c == '/'; };
    text += take_while(rest, std::not_fn(is_in_a_number));
    const std::string_view number = take_while(rest, is_in_a_number);
    if (number.find('/') == std::string_view::npos || text.ends_with("e(") ||
        (!is_a_factor && plain.find('t') == std::string::npos)) {
      text += number;
    } else if (number.size() > longest_stacked) {
      text += fmt::format("({})", number);
    } else {
      text += "\\frac{" + replaced(number, "/", "}{") + '}';
    }
  }
  return replaced(as_math(text), "t", "\\theta ");
}

std::string shape_text(const std::string& shape) {
  if (shape == "tempered" || shape == "other") return shape;
  std::string text = replaced(shape, "-k", "-K");
  text[0] -= 'a' - 'A';
  return text;
}

void add_line(std::string& out, std::string_view name, std::string_view marked) {
  out += fmt::format("  {:{}}", name, name_width) + wrapped(marked, text_columns, name_width + 2) +
         '\n';
}

std::string breakable(std::string_view text) {
  std::string marked;
  append_break_mark(marked, 0);
  return marked += text;
}

char free_variable(const std::optional<std::string>& field) {
  return field && field->find("X^") != std::string::npos ? 'Y' : 'X';
}

std::string polynomial_text(const std::vector<std::string>& coefficients, char variable) {
  std::string text = coefficients[0];
  for (std::size_t i = 1; i < coefficients.size(); ++i) {
    std::string_view a = coefficients[i];
    if (a == "0") continue;
    const bool compound = a.find(' ') != std::string_view::npos;
    const bool negative = !compound && a.starts_with('-');
    a.remove_prefix(negative ? 1 : 0);
    append_break_mark(text, 1);
    text += negative ? " - " : " + ";
    if (a != "1") text += compound ? fmt::format("({}) ", a) : fmt::format("{} ", a);
    text += variable;
    if (i > 1) text += fmt::format("^{}", i);
  }
  return text;
}

std::string with_generator(std::string_view value, std::string_view name) {
  std::string text;
  for (std::string_view rest = value; !rest.empty();) {
    text += take_while(rest, std::not_fn(is_letter));
    const std::string_view word =
        take_while(rest, [](char c) { return is_letter(c) || is_digit(c); });
    text += word.empty() || rest.starts_with('(') ? word : name; // e(1/4) is a root of unity
  }
  return text;
}

} // namespace satake
