#pragma once

#include "core/expression.hpp"
#include "core/integer.hpp"
#include "core/rational.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace satake {

struct ScaledName {
  std::string name;
  Expression factor;
};

/// Reads "T1(p^2)/p" or "-(p+1)*T(p)": an operator times a rational function of p that is written.
std::optional<ScaledName> split_off_factor(std::string_view text);

/// Throws if it is 0 or has a pole there.
Rational factor_at(const Expression& factor, const Integer& p);

} // namespace satake
