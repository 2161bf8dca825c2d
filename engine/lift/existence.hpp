#pragma once

#include <optional>
#include <string>
#include <vector>

namespace satake {

enum class LiftKind { eisenstein, klingen, ikeda, miyawaki_1, miyawaki_2, parameters, arthur };

/// What decides whether a lift can exist.
struct LiftType {
  LiftKind kind = LiftKind::eisenstein;
  int n = 0;
  int source_genus = 0;           ///< of a Klingen lift, and else 0
  std::vector<bool> weight_falls; ///< whether k_i differs from k_(i+1), for i = 1 ... n - 1
  std::vector<std::optional<long>> weight; ///< without the entries that have a symbol
  bool level_one = true;
};

/// Throws, with the reason, if there can be no such lift.
void require_lift_can_exist(const LiftType& type);

/// A note for an Eisenstein or Klingen series whose weight is too low for it to converge.
std::optional<std::string> note_on_convergence(const LiftType& type);

} // namespace satake
