// The size of a lift, which is checked before it is computed.
#pragma once

#include "core/algebraic.hpp"
#include "lift/request.hpp"

#include <cstddef>
#include <vector>

namespace satake {

/// For a request with a prime, which is the largest of several rows.
void require_small_numeric_lift(const LiftRequest& request, const std::vector<Algebraic>& values,
                                int field_degree, std::size_t rows = 1);

void require_small_symbolic_lift(const LiftRequest& request);

} // namespace satake
