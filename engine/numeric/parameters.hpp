#pragma once

#include "core/ball.hpp"
#include "numeric/complete.hpp"
#include "numeric/embedding.hpp"
#include "numeric/reduced_roots.hpp"

#include <vector>

namespace satake {

/// The Satake parameters alpha_0 ... alpha_n in one embedding: one point of their Weyl orbit.
struct Parameters {
  Balls alpha;
  std::vector<bool> on_circle; ///< for each alpha; false for alpha_0
  int off_circle = 0;          ///< how many of alpha_1 ... alpha_n
};

/// The Satake parameters, in balls that are narrow enough to be written with `digits` digits.
Parameters parameters(const Complete& eigenvalues, ReducedRoots& roots, const Embedding& embedding,
                      int digits);

/// The same in Arb's balls alone, which `parameters` takes for a row that fixed point cannot solve.
Parameters parameters_in_balls(const Complete& eigenvalues, ReducedRoots& roots,
                               const Embedding& embedding, int digits);

} // namespace satake
