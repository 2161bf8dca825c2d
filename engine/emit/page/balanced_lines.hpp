// Line breaks as a typesetter would choose them.
#pragma once

#include "emit/page/line_breaks.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace satake {

struct Line {
  std::string text;
  int indent = 0; ///< in steps: none for the first line, and more the deeper that it begins
  Break kind = Break::term;
};

struct Measure {
  std::function<double(std::string_view)> width;
  double room = 0;
  double step = 0;       ///< of indentation
  double times_sign = 0; ///< begins a line after a break in a product
};

/// Breaks a part only if it does not fit on a line, and then at its outermost marks. Such a part
/// has its lines to itself, but for a short end of the formula, and the others fill lines of about
/// equal length.
std::vector<Line> balanced_lines(std::string_view marked, const Measure& measure);

/// The same in columns of a terminal, with each further line indented by at least `indent`.
std::string balanced_text(std::string_view marked, std::size_t indent);

} // namespace satake
