#pragma once

#include "core/expression.hpp"

#include <ginac/ginac.h>

namespace satake {

/// Writes a formula with the functions of core/general.hpp. It orders the terms and the factors,
/// and otherwise keeps the shape in which the formula was stated.
Expression arrange_general(const GiNaC::ex& e);

/// first <= index <= last.
Expression range_of(const GiNaC::ex& first, const GiNaC::ex& index, const GiNaC::ex& last);

} // namespace satake
