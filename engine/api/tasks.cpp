#include "api/tasks.hpp"

#include "api/driver.hpp"
#include "api/skipped_rows.hpp"
#include "core/eigenform.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "core/message.hpp"
#include "core/request.hpp"
#include "core/text.hpp"
#include "emit/lfunction/format.hpp"
#include "emit/rows/fields.hpp"
#include "emit/rows/format.hpp"
#include "emit/rows/solution.hpp"
#include "input/row/column.hpp"
#include "input/row/form_row.hpp"
#include "input/row/record.hpp"
#include "input/row/row_cells.hpp"
#include "input/table/row_source.hpp"
#include "lfunction/lfunction.hpp"
#include "lfunction/one_field.hpp"
#include "satake/error.hpp"
#include "satake/types/lfunction.hpp"
#include "satake/types/solve.hpp"
#include "solve/solve.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

template <class Result>
void add_results(std::vector<Result> results, const Format<Result>& format,
                 std::vector<Result>& kept, Outcome& outcome) {
  outcome.has_a_result = true;
  if (!format.write) {
    std::ranges::move(results, std::back_inserter(kept));
    return;
  }
  for (const Result& result : results) {
    format.write(outcome.records += format.frame.separator, result);
  }
}

template <class Result>
void add_failure(const Failure& failure, const Format<Result>& format, Outcome& outcome) {
  outcome.has_a_failure = true;
  if (format.write_failure) {
    format.write_failure(outcome.records += format.frame.separator, failure);
  }
}

/// In a table a row past a limit is one failed row. On the command line it is the whole request.
void refuse_if_requested(long line, const Error& error) {
  if (line == 0 && error.kind() == Error::Kind::limit) throw error;
}

/// Adds what there is to say of one record to an outcome.
struct RecordReport {
  const RowSource& source;
  const Record& record;
  Outcome& outcome;
  bool names_the_prime = false;

  [[nodiscard]] std::string prime() const {
    return abridged(RowCells(record, source.options())[Role::p].text);
  }

  void tell(const std::optional<std::string>& text,
            std::optional<Error::Kind> failure = std::nullopt) const {
    if (!text) return;
    std::string place = with_label(source.place_of(record), source.label_of(record));
    if (names_the_prime) place += (place.empty() ? "p = " : ", p = ") + prime();
    outcome.messages.push_back({place, *text, failure});
  }

  /// Reports the record if it is a remark. False if it is a row.
  [[nodiscard]] bool tells_a_remark() const {
    if (record.remark.empty()) return false;
    if (record.header) {
      tell(record.remark);
    } else {
      outcome.remarks.push_back(Message{source.place_of(record), record.remark}.whole());
    }
    return true;
  }

  void fail(const Error& error, const auto& format) const {
    refuse_if_requested(record.line, error);
    tell(error.what(), error.kind());
    add_failure({source.label_of(record), record.line, error.what()}, format, outcome);
  }

  void skip(SkippedRow::Reason reason, const std::string& detail = "") const {
    outcome.skipped.push_back({reason, source.file_of(record), source.place_of(record),
                               source.label_of(record), prime(), detail});
  }
};

void add_incomplete_row(const RecordReport& report, const TooFew& error, bool is_skipped,
                        const RowFormat& format) {
  using Reason = SkippedRow::Reason;
  const Record& record = report.record;
  if (dynamic_cast<const NoCharacter*>(&error) != nullptr &&
      (is_skipped || !record.lacks.empty())) {
    report.skip(Reason::no_character, error.what());
  } else if (!record.lacks.empty()) {
    report.skip(Reason::lacks, record.lacks);
  } else if (record.line == 0 && !record.is_of_a_form && !is_skipped) {
    report.fail(error, format);
  } else {
    report.skip(Reason::too_few, error.what());
    if (is_skipped) return;
    report.outcome.has_a_failure = true;
    if (record.line > 0 && !format.lists_incomplete_rows) return;
    add_failure({report.source.label_of(record), record.line, error.what()}, format,
                report.outcome);
  }
}

void solve_record(const RecordReport& report, const SolveRequest& request,
                  const RowFormat& format) {
  allow_interrupt();
  if (report.tells_a_remark()) return;
  const Record& record = report.record;
  ++report.outcome.done;
  if (record.is_at_a_bad_prime) {
    report.skip(SkippedRow::Reason::bad_prime);
    return;
  }
  try {
    Eigenform form = read_row(record, report.source.options());
    report.tell(doubt_about_digits(record, form));
    std::vector<Solution> solutions = solutions_of(solve_prime(std::move(form), request));
    const auto noted =
        std::ranges::find_if(solutions, [](const Solution& s) { return s.note.has_value(); });
    if (noted != solutions.end()) report.tell(noted->note);
    add_results(std::move(solutions), format, report.outcome.solutions, report.outcome);
  } catch (const TooFew& error) {
    add_incomplete_row(report, error, request.skip_incomplete, format);
  } catch (const Error& error) {
    if (record.is_of_a_form && dynamic_cast<const BadPrime*>(&error) != nullptr) {
      report.skip(SkippedRow::Reason::bad_prime);
    } else {
      report.fail(error, format);
    }
  }
}

