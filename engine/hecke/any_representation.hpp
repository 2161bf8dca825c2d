// The Euler factor of any representation of Spin(2n+1), from the values of T(p) and m_0 ... m_n.
#pragma once

#include "core/determinant.hpp"
#include "core/integer.hpp"
#include "core/laurent.hpp"
#include "core/polynomial.hpp"
#include "core/representation.hpp"
#include "hecke/euler.hpp"

#include <algorithm>
#include <vector>

namespace satake {

/// The largest hook length of the weight's partition: weyl_character needs h_k up to this k.
inline int hook_length(const HighestWeight& weight) {
  const std::vector<int> parts = weight.partition();
  return parts.empty() ? 0 : parts[0] + degree(parts);
}

/// Weyl's character, from the complete symmetric polynomials h_k in the 2n numbers x_i and 1/x_i.
/// For a half-odd weight it is divided by the spinor character, which gives a character of Sp(2n).
/// With a = floor(lambda_i) - i, and i and j counted from 0, it is the determinant with the entries
///   h_(a+j) + h_(a-j-1)         for a whole weight,
///   h_(a+j) + [j > 0] h_(a-j)   for a half-odd one.
template <class Ring>
Ring weyl_character(const HighestWeight& weight, const std::vector<Ring>& h) {
  const std::vector<int> parts = weight.partition();
  const auto at = [&](int k) { return k < 0 ? Ring() : h[k]; };
  Matrix<Ring> rows(parts.size());
  for (int i = 0; i <= degree(parts); ++i) {
    const int a = parts[i] - i;
    for (int j = 0; j <= degree(parts); ++j) {
      Ring& entry = rows[i].emplace_back(at(a + j));
      if (!weight.is_half_odd()) {
        entry += at(a - j - 1);
      } else if (j > 0) {
        entry += at(a - j);
      }
    }
  }
  return determinant(rows);
}

/// prod (1 - alpha^nu X) over the weights nu, up to X^last. The r-th power sum of the alpha^nu is
/// the character at the alpha_i^r. t is the value of T(p), needed only for a half-odd weight.
template <class Field>
Polynomial<Field> truncated_euler_factor(const HighestWeight& weight, const Field& t,
                                         const std::vector<Field>& m, int last) {
  std::vector<Field> sums =
      weight.is_half_odd() ? spinor_power_sums(t, m, last) : std::vector<Field>(last + 1, 1);
  const int hook = hook_length(weight);
  if (hook == 0) return from_power_sums(sums);

  const std::vector<Field> of_alpha =
      power_sums(palindromic_polynomial(monic(reduced_polynomial(m))), hook * last);
  for (int r = 1; r <= last; ++r) {
    std::vector<Field> negated(hook + 1); // sum h_k X^k is 1 / prod (1 - z X)
    for (int k = 1; k <= hook; ++k) negated[k] = -of_alpha[r * k];
    sums[r] *= weyl_character(weight, from_power_sums(negated));
  }
  return from_power_sums(sums);
}

/// The whole Euler factor prod (1 - alpha^nu X). The caller must have checked its degree's limit.
template <class Field>
Polynomial<Field> euler_factor(const HighestWeight& weight, const Field& t,
                               const std::vector<Field>& m) {
  const int whole_degree = static_cast<int>(*to_long(weight.dimension()));
  return completed_by_symmetry(truncated_euler_factor(weight, t, m, whole_degree / 2), whole_degree,
                               weight.is_half_odd() ? m.back() : Field(1));
}

/// The sum of z^(2 (w_1 e_1 + ... + w_n e_n)) over the weights w, which is the character at
/// x_i = z^(2 e_i). Laurent's variable p serves as z.
inline Laurent character_along(const HighestWeight& weight, const std::vector<long>& e) {
  std::vector<Laurent> h(hook_length(weight) + 1);
  h[0] = 1;
  Laurent character = 1;
  for (const long exponent : e) {
    const Laurent root = Laurent::power_of_p(exponent);
    const Laurent inverse = Laurent::power_of_p(-exponent);
    for (const Laurent& x : {root * root, inverse * inverse}) {
      for (int j = 1; j <= degree(h); ++j) h[j] += x * h[j - 1];
    }
    if (weight.is_half_odd()) character *= root + inverse;
  }
  return character * weyl_character(weight, h);
}

/// The character of a whole weight, at x_i that are 1 or -1.
inline Integer character_at_signs(const HighestWeight& weight, const std::vector<long>& signs) {
  std::vector<Integer> negated(hook_length(weight) + 1); // the power sums of the x_i and 1/x_i
  for (int k = 1; k <= degree(negated); ++k) {
    for (const long x : signs) negated[k] -= k % 2 == 0 ? 2 : 2 * x;
  }
  return weyl_character(weight, from_power_sums(negated));
}

/// The largest value of 2 (w_1 + ... + w_k), where w is a sum of at most `count` of the weights of
/// the representation, each taken no more often than its multiplicity.
inline long largest_weight_sum(const HighestWeight& weight, int k, long count) {
  std::vector<long> first_k(k, 1);
  first_k.resize(weight.genus());
  const Laurent character = character_along(weight, first_k);

  long sum = 0;
  for (int i = character.polynomial().degree(); i + character.shift() > 0; --i) {
    const long taken = std::min(count, to_long(character.polynomial()[i]).value_or(count));
    sum += taken * (i + character.shift());
    count -= taken;
  }
  return sum;
}

} // namespace satake
