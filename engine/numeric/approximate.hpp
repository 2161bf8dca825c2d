// Approximations of roots. Nothing here is trusted: isolate.hpp proves them or rejects them.
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"

#include <optional>
#include <vector>

namespace satake {

struct StartingPoint {
  double log2_modulus;
  double angle;
};

/// Points on the circles that the Newton polygon of f_0 ... f_count gives for the smallest roots.
std::vector<StartingPoint> starting_points(const Balls& f, int count);

/// All roots by Aberth's iteration in doubles, or nothing if doubles are not enough.
std::optional<Balls> seeds_in_doubles(const Balls& f);

/// Aberth's iteration at any precision, until f(z) is lost in the rounding errors.
void iterate_aberth(const Balls& f, Balls& z, slong precision, int most_sweeps);

/// New approximations for the roots of a cluster, around its centre and at its own scale.
/// Aberth's iteration alone gains only a bit a sweep there. No members means all roots, around 0.
void restart_cluster(const Balls& f, Balls& z, const std::vector<int>& members, slong precision);

/// Newton's iteration on one root known at the precision `from`, doubling it up to `precision`.
void polish(const Balls& f, ComplexBall& z, slong from, slong precision, slong accuracy);

/// The roots of a real f to about 64 bits, or nothing if they do not all appear to be real and
/// simple. Aberth's iteration is slow on those, since they lie on no circle.
std::optional<Balls> approximate_real_roots(const Balls& f, slong precision);

} // namespace satake
