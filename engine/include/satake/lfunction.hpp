// From the rows of a form to its L-function. These functions are thread-safe.
#pragma once

#include "satake/error.hpp"           // IWYU pragma: export
#include "satake/types/lfunction.hpp" // IWYU pragma: export

#include <string>
#include <vector>

namespace satake {

/// One L-function for each form and embedding. Rows with the same label, weight, level and field
/// are one form. Throws Error for a bad row; a form that is refuted is no error.
std::vector<LFunction> lfunction(const std::vector<Row>& rows,
                                 const LFunctionOptions& options = {});

/// L(s) or a derivative at one more point, such as "1/2+3*i", to at most so many digits. Throws at
/// a pole, and if the verdict allows no values.
Ball value_at(const LFunction& lfunction, const std::string& s, int digits = 20,
              int derivative = 0);

/// What `satake lfunction` writes as text, jsonl, latex, gp, sage, magma or svg. The last needs
/// LFunctionOptions::hardy_z.
std::string report(const std::vector<LFunction>& lfunctions, const std::string& format = "text",
                   bool standalone = false);

} // namespace satake
