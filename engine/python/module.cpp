// satake._core: the library with text in and text out. The package turns that into Python's types.
#include "python/bindings.hpp"
#include "satake/satake.hpp"

#include <pybind11/pybind11.h>

PYBIND11_MODULE(_core, module) {
  pybind11::register_exception<satake::Error>(module, "Error", PyExc_ValueError);
  module.def("version", &satake::version);
  satake::python::bind_rows(module);
  satake::python::bind_formulas(module);
}
