#pragma once

#include "core/flint.hpp"

#include <cmath>
#include <limits>
#include <vector>

namespace satake {

SATAKE_FLINT_LIFE(RealBallLife, arb_struct, arb);
SATAKE_FLINT_LIFE(ComplexBallLife, acb_struct, acb);
SATAKE_FLINT_LIFE(MagnitudeLife, mag_struct, mag);

using RealBall = Owned<arb_struct, RealBallLife>;
using Magnitude = Owned<mag_struct, MagnitudeLife>;

struct ComplexBall : Owned<acb_struct, ComplexBallLife> {
  [[nodiscard]] arb_struct* re() { return acb_realref(get()); }
  [[nodiscard]] arb_struct* im() { return acb_imagref(get()); }
  [[nodiscard]] const arb_struct* re() const { return acb_realref(get()); }
  [[nodiscard]] const arb_struct* im() const { return acb_imagref(get()); }
  /// Whether the imaginary part is exactly zero.
  [[nodiscard]] bool is_real() const { return arb_is_zero(im()) != 0; }
  void drop_radius() { acb_get_mid(get(), get()); }
};

using Balls = std::vector<ComplexBall>;

/// The vector as the pointer that Arb's functions take.
inline acb_struct* entries(Balls& v) {
  static_assert(sizeof(ComplexBall) == sizeof(acb_struct));
  return reinterpret_cast<acb_struct*>(v.data());
}
inline const acb_struct* entries(const Balls& v) {
  return reinterpret_cast<const acb_struct*>(v.data());
}

/// log2 of an upper bound of |z|, good to 8 places, or minus infinity for 0.
inline double log2_size(const ComplexBall& z) {
  Magnitude size;
  acb_get_mag(size.get(), z.get());
  if (mag_is_zero(size.get()) != 0) return -std::numeric_limits<double>::infinity();
  if (mag_is_inf(size.get()) != 0) return std::numeric_limits<double>::infinity();
  return fmpz_get_d(MAG_EXPREF(size.get())) - MAG_BITS +
         std::log2(static_cast<double>(MAG_MAN(size.get())));
}

inline double to_double(const arb_struct* x) { return arf_get_d(arb_midref(x), ARF_RND_NEAR); }

/// False proves that the balls are disjoint. It is much cheaper than arb_overlaps, which is exact.
inline bool may_overlap(const arb_struct* a, const arb_struct* b) {
  RealBall difference;
  arb_sub(difference.get(), a, b, MAG_BITS);
  return arb_contains_zero(difference.get()) != 0;
}

/// value = f(z), and slope = f'(z) if it is asked for. Neither may be z itself.
void evaluate(ComplexBall& value, ComplexBall* slope, const Balls& f, const ComplexBall& z,
              slong precision);

/// A square root that stays narrow on the negative axis, where it takes the upper half-plane.
void narrow_sqrt(ComplexBall& z, slong precision);

/// The good bits to aim at for `digits` decimals, with room for ordinary cancellation.
constexpr slong accuracy_for(int digits) { return digits * 3322L / 1000 + 28; }

/// Whether z is narrow enough to be rounded to so many significant decimals.
inline bool has_digits(const ComplexBall& z, int digits) {
  return acb_rel_accuracy_bits(z.get()) >= accuracy_for(digits) - 16;
}

/// The next accuracy to try. Throws where more would exhaust the memory.
slong doubled(slong accuracy);

} // namespace satake
