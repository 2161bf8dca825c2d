#include "api/lift.hpp"

#include "core/algebraic.hpp"
#include "core/eigenvalues.hpp"
#include "core/flint.hpp"
#include "input/row/record.hpp"
#include "lift/eigenvalues.hpp"
#include "lift/estimates.hpp"
#include "lift/existence.hpp"
#include "lift/request.hpp"
#include "lift/result.hpp"
#include "lift/spherical.hpp"
#include "numeric/described.hpp"
#include "satake/formula.hpp"

#include <ginac/ginac.h>

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace satake {

namespace {

/// The row of the cusp form that a Klingen lift starts from.
ExactRow read_source(const LiftRequest& request, const LiftOptions& options) {
  const auto first = request.whole_weight.begin();
  const std::vector<long> weight(first, first + request.source_genus);
  const Row defaults = {{"genus", std::to_string(request.source_genus)},
                        {"weight", weight_text(weight)},
                        {"p", options.p},
                        {"field", options.field}};
  ExactRow row = read_row(Record::of(options.source), {.defaults = Record::of(defaults)});
  if (row.form.weight != weight || row.form.p != request.p) {
    throw Error("the source form must have the lift's prime, and its first weights");
  }
  return row;
}

/// From any sufficient set of eigenvalues. The result lies in the row's field.
Spherical<Algebraic> parameters_of(const ExactRow& row) {
  const auto completed = [&](const auto& given) -> Spherical<Algebraic> {
    std::vector<std::string> notes;
    const auto all = complete_as_described(row.form, given, notes);
    if (!notes.empty()) throw Error("the source form: " + notes[0]);
    if (!all.t_p) throw Error("the source form needs T(p)");
    return {.t = *all.t_p, .m = {all.m.begin(), all.m.end()}};
  };
  return std::visit(completed, row.eigenvalues);
}

} // namespace

Lift lift(const std::string& kind, const LiftOptions& options) {
  free_caches_when_thread_ends();
  const LiftRequest request(kind, options);
  if (!request.is_numeric()) {
    require_small_symbolic_lift(request);
    const GiNaC::exvector values = request.symbolic_values(options);
    return lift_in_symbols(kind, request, symbolic_eigenvalues(request, values));
  }
  const auto [field, values] = request.numeric_values(options);
  require_small_numeric_lift(request, values, field ? field->degree() : 1);
  std::optional<ExactRow> row;
  if (!options.source.empty()) row = read_source(request, options);
  const Spherical<Algebraic> source = row ? parameters_of(*row) : Spherical<Algebraic>();
  return lift_in_numbers(kind, options.label, request,
                         numeric_eigenvalues(request, values, source));
}

std::optional<std::string> doubt_about_lift(const std::string& kind, const LiftOptions& options) {
  return note_on_convergence(LiftRequest(kind, options).type());
}

} // namespace satake
