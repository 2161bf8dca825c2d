#pragma once

#include "lfunction/ldata/ldata.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace satake {

/// The product of L(s + shift) over some shifts, for one tempered L-function. The L-function of a
/// lift is a product of these. One of degree 1 is zeta, or the L-function of the twist's character.
struct TemperedFactor {
  std::string name; ///< as "Delta_11", or "1" for zeta
  LData data;
  std::vector<long> shifts = {0};
  std::vector<int> signs; ///< that the test does not refute
  std::string_view verdict;
};

} // namespace satake
