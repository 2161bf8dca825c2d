// The numbers l + (d-1)/2, ..., l - (d-1)/2 of all summands together are 0 and the +-(k_i - i).
#pragma once

#include "core/arthur_parameter.hpp"

#include <optional>
#include <vector>

namespace satake {

/// A multiset of those numbers, in increasing order.
using Numbers = std::vector<long>;

Numbers numbers_of(const std::vector<long>& weight);
/// Requires each weight to be known, and to have the parity of d - 1.
Numbers numbers_of(const ArthurParameter& parameter);

/// What the summand leaves of them, if they have all that it needs.
std::optional<Numbers> without(const Numbers& numbers, const Summand& summand);

/// Whether summands of these lengths and ranks can have such numbers. A long search says no.
bool can_tile(const Numbers& numbers, const ArthurParameter& open);

/// Gives its weights to each summand that has the same in every tiling.
void fill_in_forced_weights(const Numbers& numbers, ArthurParameter& open);

} // namespace satake
