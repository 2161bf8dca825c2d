// An Arthur parameter with p and the a_p as symbols.
#pragma once

#include "core/arthur_parameter.hpp"

#include <ginac/ginac.h>

#include <string>
#include <vector>

namespace satake {

/// T(p), T(p^2) and T_0(p^2) ... T_n(p^2), for a parameter with no summand from a table. Throws if
/// they would be too long.
GiNaC::exvector symbolic_arthur_eigenvalues(const ArthurParameter& parameter,
                                            const std::vector<long>& weight);

/// What its symbols mean, or nothing if it has only p.
std::string note_on_symbols(const ArthurParameter& parameter);

} // namespace satake
