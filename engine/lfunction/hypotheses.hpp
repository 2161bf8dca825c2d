// When the functional equation can be tested, and on what a test rests.
#pragma once

#include "lfunction/exact/euler_product.hpp"

#include <optional>
#include <string>
#include <vector>

namespace satake {

/// Why the hypotheses are not to be expected in an embedding, if they are not.
std::optional<std::string> obstacle(const EulerProduct& product, int embedding);

std::vector<std::string> hypotheses_of(const EulerProduct& product);

/// The rows that are at odds with temperedness, as notes.
std::vector<std::string> notes_on_temperedness(const EulerProduct& product, int embedding);

/// About how far a table must go to tell the two signs apart.
long primes_needed(const EulerProduct& product);

} // namespace satake
