// The cells of a record by their meanings, with the defaults filled in.
#pragma once

#include "core/expression.hpp"
#include "core/integer.hpp"
#include "core/rational.hpp"
#include "core/text.hpp"
#include "input/row/column.hpp"
#include "input/row/record.hpp"
#include "input/value/numeral.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <array>
#include <cstddef>
#include <forward_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {

struct Cell {
  const Column* column = nullptr;
  std::string_view text;

  explicit operator bool() const { return column != nullptr; }

  /// Runs `read`, and says in its errors where they are.
  template <class Read>
  auto located(const Read& read) const {
    try {
      return read();
    } catch (const Error& error) {
      throw Error(fmt::format("column {} has {}: {}", in_quotes(column->name), in_quotes(text),
                              error.what()),
                  error.kind());
    }
  }
};

/// Whether the text stands for a missing value, as an empty cell, NA or a dash does.
bool means_not_given(std::string_view text);

/// Whether the text is digits or a fraction, with an optional minus: the usual case, which needs no
/// parser.
bool is_plain_rational(std::string_view text);
Rational plain_rational(std::string_view text);

/// Holds references to the record and to the options, which must outlive it.
class RowCells {
public:
  RowCells(const Record& record, const RowOptions& options);

  /// The first cell with a role that is no eigenvalue.
  const Cell& operator[](Role role) const { return cells_[static_cast<std::size_t>(role)]; }

  std::vector<Cell> values;  ///< the plain eigenvalues, and the character
  std::vector<Cell> further; ///< the descriptions
  std::vector<Cell> others;  ///< the cells that repeat the role of an earlier cell

  [[nodiscard]] Expression parse(std::string_view text, bool is_a_factor = false) const;
  [[nodiscard]] Integer whole_number(const Cell& from) const;
  [[nodiscard]] int small_number(const Cell& from, long least, long most) const;

private:
  void collect(const Record& record, bool is_default);
  void collect_list(const Cell& list);

  std::array<Cell, static_cast<std::size_t>(Role::t_p)> cells_;
  std::forward_list<std::pair<Column, std::string>> list_entries_;
  Notation notation_;
};

} // namespace satake
