#include "emit/page/decimal.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/interrupt.hpp"
#include "satake/types/solve.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <numbers>
#include <stdexcept>
#include <string>
#include <utility>

namespace satake {
namespace {

constexpr long small_exponents = 128;

/// Exact.
const RealBall& small_power_of_10(long exponent) {
  static const auto powers = [] {
    std::array<RealBall, small_exponents> all;
    for (long i = 0; i < small_exponents; ++i) arb_ui_pow_ui(all[i].get(), 10, i, 4 * all.size());
    return all;
  }();
  return powers[exponent];
}

/// x 10^exponent.
void scale(RealBall& result, const arb_struct* x, long exponent, slong precision) {
  const long size = std::abs(exponent);
  RealBall large;
  if (size >= small_exponents) arb_ui_pow_ui(large.get(), 10, size, precision);
  const RealBall& power = size < small_exponents ? small_power_of_10(size) : large;
  if (exponent >= 0) {
    arb_mul(result.get(), x, power.get(), precision);
  } else {
    arb_div(result.get(), x, power.get(), precision);
  }
}

void require_narrow(const mag_struct* radius_in_units) {
  if (mag_cmp_2exp_si(radius_in_units, -4) <= 0) return;
  throw std::logic_error("a ball is too wide for its decimals");
}

/// Appends the whole number nearest to x 10^exponent, for a nonzero x.
void append_nearest(std::string& text, const arb_struct* x, long exponent, int digits) {
  RealBall scaled;
  scale(scaled, x, exponent, accuracy_for(digits));
  require_narrow(arb_radref(scaled.get()));
  Integer rounded;
  arf_get_fmpz(rounded.get(), arb_midref(scaled.get()), ARF_RND_NEAR);
  append_decimal(text, rounded.get());
}

/// The same on the limbs, in half the time. False for a long x, a large exponent or a tie.
bool append_nearest_if_short(std::string& text, const arb_struct* x, long exponent) {
  constexpr mp_size_t most_limbs = 12;
  const arf_struct* middle = arb_midref(x);
  if (exponent < 0 || exponent >= small_exponents || arf_is_special(middle) != 0 ||
      COEFF_IS_MPZ(ARF_EXP(middle))) {
    return false;
  }
  const arf_struct* power = arb_midref(small_power_of_10(exponent).get());
  const mp_size_t size = ARF_SIZE(middle) + ARF_SIZE(power);
  const slong whole_bits = ARF_EXP(middle) + ARF_EXP(power);
  const slong half = size * FLINT_BITS - whole_bits - 1; // the place of 1/2 in the product
  if (size > most_limbs || whole_bits < 1 || half < 0) return false;

  const auto limbs_of = [](const arf_struct* a) {
    return ARF_HAS_PTR(a) ? ARF_PTR_D(a) : ARF_NOPTR_D(a);
  };
  const auto [shorter, longer] = std::minmax(
      middle, power, [](const auto* a, const auto* b) { return ARF_SIZE(a) < ARF_SIZE(b); });
  std::array<mp_limb_t, most_limbs + 1> product{};
  mpn_mul(product.data(), limbs_of(longer), ARF_SIZE(longer), limbs_of(shorter), ARF_SIZE(shorter));
  if (std::cmp_equal(mpn_scan1(product.data(), 0), half)) return false;
  mp_limb_t* top = &product[half / FLINT_BITS];
  mp_size_t length = size + 1 - half / FLINT_BITS;
  mpn_add_1(top, top, length, mp_limb_t{1} << half % FLINT_BITS);
  if ((half + 1) % FLINT_BITS == 0) {
    ++top;
    --length;
  } else {
    mpn_rshift(top, top, length, (half + 1) % FLINT_BITS);
  }

  Magnitude radius;
  arf_get_mag(radius.get(), power);
  mag_mul(radius.get(), radius.get(), arb_radref(x));
  require_narrow(radius.get());
  mpz_t rounded;
  append_decimal(text, mpz_roinit_n(rounded, top, ARF_SGNBIT(middle) != 0 ? -length : length));
  return true;
}

/// These digits times 10^unit, in positional notation where that is honest and short.
void place_point(std::string& text, long unit, bool keep_zeros) {
  const std::size_t first = text[0] == '-' ? 1 : 0;
  const long whole_digits = static_cast<long>(text.size() - first) + unit;
  const bool positional = unit <= 0 && whole_digits > -6;
  if (positional && whole_digits <= 0) text.insert(first, 1 - whole_digits, '0');
  text.insert(first + (positional ? std::max(whole_digits, 1L) : 1), 1, '.');
  if (!keep_zeros) text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  if (!positional) text += 'e' + std::to_string(whole_digits - 1);
}

/// Rounds x to a multiple of 10^unit, with a proven error below 0.5625 of that.
void round_to_unit(std::string& text, const arb_struct* x, long unit, int digits,
                   bool keep_zeros = false) {
  if (arb_is_zero(x) != 0) {
    text = "0";
    return;
  }
  text.reserve(digits + 16);
  if (!append_nearest_if_short(text, x, -unit)) append_nearest(text, x, -unit, digits);
  if (text[0] != '0') place_point(text, unit, keep_zeros);
}

/// An e with 0.95 10^e <= |z|, so that the unit circle has e = 0.
long decade(const ComplexBall& z) {
  constexpr double log10_of_2 = std::numbers::ln2 / std::numbers::ln10;
  return static_cast<long>(std::floor(log2_size(z) * log10_of_2 + 0.02));
}

/// The midpoint is rounded to a multiple of 10^unit, and the radius is in tenths of that unit.
struct Rounding {
  ComplexBall midpoint;
  long unit = 0;
  long tenths = 0;
};

Rounding rounding_of(ComplexBall z, int digits) {
  ComplexBall error;
  mag_hypot(arb_radref(error.re()), arb_radref(z.re()), arb_radref(z.im()));
  long unit = decade(z) - digits;
  if (acb_is_exact(z.get()) == 0) unit = std::max(unit, decade(error) + 1);
  RealBall scaled;
  scale(scaled, error.re(), 1 - unit, MAG_BITS);
  z.drop_radius();
  return {z, unit, 9 + static_cast<long>(mag_get_d(arb_radref(scaled.get())))}; // 8 for rounding
}

} // namespace

// Each part is within 0.5625 units, so z is within 0.8. With the unit 10^(e - digits) that is less
// than 10^(-digits) |z|, whether z is taken as it is or as it is printed.
Ball to_decimal(const ComplexBall& z, int digits) {
  allow_interrupt();
  const long unit = decade(z) - digits;
  Ball ball;
  round_to_unit(ball.re, z.re(), unit, digits);
  round_to_unit(ball.im, z.im(), unit, digits);
  ball.radius = "8e" + std::to_string(unit - 1);
  return ball;
}

Ball to_known_digits(const ComplexBall& z, int digits) {
  if (acb_is_zero(z.get()) != 0) return {"0", "0", "0"};
  const auto [midpoint, unit, tenths] = rounding_of(z, digits);
  Ball ball;
  round_to_unit(ball.re, midpoint.re(), unit, digits, true);
  round_to_unit(ball.im, midpoint.im(), unit, digits, true);
  ball.radius = tenths < 10 ? "9e" + std::to_string(unit - 1)
                            : std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) +
                                  'e' + std::to_string(unit);
  if (ball.radius.ends_with("e0")) ball.radius.resize(ball.radius.size() - 2);
  return ball;
}

