#pragma once

#include "cli/flag.hpp"
#include "input/row/record.hpp"
#include "input/table/table.hpp"

#include <cstddef>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace satake::cli {

/// The options of a command that reads rows.
struct RowInput {
  std::vector<std::string> inputs; ///< files, or cells as NAME=VALUE

  // These are cells, for the rows that leave them empty.
  std::string genus;
  std::string prime;
  std::string weight;
  std::string sym;
  std::string level;
  std::string field;
  std::string character;
  std::string label;

  std::vector<std::string> columns; ///< as NAME=MEANING
  bool reversed_order = false;
  char decimal_mark = 0;
  std::string encoding;
  bool skip_incomplete = false;
  bool takes_bad_primes = false;
  int jobs = 0; ///< 0 for one for each core

  std::vector<Flag> flags();
};

/// The rows that the command line names: those of its tables in turn, or its own one.
class RowSource {
public:
  /// Throws for a bad flag or an unreadable file, before any row is read.
  RowSource(const RowInput& input, const std::string& output);

  std::optional<Record> read(bool may_wait);

  [[nodiscard]] const RowOptions& options() const { return row_options_; }
  /// Empty for the command line's own row.
  [[nodiscard]] std::string file_of(const Record& record) const;
  /// As "rows.csv, line 4".
  [[nodiscard]] std::string place_of(const Record& record) const;

private:
  static void require_readable(const std::string& path, const std::string& output);

  RowOptions row_options_;
  TableOptions table_options_;
  std::deque<Record> own_rows_;
  std::vector<std::string> paths_;
  std::size_t opened_ = 0;
  std::unique_ptr<Table> table_;
};

} // namespace satake::cli
