#pragma once

#include "core/ball.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/theta.hpp"

namespace satake {

/// A ball that holds the root number, if the series has a functional equation at all. The plan
/// needs a relation. Where the data say nothing, the ball holds the whole unit circle.
ComplexBall root_number_from_theta(const Series& series, const Theta::Plan& plan);

} // namespace satake
