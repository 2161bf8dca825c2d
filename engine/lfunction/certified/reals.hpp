// Vectors of real balls, least squares on them, and rough balls for error bounds.
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

namespace satake {

using Reals = std::vector<RealBall>;

/// The vector as the pointer that Arb's functions take.
inline arb_struct* entries(Reals& v) {
  static_assert(sizeof(RealBall) == sizeof(arb_struct));
  return reinterpret_cast<arb_struct*>(v.data());
}
inline const arb_struct* entries(const Reals& v) {
  return reinterpret_cast<const arb_struct*>(v.data());
}

/// The dot product, over the length of the shorter vector.
inline RealBall dot(const Reals& a, const Reals& b, slong precision) {
  RealBall sum;
  arb_dot(sum.get(), nullptr, 0, entries(a), 1, entries(b), 1,
          std::min(std::ssize(a), std::ssize(b)), precision);
  return sum;
}

inline Magnitude size_of(const RealBall& x) {
  Magnitude size;
  arb_get_mag(size.get(), x.get());
  return size;
}

inline Magnitude radius_of(const RealBall& x) {
  Magnitude radius;
  mag_set(radius.get(), arb_radref(x.get()));
  return radius;
}

/// Infinite unless the ball is finite.
inline Magnitude radius_of(const ComplexBall& z) {
  Magnitude radius;
  mag_hypot(radius.get(), arb_radref(z.re()), arb_radref(z.im()));
  if (acb_is_finite(z.get()) == 0) mag_inf(radius.get());
  return radius;
}

/// A ball with the precision of a double, so that a bound reads like its formula.
class Rough {
public:
  Rough(double x = 0) { arb_set_d(ball.get(), x); }
  static Rough pi() {
    Rough result;
    arb_const_pi(result.ball.get(), precision);
    return result;
  }

  /// An upper bound of the absolute value.
  [[nodiscard]] Magnitude upper() const { return size_of(ball); }

  friend Rough operator+(Rough a, const Rough& b) { return a.apply(arb_add, b); }
  friend Rough operator-(Rough a, const Rough& b) { return a.apply(arb_sub, b); }
  friend Rough operator*(Rough a, const Rough& b) { return a.apply(arb_mul, b); }
  friend Rough operator/(Rough a, const Rough& b) { return a.apply(arb_div, b); }
  friend Rough pow(Rough a, const Rough& b) { return a.apply(arb_pow, b); }
  friend Rough exp(Rough a) { return a.apply(arb_exp); }
  friend Rough log(Rough a) { return a.apply(arb_log); }
  friend Rough cos(Rough a) { return a.apply(arb_cos); }
  friend Rough gamma_function(Rough a) { return a.apply(arb_gamma); }

  /// 1 + r + r^2 + ... for r = e^(-rate), or infinity unless the rate is positive.
  friend Rough geometric_sum(const Rough& rate) {
    if (arb_is_positive(rate.ball.get()) != 0) return 1 / (1 - exp(0 - rate));
    Rough infinite;
    arb_indeterminate(infinite.ball.get());
    return infinite;
  }

  RealBall ball;

private:
  static constexpr slong precision = 64;

  template <class Function, class... Others>
  Rough apply(Function function, const Others&... others) {
    function(ball.get(), ball.get(), others.ball.get()..., precision);
    return *this;
  }
};

/// Coefficients of nearly orthonormal combinations of the vectors `rows`, where each vector has one
/// extra coordinate of its own, of the size of its noise. The j-th combination uses the first j + 1
/// vectors. The coefficients are exact, so balls that are combined with them stay rigorous.
std::vector<Reals> orthonormal_combinations(const std::vector<Reals>& rows,
                                            const std::vector<Magnitude>& noise, slong precision);

/// sum coefficients[j] rows[j], as long as the longest of those rows.
Reals combined(const Reals& coefficients, const std::vector<Reals>& rows, slong precision);

} // namespace satake
