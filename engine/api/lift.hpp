// The public functions of lifts, for a table that is already read. They pass over options.from.
#pragma once

#include "core/lfunction_input.hpp"
#include "satake/types/formula.hpp"
#include "satake/types/solve.hpp"

#include <optional>
#include <string>
#include <vector>

namespace satake {

Lift lift_from(const std::string& kind, const LiftOptions& options, std::vector<FormRow> table);
std::vector<Row> lift_rows_from(const std::string& kind, const LiftOptions& options,
                                std::vector<FormRow> table);

/// The one of a lift's notes that its row, which has none, should not go without.
std::optional<std::string> doubt_about_lift(const std::string& kind, const LiftOptions& options);

} // namespace satake
