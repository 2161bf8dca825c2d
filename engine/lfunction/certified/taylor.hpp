// Taylor series in x with complex balls, cut to a length, as their coefficients.
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/rational.hpp"

#include <iterator>

namespace satake {

inline ComplexBall complex_ball(const Rational& re, const Rational& im, slong precision) {
  ComplexBall z;
  arb_set_fmpq(z.re(), re.get(), precision);
  arb_set_fmpq(z.im(), im.get(), precision);
  return z;
}

/// exp(2 pi i turn), which is exact for a multiple of a quarter turn.
inline ComplexBall root_of_unity(const Rational& turn, slong precision) {
  ComplexBall z;
  arb_sin_cos_pi_fmpq(z.im(), z.re(), (turn * 2).get(), precision);
  return z;
}

/// The product of two series of one length.
inline Balls taylor_product(const Balls& f, const Balls& g, slong precision) {
  Balls product(f.size());
  const slong length = std::ssize(f);
  _acb_poly_mullow_classical(entries(product), entries(f), length, entries(g), length, length,
                             precision);
  return product;
}

/// exp(rate (z + x)).
inline Balls exponential_near(const ComplexBall& z, const RealBall& rate, int length,
                              slong precision) {
  Balls f(length);
  acb_mul_arb(f[0].get(), z.get(), rate.get(), precision);
  acb_exp(f[0].get(), f[0].get(), precision);
  for (int r = 1; r < length; ++r) {
    acb_mul_arb(f[r].get(), f[r - 1].get(), rate.get(), precision);
    acb_div_ui(f[r].get(), f[r].get(), r, precision);
  }
  return f;
}

} // namespace satake
