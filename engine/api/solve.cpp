#include "satake/solve.hpp"

#include "core/flint.hpp"
#include "core/result.hpp"
#include "emit/rows/format.hpp"
#include "input/row/record.hpp"
#include "input/value/weight.hpp"
#include "numeric/solve.hpp"

#include <iterator>
#include <string>
#include <vector>

namespace satake {

std::vector<Solution> solve(const Row& row, const SolveOptions& options) {
  free_caches_when_thread_ends();
  const RowOptions reading{.reversed_order = options.reversed_order};
  Extras extras;
  if (!options.representation.empty()) extras.euler = read_representation(options.representation);
  std::vector<Result> results = solve_exact(read_row(Record::of(row), reading), options, extras);
  return {std::move_iterator(results.begin()), std::move_iterator(results.end())};
}

std::string to_json(const Solution& solution) {
  std::string text;
  append_json(text, solution);
  return text;
}

} // namespace satake
