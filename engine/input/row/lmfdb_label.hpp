#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satake {

/// That of a classical newform, as 7.3.b.a or 7.3.b.a.6.1, or of a Siegel one, as 2.K.61.3.0.a.a.
struct LmfdbLabel {
  std::string genus = "1";
  std::string level;
  std::string k;
  std::string j; ///< empty for a classical one
  std::string character_orbit;

  /// As k_1 ... k_n.
  [[nodiscard]] std::vector<long> weight() const;

  static std::optional<LmfdbLabel> of(std::string_view label);
};

} // namespace satake
