#pragma once

#include <vector>

namespace satake {

enum class LiftKind { eisenstein, klingen, ikeda, miyawaki_1, miyawaki_2, parameters };

/// Throws, with the reason, if there is no such lift in genus n. The weight is empty if it is
/// symbolic. The new weights are those after the first `source_genus` for a Klingen lift, and else
/// all. Above level 1, only the conditions that hold at every level are checked.
void require_lift_exists(LiftKind kind, int n, const std::vector<long>& weight,
                         bool new_weights_are_equal, int source_genus, bool level_one);

} // namespace satake
