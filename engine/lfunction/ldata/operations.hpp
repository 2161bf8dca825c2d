// L-functions that are made from others.
#pragma once

#include "core/dirichlet_character.hpp"
#include "core/rational.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/embedding.hpp"

#include <memory>

namespace satake {

/// Riemann's zeta function. Its data have no factors, since nothing of degree 1 is summed or
/// tested.
LData zeta_data(std::shared_ptr<const Embeddings> embeddings);

/// The factor whose reciprocal roots are the products of those of a and b, as far as it is known.
EulerFactor tensor_product(const EulerFactor& a, const EulerFactor& b);

/// Requires data over one field, with coprime conductors and no twist. Throws if the degree or the
/// conductor of the product is past a limit.
LData tensor_product(const LData& a, const LData& b);

/// Requires a primitive character whose conductor is prime to that of the data, and no other twist.
LData twisted(LData data, std::shared_ptr<const DirichletCharacter> chi);

/// The t for which the root number of twisted data is sign exp(2 pi i t) (tau(chi) / sqrt q)^d.
/// Requires Phase::of_the_twist.
Rational turn_of_root_number(const LData& data);

} // namespace satake
