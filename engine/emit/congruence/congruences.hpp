#pragma once

#include "congruence/congruence.hpp"
#include "satake/types/congruence.hpp"

#include <string>
#include <vector>

namespace satake {

/// One Congruence for each modulus.
std::vector<Congruence> written(const FoundCongruences& found, const PairOfSystems& pair);

std::vector<std::string> congruence_format_names();
/// Throws for an unknown format.
std::string list_of_congruences(const std::vector<Congruence>& all, const std::string& format,
                                bool standalone);

} // namespace satake
