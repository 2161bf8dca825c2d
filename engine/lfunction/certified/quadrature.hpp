#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/reals.hpp"

#include <vector>

namespace satake {

/// The first derivatives of G at the multiples of a step, by the trapezoidal rule on Re s = c.
class Quadrature {
public:
  /// The nodes of the trapezoidal rule. Any rule gives rigorous balls; a poor one gives wide balls.
  struct Rule {
    long period = 0; ///< L / step, where the nodes are 2 pi / L apart
    double c = 0;    ///< a multiple of 1/4
    long nodes = 0;  ///< above the real axis
    slong precision = 0;

    /// A rule with errors of about 2^-bits gamma(1/2) / step^r in the r-th derivative.
    static Rule for_bits(const Gamma& gamma, double step, double lowest, double bits);
  };

  /// Prepares to compute `count` derivatives of G at each v >= `lowest`.
  Quadrature(const Gamma& gamma, double step, double lowest, const Rule& rule, int count);

  /// G(v), G'(v), ... at v = cell step. The balls hold the true values.
  [[nodiscard]] Reals derivatives(long cell) const;

private:
  void bound_errors(const Gamma& gamma, double lowest, long nodes);

  double step_;
  long period_;
  double c_;
  slong precision_;
  std::vector<Reals> terms_; ///< for each derivative, the factors of each cosine and sine
  Reals roots_;              ///< the cosine and sine of each 2 pi j / period
  std::vector<Magnitude> errors_;
};

} // namespace satake
