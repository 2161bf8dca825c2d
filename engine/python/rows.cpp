#include "python/bindings.hpp"
#include "satake/congruence.hpp"
#include "satake/forms.hpp"
#include "satake/satake.hpp"

#include <pybind11/functional.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace py = pybind11;

namespace satake::python {
namespace {

using Note = std::function<void(const std::string&)>;

/// A class of its own, since pybind11 would make a plain function of a SolutionStream.
struct Stream {
  SolutionStream next;
};

void bind_options(py::module_& module) {
  py::class_<SolveOptions>(module, "SolveOptions")
      .def(py::init<>())
      .def_readwrite("digits", &SolveOptions::digits)
      .def_readwrite("spinor", &SolveOptions::spinor)
      .def_readwrite("reversed_order", &SolveOptions::reversed_order)
      .def_readwrite("representation", &SolveOptions::representation)
      .def_readwrite("skip_incomplete", &SolveOptions::skip_incomplete)
      .def_readwrite("arthur", &SolveOptions::arthur);
  py::class_<LFunctionOptions>(module, "LFunctionOptions")
      .def(py::init<>())
      .def_readwrite("type", &LFunctionOptions::type)
      .def_readwrite("at", &LFunctionOptions::at)
      .def_readwrite("zeros", &LFunctionOptions::zeros)
      .def_readwrite("digits", &LFunctionOptions::digits)
      .def_readwrite("coefficients", &LFunctionOptions::coefficients)
      .def_readwrite("hardy_z", &LFunctionOptions::hardy_z)
      .def_readwrite("reversed_order", &LFunctionOptions::reversed_order)
      .def_readwrite("conductor", &LFunctionOptions::conductor)
      .def_readwrite("sign", &LFunctionOptions::sign)
      .def_readwrite("atkin_lehner", &LFunctionOptions::atkin_lehner)
      .def_readwrite("representation", &LFunctionOptions::representation)
      .def_readwrite("twist", &LFunctionOptions::twist)
      .def_readwrite("tensor", &LFunctionOptions::tensor)
      .def_readwrite("with_representation", &LFunctionOptions::with_representation)
      .def_readwrite("derivative", &LFunctionOptions::derivative);
  py::class_<Tabulation>(module, "Tabulation")
      .def(py::init<std::string, int, bool, std::string, bool>());

  py::class_<Table>(module, "Table")
      .def(py::init<>())
      .def_readwrite("paths", &Table::paths)
      .def_readwrite("read", &Table::read)
      .def_readwrite("name", &Table::name)
      .def_readwrite("defaults", &Table::defaults)
      .def_readwrite("columns", &Table::columns)
      .def_readwrite("decimal_mark", &Table::decimal_mark)
      .def_readwrite("encoding", &Table::encoding)
      .def_readwrite("header", &Table::header)
      .def_readwrite("on_note", &Table::on_note)
      .def("pass_errors_to", [](Table& table, Note handler) {
        table.on_error = [handler = std::move(handler)](const Error& error) {
          handler(error.what());
        };
      });
}

void bind_solution(py::module_& module) {
  py::class_<Solution>(module, "Solution")
      .def_readwrite("label", &Solution::label)
      .def_readwrite("note", &Solution::note)
      .def("to_json", &to_json);
}

/// A class that Python can only pickle. New members go last, so that older pickles still load.
template <class Struct, auto... members>
void bind_opaque(py::module_& module, const char* name) {
  const auto save = [](const Struct& value) -> py::tuple {
    return py::make_tuple(value.*members...);
  };
  const auto load = [](const py::tuple& state) {
    Struct value;
    std::size_t next = 0;
    const auto read = [&]<class Member>(Member& member) {
      if (next < state.size()) member = state[next++].cast<Member>();
    };
    (read(value.*members), ...);
    return value;
  };
  const auto copy = [](const Struct& value, const py::object& /*memo*/) { return value; };
  py::class_<Struct>(module, name).def(py::pickle(save, load)).def("__deepcopy__", copy);
}

void bind_lfunction(py::module_& module) {
  using L = LFunction;
  bind_opaque<Ball, &Ball::re, &Ball::im, &Ball::radius>(module, "Ball");
  bind_opaque<L::BadFactor, &L::BadFactor::p, &L::BadFactor::factor, &L::BadFactor::is_recovered>(
      module, "BadFactor");
  bind_opaque<L::Suspect, &L::Suspect::p, &L::Suspect::name, &L::Suspect::value,
              &L::Suspect::is_of_the_second>(module, "Suspect");
  bind_opaque<L::Value, &L::Value::s, &L::Value::value, &L::Value::derivative>(module, "Value");
  bind_opaque<L::Pole, &L::Pole::s, &L::Pole::order, &L::Pole::leading>(module, "Pole");
  bind_opaque<L::Twist, &L::Twist::label, &L::Twist::conductor, &L::Twist::order, &L::Twist::turn>(
      module, "Twist");
  bind_opaque<L::Tensor, &L::Tensor::label, &L::Tensor::genus, &L::Tensor::weight,
              &L::Tensor::level, &L::Tensor::type, &L::Tensor::generators>(module, "Tensor");
  bind_opaque<L::Shifted, &L::Shifted::of, &L::Shifted::shift>(module, "Shifted");
  bind_opaque<L::Sample, &L::Sample::t, &L::Sample::z, &L::Sample::radius>(module, "Sample");
  bind_opaque<L, &L::label, &L::genus, &L::weight, &L::level, &L::field, &L::embedding,
              &L::embedding_index, &L::type, &L::degree, &L::conductor, &L::motivic_weight,
              &L::gamma, &L::sign, &L::is_sign_recovered, &L::is_self_dual, &L::coefficients,
              &L::has_chosen_length, &L::bad_factors, &L::verdict, &L::hypotheses, &L::tested_to,
              &L::primes_needed, &L::suspects, &L::values, &L::zeros, &L::hardy_z, &L::notes,
              &L::parameter, &L::product, &L::later_coefficients, &L::why_not_exported,
              &L::is_tempered, &L::root_number, &L::twist, &L::tensor, &L::poles, &L::constituents>(
      module, "LFunction");
}

void bind_forms(py::module_& module) {
  using O = FormsOptions;
  py::class_<O>(module, "FormsOptions")
      .def(py::init<>())
      .def_readwrite("genus", &O::genus)
      .def_readwrite("weight", &O::weight)
      .def_readwrite("sym", &O::sym)
      .def_readwrite("p", &O::p)
      .def_readwrite("squares_to", &O::squares_to)
      .def_readwrite("only", &O::only)
      .def_readwrite("space", &O::space)
      .def_readwrite("fourier", &O::fourier)
      .def_readwrite("jobs", &O::jobs)
      .def_readwrite("table", &O::from)
      .def_readwrite("level", &O::level)
      .def_readwrite("character", &O::character)
      .def_readwrite("field", &O::field)
      .def_readwrite("label", &O::label);
  bind_opaque<Form::Coefficient, &Form::Coefficient::index, &Form::Coefficient::value>(
      module, "Coefficient");
  bind_opaque<Form, &Form::label, &Form::genus, &Form::weight, &Form::field, &Form::dimension,
              &Form::cuspidal, &Form::lift, &Form::parameter, &Form::fourier, &Form::rows,
              &Form::note>(module, "Form");
  module.def("forms", &forms, WithoutTheLock());
  module.def("report_forms", &report_forms);
  module.def("rows_of", [](const Form& form) { return form.rows; });
}

void bind_congruences(py::module_& module) {
  using C = Congruence;
  py::class_<CongruenceOptions>(module, "CongruenceOptions")
      .def(py::init<std::string, bool, int>());
  bind_opaque<C::Factor, &C::Factor::prime, &C::Factor::exponent>(module, "Factor");
  bind_opaque<C, &C::labels, &C::weights, &C::kind, &C::field, &C::degree, &C::modulus, &C::factors,
              &C::cofactor, &C::primes, &C::squares, &C::note>(module, "Congruence");
  module.def("congruences", &congruences, WithoutTheLock());
  module.def("report_congruences", &report_congruences);
}

} // namespace

void bind_rows(py::module_& module) {
  bind_options(module);
  bind_solution(module);
  py::class_<Stream>(module, "Stream")
      .def("next", [](const Stream& stream) { return stream.next(); }, WithoutTheLock());
  bind_lfunction(module);
  bind_forms(module);
  bind_congruences(module);

  module.def("solve", &solve, WithoutTheLock());
  module.def("solve_table", [](const Table& table, const SolveOptions& options) {
    return Stream{solve_table(table, options)};
  });
  module.def("tabulate", &tabulate, WithoutTheLock());
  module.def("plot", &plot, WithoutTheLock());
  module.def("lfunction", &lfunction, WithoutTheLock());
  module.def(
      "value_at",
      [](const LFunction& lfunction, Text s, int digits, int derivative) {
        const Ball z = value_at(lfunction, s, digits, derivative);
        return std::vector{z.re, z.im, z.radius};
      },
      WithoutTheLock());
  module.def("lfunction_table", &lfunction_table, WithoutTheLock());
  module.def(
      "report_solutions",
      py::overload_cast<const std::vector<Solution>&, const SolveOptions&, Text, bool>(&report),
      WithoutTheLock());
  module.def("report_lfunctions",
             py::overload_cast<const std::vector<LFunction>&, Text, bool>(&report),
             WithoutTheLock());
}

} // namespace satake::python
