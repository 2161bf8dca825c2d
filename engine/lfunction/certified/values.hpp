// Values of L and of its derivatives.
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/rational.hpp"
#include "core/request.hpp"
#include "lfunction/certified/series.hpp"

#include <cmath>
#include <optional>
#include <string>
#include <vector>

namespace satake {

/// A double that is not less than |x|.
inline double size_above(const Rational& x) { return std::abs(fmpq_get_d(x.get())) * (1 + 1e-9); }

inline double bits_for(int digits) { return static_cast<double>(accuracy_for(digits)) - 22; }

/// The Taylor series of the sum of all b(n) n^-(s + x), from the first `terms`. It is not finite
/// left of the abscissa, and has derivatives only from 1 further to the right.
Balls dirichlet_series(const Series& series, const Majorant& majorant, const ComplexBall& s,
                       int length, long terms, slong precision);

/// The Taylor series of L(s + x) in the arithmetic normalisation, for any of these signs. It is not
/// finite if nothing is known of it. A zero that the functional equation forces is exact.
Balls taylor_series(const Series& series, const std::vector<int>& signs, const ComplexPoint& s,
                    int length, double bits);

/// How the data or a limit keep a value from a narrower ball, if they do.
std::optional<std::string> cause_of_width(const Series& series, const ComplexPoint& s, int digits);

} // namespace satake
