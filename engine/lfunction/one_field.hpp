#pragma once

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"

#include <vector>

namespace satake {

/// Two forms over a field that their fields generate.
struct FormPair {
  Eigenform first;
  Eigenform second;
  /// The images of the two generators, if neither field is Q.
  std::vector<Algebraic> generators;
};

/// One pair for each factor of the tensor product of the fields. So each pair of embeddings of the
/// two forms is one embedding of one result. Throws if the fields are too large.
std::vector<FormPair> in_one_field(const Eigenform& first, const Eigenform& second);

} // namespace satake
