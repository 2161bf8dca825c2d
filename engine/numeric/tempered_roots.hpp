// The usual row, in fixed point: rational, tempered, and wanted to a few dozen digits.
#pragma once

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/polynomial.hpp"

#include <optional>

namespace satake {

/// Balls around the e^(i theta), by increasing theta in (0, pi), where the 2 cos theta are the
/// roots of the reduced polynomial. Each cosine is good to `accuracy` bits after the point. A
/// result proves that the row is tempered. No result proves nothing: the coefficients may be
/// irrational, the roots close to each other or to +-2, or the accuracy out of reach.
std::optional<Balls> tempered_roots(const Polynomial<Algebraic>& reduced, slong accuracy);

} // namespace satake
