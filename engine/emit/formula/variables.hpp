// The symbols that a program must declare.
#pragma once

#include <ginac/ginac.h>

#include <string>
#include <vector>

namespace satake {

/// The names in a value, main variables first, and those that occur in an exponent.
struct Variables {
  explicit Variables(const GiNaC::ex& value);

  std::vector<std::string> plain;
  std::vector<std::string> in_exponents;
};

/// What a formula for every genus depends on, besides n.
struct Signature {
  explicit Signature(const GiNaC::ex& value);

  std::vector<std::string> variables; ///< x, y or X, and p
  std::vector<std::string> weights;
  std::string stem; ///< c or T, if it has indexed symbols
  bool has_binomial = false;
  bool has_gaussian_binomial = false;
};

} // namespace satake
