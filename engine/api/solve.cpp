#include "satake/solve.hpp"

#include "core/eigenvalues.hpp"
#include "core/flint.hpp"
#include "core/result.hpp"
#include "emit/rows/format.hpp"
#include "input/row/record.hpp"
#include "input/row/whole_form.hpp"
#include "input/value/weight.hpp"
#include "numeric/solve.hpp"

#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

namespace satake {

std::vector<Solution> solve(const Row& row, const SolveOptions& options) {
  free_caches_when_thread_ends();
  const RowOptions reading{.reversed_order = options.reversed_order};
  Extras extras;
  if (!options.representation.empty()) extras.euler = read_representation(options.representation);
  std::vector<Solution> solutions;
  for (const Record& record : rows_of(Record::of(row))) {
    try {
      std::ranges::move(solve_exact(read_row(record, reading), options, extras),
                        std::back_inserter(solutions));
    } catch (const TooFew&) {
      if (!options.skip_incomplete) throw;
    }
  }
  return solutions;
}

std::string to_json(const Solution& solution) {
  std::string text;
  append_json(text, solution);
  return text;
}

} // namespace satake
