// A GiNaC expression as terms in an order of our own, since GiNaC's changes from run to run.
#pragma once

#include "core/expression.hpp"
#include "core/rational.hpp"

#include <ginac/ginac.h>

#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace satake {

/// Terms are collected by the first level, then within each group by the next.
enum class Level { basis, variable, parameter, exponential };

/// A factor that is not taken apart: a symbol other than p, a sum, or a power such as p^(2k).
struct Atom {
  Level level = Level::parameter;
  bool ascending = false; ///< X is, as in 1 - a X + p X^2
  Expression written;     ///< of an exponential, the base
  GiNaC::ex exponent;     ///< of an exponential, without its constant
  std::string sort_key;
};

using Powers = std::vector<std::pair<int, long>>; ///< atoms, in order, with their exponents

struct Term {
  Rational coefficient;
  long p_exponent = 0;
  Powers powers;
};

struct Terms {
  std::vector<Atom> atoms;
  std::vector<Term> terms; ///< by their atoms, and then by decreasing powers of p
  bool is_general = false; ///< it has a function of core/general.hpp, which the terms leave out
};

/// Takes the sum apart without expanding it. `arrange` writes the inner expressions.
Terms sorted_terms(const GiNaC::ex& e, const std::function<Expression(const GiNaC::ex&)>& arrange);

[[noreturn]] void refuse_to_write(const GiNaC::ex& e);

/// Orders names as people do: c2 before c10, and double cosets by similitude.
std::string sort_key(const std::string& name);

} // namespace satake
