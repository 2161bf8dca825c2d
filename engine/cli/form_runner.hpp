#pragma once

#include "core/lfunction_input.hpp"
#include "emit/lfunction/format.hpp"
#include "input/table/row_source.hpp"

#include <string>
#include <vector>

namespace satake::cli {

struct FormRun {
  std::vector<std::string> parts; ///< of the document, in the order of the forms
  bool has_a_result = false;
  int status = 0;
};

/// Gathers the rows of a source, finds the L-function of each form, and reports the faults.
FormRun run_forms(RowSource& source, const LFunctionRequest& request, const LFunctionFormat& format,
                  int jobs);

} // namespace satake::cli
