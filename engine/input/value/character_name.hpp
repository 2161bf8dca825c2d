#pragma once

#include "core/dirichlet_character.hpp"

#include <memory>
#include <string_view>

namespace satake {

/// Reads a fundamental discriminant such as -4, or the Conrey label of a primitive character such
/// as 5.2. The trivial character gives null.
std::shared_ptr<const DirichletCharacter> read_primitive_character(std::string_view text);

} // namespace satake
