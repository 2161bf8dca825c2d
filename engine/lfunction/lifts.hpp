// The L-functions of the lifts, Klingen and Eisenstein series of level 1, as products.
#pragma once

#include "core/arthur_parameter.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/ldata/tempered_factor.hpp"

#include <string>
#include <vector>

namespace satake {

/// What the rows show in one embedding. All is empty if they show no lift, or disagree.
struct LiftFactors {
  std::vector<TemperedFactor> constituents; ///< not yet tested
  ArthurParameter parameter;                ///< only for the standard L-function of a cusp form
  std::vector<std::string> notes;
};

/// The factors L(pi, s + e) for each summand pi[d], and zeta(s - k_i + i) zeta(s + k_i - i) for
/// each Klingen induction.
LiftFactors standard_factors(const FormData& source, int embedding);

/// For an Eisenstein series, the Klingen series of an elliptic form, or a Saito-Kurokawa lift.
LiftFactors spinor_factors(const FormData& source, int embedding);

} // namespace satake
