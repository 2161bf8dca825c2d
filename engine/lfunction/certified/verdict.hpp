// What a trial shows: the verdict, the missing factors, how far it reached, and the culprit.
#pragma once

#include "lfunction/certified/trial.hpp"
#include "lfunction/exact/euler_product.hpp"
#include "satake/types/lfunction.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace satake {

struct Verdict {
  /// In each embedding, those of the possible signs that are not refuted.
  std::map<int, std::vector<int>> signs;
  /// Whether a known sign's opposite is not refuted either.
  std::map<int, bool> opposite_survives;
  /// With the bad factors at which only one choice survives.
  EulerProduct completed;

  [[nodiscard]] bool is_refuted(int embedding) const { return signs.at(embedding).empty(); }
  [[nodiscard]] bool is_consistent(int embedding) const {
    return signs.at(embedding).size() == 1 && !opposite_survives.at(embedding);
  }
};

Verdict verdict_of(const Trial& trial);

/// The last of the good primes 2, 3, 5, ... at which T(p) + 1 and T(p) - 1 are both refuted, for an
/// embedding that is not refuted itself.
std::optional<long> tested_to(const Trial& trial, int embedding);

struct Suspects {
  std::vector<LFunction::Suspect> found;
  std::vector<std::string> notes;
};

/// Each single change after which no embedding is refuted.
Suspects suspects_of(const Trial& trial, const Verdict& verdict);

} // namespace satake
