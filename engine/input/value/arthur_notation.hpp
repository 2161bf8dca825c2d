#pragma once

#include "core/arthur_parameter.hpp"

#include <string_view>

namespace satake {

/// Reads "Sym^2 Delta_11 + Delta_{21,13}[2] + [1]" in ASCII, Unicode or LaTeX. It does not check
/// that the summands make sense.
ArthurParameter read_arthur_parameter(std::string_view text);

} // namespace satake
