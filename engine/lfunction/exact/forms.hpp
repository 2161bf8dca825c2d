#pragma once

#include "core/lfunction_input.hpp"

#include <vector>

namespace satake {

using FormRows = std::vector<FormRow>;

/// The rows with the same label, weight, level and field, in the order in which each form begins.
/// Rows that lack the level or the field join the one form that they fit, if they add only primes.
std::vector<FormRows> gather_forms(std::vector<FormRow> rows);

} // namespace satake
