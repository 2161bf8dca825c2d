#include "input/row/row_cells.hpp"

#include "core/eigenform.hpp"
#include "core/evaluate.hpp"
#include "core/expression.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/limits.hpp"
#include "core/rational.hpp"
#include "core/text.hpp"
#include "input/row/column.hpp"
#include "input/row/record.hpp"
#include "input/value/numeral.hpp"
#include "input/value/parser.hpp"
#include "input/value/weight.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {

bool means_not_given(std::string_view text) {
  constexpr std::array<std::string_view, 11> words = {"null", "none", "na", "n/a", "#n/a", "nan",
                                                      "?",    "-",    "--", "—",   "–"};
  return text.empty() || (text.size() <= 4 && !is_digit(text.back()) &&
                          std::find(words.begin(), words.end(), lowercase(text)) != words.end());
}

bool is_plain_rational(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  if (text.size() > limit::value_digits || take_while(text, is_digit).empty()) return false;
  return text.empty() || (text[0] == '/' && is_digits(text.substr(1)) && text[1] != '0');
}

Rational plain_rational(std::string_view text) {
  const bool negative = text.starts_with('-');
  text.remove_prefix(negative ? 1 : 0);
  const std::size_t bar = text.find('/');
  Rational value = Integer::from_digits(text.substr(0, bar));
  if (bar != std::string_view::npos) value = value / Integer::from_digits(text.substr(bar + 1));
  if (negative) fmpq_neg(value.get(), value.get());
  return value;
}

RowCells::RowCells(const Record& record, const RowOptions& options) {
  collect(record, false);
  collect(options.defaults, true);
  notation_.decimal_mark = options.decimal_mark;
  notation_.dot_may_group = record.header && record.header->dot_may_group;
}

void RowCells::collect(const Record& record, bool is_default) {
  for (std::size_t i = 0; i < record.cells.size(); ++i) {
    if (record.cells[i].empty()) continue;
    const Column& column = record.header->columns[i];
    if (column.role == Role::ignored || column.role == Role::label) continue;
    const Cell found{&column, trimmed(without_text_mark(trimmed(record.cells[i])))};
    const bool is_a_sign = column.role == Role::atkin_lehner || column.role == Role::sign;
    if (means_not_given(found.text) && !(is_a_sign && found.text.starts_with('-'))) continue;
    if (column.is_further) {
      further.push_back(found);
    } else if (column.role == Role::t_list) {
      found.located([&] { collect_list(found); });
    } else if (column.is_eigenvalue()) {
      values.push_back(found);
    } else if (Cell& first = cells_[static_cast<std::size_t>(column.role)]; first) {
      if (is_default) continue;
      std::vector<Cell>& place = column.role == Role::character ? values : others;
      place.push_back(found);
    } else {
      first = found;
      if (column.role == Role::character) values.push_back(found);
    }
  }
}

void RowCells::collect_list(const Cell& list) {
  int i = 0;
  for (std::string& text : list_entries(list.text)) {
    const auto& entry =
        list_entries_.emplace_front(Column{t_name(i), Role::t_i, i}, std::move(text));
    if (!means_not_given(entry.second)) values.push_back({&entry.first, entry.second});
    ++i;
  }
}

Expression RowCells::parse(std::string_view text, bool is_a_factor) const {
  refuse_spreadsheet_formats(text);
  Notation notation = notation_;
  notation.is_a_factor = is_a_factor;
  if (notation.decimal_mark != 0 || text.find_first_of(".,") == std::string_view::npos) {
    return parse_expression(text, notation);
  }
  // Another value of the row may show what the marks mean.
  notation.decimal_mark = decimal_mark_shown_by(plain_spelling(text));
  for (std::size_t i = 0; i < values.size() && notation.decimal_mark == 0; ++i) {
    notation.decimal_mark = decimal_mark_shown_by(plain_spelling(values[i].text));
  }
  return parse_expression(text, notation);
}

Integer RowCells::whole_number(const Cell& from) const {
  return from.located([&] {
    const Rational value = is_plain_rational(from.text) ? plain_rational(from.text)
                                                        : evaluate_rational(parse(from.text));
    if (!value.is_whole()) throw Error("it must be a whole number");
    return Integer::copy_of(value.numerator());
  });
}

int RowCells::small_number(const Cell& from, long least, long most) const {
  const double value = fmpz_get_d(whole_number(from).get());
  from.located([&] {
    if (value < static_cast<double>(least)) {
      throw Error(fmt::format("it must be at least {}", least));
    }
    limit::require("it", value, most);
  });
  return static_cast<int>(value);
}

} // namespace satake
