// The whole library.
#pragma once

#include "satake/formula.hpp"
#include "satake/rewrite.hpp"
#include "satake/solve.hpp"

namespace satake {

/// As "1.0.0".
std::string version();

} // namespace satake
