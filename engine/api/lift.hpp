// The public functions of lifts, for a table that is already read. They pass over options.from.
#pragma once

#include "core/lfunction_input.hpp"
#include "satake/types/formula.hpp"
#include "satake/types/solve.hpp"

#include <string>
#include <vector>

namespace satake {

Lift lift_from(const std::string& kind, const LiftOptions& options, std::vector<FormRow> table);
std::vector<Row> lift_rows_from(const std::string& kind, const LiftOptions& options,
                                std::vector<FormRow> table);

} // namespace satake
