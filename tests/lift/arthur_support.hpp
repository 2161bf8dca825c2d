#pragma once

#include "satake/formula.hpp"
#include "satake/solve.hpp"

#include <string>

namespace satake::test {

inline LiftOptions arthur(const std::string& parameter, const std::string& p = "2",
                          const std::string& weight = "") {
  return {.weight = weight, .p = p, .parameter = parameter};
}

inline Row row_of(const LiftOptions& options) { return lift_rows("arthur", options).at(0); }

inline std::string cell(const Row& row, const std::string& column) {
  for (const auto& [name, text] : row) {
    if (name == column) return text;
  }
  return "";
}

inline std::string parameter_of(const Row& row) {
  return solve(row, {.spinor = false, .arthur = true}).at(0).parameter.value_or("none");
}

} // namespace satake::test
