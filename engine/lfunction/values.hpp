// The values, poles and zeros that a request asks for.
#pragma once

#include "core/request.hpp"
#include "lfunction/certified/kernel.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/lfunction.hpp"

#include <memory>

namespace satake {

/// Adds those that the verdict allows: from the data if they have unrefuted signs, and else from
/// the constituents if those have. The kernel is that of the test of the data, or null.
void add_values(TestedLFunction::InEmbedding& result, const LData& data,
                const LFunctionRequest& request, const std::shared_ptr<const Kernel>& kernel);

} // namespace satake
