#include "hecke/characters.hpp"

#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "core/laurent.hpp"
#include "hecke/double_coset.hpp"
#include "hecke/hecke_polynomial.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdlib>
#include <functional>
#include <map>
#include <span>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// Appends a coordinate to 2 (weight + rho), and moves the result into the dominant chamber.
/// Returns the sign of the Weyl element that does so, or 0 on a wall, where the character vanishes.
int append_straightened(Exponents& character, int coordinate) {
  const int size = std::abs(coordinate);
  const auto place = std::lower_bound(character.begin(), character.end(), size, std::greater<>());
  if (size == 0 || (place != character.end() && *place == size)) return 0;
  const bool odd = (character.end() - place) % 2 == 1;
  character.insert(place, size);
  return odd == (coordinate < 0) ? 1 : -1;
}

/// The character times prod_i sum_(s in steps) z^[s != 0] x_i^(s/2), by power of z and character.
auto pieri_product(const Exponents& character, std::span<const int> steps) {
  std::vector<std::vector<std::pair<Exponents, long>>> terms = {{{{}, 1}}};
  Exponents longer;
  for (const int coordinate : character) {
    std::vector<std::map<Exponents, long>> sums(terms.size() + 1);
    for (std::size_t r = 0; r < terms.size(); ++r) {
      for (const auto& [start, count] : terms[r]) {
        for (const int step : steps) {
          const int sign = append_straightened(longer = start, coordinate + step);
          if (sign != 0) sums[r + (step != 0 ? 1 : 0)][longer] += sign * count;
        }
      }
    }
    terms.clear();
    for (std::map<Exponents, long>& sum : sums) {
      std::erase_if(sum, [](const auto& term) { return term.second == 0; });
      terms.emplace_back(sum.begin(), sum.end());
    }
  }
  return terms;
}

/// 2 rho_i for the i-th of n coordinates, counted from 0.
int doubled_rho(std::size_t n, std::size_t i) { return 2 * static_cast<int>(n - i) - 1; }

DoubleCoset key_of(const Exponents& character, int d) {
  DoubleCoset key{.d = d};
  for (std::size_t i = 0; i < character.size(); ++i) {
    key.a.push_back((d + doubled_rho(character.size(), i) - character[i]) / 2);
  }
  return key;
}

} // namespace

/// The character times each elementary symmetric polynomial e_r of the y_i = x_i + 1/x_i.
auto BasisChanger::times_elementary(const Exponents& character) -> const Products& {
  allow_interrupt();
  const auto [entry, is_new] = products_.try_emplace(character);
  if (is_new) entry->second = pieri_product(character, std::array{2, 0, -2});
  return entry->second;
}

/// The character times prod (x_i^(1/2) + x_i^(-1/2)), which stands at the last power of z.
auto BasisChanger::times_spinor(const Exponents& character) -> const Products& {
  allow_interrupt();
  const auto [entry, is_new] = spinor_products_.try_emplace(character);
  if (is_new) entry->second = pieri_product(character, std::array{1, -1});
  return entry->second;
}

/// Expands in characters the monomial in T(p) and the m_l that has this highest weight.
/// With m_n = 1, T(p) has the weight (1/2, ..., 1/2), and m_(n-r) = e_r has (1^r, 0^(n-r)).
const Combination<Integer>& BasisChanger::monomial(const Exponents& doubled_weight) {
  if (const auto found = monomials_.find(doubled_weight); found != monomials_.end()) {
    return found->second;
  }
  const int n = static_cast<int>(doubled_weight.size());
  const int r = n - static_cast<int>(std::count(doubled_weight.begin(), doubled_weight.end(), 0));
  Exponents lower = doubled_weight;
  Combination<Integer> result;
  if (r == 0) {
    for (int i = 0; i < n; ++i) lower[i] = doubled_rho(n, i);
    return monomials_.emplace(doubled_weight, Combination<Integer>{{lower, 1}}).first->second;
  }
  for (int i = 0; i < r; ++i) lower[i] -= r == n ? 1 : 2;
  for (const auto& [character, coefficient] : monomial(lower)) {
    const Products& products = r == n ? times_spinor(character) : times_elementary(character);
    for (const auto& [key, count] : products[r]) add_term(result, key, coefficient * count);
  }
  return monomials_.emplace(doubled_weight, std::move(result)).first->second;
}

