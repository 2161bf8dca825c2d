// The functional equations of the polynomials, which let a page show half of their coefficients.
#pragma once

#include "core/expansion.hpp"
#include "hecke/formulas.hpp"

#include <ginac/ginac.h>

#include <string>
#include <vector>

namespace satake {

/// One for each polynomial in the value of a formula. The request's symbols must be settled.
std::vector<Expansion> expansions_of(const std::string& name, const FormulaRequest& request,
                                     const GiNaC::ex& value);

} // namespace satake
