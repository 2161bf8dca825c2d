#include "cli/form_runner.hpp"

#include "api/form_table.hpp"
#include "api/outcome.hpp"
#include "cli/output.hpp"
#include "cli/pipeline.hpp"
#include "cli/progress.hpp"
#include "core/lfunction_input.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "emit/lfunction/format.hpp"
#include "input/row/record.hpp"
#include "input/table/row_source.hpp"
#include "lfunction/exact/forms.hpp"
#include "lfunction/lfunction.hpp"
#include "satake/error.hpp"
#include "satake/types/lfunction.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <vector>

namespace satake::cli {
namespace {

std::vector<FormRow> read_all(RowSource& source, const LFunctionFormat& format, FormRun& run) {
  return read_form_table(source, say, [&](const Record& record, const Error& error) {
    const std::string label = source.label_of(record);
    say(message_at(with_label(source.place_of(record), label), error.what()));
    if (format.failure != nullptr) {
      run.parts.push_back(format.failure({label, record.line, error.what()}));
    }
    run.status = 1;
  });
}

std::vector<std::string> parts_of(const FormRows& form, const LFunctionRequest& request,
                                  const LFunctionFormat& format, Outcome& outcome) {
  const std::string& label = form[0].exact.form.label;
  std::vector<std::string> parts;
  std::vector<std::string> faults;
  try {
    for (const LFunction& result : lfunctions_of(form, request, faults)) {
      parts.push_back(format.part(result));
      ++outcome.solved;
      if (result.verdict != "refuted") continue;
      ++outcome.failures;
      outcome.messages.push_back(
          {.text = message_at(abridged(label), description_of(result) + ": refuted")});
    }
  } catch (const Error& error) {
    faults.emplace_back(error.what());
  }
  for (const std::string& fault : faults) {
    ++outcome.failures;
    outcome.messages.push_back({.text = message_at(abridged(label), fault)});
    if (format.failure != nullptr) parts.push_back(format.failure({label, form[0].line, fault}));
  }
  return parts;
}

} // namespace

FormRun run_forms(RowSource& source, const LFunctionRequest& request, const LFunctionFormat& format,
                  int jobs) {
  const int threads = threads_for(jobs);
  FormRun run;
  const std::vector<FormRows> forms = gather_forms(read_all(source, format, run));
  if (request.with_samples) {
    limit::require("the number of pictures", static_cast<double>(forms.size()),
                   limit::pictured_forms);
  }
  std::vector<std::vector<std::string>> parts(forms.size());
  ProgressLine progress("forms");
  long done = 0;
  const auto work = [&](std::size_t i, Outcome& outcome) {
    parts[i] = parts_of(forms[i], request, format, outcome);
    ++outcome.rows;
  };
  const auto deliver = [&](const Outcome& outcome) {
    done += outcome.rows;
    progress.update(done, std::ssize(forms));
    if (outcome.solved > 0) run.has_a_result = true;
    if (outcome.failures > 0) run.status = 1;
    if (outcome.messages.empty()) return;
    const auto hidden = progress.hide();
    for (const Message& message : outcome.messages) say(message.text);
  };
  run_in_order(forms.size(), work, deliver, threads);
  for (std::vector<std::string>& own : parts) std::ranges::move(own, std::back_inserter(run.parts));
  return run;
}

} // namespace satake::cli
