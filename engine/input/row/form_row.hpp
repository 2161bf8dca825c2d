// A record as a row of an L-function, and the options of that.
#pragma once

#include "core/lfunction_input.hpp"
#include "input/row/record.hpp"
#include "satake/types/lfunction.hpp"

#include <string>

namespace satake {

/// As read_row, with the conductor, the signs and a bad factor.
FormRow read_form_row(const Record& record, const RowOptions& options, std::string place);

/// Throws for an option that is unreadable or past a limit.
LFunctionRequest read_request(const LFunctionOptions& options);

} // namespace satake
