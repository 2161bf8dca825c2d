#pragma once

#include "api/skipped_rows.hpp"
#include "core/result.hpp"
#include "satake/error.hpp"

#include <optional>
#include <string>
#include <vector>

namespace satake {

struct Message {
  std::string text;                   ///< with its place
  std::optional<Error::Kind> failure; ///< absent for a note
};

/// What a run of records gives.
struct Outcome {
  std::string text;
  std::vector<Message> messages;
  std::vector<Result> results;
  std::vector<SkippedRow> skipped;
  long rows = 0;
  long solved = 0;
  long failures = 0;
};

} // namespace satake
