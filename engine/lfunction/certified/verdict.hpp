// What the test of the functional equation shows: the verdict, the missing factors, how far the
// test reaches, and the suspects.
#pragma once

#include "lfunction/certified/functional_equation.hpp"
#include "lfunction/ldata/inputs.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace satake {

struct Verdict {
  /// In each embedding, the possible signs that are not refuted.
  std::map<int, std::vector<int>> signs;
  /// In each embedding, whether the opposite of a known sign is not refuted.
  std::map<int, bool> opposite_survives;
  /// The data, with each bad factor filled in for which only one candidate is not refuted.
  LData completed;

  [[nodiscard]] bool is_refuted(int embedding) const { return signs.at(embedding).empty(); }
  [[nodiscard]] bool refutes_some() const {
    return std::ranges::any_of(signs, [](const auto& entry) { return entry.second.empty(); });
  }
  [[nodiscard]] bool is_consistent_in_all() const {
    return std::ranges::all_of(signs,
                               [this](const auto& entry) { return is_consistent(entry.first); });
  }
  [[nodiscard]] bool is_consistent(int embedding) const {
    return signs.at(embedding).size() == 1 && !opposite_survives.at(embedding);
  }
};

Verdict verdict_of(const FunctionalEquationTest& test);

/// The largest p such that, at each good prime up to p, a change of the main input value by 1 or -1
/// is refuted. Requires an embedding in which the data themselves are not refuted. It gives nothing
/// for an open phase, which a change would move.
std::optional<long> tested_to(const FunctionalEquationTest& test, const Changed& changed,
                              int embedding);

struct Suspects {
  std::vector<Suspect> found;
  std::vector<std::string> notes;
};

/// Each single change after which no embedding is refuted.
Suspects suspects_of(const FunctionalEquationTest& test, const Inputs& inputs,
                     const Verdict& verdict);

} // namespace satake
