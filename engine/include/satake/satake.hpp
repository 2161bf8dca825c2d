// The whole library.
#pragma once

#include "satake/congruence.hpp" // IWYU pragma: export
#include "satake/forms.hpp"      // IWYU pragma: export
#include "satake/formula.hpp"    // IWYU pragma: export
#include "satake/interrupt.hpp"  // IWYU pragma: export
#include "satake/lfunction.hpp"  // IWYU pragma: export
#include "satake/rewrite.hpp"    // IWYU pragma: export
#include "satake/solve.hpp"      // IWYU pragma: export
#include "satake/table.hpp"      // IWYU pragma: export

#include <string>

namespace satake {

std::string version();

} // namespace satake
