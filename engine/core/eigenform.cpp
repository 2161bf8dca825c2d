#include "core/eigenform.hpp"

#include "core/algebraic.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/ring.hpp"
#include "core/text.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace satake {

std::optional<Algebraic> PrimeData::at_power(int e) const {
  if (e == 1 && t_p) return t_p;
  if (e == 2 && t_p2) return t_p2;
  for (const auto& [kind, index, values, column] : descriptions) {
    const bool is_a_power =
        kind == Description::Kind::dirichlet || kind == Description::Kind::t_power;
    if (is_a_power && index == e) return values[0];
  }
  return std::nullopt;
}

void add_eigenvalues(PrimeData& all, const PrimeData& more) {
  const auto add = [](std::optional<Algebraic>& own, const std::optional<Algebraic>& other,
                      const std::string& name) {
    if (own && other && *own != *other) {
      throw Error(fmt::format("{} is {} and {}", name, abridged(to_string(*own)),
                              abridged(to_string(*other))));
    }
    if (other) own = other;
  };
  all.forgives_surplus = false; // a description that disagrees with another row is an error
  all.lacks_its_character = all.lacks_its_character && more.lacks_its_character;
  add(all.t_p, more.t_p, "T(p)");
  add(all.t_p2, more.t_p2, "T(p^2)");
  add(all.character, more.character, "the character");
  for (int i = 0; i <= degree(all.t); ++i) add(all.t[i], more.t[i], t_name(i));
  all.descriptions.insert(all.descriptions.end(), more.descriptions.begin(),
                          more.descriptions.end());
}

bool Eigenform::has_a_character() const {
  return std::ranges::any_of(primes, [](const PrimeData& given) {
    return given.lacks_its_character || given.character.value_or(1) != 1;
  });
}

bool Eigenform::is_bad(const Integer& p) const {
  return level && fmpz_sgn(p.get()) > 0 && fmpz_divisible(level->get(), p.get()) != 0;
}

long Eigenform::surplus(const PrimeData& given) const {
  long count = (given.t_p ? 1 : 0) + (given.t_p2 ? 1 : 0);
  for (const std::optional<Algebraic>& value : given.t) count += value ? 1 : 0;
  if (!weight.empty() && !given.t.back()) ++count;
  return count - (genus + 1);
}

Algebraic Eigenform::scalar_eigenvalue(const PrimeData& given) const {
  Algebraic value = power(given.p, motivic_weight(weight) - triangular(genus));
  if (given.character) value *= raise(*given.character, genus);
  return value;
}

std::string weight_text(const std::vector<long>& weight) {
  if (weight.empty()) return {};
  if (weight.front() == weight.back()) return std::to_string(weight[0]);
  return fmt::format("({})", fmt::join(weight, ","));
}

} // namespace satake
