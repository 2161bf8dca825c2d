// Real numbers in four words, for the rows that need neither Arb's range nor its precision.
#pragma once

#include "core/flint.hpp"
#include "core/integer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace satake {

/// A multiple of 2^-192, in two's complement. The caller must keep its size below 2^63.
class Fixed {
public:
  static constexpr int fraction_bits = 192;
  static constexpr double unit = 0x1p-192;

  Fixed() = default;
  /// The given number of units.
  explicit Fixed(const Integer& units) { fmpz_get_signed_ui_array(data(), words, units.get()); }
  /// Less than a unit away from x.
  explicit Fixed(double x) {
    double rest = std::abs(x);
    for (std::size_t i = words; i-- > 0;) {
      words_[i] = static_cast<ulong>(rest);
      rest = (rest - static_cast<double>(words_[i])) * 0x1p64;
    }
    if (x < 0) *this = Fixed() - *this;
  }

  /// With a relative error below 2^-50.
  [[nodiscard]] double approximate() const {
    const auto [low, middle, high, whole] = size().words_;
    const double sum = static_cast<double>(low) * 0x1p-192 +
                       static_cast<double>(middle) * 0x1p-128 +
                       static_cast<double>(high) * 0x1p-64 + static_cast<double>(whole);
    return is_negative() ? -sum : sum;
  }

  /// Sets a ball with this midpoint.
  void put_into(arb_struct* ball, double radius) const {
    const Fixed digits = size();
    arb_zero(ball);
    if (const slong length = digits.length(); length > 0) {
      arf_set_mpn(arb_midref(ball), digits.data(), length, is_negative() ? 1 : 0);
    }
    arb_mul_2exp_si(ball, ball, -fraction_bits);
    mag_set_d(arb_radref(ball), radius);
  }

  friend Fixed operator+(Fixed a, const Fixed& b) {
    mpn_add_n(a.data(), a.data(), b.data(), words);
    return a;
  }
  friend Fixed operator-(Fixed a, const Fixed& b) {
    mpn_sub_n(a.data(), a.data(), b.data(), words);
    return a;
  }
  /// Rounded down. GMP reads a negative factor as 2^64 more, which the subtractions take back.
  friend Fixed operator*(const Fixed& a, const Fixed& b) {
    std::array<ulong, 2 * words> product; // NOLINT(*-member-init)
    mpn_mul_n(product.data(), a.data(), b.data(), words);
    if (a.is_negative()) mpn_sub_n(&product[words], &product[words], b.data(), words);
    if (b.is_negative()) mpn_sub_n(&product[words], &product[words], a.data(), words);
    Fixed result;
    result.words_ = {product[3], product[4], product[5], product[6]};
    return result;
  }
  /// Rounded down. Requires a positive a.
  friend Fixed square_root(const Fixed& a) {
    std::array<ulong, 2 * words - 1> shifted{};
    std::ranges::copy(a.words_, &shifted[words - 1]);
    Fixed root;
    mpn_sqrtrem(root.data(), nullptr, shifted.data(), a.length() + slong{words} - 1);
    return root;
  }

private:
  static constexpr std::size_t words = 4;

  [[nodiscard]] ulong* data() { return words_.data(); }
  [[nodiscard]] const ulong* data() const { return words_.data(); }
  [[nodiscard]] bool is_negative() const { return static_cast<slong>(words_.back()) < 0; }
  [[nodiscard]] Fixed size() const { return is_negative() ? Fixed() - *this : *this; }
  /// The number of words up to the highest that is not 0.
  [[nodiscard]] slong length() const {
    slong count = words;
    while (count > 0 && words_[count - 1] == 0) --count;
    return count;
  }

  std::array<ulong, words> words_{}; ///< the least first
};

} // namespace satake
