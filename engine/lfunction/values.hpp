// The values, poles and zeros that a request asks for.
#pragma once

#include "core/request.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/lfunction.hpp"

namespace satake {

/// Adds those that the verdict allows: from the data if they have unrefuted signs, and else from
/// the constituents if those have.
void add_values(TestedLFunction::InEmbedding& result, const LData& data,
                const LFunctionRequest& request);

} // namespace satake
