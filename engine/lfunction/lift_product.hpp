#pragma once

#include "lfunction/exact/euler_product.hpp"
#include "satake/types/lfunction.hpp"

namespace satake {

/// Gives the standard L-function of a lift of level 1 its Arthur parameter, and the product of
/// shifted L-functions that this means. If the primes disagree, it gives a note instead.
void add_lift_product(LFunction& result, const EulerProduct& product, int embedding);

} // namespace satake
