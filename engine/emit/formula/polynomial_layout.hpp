// A polynomial as one equation, or as papers set a long one.
#pragma once

#include "core/expansion.hpp"
#include "emit/formula/document.hpp"

#include <ginac/ginac.h>

#include <vector>

namespace satake {

Equation in_one_equation(const GiNaC::ex& label, const Expansion& expansion);

/// An equation for each coefficient of the first half, and the functional equation for the rest.
std::vector<Equation> by_coefficients(const GiNaC::ex& label, const Expansion& expansion);

/// Whether it would take more than about three lines of LaTeX, and has more than one term to a
/// power.
bool is_long(const Expansion& expansion);

} // namespace satake
