#include "core/representation.hpp"

#include "core/integer.hpp"
#include "core/text.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <vector>

namespace satake {

std::vector<int> HighestWeight::partition() const {
  std::vector<int> parts;
  for (const int entry : doubled) {
    if (entry >= 2) parts.push_back(entry / 2);
  }
  return parts;
}

// Weyl's formula: prod l_i prod_(i<j) (l_i^2 - l_j^2) at l = lambda + rho, over its value at rho.
Integer HighestWeight::dimension() const {
  const int n = genus();
  const auto product = [n](const std::vector<int>& weight) {
    const auto l = [&](int i) { return weight[i] + 2L * (n - i) - 1; };
    Integer result = 1;
    for (int i = 0; i < n; ++i) {
      result *= l(i);
      for (int j = i + 1; j < n; ++j) result *= l(i) * l(i) - l(j) * l(j);
    }
    return result;
  };
  return exquo(product(doubled), product(std::vector<int>(n)));
}

std::string HighestWeight::written() const {
  std::vector<std::string> entries;
  entries.reserve(doubled.size());
  for (const int entry : doubled) {
    entries.push_back(entry % 2 == 0 ? std::to_string(entry / 2) : fmt::format("{}/2", entry));
  }
  return joined(entries, ",");
}

void HighestWeight::require_dominant() const {
  if (!std::is_sorted(doubled.rbegin(), doubled.rend()) || doubled.back() < 0) {
    throw Error("the entries of a highest weight must not increase, and none may be negative");
  }
  const auto differs_in_parity = [&](int entry) { return (entry - doubled[0]) % 2 != 0; };
  if (std::ranges::any_of(doubled, differs_in_parity)) {
    throw Error("the entries of a highest weight must be all whole or all half-odd");
  }
}

HighestWeight Representation::in_genus(int n) const {
  if (name == Name::spinor) return HighestWeight::spinor(n);
  if (name != Name::none) {
    std::vector<int> doubled(name == Name::adjoint ? 2 : 1, 2);
    doubled.resize(n);
    return {doubled};
  }
  if (weight.genus() == n) return weight;
  throw Error(fmt::format("the highest weight ({}) is for genus {}, but the genus is {}",
                          abridged(weight.written()), weight.genus(), n));
}

Representation Representation::named_in_genus(int n) const {
  if (name != Name::none) return *this;
  for (const Name known : {Name::spinor, Name::standard, Name::adjoint}) {
    if (Representation{known}.in_genus(n).doubled == in_genus(n).doubled) return {known};
  }
  return *this;
}

std::string Representation::written() const {
  if (name == Name::none) return '(' + weight.written() + ')';
  if (name == Name::spinor) return "spinor";
  return name == Name::standard ? "standard" : "adjoint";
}

} // namespace satake
