#pragma once

#include "hecke/basis.hpp"
#include "hecke/characters.hpp"
#include "hecke/element.hpp"
#include "hecke/specialisation.hpp"
#include "satake/types/formula.hpp"

namespace satake {

/// Throws if the element has a pole at the prime that is put in.
void require_defined(const HeckeElement& element, const Specialisation& values);

/// Writes an element in a basis. That of monomials is written in the generators T, T1 ... Tn.
Formula in_basis(const HeckeElement& element, int n, HeckeBasis basis, const Specialisation& values,
                 BasisChanger& changer);

} // namespace satake
