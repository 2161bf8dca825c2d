// The formulas with the genus as the symbol n. These alone are stated and not derived, so each is
// checked against its derivation. docs/closed-forms.md says which have a proof.
#pragma once

#include "hecke/formulas.hpp"
#include "satake/algorithm_a.hpp"
#include "satake/types/formula.hpp"

#include <ginac/ginac.h>

#include <string>
#include <vector>

namespace satake {

std::vector<std::string> closed_form_names();

/// The request's genus is not read, and its scalar exponent is in n.
Formula closed_form(const std::string& name, FormulaRequest request);

/// Whether a closed form, at the genus of a derived formula, has its value.
bool unrolls_to(const GiNaC::ex& closed, const Formula& derived);

/// That for each closed form.
std::vector<rewrite::Claim> check_closed_forms(int n);

} // namespace satake
