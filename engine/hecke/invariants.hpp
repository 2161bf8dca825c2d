// Laurent polynomials in x_0 ... x_n, and the orbit sums of those that W_n fixes.
#pragma once

#include "hecke/hecke_polynomial.hpp"
#include "hecke/laurent.hpp"
#include "hecke/specialisation.hpp"

namespace satake {

/// Keyed by the exponents of x_0 ... x_n.
using PolynomialInX = Combination<Laurent>;

/// Writes out an element in the basis of orbit sums. Throws if it has too many terms.
PolynomialInX written_out_in_x(const HeckePolynomial& orbit_sums);

/// The other way. Throws, naming a generator of W_n that moves f, unless f is invariant once the
/// prime is put in.
HeckePolynomial in_orbit_sums(const PolynomialInX& f, const Specialisation& values);

} // namespace satake
