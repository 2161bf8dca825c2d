#pragma once

#include "congruence/congruence.hpp"
#include "forms/computed_source.hpp"

#include <vector>

namespace satake {

/// The lifts, the Klingen and Eisenstein series and Harder's factors of a weight, all of level 1.
/// Harder's factors alone are known if k_n <= n. Throws if one of them is past a limit.
std::vector<EigenvalueSystem> systems_of_lifts(const std::vector<long>& weight, const Reach& reach);

} // namespace satake
