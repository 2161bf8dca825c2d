// The closed forms, in which the genus is the symbol n. They are stated and not derived, so each is
// checked against the derivation for a fixed genus. closed_form_proof.hpp proves them for every
// genus.
#pragma once

#include "hecke/formulas.hpp"
#include "satake/algorithm_a.hpp"
#include "satake/types/formula.hpp"

#include <string>
#include <vector>

namespace satake {

std::vector<std::string> closed_form_names();

/// The named formula for every genus. request.n is ignored, and the scalar exponent may involve n.
Formula closed_form(const std::string& name, FormulaRequest request);

/// Compares each closed form with the formula that is derived for genus n.
std::vector<rewrite::Claim> check_closed_forms(int n);

} // namespace satake
