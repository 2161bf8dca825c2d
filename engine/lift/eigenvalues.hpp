// T(p), T(p^2) and T_0(p^2) ... T_n(p^2) of a lift. Both throw if a parameter is 0.
#pragma once

#include "core/algebraic.hpp"
#include "lift/request.hpp"
#include "lift/spherical.hpp"

#include <ginac/ginac.h>

#include <vector>

namespace satake {

/// For a request with a prime. A Klingen lift without values is that of `source`, and an
/// Arthur parameter is `source`. Throws if the parameters do not fit the weight.
std::vector<Algebraic> numeric_eigenvalues(const LiftRequest& request,
                                           const std::vector<Algebraic>& values,
                                           const Spherical<Algebraic>& source);

GiNaC::exvector symbolic_eigenvalues(const LiftRequest& request, const GiNaC::exvector& values);

} // namespace satake
