#pragma once

#include "core/representation.hpp"
#include "satake/types/solve.hpp"

#include <optional>
#include <string>
#include <vector>

namespace satake {

/// A parameter by modulus and angle. The decimals are within one unit of their last place.
struct Polar {
  std::string modulus;
  std::string angle;
  bool on_circle = false; ///< decided exactly
  double log_modulus = 0; ///< natural
  double radians = 0;
};

struct EulerFactor {
  std::vector<std::string> coefficients; ///< the first is 1
  int multiplicity = 1;
};

/// A solution with what only people and pictures need, which is computed on request.
struct Result : Solution {
  std::vector<Polar> polar; ///< of alpha_0 ... alpha_n
  std::vector<EulerFactor> standard_factors;
  std::vector<EulerFactor> spinor_factors;
  std::vector<EulerFactor> euler_factors;
  bool may_have_more_names = false; ///< in its parameter, if they were asked for
};

enum class ArthurSearch {
  none,
  unasked, ///< only if the row is not tempered, and only with elliptic forms that take no time
  asked,
};

/// Which of a Result's extras to compute.
struct Extras {
  bool polar = false;
  bool factors = false;
  ArthurSearch arthur = ArthurSearch::none; ///< SolveOptions::arthur overrules it
  std::optional<Representation> euler; ///< SolveOptions::representation, read once for all rows
};

} // namespace satake
