#include "emit/forms/forms.hpp"

#include "api/driver.hpp"
#include "api/forms_job.hpp"
#include "cli/command.hpp"
#include "cli/destination.hpp"
#include "cli/flag.hpp"
#include "cli/output.hpp"
#include "cli/report.hpp"
#include "cli/row_input.hpp"
#include "core/message.hpp"
#include "core/text.hpp"
#include "emit/rows/format.hpp"
#include "satake/error.hpp"
#include "satake/types/forms.hpp"
#include "satake/types/solve.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake::cli {
namespace {

class FormsCommand : public Command {
public:
  Description describe() override {
    const auto for_from = [](const char* names, const char* value, const std::string& help,
                             std::string& text) {
      return Flag{
          .names = names, .value = value, .help = "With --from: " + help, .reader = into(text)};
    };
    std::vector<Flag> flags = {
        genus_flag(unless_empty(into(options_.genus))),
        weight_flag(options_.weight,
                    "The weight, as 20 or (14,8), or a range of scalar weights, as 20..26"),
        {.names = "--sym",
         .value = "J",
         .help = "In genus 2, take the weight det^k Sym^J",
         .reader = into(sym_)},
        prime_flag(options_.p, "Write the eigenvalues at this prime, or at those in a range A..B"),
        {.names = "--squares-to",
         .value = "B",
         .help = "Give the operators at p^2 only for p <= B",
         .reader = into(options_.squares_to)},
        {.names = "--only",
         .value = "KIND",
         .help = "Give only the lifts, or only the non-lifts",
         .reader = into(options_.only, {"lifts", "non-lifts"})},
        {.names = "--space",
         .value = "NAME",
         .help = "The space: cusp (default), or full with the Eisenstein and Klingen series",
         .reader = into(options_.space, {"cusp", "full"})},
        {.names = "--fourier",
         .value = "D",
         .help = "Give the Fourier coefficients whose Gram matrix has a determinant up to D",
         .reader = into(options_.fourier)},
        {.names = "--from",
         .value = "FILE",
         .help = "Find the eigenvalues of the form with these Fourier coefficients, in CSV or an "
                 "LMFDB sample",
         .reader = into(from_)},
        for_from("--level", "N", "the N of Gamma_0(N); 1 by default", options_.level),
        for_from("--character", "D", "the discriminant of the form's quadratic character",
                 options_.character),
        for_from("--field", "POLYNOMIAL", "the polynomial of the field of the coefficients",
                 options_.field),
        for_from("--label", "TEXT",
                 "the label of the form, which also chooses it in a table of several",
                 options_.label),
        {.names = "-j,--jobs",
         .value = "N",
         .help = "The number of threads; by default one for each core",
         .reader = unless_empty(into(options_.jobs))},
    };
    destination_.add_flags(flags, {"text", "jsonl", "csv"},
                           "text (default without -p), csv (default with -p) or jsonl");
    return {.name = "forms",
            .summary = "Compute the eigenforms of level 1 and their Hecke eigenvalues",
            .details =
                "Gives every Galois orbit in genus 1 and 2, and in genus 3 for a scalar weight up "
                "to 22. In any other genus it lists the cusp forms that are built from those of "
                "genus 1 and 2. With -p it writes rows that solve and lfunction read.",
            .examples = {"satake forms -n 2 -k 20",
                         "satake forms -n 2 -k 20 --only non-lifts -p 2..50 | satake lfunction -",
                         "satake forms -n 2 -k 8 --sym 6 -p 2..100 --squares-to 10",
                         "satake forms -n 2 -k 35 --fourier 50", "satake forms -n 3 -k 12 -p 2..3",
                         "satake forms -n 8 -k 13"},
            .flags = flags};
  }

  int run() override {
    options_.sym = sym_.value_or(0);
    if (from_) options_.from.paths = {*from_};
    require_other_files(options_.from.paths, destination_.path);
    const bool has_rows = from_ || !options_.p.empty();
    const std::string format = destination_.format_or(has_rows ? "csv" : "text");
    if (has_rows && !is_among(format, "csv jsonl")) {
      throw Error("rows are written as csv or jsonl; for a table, pipe them into 'satake solve - "
                  "--table eigenvalues'");
    }
    if (!has_rows) list_of_forms({}, format); // checks the format
    if (!from_ && has_rows && std::exchange(options_.fourier, std::nullopt)) {
      say("--fourier has no effect with -p");
    }
    if (!has_rows && options_.squares_to) say("--squares-to has no effect without -p");

    Report report(destination_.path, {}, "primes");
    const FormsJob job(options_);
    if (has_rows || format != "text" || job.forms.empty()) std::ranges::for_each(job.notes, say);
    if (!has_rows) report({.records = list_of_forms(job.forms, format), .has_a_result = true});
    report.total = job.count_tasks();
    bool needs_a_header = format == "csv";
    const auto deliver = [&](Outcome& outcome) {
      for (const Row& row : outcome.rows) {
        if (std::exchange(needs_a_header, false)) outcome.records = csv_header(row);
        outcome.records += format == "csv" ? csv_line(row) : json_line(row);
      }
      outcome.has_a_result = !outcome.rows.empty() || job.forms.empty();
      outcome.has_a_failure = std::ranges::any_of(
          outcome.messages, [](const Message& message) { return message.failure.has_value(); });
      report(outcome);
    };
    run_in_order(job.tasks(), deliver, options_.jobs);
    return report.finish();
  }

private:
  FormsOptions options_{.jobs = 0};
  std::optional<int> sym_;
  std::optional<std::string> from_;
  Destination destination_;
};

} // namespace

std::unique_ptr<Command> forms_command() { return std::make_unique<FormsCommand>(); }

} // namespace satake::cli
