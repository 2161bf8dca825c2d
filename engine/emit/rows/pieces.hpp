// What the formats of solutions share with those of L-functions.
#pragma once

#include "satake/types/solve.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace satake {

constexpr std::size_t name_width = 12;

/// An indented name, and beside it a text with marks for line breaks.
void add_line(std::string& out, std::string_view name, std::string_view marked);

/// 1 + a X + ..., with marks for line breaks.
void append_polynomial(std::string& text, const std::vector<std::string>& coefficients,
                       char variable);

/// An exact value with another name for the generator, since the user's may mean something else.
std::string with_generator(std::string_view value, std::string_view name);

/// Whether the Arthur parameter is more than one tempered summand.
bool looks_like_a_lift(const Solution& solution);

} // namespace satake
