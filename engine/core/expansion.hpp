#pragma once

#include <ginac/ginac.h>

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {

/// What a page needs to know of a polynomial, to set it one coefficient at a time.
struct Expansion {
  GiNaC::ex polynomial; ///< for which all this is true
  GiNaC::ex variable;
  std::string stem; ///< of the names of its coefficients
  GiNaC::ex index;  ///< j, unless the weight has that name
  int degree = 0;
  bool is_cut = false; ///< it is the start of a longer one, up to that degree
  /// The coefficient of the power degree - j, in terms of that of the power j.
  std::optional<GiNaC::ex> mirror;
  /// Equations that define what the mirror uses.
  std::vector<std::pair<GiNaC::ex, GiNaC::ex>> definitions;
};

struct Expansions {
  std::vector<Expansion> items;
};

} // namespace satake
