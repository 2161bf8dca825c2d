// The work and the size of an answer, estimated from the request and checked before it starts.
#pragma once

#include "core/eigenvalues.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "satake/types/solve.hpp"

namespace satake {

void require_within_limits(const SolveOptions& options);

template <class Field>
void require_small_row(const Form& form, const Eigenvalues<Field>& given, int digits,
                       bool with_spinor);

template <class Field>
void require_small_euler_factor(const Form& form, const Eigenvalues<Field>& given,
                                const HighestWeight& weight);

/// For counting its roots on the unit circle.
void require_small_circle_count(const Polynomial<Rational>& f);

} // namespace satake
