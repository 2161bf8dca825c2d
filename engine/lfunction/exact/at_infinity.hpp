// The gamma factor, and its part of the sign.
#pragma once

#include "core/representation.hpp"

#include <vector>

namespace satake {

struct AtInfinity {
  long motivic_weight = 0;
  /// Twice the mu of each Gamma_R(s + mu) in the analytic normalisation, increasing.
  std::vector<long> doubled_shifts;
  int sign = 0; ///< 0 if it is not real, as in a weight that needs a character
};

/// For the spinor, the standard or the adjoint L-function in the weight k_1 ... k_n.
AtInfinity at_infinity(Representation::Name type, const std::vector<long>& weight);

} // namespace satake
