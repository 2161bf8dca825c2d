// The public functions on tables, which run on the caller's thread.
#include "satake/table.hpp"

#include "api/driver.hpp"
#include "api/internal.hpp"
#include "api/messages.hpp"
#include "api/tasks.hpp"
#include "core/eigenform.hpp"
#include "core/flint.hpp"
#include "core/message.hpp"
#include "core/request.hpp"
#include "emit/lfunction/format.hpp"
#include "emit/page/decimal.hpp"
#include "emit/plot/plot.hpp"
#include "emit/rows/format.hpp"
#include "emit/rows/paper_table.hpp"
#include "input/row/form_row.hpp"
#include "input/table/row_source.hpp"
#include "lfunction/lfunction.hpp"
#include "satake/error.hpp"
#include "satake/lfunction.hpp"

#include <algorithm>
#include <deque>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// Runs one task whenever the caller wants another solution.
class SolutionReader {
public:
  SolutionReader(const Table& table, bool reversed_order, const SolveRequest& request)
      : table_(table), source_(table, {.reversed_order = reversed_order}), request_(request),
        messages_([this](const Message& message) { untold_.push_back(message); },
                  {.tells_first_at_once = true, .skips_incomplete = request.skip_incomplete}) {}
  SolutionReader(const SolutionReader&) = delete;
  SolutionReader& operator=(const SolutionReader&) = delete;

  std::optional<Solution> next() {
    free_caches_when_thread_ends();
    while (!untold_.empty() || solutions_.empty()) {
      if (!untold_.empty()) {
        pass_on(table_, take_first(untold_));
      } else if (has_ended_) {
        messages_.flush();
        if (untold_.empty()) return std::nullopt;
      } else {
        run_a_task();
      }
    }
    return take_first(solutions_);
  }

private:
  template <class Item>
  static Item take_first(std::deque<Item>& items) {
    Item first = std::move(items.front());
    items.pop_front();
    return first;
  }

  /// Half a line may be lost with an interrupted read, so the next call says that the table ends.
  std::optional<Task> read_task() {
    try {
      return solving_tasks(source_, request_, keep_results_)(true);
    } catch (const Error&) {
      throw;
    } catch (...) {
      untold_.push_back({.text = "the reading was interrupted, and the later rows are not read",
                         .failure = Error::Kind::file});
      throw;
    }
  }

  void run_a_task() {
    if (!task_) {
      has_ended_ = true; // a table that cannot be read is not tried again
      task_ = read_task();
      has_ended_ = !task_;
    }
    if (!task_) return;
    Outcome outcome;
    task_->run(outcome);
    task_.reset();
    messages_.add(outcome);
    std::ranges::move(outcome.solutions, std::back_inserter(solutions_));
  }

  Table table_;
  RowSource source_;
  SolveRequest request_;
  RowFormat keep_results_;
  Messages messages_;
  std::optional<Task> task_; ///< is kept until it has run, in case that is interrupted
  std::deque<Message> untold_;
  std::deque<Solution> solutions_;
  bool has_ended_ = false;
};

std::vector<LFunction> lfunctions_of(std::vector<Eigenform> rows, const LFunctionRequest& request,
                                     const Table& table) {
  const std::vector<Eigenform> forms = gather_forms(std::move(rows));
  std::vector<LFunction> results;
  const auto deliver = [&](Outcome& outcome) {
    for (const Message& message : outcome.messages) pass_on(table, message);
    std::ranges::move(outcome.lfunctions, std::back_inserter(results));
  };
  run_in_order(lfunction_tasks(forms, request, {}), deliver, 1);
  return results;
}

} // namespace

void pass_on(const Table& table, const Message& message) {
  if (!message.failure && table.on_note) table.on_note(message.whole());
  if (!message.failure) return;
  if (!table.on_error) throw Error(message.whole(), *message.failure);
  table.on_error(Error(message.whole(), *message.failure));
}

std::vector<Eigenform> read_rows(const Table& table, bool reversed_order) {
  RowSource source(table, {.reversed_order = reversed_order, .takes_bad_primes = true});
  Messages messages([&](const Message& message) { pass_on(table, message); }, {});
  std::vector<Eigenform> rows =
      read_rows(source, {}, [&](const Outcome& outcome) { messages.add(outcome); });
  messages.flush();
  return rows;
}

LFunctionRequest request_with_tensor(const LFunctionOptions& options) {
  LFunctionRequest request = read_request(options);
  if (options.tensor.paths.empty() && !options.tensor.read) return request;
  try {
    request.tensor = gather_forms(read_rows(options.tensor, false));
  } catch (const Error& error) {
    if (error.kind() != Error::Kind::input) throw;
    throw Error(error.what() +
                std::string(" (no flag applies to the second table, so give such a table first)"));
  }
  if (request.tensor.empty()) throw Error("the second table has no forms");
  return request;
}

SolutionStream solve_table(const Table& table, const SolveOptions& options) {
  free_caches_when_thread_ends();
  const auto reader =
      std::make_shared<SolutionReader>(table, options.reversed_order, read_request(options));
  return [reader] { return reader->next(); };
}

std::string tabulate(const Table& table, const Tabulation& tabulation,
                     const SolveOptions& options) {
  free_caches_when_thread_ends();
  PaperTable result(tabulation);
  if (tabulation.factor && !result.is_exact()) {
    pass_on(table, {.text = "factor has no effect on a table of " + tabulation.kind});
  }
  SolutionReader reader(table, options.reversed_order, result.request(options.skip_incomplete));
  while (const std::optional<Solution> solution = reader.next()) result.add(*solution);
  if (result.is_empty()) throw Error("no row was solved, so there is no table");
  return result.document();
}

std::string plot(const Table& table, const std::string& kind, const SolveOptions& options) {
  free_caches_when_thread_ends();
  Plot picture(kind);
  SolutionReader reader(table, options.reversed_order, Plot::request(options.skip_incomplete));
  while (const std::optional<Solution> solution = reader.next()) picture.add(*solution);
  if (picture.is_empty()) throw Error("no row was solved, so there is nothing to plot");
  return picture.document();
}

std::vector<LFunction> lfunction(const std::vector<Row>& rows, const LFunctionOptions& options) {
  free_caches_when_thread_ends();
  const LFunctionRequest request = request_with_tensor(options);
  return lfunctions_of(
      read_form_rows(rows, {.reversed_order = options.reversed_order, .takes_bad_primes = true}),
      request, {});
}

std::vector<LFunction> lfunction_table(const Table& table, const LFunctionOptions& options) {
  free_caches_when_thread_ends();
  const LFunctionRequest request = request_with_tensor(options);
  return lfunctions_of(read_rows(table, options.reversed_order), request, table);
}

Ball value_at(const LFunction& lfunction, const std::string& s, int digits, int derivative) {
  free_caches_when_thread_ends();
  if (!lfunction.numbers) {
    throw Error("a stored L-function has lost its Euler factors; compute it again");
  }
  const LFunctionRequest request =
      read_request(LFunctionOptions{.at = {s}, .digits = digits, .derivative = derivative});
  if (request.points.empty()) throw Error("give one point, and not all the critical ones");
  const int embedding = std::max(lfunction.embedding_index - 1, 0);
  return to_known_digits(
      value_of(*lfunction.numbers, embedding, request.points[0], derivative, request.digits),
      digits);
}

std::string report(const std::vector<LFunction>& lfunctions, const std::string& format,
                   bool standalone) {
  return lfunction_format(format, standalone).document(lfunctions);
}

} // namespace satake