bool says_nothing(const ComplexBall& z, int digits) {
  if (acb_is_zero(z.get()) != 0) return false;
  const Rounding rounding = rounding_of(z, digits);
  const auto in_units = [&](const arb_struct* x) {
    RealBall scaled;
    scale(scaled, x, -rounding.unit, MAG_BITS);
    return std::round(to_double(scaled.get()));
  };
  const double size =
      std::hypot(in_units(rounding.midpoint.re()), in_units(rounding.midpoint.im()));
  return rounding.unit >= 0 && 10 * size <= static_cast<double>(rounding.tenths);
}

Polar to_polar(const ComplexBall& z, bool on_circle, int digits) {
  constexpr slong precision = 64;
  digits = std::min(digits, 10);
  Polar polar;
  polar.on_circle = on_circle;
  polar.log_modulus = on_circle ? 0 : log2_size(z) * std::numbers::ln2;

  RealBall part;
  acb_abs(part.get(), z.get(), precision);
  if (on_circle) {
    polar.modulus = "1";
  } else {
    round_to_unit(polar.modulus, part.get(), decade(z) - digits, digits, true);
  }

  ComplexBall midpoint = z; // on the negative axis, the angle is pi
  if (arb_contains_zero(z.im()) != 0) arb_zero(midpoint.im());
  midpoint.drop_radius();
  acb_arg(part.get(), midpoint.get(), precision);
  round_to_unit(polar.angle, part.get(), -digits, digits, true);
  polar.radians = to_double(part.get());
  return polar;
}

} // namespace satake
