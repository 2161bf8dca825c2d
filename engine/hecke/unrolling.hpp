#pragma once

#include "satake/types/formula.hpp"

#include <ginac/ginac.h>

namespace satake {

/// True proves that the closed form has the entries of the derived formula, once that formula's
/// genus is put for n. The entries are Laurent polynomials over Z, and may have packed parts.
/// Anything else gives false.
bool unrolls_to(const GiNaC::ex& closed, const Formula& derived);

} // namespace satake
