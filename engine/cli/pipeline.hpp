#pragma once

#include "api/outcome.hpp"
#include "input/row/record.hpp"

#include <cstddef>
#include <functional>
#include <optional>

namespace satake::cli {

struct Stages {
  /// The next record. Nothing at the end, or where it would have to wait and may not.
  std::function<std::optional<Record>(bool may_wait)> read;
  /// Is called from many threads at once.
  std::function<void(const Record&, Outcome&)> work;
  /// Is called from one thread at a time, in the order of the records.
  std::function<void(const Outcome&)> deliver;
};

/// Streams records through `jobs` threads in bounded memory. If a stage throws, so does this, after
/// it has delivered all that came before.
void run_pipeline(const Stages& stages, int jobs);

/// The same for work on the items 0 ... count - 1.
void run_in_order(std::size_t count, const std::function<void(std::size_t, Outcome&)>& work,
                  const std::function<void(const Outcome&)>& deliver, int jobs);

/// What --jobs asks for, or for 0 one for each core that this process may use.
int threads_for(int jobs);

} // namespace satake::cli
