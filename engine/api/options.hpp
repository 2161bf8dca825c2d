// Reads the options that several public functions share.
#pragma once

#include "hecke/specialisation.hpp"

#include <string>

namespace satake {

Specialisation read_specialisation(int n, const std::string& p, const std::string& weight);

} // namespace satake
