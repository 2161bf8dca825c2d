// Numbers as people write them: grouped digits, either decimal mark, scientific notation.
#pragma once

#include "core/expression.hpp"

#include <string>
#include <string_view>

namespace satake {

struct Notation {
  char decimal_mark = 0;      ///< '.' or ',', or 0 if it is not known
  bool dot_may_group = false; ///< whether 1.500 is as doubtful as 1,500
  bool has_calls = false;     ///< whether T(0,1;2) is a call
  bool has_lists = false;     ///< then, as with calls, no comma is part of a number
  bool is_a_factor = false;   ///< whether 3/4 X is a polynomial, as we print it
};

/// Takes the numeral at the start of `text`, as a whole number or a quotient of two.
/// Throws if it could be read in two ways or has lost digits.
Expression take_numeral(std::string_view& text, const Notation& notation);

/// The decimal mark that a numeral in the text proves, or 0.
char decimal_mark_shown_by(std::string_view text);

/// Throws for a whole cell that a spreadsheet wrote and that arithmetic would misread.
void refuse_spreadsheet_formats(std::string_view cell);

/// "-1_234_567" for "-1 234 567". Any other text is returned as it is.
std::string without_grouping_blanks(std::string text);

} // namespace satake
