#pragma once

#include "core/integer.hpp"

#include <functional>
#include <map>
#include <vector>

namespace satake {

/// Many integers at each point of a grid. The set of points is closed under lowering an index.
using GridValues = std::map<std::vector<int>, std::vector<Integer>>;

/// Turns the values of polynomials over Z into their coefficients. At the point e, variable v has
/// the value node(v, e[v]); afterwards the point stands for the monomial with the exponents e.
/// The polynomials must have no other monomials.
void interpolate(GridValues& grid, const std::function<long(int variable, int index)>& node);

} // namespace satake
