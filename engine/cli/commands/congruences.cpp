#include "emit/congruence/congruences.hpp"

#include "api/driver.hpp"
#include "api/internal.hpp"
#include "api/tasks.hpp"
#include "cli/command.hpp"
#include "cli/destination.hpp"
#include "cli/flag.hpp"
#include "cli/report.hpp"
#include "cli/row_input.hpp"
#include "core/eigenform.hpp"
#include "core/message.hpp"
#include "input/table/row_source.hpp"
#include "satake/types/congruence.hpp"

#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace satake::cli {
namespace {

class CongruencesCommand : public Command {
public:
  Description describe() override {
    input_.takes_bad_primes = true;
    std::vector<Flag> flags = input_.flags();
    flags.push_back({.names = "--with",
                     .value = "WHAT",
                     .help = "With 'lifts', compare each form with the lifts, the Klingen and "
                             "Eisenstein series and Harder's factors of its weight",
                     .reader = into(options_.with, {"lifts"})});
    destination_.add_flags(flags, congruence_format_names());
    return {
        .name = "congruences",
        .summary = "Find the moduli of congruence between eigenforms",
        .details = "Compares the eigenvalues of each pair of forms in the table, over the fields "
                   "that they generate. A congruence at finitely many primes is evidence, and "
                   "not a proof.",
        .examples = {"satake forms -n 2 -k 10 --sym 4 -p 2..50 | satake congruences - --with lifts",
                     "satake forms -n 2 -k 20 --space full -p 2..30 | satake congruences -",
                     "satake congruences examples/data/genus2.csv --with lifts --format latex"},
        .flags = flags};
  }

  int run() override {
    const std::string format = destination_.format_or("text");
    list_of_congruences({}, format, false); // checks the format
    options_.jobs = input_.jobs;
    RowSource source = input_.source(destination_.path);
    Report report(destination_.path, {}, "pairs");
    std::vector<Eigenform> rows = read_rows(source, {}, std::ref(report));
    const bool has_rows = !rows.empty();
    const std::vector<Congruence> found =
        congruences_among(std::move(rows), options_, [&](const Message& message) {
          report({.messages = {message}, .has_a_failure = message.failure.has_value()});
        });
    if (has_rows && (report.status == 0 || !found.empty())) {
      report({.records = list_of_congruences(found, format, destination_.standalone),
              .has_a_result = true});
    }
    return report.finish();
  }

private:
  RowInput input_;
  CongruenceOptions options_;
  Destination destination_;
};

} // namespace

std::unique_ptr<Command> congruences_command() { return std::make_unique<CongruencesCommand>(); }

} // namespace satake::cli
