// Polynomials and their arguments in fixed point, as digits to the base B = 2^56.
//
// The kernel needs a fixed absolute error, so a small coefficient needs few digits, and most terms
// of a series meet only small ones. A product of two digits leaves room in 128 bits for 2^14 of
// them, so sums need no carries until their end.
#pragma once

#include "core/flint.hpp"
#include "lfunction/certified/reals.hpp"

#include <cstddef>
#include <vector>

namespace satake {

__extension__ using Wide = __int128;
constexpr int digit_bits = 56;

/// For each digit, how many coefficients have it. The first digit is the least, and all have it.
using Lengths = std::vector<int>;

/// Numbers x_r in [-1, 1], such as x t^r. The digit j of each has the weight B^-(j+1).
class Powers {
public:
  /// Sets x_r = x t^r to as many digits as a polynomial with these lengths needs. Requires |x| and
  /// |t| to be at most 1, with radii below the last digit. Each x_r is then within
  /// (r + 1) (digits + 5) units of its own last digit.
  void set(const arb_struct* x, const arb_struct* t, const Lengths& lengths);
  /// Adds numbers with the same lengths, exactly. The sums must stay in [-1, 1].
  void add(const Powers& other);

  [[nodiscard]] const long* digit(std::size_t j) const { return &digits_[j * count_]; }

private:
  std::size_t count_ = 0;
  std::vector<long> digits_;
  std::vector<long> x_; ///< with t_, room for the work of `set`
  std::vector<long> t_;
};

/// A polynomial whose coefficients are whole numbers.
class FixedPolynomial {
public:
  /// The midpoints of the coefficients over 2^exponent, each less than 1 away.
  FixedPolynomial(const Reals& coefficients, slong exponent);

  /// Bounds all that `evaluate` is off by for one x t^r, with so many coefficients and digits. The
  /// coefficient r is off by less than 1, loses 2 for each digit, and meets the error of x t^r. The
  /// sum loses 1 more.
  static ulong rounding(ulong count, ulong digits) {
    return (count + 2) * (count + 2) * (digits + 5);
  }

  [[nodiscard]] const Lengths& lengths() const { return lengths_; }
  /// Sets `value` to 2^exponent times the sum of the coefficients times the x_r. The products that
  /// it leaves out come to less than 2 for each digit of each coefficient. Requires powers that
  /// were set for these lengths, or for larger ones.
  void evaluate(arf_struct* value, const Powers& powers, slong exponent) const;

private:
  Lengths lengths_;
  std::vector<std::vector<long>> digits_; ///< digits_[i][r] has the weight B^i
};

} // namespace satake