/// Adds a message for each refuted form and doubtful export. Only a written report needs these.
void tell_of(const std::vector<LFunction>& results, const LFunctionFormat& format,
             Outcome& outcome) {
  std::optional<Message> doubt; // one for all embeddings
  for (const LFunction& l : results) {
    if (l.verdict == "refuted") {
      outcome.messages.push_back({abridged(l.label), description_of(l) + ": refuted"});
      outcome.has_a_failure = true;
    }
    if (format.doubt != nullptr && !(doubt && doubt->failure)) doubt = format.doubt(l);
  }
  if (doubt) outcome.messages.push_back({abridged(results[0].label), doubt->text, doubt->failure});
  if (doubt && doubt->failure) outcome.has_a_failure = true;
}

void add_lfunction(const Eigenform& form, const Eigenform* other, const LFunctionRequest& request,
                   const LFunctionFormat& format, Outcome& outcome) {
  std::vector<Message> faults;
  const auto add = [&](const Eigenform& first, const FormPair* pair) {
    const auto tested = std::make_shared<const TestedLFunction>(
        lfunction_of(first, pair != nullptr ? &pair->second : nullptr, request));
    faults = tested->failed_rows;
    std::vector<LFunction> results = written(*tested, first, pair, request);
    for (LFunction& result : results) result.numbers = tested;
    if (format.write) tell_of(results, format, outcome);
    add_results(std::move(results), format, outcome.lfunctions, outcome);
  };
  try {
    if (other == nullptr) {
      add(form, nullptr);
    } else {
      for (const FormPair& pair : in_one_field(form, *other)) add(pair.first, &pair);
    }
  } catch (const Error& error) {
    faults.push_back({.text = error.what(), .failure = error.kind()});
  }
  std::string name = abridged(form.label);
  if (other != nullptr && !other->label.empty()) {
    name += (name.empty() ? "times " : " times ") + abridged(other->label);
  }
  const long line = form.primes[0].origin.line;
  for (const Message& fault : faults) {
    if (format.write) refuse_if_requested(line, Error(fault.whole(), *fault.failure));
    outcome.messages.push_back({fault.place.empty() ? name : Message{name, fault.place}.whole(),
                                fault.text, fault.failure});
    add_failure({form.label, line, fault.whole()}, format, outcome);
  }
  ++outcome.done;
}

} // namespace

Tasks solving_tasks(RowSource& source, const SolveRequest& request, const RowFormat& format) {
  return [&](bool may_wait) -> std::optional<Task> {
    std::optional<Record> next = source.read(may_wait);
    if (!next) return std::nullopt;
    std::size_t bytes = 0;
    for (const std::string& cell : next->cells) bytes += cell.size();
    auto run = [&, record = std::move(*next)](Outcome& outcome) {
      solve_record({source, record, outcome, record.is_of_a_form}, request, format);
    };
    return Task{std::move(run), bytes};
  };
}

std::vector<Eigenform> read_rows(RowSource& source, const LFunctionFormat& format,
                                 const Deliver& deliver) {
  std::vector<Eigenform> rows;
  while (const std::optional<Record> record = source.read(true)) {
    allow_interrupt();
    Outcome outcome;
    const RecordReport report{source, *record, outcome};
    if (!report.tells_a_remark()) {
      limit::require("the number of rows", static_cast<double>(rows.size() + 1), limit::form_rows);
      const std::string place = source.place_of(*record);
      try {
        rows.push_back(
            read_form_row(*record, source.options(), place.empty() ? "the command line" : place));
        report.tell(doubt_about_digits(*record, rows.back()));
        report.tell(rows.back().primes[0].rounding);
      } catch (const Error& error) {
        report.fail(error, format);
      }
    }
    deliver(outcome);
  }
  return rows;
}

Tasks lfunction_tasks(const std::vector<Eigenform>& forms, const LFunctionRequest& request,
                      const LFunctionFormat& format) {
  const std::size_t others = std::max<std::size_t>(request.tensor.size(), 1);
  if (others > 1) {
    limit::require("the number of products", static_cast<double>(forms.size() * others),
                   limit::products);
  }
  return [&, others, next = std::size_t()](bool /*may_wait*/) mutable -> std::optional<Task> {
    if (next == forms.size() * others) return std::nullopt;
    const Eigenform& form = forms[next / others];
    const Eigenform* other = request.tensor.empty() ? nullptr : &request.tensor[next % others];
    ++next;
    return Task{
        [&, other](Outcome& outcome) { add_lfunction(form, other, request, format, outcome); }};
  };
}

} // namespace satake