/// Macdonald's sum over the places of one more coordinate, before a character in k others. With
/// t = 1/p and v = t / x_1, the roots with x_1 give
///   (1 - v) prod_j (1 - v y_j + v^2) = (1 - v) sum_r (-v)^r (1 + v^2)^(k-r) e_r.
/// This is invariant under the Weyl group of the other k coordinates, so Pieri's rule applies.
auto BasisChanger::with_first_coordinate(int first, const Exponents& tail) -> const Numbered& {
  const std::pair key_of_both(first, tail);
  if (const auto found = extended_.find(key_of_both); found != extended_.end()) {
    return found->second;
  }
  const int k = static_cast<int>(tail.size());
  std::map<Exponents, IntegerPolynomial> in_t;
  const Products& products = times_elementary(tail);
  Exponents character;
  for (int r = 0; r <= k; ++r) {
    for (int s = r; s <= 2 * k - r + 1; ++s) { // the power of v
      const Integer factor = binomial(k - r, (s - r) / 2) * ((k + s) % 2 == 0 ? 1 : -1);
      for (const auto& [start, count] : products[r]) {
        const int sign = append_straightened(character = start, first - 2 * s);
        if (sign == 0) continue;
        IntegerPolynomial& sum = in_t[character];
        fmpz_poly_set_coeff_fmpz(sum.get(), s, (sum[s] + factor * (sign * count)).get());
      }
    }
  }
  Numbered result;
  for (const auto& [key, factor] : in_t) {
    if (is_zero(factor)) continue;
    const std::size_t number = numbers_.try_emplace(key, numbers_.size()).first->second;
    result.emplace_back(number, Laurent::in_inverse_of_p(factor));
  }
  return extended_.emplace(key_of_both, std::move(result)).first->second;
}

/// The Hall-Littlewood polynomial in characters: Macdonald's sum over W_n, divided by the Poincare
/// polynomial w_a, one coordinate at a time.
auto BasisChanger::hall_littlewood(const Exponents& doubled_weight) -> const Characters& {
  allow_interrupt();
  if (const auto found = hall_littlewood_.find(doubled_weight); found != hall_littlewood_.end()) {
    return found->second;
  }
  if (doubled_weight.empty()) {
    return hall_littlewood_.emplace(Exponents(), Characters{{{}, 1}}).first->second;
  }
  const int k = static_cast<int>(doubled_weight.size()) - 1;
  const int first = doubled_weight[0] + doubled_rho(k + 1, 0);
  std::vector<Laurent> sums; // by the number of their character
  for (const auto& [tail, coefficient] :
       hall_littlewood({doubled_weight.begin() + 1, doubled_weight.end()})) {
    const Numbered& terms = with_first_coordinate(first, tail);
    sums.resize(numbers_.size());
    for (const auto& [number, factor] : terms) add_product(sums[number], coefficient, factor);
  }
  const Laurent divisor = stabiliser_factor(doubled_weight);
  Characters result;
  for (const auto& [character, number] : numbers_) {
    if (is_zero(sums[number])) continue;
    result.emplace_hint(result.end(), character, sums[number] / divisor);
  }
  return hall_littlewood_.emplace(doubled_weight, std::move(result)).first->second;
}

auto BasisChanger::in_characters(const DoubleCoset& key, HeckeBasis basis) -> Characters {
  if (basis == HeckeBasis::characters) {
    Exponents shifted = key.doubled_weight();
    for (std::size_t i = 0; i < shifted.size(); ++i) shifted[i] += doubled_rho(shifted.size(), i);
    return {{shifted, 1}};
  }
  Characters result;
  if (basis == HeckeBasis::monomials) {
    for (const auto& [character, count] : monomial(key.doubled_weight())) {
      result.emplace_hint(result.end(), character, IntegerPolynomial(count));
    }
    return result;
  }
  long exponent = 0; // -sum (n + 1 - i) a_i
  for (std::size_t i = 0; i < key.a.size(); ++i) {
    exponent -= static_cast<long>(key.a.size() - i) * key.a[i];
  }
  for (const auto& [character, coefficient] : hall_littlewood(key.doubled_weight())) {
    if (basis == HeckeBasis::cosets) {
      add_term(result, character, coefficient * Laurent::power_of_p(exponent));
    } else { // at t = 1 a Hall-Littlewood polynomial is an orbit sum
      const IntegerPolynomial at_1 = Integer::copy_of(coefficient.at(1).numerator());
      add_term(result, character, Laurent(at_1));
    }
  }
  return result;
}

HeckePolynomial BasisChanger::change(const HeckePolynomial& element, HeckeBasis from,
                                     HeckeBasis to) {
  if (from == to) return element;
  long done = 0;
  const auto report = [&](std::size_t left) {
    allow_interrupt();
    ++done;
    if (progress_) progress_(done, done + static_cast<long>(left));
  };
  std::map<int, Characters> by_similitude;
  for (const auto& [monomial, coefficient] : element) {
    const DoubleCoset key = DoubleCoset::of_monomial(monomial);
    add_multiple(by_similitude[key.d], coefficient, in_characters(key, from));
    report(element.size() - done - 1 + by_similitude[key.d].size());
  }
  HeckePolynomial result;
  for (auto& [d, rest] : by_similitude) {
    while (!rest.empty()) {
      const DoubleCoset key = key_of(rest.rbegin()->first, d);
      const Characters basis_element = in_characters(key, to);
      const Laurent coefficient = rest.rbegin()->second / basis_element.rbegin()->second;
      add_multiple(rest, -coefficient, basis_element);
      result[key.monomial()] = coefficient;
      report(rest.size());
    }
  }
  return result;
}

} // namespace satake
