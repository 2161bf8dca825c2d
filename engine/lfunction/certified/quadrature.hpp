#pragma once

#include "core/flint.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/reals.hpp"
#include "numeric/ball.hpp"

#include <vector>

namespace satake {

/// The first derivatives of G at the multiples of a step, by the trapezoidal rule on Re s = c.
class Quadrature {
public:
  /// For `count` derivatives at each v >= `lowest`, to about 2^-bits gamma(1/2) / step^r.
  Quadrature(const Gamma& gamma, double step, double lowest, double bits, int count);

  /// G(v), G'(v), ... at v = cell step. The balls hold the true values.
  [[nodiscard]] Reals derivatives(long cell) const;

private:
  void bound_errors(const Gamma& gamma, double lowest, long nodes);

  double step_;
  long period_ = 0; ///< L / step, where the nodes are 2 pi / L apart
  double c_ = 0;
  slong precision_ = 0;
  std::vector<Reals> terms_; ///< for each derivative, the real and imaginary part at each node
  Reals roots_;              ///< the cosine and sine of each 2 pi j / period
  std::vector<Magnitude> errors_;
};

} // namespace satake
