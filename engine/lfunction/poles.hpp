// When Lambda may have poles, so that the test of its functional equation does not apply.
#pragma once

#include "lfunction/exact/form_data.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <optional>
#include <string>

namespace satake {

/// Why the form looks like a lift or an Eisenstein series with poles, if it does. A twist or a
/// product may have poles too then. Some more lifts count if it is not `alone`.
std::optional<std::string> reason_for_poles(const FormData& source, int embedding, bool is_alone);

/// Why the Euler factors suggest a factor zeta(s - w/2), if they do.
std::optional<std::string> reason_for_zeta(const LData& data, int embedding);

/// Why `product`, which is a times b with perhaps a twist, looks like a form times its dual.
std::optional<std::string> reason_for_duals(const LData& a, const LData& b, const LData& product,
                                            int embedding);

/// Why refuted data may yet be those of a lift, which their rows alone do not show.
std::optional<std::string> reason_for_a_hidden_lift(const FormData& source, int embedding,
                                                    bool is_alone);

/// Whether the spinor L-function of a lift is entire, as that of a Klingen or a Miyawaki lift is.
/// Up to genus 3 its only poles are those of a shifted zeta function.
bool is_an_entire_lift(const FormData& source);

} // namespace satake
