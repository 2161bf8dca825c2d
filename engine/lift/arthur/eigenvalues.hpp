// The Satake parameters that an Arthur parameter has, over numbers or symbols. `power(e)` is p^e.
#pragma once

#include "core/arthur_parameter.hpp"
#include "core/polynomial.hpp"
#include "hecke/euler.hpp"
#include "lift/spherical.hpp"

#include <cstddef>
#include <vector>

namespace satake {

/// One pi at a prime. By default it is the trivial one.
template <class Ring>
struct Constituent {
  Polynomial<Ring> factor = Polynomial<Ring>({Ring(1), Ring(-1)}); ///< of 1 - z p^(weight/2) X
  long weight = 0;
  /// For an odd rank, t / p^(mu/2) is the product of z^(1/2) + z^(-1/2) over the pairs z^(+-1).
  Ring t = 1;
  long mu = 0;
};

template <class Ring, class Power>
Constituent<Ring> elliptic_constituent(const Summand& pi, const Ring& a_p, const Power& power) {
  const long w = pi.elliptic_weight() - 1;
  const Ring norm = power(w);
  if (pi.kind == Summand::Kind::elliptic) return {.factor = {1, -a_p, norm}, .weight = w};
  const Polynomial<Ring> pair = {1, norm + norm - a_p * a_p, norm * norm};
  return {.factor = multiply(pair, {1, -norm}), .weight = 2 * w, .t = a_p, .mu = w};
}

/// T(p) is p^(mu/2) times the product of r^(1/2) + r^(-1/2) over one root r of each pair r^(+-1).
/// The roots z p^(s/2) of one pi and one s > 0 give p^(-rank s/4) prod (1 + r), since prod z = 1.
template <class Ring, class Power>
Spherical<Ring> arthur_lift(const ArthurParameter& parameter,
                            const std::vector<Constituent<Ring>>& constituents, long mu,
                            const Power& power) {
  Polynomial<Ring> standard = {Ring(1)};
  Ring t = 1;
  long quarters = 2 * mu; // the exponent of p^(1/4) that t still lacks
  int odd_ranks = 0;
  for (std::size_t i = 0; i < parameter.size(); ++i) {
    const Constituent<Ring>& pi = constituents[i];
    for (long s = parameter[i].d - 1; s > -parameter[i].d; s -= 2) {
      const Polynomial<Ring> shifted = rescaled(pi.factor, power((s - pi.weight) / 2));
      standard = multiply(standard, shifted);
      if (s > 0) {
        t *= evaluate(shifted, Ring(-1));
        quarters -= degree(shifted) * s;
      } else if (s == 0) {
        t *= pi.t;
        quarters -= 2 * pi.mu;
        if (++odd_ranks % 2 == 0) t *= Ring(2); // two unpaired roots 1 make a pair
      }
    }
  }
  Spherical<Ring> lift{t * power(quarters / 4), reduced_polynomial(reduced_from_factor(standard))};
  for (Ring& m_l : lift.m) m_l *= power(mu);
  return lift;
}

} // namespace satake
