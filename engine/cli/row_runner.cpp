#include "cli/row_runner.hpp"

#include "cli/output.hpp"
#include "cli/pipeline.hpp"
#include "cli/progress.hpp"
#include "cli/row_source.hpp"
#include "cli/skipped_rows.hpp"
#include "core/eigenvalues.hpp"
#include "core/result.hpp"
#include "core/text.hpp"
#include "emit/rows/format.hpp"
#include "input/row/column.hpp"
#include "input/row/record.hpp"
#include "input/row/row_cells.hpp"
#include "numeric/solve.hpp"
#include "satake/error.hpp"
#include "satake/types/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

namespace satake::cli {

namespace {

/// Solves one record. A format without functions keeps the results instead of writing them.
class RowWorker {
public:
  RowWorker(const RowSource& source, SolveOptions options, const RowFormat& format)
      : source_(&source), options_(std::move(options)), format_(&format) {}

  void operator()(const Record& record, Outcome& outcome) const {
    if (!record.remark.empty()) {
      tell(record, record.remark, outcome);
      return;
    }
    ++outcome.rows;
    using Reason = SkippedRow::Reason;
    if (record.is_at_a_bad_prime) {
      skip(record, Reason::bad_prime, "", outcome);
      return;
    }
    try {
      const ExactRow row = read_row(record, source_->options());
      if (const auto doubt = doubt_about_digits(record, row)) tell(record, *doubt, outcome);
      add(record, solve_exact(row, options_, format_->extras), outcome);
      ++outcome.solved;
    } catch (const TooFew& error) {
      if (!record.lacks.empty()) {
        skip(record, Reason::lacks, record.lacks, outcome);
      } else if (record.line == 0 && !record.is_of_a_form && !options_.skip_incomplete) {
        fail(record, error, outcome);
      } else {
        skip(record, Reason::too_few, error.what(), outcome);
        if (!options_.skip_incomplete) add_failure(record, error, outcome);
      }
    } catch (const BadPrime& error) {
      if (record.is_of_a_form) {
        skip(record, Reason::bad_prime, "", outcome);
      } else {
        fail(record, error, outcome);
      }
    } catch (const Error& error) {
      // In a table a row past a limit is one failed row. On the command line it is the request.
      if (record.line == 0 && error.kind() == Error::Kind::limit) throw;
      fail(record, error, outcome);
    }
  }

private:
  [[nodiscard]] std::string prime_of(const Record& record) const {
    return abridged(RowCells(record, source_->options())[Role::p].text);
  }

  void skip(const Record& record, SkippedRow::Reason reason, const std::string& detail,
            Outcome& outcome) const {
    outcome.skipped.push_back({.reason = reason,
                               .file = source_->file_of(record),
                               .line = record.line,
                               .label = label_of(record, source_->options()),
                               .p = prime_of(record),
                               .detail = detail});
  }

  void fail(const Record& record, const Error& error, Outcome& outcome) const {
    tell(record, error.what(), outcome);
    add_failure(record, error, outcome);
  }

  void add_failure(const Record& record, const Error& error, Outcome& outcome) const {
    ++outcome.failures;
    const bool is_noted = record.line > 0 && dynamic_cast<const TooFew*>(&error) != nullptr;
    if (format_->failure == nullptr || (is_noted && !format_->lists_incomplete_rows)) return;
    outcome.text += format_->separator;
    format_->failure(outcome.text, {.label = label_of(record, source_->options()),
                                    .line = record.line,
                                    .message = error.what()});
  }

  void add(const Record& record, std::vector<Result> results, Outcome& outcome) const {
    const auto noted =
        std::ranges::find_if(results, [](const Result& r) { return r.note.has_value(); });
    if (noted != results.end()) tell(record, *noted->note, outcome);
    for (Result& result : results) {
      if (format_->solution == nullptr) {
        outcome.results.push_back(std::move(result));
        continue;
      }
      outcome.text += format_->separator;
      format_->solution(outcome.text, result);
    }
  }

  void tell(const Record& record, const std::string& message, Outcome& outcome) const {
    std::string place = source_->place_of(record);
    const std::string label = record.header ? label_of(record, source_->options()) : "";
    if (!label.empty()) place += place.empty() ? abridged(label) : " (" + abridged(label) + ")";
    if (record.is_of_a_form) place += (place.empty() ? "p = " : ", p = ") + prime_of(record);
    outcome.messages += fmt::format("satake: {}{}{}\n", place, place.empty() ? "" : ": ", message);
  }

  const RowSource* source_;
  SolveOptions options_;
  const RowFormat* format_;
};

} // namespace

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
    std::string messages;
    for (const SkippedRow& row : outcome.skipped) messages += skipped.add(row);
    messages += outcome.messages;
    std::unique_lock<std::mutex> hidden;
    if (run.writes_to_screen || !messages.empty()) hidden = progress.hide();
    write_message(messages);
    deliver(outcome);
    if (outcome.failures > 0) status = 1;
  };
  const Stages stages = {.read = [&](bool may_wait) { return source.read(may_wait); },
                         .work = RowWorker(source, run.options, *run.format),
                         .deliver = report_and_deliver};
  const auto give_notes = [&] {
    const std::unique_lock<std::mutex> hidden = progress.hide();
    write_message(skipped.take_notes());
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
