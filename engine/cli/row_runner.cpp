#include "cli/row_runner.hpp"

#include "api/outcome.hpp"
#include "api/row_worker.hpp"
#include "api/skipped_rows.hpp"
#include "cli/output.hpp"
#include "cli/pipeline.hpp"
#include "cli/progress.hpp"
#include "input/table/row_source.hpp"
#include "satake/error.hpp"

#include <algorithm>
#include <functional>
#include <iterator>
#include <mutex>
#include <string>
#include <vector>

namespace satake::cli {

int solve_rows(RowSource& source, const RowRun& run,
               const std::function<void(const Outcome&)>& deliver) {
  const int jobs = threads_for(run.jobs);
  ProgressLine progress("rows");
  long rows = 0;
  int status = 0;
  SkippedRows skipped(!run.options.skip_incomplete);
  const auto report_and_deliver = [&](const Outcome& outcome) {
    rows += outcome.rows;
    progress.update(rows, 0);
    std::vector<std::string> messages;
    for (const SkippedRow& row : outcome.skipped) {
      std::ranges::move(skipped.add(row), std::back_inserter(messages));
    }
    for (const Message& message : outcome.messages) messages.push_back(message.text);
    std::unique_lock<std::mutex> hidden;
    if (run.writes_to_screen || !messages.empty()) hidden = progress.hide();
    std::ranges::for_each(messages, say);
    deliver(outcome);
    if (outcome.failures > 0) status = 1;
  };
  const Stages stages = {.read = [&](bool may_wait) { return source.read(may_wait); },
                         .work = RowWorker(source, run.options, *run.format),
                         .deliver = report_and_deliver};
  const auto give_notes = [&] {
    const std::unique_lock<std::mutex> hidden = progress.hide();
    std::ranges::for_each(skipped.take_notes(), say);
  };
  try {
    run_pipeline(stages, jobs);
  } catch (const Error&) {
    give_notes();
    throw;
  }
  give_notes();
  return status;
}

} // namespace satake::cli
