#include "lfunction/certified/fixed_point.hpp"

#include "core/flint.hpp"
#include "core/limits.hpp"
#include "lfunction/certified/reals.hpp"

#include <array>
#include <cstddef>
#include <iterator>
#include <numeric>
#include <stdexcept>
#include <utility>
#include <vector>

namespace satake {
namespace {

constexpr long digit_mask = (1L << digit_bits) - 1;

/// The bits of |x| from 2^position on, as one digit. With `is_top`, all the higher ones too.
long digit_at(const arf_struct* x, slong position, bool is_top = false) {
  if (arf_is_zero(x) != 0) return 0;
  const mp_limb_t* limbs = nullptr;
  mp_size_t size = 0;
  ARF_GET_MPN_READONLY(limbs, size, x);
  const slong bit = position - (ARF_EXP(x) - size * FLINT_BITS);
  const auto limb = [&](slong i) -> mp_limb_t { return i >= 0 && i < size ? limbs[i] : 0; };
  const slong shift = bit & (FLINT_BITS - 1);
  const slong first = (bit - shift) / FLINT_BITS;
  const mp_limb_t word = limb(first) >> shift | limb(first + 1) << 1 << (FLINT_BITS - 1 - shift);
  return static_cast<long>(is_top ? word : word & digit_mask);
}

void take_fraction(std::vector<long>& digits, const arb_struct* x, int count) {
  if (mag_cmp_2exp_si(arb_radref(x), -digit_bits * slong{count}) > 0 ||
      arf_cmpabs_2exp_si(arb_midref(x), 0) > 0) {
    throw std::logic_error("a number does not fit the kernel's fixed point");
  }
  digits.resize(count);
  for (int j = 0; j < count; ++j) {
    digits[j] = digit_at(arb_midref(x), -digit_bits * (j + 1L), j == 0);
  }
}

} // namespace

// Each step leaves out at most digits + 2 units in small products, and 1 in rounding. The error of
// t is 2 more.
void Powers::set(const arb_struct* x, const arb_struct* t, const Lengths& lengths) {
  int digits = static_cast<int>(lengths.size());
  count_ = lengths.empty() ? 0 : lengths[0];
  digits_.assign(digits * count_, 0);
  take_fraction(x_, x, digits);
  take_fraction(t_, t, digits);
  long sign = arf_sgn(arb_midref(x));
  const long sign_of_t = arf_sgn(arb_midref(t));
  for (std::size_t r = 0; r < count_; ++r, sign *= sign_of_t) {
    while (std::cmp_less_equal(lengths[digits - 1], r)) --digits;
    for (int j = 0; j < digits; ++j) digits_[j * count_ + r] = sign * x_[j];
    Wide sum = 0;
    for (int j = digits - 1; j >= 0; --j) { // the column j has the weight B^-(j+2)
      for (int a = 0; a <= j; ++a) sum += Wide{x_[a]} * t_[j - a];
      if (j + 1 < digits) x_[j + 1] = static_cast<long>(sum) & digit_mask;
      sum >>= digit_bits;
    }
    x_[0] = static_cast<long>(sum);
  }
}

void Powers::add(const Powers& other) {
  if (digits_.empty()) {
    *this = other;
    return;
  }
  for (std::size_t i = digits_.size(); i-- > 0;) {
    digits_[i] += other.digits_[i];
    if (i < count_) continue;
    digits_[i - count_] += digits_[i] >> digit_bits;
    digits_[i] &= digit_mask;
  }
}

FixedPolynomial::FixedPolynomial(const Reals& coefficients, slong exponent) {
  for (std::size_t r = 0; r < coefficients.size(); ++r) {
    const arf_struct* c = arb_midref(coefficients[r].get());
    const slong bits = arf_is_zero(c) != 0 ? 0 : ARF_EXP(c) - exponent;
    for (slong i = 0; i * digit_bits < bits; ++i) {
      if (i == std::ssize(digits_)) digits_.emplace_back();
      digits_[i].resize(r);
      digits_[i].push_back(arf_sgn(c) * digit_at(c, exponent + i * digit_bits));
    }
  }
  for (const std::vector<long>& row : digits_) lengths_.push_back(static_cast<int>(row.size()));
  if (std::reduce(lengths_.begin(), lengths_.end()) >= 1 << (126 - 2 * digit_bits)) {
    throw std::logic_error("a polynomial is too long for the kernel's fixed point");
  }
}

void FixedPolynomial::evaluate(arf_struct* value, const Powers& powers, slong exponent) const {
  // The limbs of the sum in two's complement, from the weight 1 on.
  std::array<mp_limb_t, 2 * limit::kernel_bits / FLINT_BITS> limbs; // NOLINT(*-member-init)
  mp_size_t size = 0;
  Wide pending = 0;
  int pending_bits = 0;
  const auto put = [&](Wide digit) {
    pending |= (digit & digit_mask) << pending_bits;
    pending_bits += digit_bits;
    if (pending_bits < FLINT_BITS) return;
    limbs.at(size++) = static_cast<mp_limb_t>(pending);
    pending >>= FLINT_BITS;
    pending_bits -= FLINT_BITS;
  };

  Wide sum = 0;
  for (std::size_t column = 0; column < digits_.size(); ++column, sum >>= digit_bits) {
    for (std::size_t i = column; i < digits_.size(); ++i) {
      const long* x = powers.digit(i - column);
      for (const long c : digits_[i]) sum += Wide{c} * *x++;
    }
    if (column > 0) put(sum); // the first has the weight 1 / B, and would only cost Arb a limb
  }
  for (int rest = 0; rest < 3; ++rest, sum >>= digit_bits) put(sum); // 72 bits, in whole limbs

  const bool is_negative = sum < 0;
  if (is_negative) mpn_neg(limbs.data(), limbs.data(), size);
  while (size > 0 && limbs[size - 1] == 0) --size;
  if (size == 0) {
    arf_zero(value);
    return;
  }
  arf_set_mpn(value, limbs.data(), size, is_negative ? 1 : 0);
  arf_mul_2exp_si(value, value, exponent);
}

} // namespace satake
