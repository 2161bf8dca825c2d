#pragma once

#include "api/outcome.hpp"
#include "emit/rows/format.hpp"
#include "input/table/row_source.hpp"
#include "satake/types/solve.hpp"

#include <functional>

namespace satake::cli {

/// How to solve the rows of a source.
struct RowRun {
  SolveOptions options;
  const RowFormat* format = nullptr;
  int jobs = 0; ///< 0 for one for each core
  bool writes_to_screen = false;
};

/// Solves every row, reports its faults, and delivers it in order. Returns the exit status.
int solve_rows(RowSource& source, const RowRun& run,
               const std::function<void(const Outcome&)>& deliver);

} // namespace satake::cli
