#pragma once

namespace satake {

/// Each has one element for each highest weight and similitude, and is triangular in the last.
enum class HeckeBasis { monomials, cosets, orbits, characters };

} // namespace satake
