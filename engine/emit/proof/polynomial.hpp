#pragma once

#include "satake/types/formula.hpp"

#include <string>

namespace satake {

std::string verdict_as_text(const PolynomialVerdict& verdict);
std::string verdict_as_json(const PolynomialVerdict& verdict);

} // namespace satake
