// satake._core: the library with text in and text out. The package turns that into Python's types.
#include "satake/satake.hpp"

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace py = pybind11;
using namespace satake;
using Text = const std::string&;

namespace {

/// Lets Ctrl-C stop a long formula.
void check_signals(long /*done*/, long /*total*/) {
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

std::vector<std::string> solve_as_json(const Row& row, int digits, std::optional<bool> spinor,
                                       bool reversed_order, Text representation,
                                       bool skip_incomplete, bool arthur) {
  const SolveOptions options = {.digits = digits,
                                .spinor = spinor,
                                .reversed_order = reversed_order,
                                .representation = representation,
                                .skip_incomplete = skip_incomplete,
                                .arthur = arthur};
  std::vector<std::string> records;
  for (const Solution& solution : solve(row, options)) records.push_back(to_json(solution));
  return records;
}

std::vector<LFunction> lfunctions(const std::vector<Row>& rows, Text type,
                                  const std::vector<std::string>& at, Text zeros, int digits,
                                  std::optional<int> coefficients, bool hardy_z,
                                  bool reversed_order, Text conductor, Text sign,
                                  Text atkin_lehner) {
  return lfunction(rows, {.type = type,
                          .at = at,
                          .zeros = zeros,
                          .digits = digits,
                          .coefficients = coefficients,
                          .hardy_z = hardy_z,
                          .reversed_order = reversed_order,
                          .conductor = conductor,
                          .sign = sign,
                          .atkin_lehner = atkin_lehner});
}

/// The statement, the method, and whether it holds, unless it was left out.
using ClaimTuple = std::tuple<std::string, std::string, std::optional<bool>>;

std::vector<ClaimTuple> verify_as_tuples(std::optional<int> genus) {
  using Status = rewrite::Claim::Status;
  auto claims = genus ? rewrite::verify(*genus) : rewrite::verify_induction();
  if (genus) std::ranges::move(rewrite::verify_closed_forms(*genus), std::back_inserter(claims));
  std::vector<ClaimTuple> tuples;
  for (const auto& [statement, method, status] : claims) {
    std::optional<bool> holds;
    if (status != Status::left_out) holds = status == Status::holds;
    tuples.emplace_back(statement, method, holds);
  }
  return tuples;
}

} // namespace

// What uses GiNaC holds the interpreter's lock, which is what keeps it to one thread at a time.
PYBIND11_MODULE(_core, module) {
  py::register_exception<Error>(module, "Error", PyExc_ValueError);
  py::class_<Formula>(module, "Formula")
      .def_readonly("name", &Formula::name)
      .def_readonly("genus", &Formula::genus)
      .def_readonly("notes", &Formula::notes)
      .def("format",
           [](const Formula& self, Text language, bool standalone, Text layout, Text notation) {
             return to_string(self, language, standalone, {.layout = layout, .notation = notation});
           });

  module.def("version", &version);
  module.def("solve", &solve_as_json, py::call_guard<py::gil_scoped_release>());
  const py::class_<LFunction> opaque(module, "LFunction");
  module.def("lfunction", &lfunctions, py::call_guard<py::gil_scoped_release>());
  module.def("report", py::overload_cast<const std::vector<LFunction>&, Text, bool>(&report));
  module.def("formula", [](Text name, std::optional<int> genus, Text in, bool expand, Text p,
                           Text weight, Text representation, std::optional<int> order) {
    const FormulaOptions options = {.in = in,
                                    .expand = expand,
                                    .p = p,
                                    .weight = weight,
                                    .progress = check_signals,
                                    .representation = representation,
                                    .order = order};
    return genus ? formula(name, *genus, options) : general_formula(name, options);
  });
  module.def("hecke", [](Text expression, int genus, Text basis, Text p, Text weight) {
    return hecke(expression, genus,
                 {.basis = basis, .p = p, .weight = weight, .progress = check_signals});
  });
  module.def("verify", &verify_as_tuples);
  module.def("certificate", &rewrite::certificate);
  module.def("verify_identity", [](Text equation, int genus, Text basis, Text p) {
    Identity identity =
        verify_identity(equation, genus, {.basis = basis, .p = p, .progress = check_signals});
    return std::pair(identity.holds, std::move(identity.difference));
  });
  py::class_<LiftOptions>(module, "LiftOptions")
      .def(py::init<>())
      .def_readwrite("genus", &LiftOptions::genus)
      .def_readwrite("weight", &LiftOptions::weight)
      .def_readwrite("p", &LiftOptions::p)
      .def_readwrite("ap", &LiftOptions::ap)
      .def_readwrite("ag", &LiftOptions::ag)
      .def_readwrite("type", &LiftOptions::type)
      .def_readwrite("alpha", &LiftOptions::alpha)
      .def_readwrite("source", &LiftOptions::source)
      .def_readwrite("level", &LiftOptions::level)
      .def_readwrite("field", &LiftOptions::field)
      .def_readwrite("label", &LiftOptions::label)
      .def_readwrite("parameter", &LiftOptions::parameter)
      .def_readwrite("table", &LiftOptions::from)
      .def_readwrite("table_labels", &LiftOptions::from_labels);
  module.def("lift_rows", &lift_rows);
  module.def("doubt_about_lift", &doubt_about_lift);
  module.def("lift", [](Text kind, const LiftOptions& options) {
    Lift result = lift(kind, options);
    return std::pair(std::move(result.eigenvalues), std::move(result.row));
  });
}
