#include "satake/types/lfunction.hpp"

#include "api/driver.hpp"
#include "api/internal.hpp"
#include "api/tasks.hpp"
#include "cli/command.hpp"
#include "cli/destination.hpp"
#include "cli/flag.hpp"
#include "cli/output.hpp"
#include "cli/report.hpp"
#include "cli/row_input.hpp"
#include "core/eigenform.hpp"
#include "core/limits.hpp"
#include "core/representation.hpp"
#include "core/request.hpp"
#include "emit/lfunction/format.hpp"
#include "emit/rows/format.hpp"
#include "input/row/form_row.hpp"
#include "input/table/row_source.hpp"
#include "lfunction/exact/form_data.hpp"
#include "satake/error.hpp"

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace satake::cli {

namespace {

class LFunctionCommand : public Command {
public:
  Description describe() override {
    input_.takes_bad_primes = true;
    std::vector<Flag> flags = input_.flags();
    const std::vector<Flag> own = {
        {.names = "--type",
         .value = "NAME",
         .help = "The L-function: spinor (default), standard or adjoint",
         .reader = into(options_.type, {"spinor", "standard", "adjoint"})},
        {.names = "--representation",
         .value = "WEIGHT",
         .help =
             "The L-function of any representation, by a highest weight such as (2,0) or by name",
         .reader = into(options_.representation)},
        {.names = "--twist",
         .value = "CHI",
         .help = "Twist by a primitive character: a discriminant such as -4, or a Conrey label "
                 "such as 5.2",
         .reader = into(options_.twist)},
        {.names = "--tensor",
         .value = "FILE",
         .help = "Take the tensor product of each form with each form of this table",
         .reader = into(tensor_)},
        {.names = "--with-representation",
         .value = "WEIGHT",
         .help = "With --tensor: the representation of the second table's forms; spinor by default",
         .reader = into(options_.with_representation)},
        {.names = "--conductor",
         .value = "N",
         .help = "The conductor of the form's own L-function, if it differs from the level. If a "
                 "twist or a second form shares a prime with the level, that of the result",
         .reader = into(options_.conductor)},
        {.names = "--sign",
         .value = "SIGN",
         .help =
             "The sign of the functional equation, 1 or -1, of the same L-function as --conductor",
         .reader = into(options_.sign)},
        {.names = "--atkin-lehner",
         .value = "SIGNS",
         .help = "The Atkin-Lehner signs at the primes of the level in turn, as in +-?, where 0 or "
                 "? is unknown",
         .reader = into(options_.atkin_lehner)},
        {.names = "--at",
         .value = "S",
         .help =
             "Give L(S) at a point such as 1/2+3*i, or at all critical points for 'critical'; at "
             "the centre by default. May be repeated",
         .reader = into(options_.at, Reader::Arity::repeated)},
        {.names = "--derivative",
         .value = "M",
         .help = "Give the derivatives of the orders 0 to M at each point",
         .reader = into(options_.derivative)},
        {.names = "--zeros",
         .value = "T",
         .help = "Find zeros on the critical line, as sign changes of Hardy's Z(t) for 0 < t <= T",
         .reader = into(options_.zeros)},
        {.names = "--digits",
         .value = "N",
         .help = "The proven digits to aim for; 20 by default. The data may determine fewer",
         .reader = into(options_.digits)},
        {.names = "--coefficients",
         .value = "M",
         .help = "Give the Dirichlet coefficients a(1) to a(M); by default up to the first unknown",
         .reader = into(options_.coefficients)}};
    flags.insert(flags.end(), own.begin(), own.end());
    destination_.add_flags(flags, lfunction_format_names());
    return {
        .name = "lfunction",
        .summary = "Compute the L-function of each form, and test its functional equation",
        .details = "Gathers the rows of each form, and gives the Dirichlet coefficients, the "
                   "gamma factors, the conductor and the sign. Under stated hypotheses it refutes "
                   "wrong data and names the culprit, recovers missing signs and bad factors, and "
                   "gives values and zeros with proven radii. A lift of level 1 gets its values "
                   "from its factors.",
        .examples =
            {"satake lfunction examples/lfunctions/277.csv",
             "satake lfunction examples/lfunctions/277.csv --at 2 --at '1+3*i' --zeros 5 "
             "--format jsonl",
             "satake lfunction -n 1 -k 12 'T(2)=-24' 'T(3)=252' 'T(5)=4830' --type standard",
             "satake lfunction examples/lfunctions/277.csv --twist -3 --derivative 1",
             "satake forms -n 2 -k 20 -p 2..100 | satake lfunction - --type standard --at critical",
             "satake lfunction examples/lfunctions/277.csv --format gp -o 277.gp"},
        .flags = flags};
  }

  int run() override {
    if (input_.skip_incomplete) {
      say("--skip-incomplete has no effect: lfunction uses incomplete rows");
    }
    const std::string name = destination_.format_or("text");
    const LFunctionFormat format = lfunction_format(name, destination_.standalone);
    options_.hardy_z = name == "svg";
    if (tensor_) take_second_table();
    const LFunctionRequest request = request_with_tensor(options_);
    RowSource source = input_.source(destination_.path);
    const std::optional<Eigenform> form = input_.form_of_the_flags();
    const bool is_named = request.type != Representation::Name::none; // and so fits any genus
    if (form && is_named) require_small_lfunction(*form, request.type);
    Report report(destination_.path, format.frame, "forms");
    const std::vector<Eigenform> forms = gather_forms(read_rows(source, format, std::ref(report)));
    report.flush_messages();
    report.total = std::ssize(forms) * std::max(std::ssize(request.tensor), 1L);
    double pictures = 0;
    for (const Eigenform& form : forms) {
      pictures += form.embeddings.empty() ? form.field_degree() : 1;
    }
    if (options_.hardy_z) limit::require("the number of pictures", pictures, limit::pictured_forms);
    run_in_order(lfunction_tasks(forms, request, format), std::ref(report),
                 report.total < 2 ? 1 : input_.jobs);
    return report.finish();
  }

private:
  void take_second_table() {
    const bool reads_standard_input =
        input_.inputs.empty() || std::ranges::count(input_.inputs, "-") > 0;
    if (tensor_ == "-" && reads_standard_input) {
      throw Error("only one of the two tables can be standard input");
    }
    options_.tensor = {.paths = {*tensor_}, .on_note = say};
    require_other_files(options_.tensor.paths, destination_.path);
  }

  std::optional<std::string> tensor_;
  RowInput input_;
  LFunctionOptions options_;
  Destination destination_;
};

} // namespace

std::unique_ptr<Command> lfunction_command() { return std::make_unique<LFunctionCommand>(); }

} // namespace satake::cli
