#include "input/row/lmfdb_label.hpp"

#include "core/text.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satake {

std::optional<LmfdbLabel> LmfdbLabel::of(std::string_view label) {
  constexpr std::size_t longest_weight = 4;
  if (label.empty() || !is_digit(label[0])) return std::nullopt;
  std::vector<std::string> parts;
  std::string shape; // 0 for a number, and a for a word
  for (std::size_t at = 0; at <= label.size() && parts.size() < 8;) {
    const std::size_t end = std::min(label.find('.', at), label.size());
    const std::string& part = parts.emplace_back(label.substr(at, end - at));
    const bool is_a_word = !part.empty() && std::ranges::all_of(part, is_letter);
    if (!is_a_word && !(is_digits(part) && part.size() <= 15)) return std::nullopt;
    shape += is_digits(part) ? '0' : 'a';
    at = end + 1;
  }
  if ((shape == "00aa" || shape == "00aa00") && parts[1].size() <= longest_weight) {
    return LmfdbLabel{.level = parts[0], .k = parts[1], .character_orbit = parts[2]};
  }
  if (shape != "0a000aa" || parts[0] != "2") return std::nullopt;
  if (std::max(parts[3].size(), parts[4].size()) > longest_weight) return std::nullopt;
  return LmfdbLabel{parts[0], parts[2], parts[3], parts[4], parts[5]};
}

std::vector<long> LmfdbLabel::weight() const {
  if (j.empty()) return {std::stol(k)};
  return {std::stol(k) + std::stol(j), std::stol(k)};
}

} // namespace satake
