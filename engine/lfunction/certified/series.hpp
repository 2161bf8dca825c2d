// The coefficients b(n) = a(n) / n^(w/2) as balls. An unknown one is a ball around 0 that holds
// all tempered values.
#pragma once

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/kernel.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <set>
#include <utility>
#include <vector>

namespace satake {

/// The b(n) as `rotation` (x(n) + i y(n)), where the rotation is a square root of the phase of the
/// root number. Then the real series x satisfies the functional equation with the data's sign, and
/// y with the opposite one. For self-dual data the rotation is 1, and there is no y.
struct RealParts {
  ComplexBall rotation;
  std::vector<Reals> parts;

  static int sign_of_part(int sign, std::size_t part) { return part == 0 ? sign : -sign; }
};

/// The Dirichlet series of an LData in one embedding. Self-dual data must be real there.
class Series {
public:
  /// Values use the kernel, which must be one for these data's gamma factor, if it suits them.
  Series(const LData& data, int embedding, std::shared_ptr<const Kernel> kernel = nullptr)
      : data_(&data), embedding_(embedding), kernel_(std::move(kernel)) {}

  [[nodiscard]] const LData& data() const { return *data_; }
  [[nodiscard]] const std::shared_ptr<const Kernel>& kernel() const { return kernel_; }

  /// a chi(p)^e / p^(e w/2), with the character of the twist.
  [[nodiscard]] ComplexBall normalised(const Algebraic& a, long p, int e, slong precision) const;
  /// The same for self-dual data.
  [[nodiscard]] RealBall real_normalised(const Algebraic& a, long p, int e, slong precision) const;
  /// The ball around 0 of radius C(e + d - 1, e), which bounds b(p^e) at every tempered prime.
  [[nodiscard]] RealBall any_tempered(int e) const;

  /// b(0) = 0, b(1), ..., b(last) of self-dual data, with 0 at the multiples of the primes that are
  /// left out.
  [[nodiscard]] Reals coefficients(long last, const std::set<long>& left_out,
                                   slong precision) const;
  /// The real and imaginary parts of the b(n) / `rotation`, which has the modulus 1.
  [[nodiscard]] RealParts rotated(long last, const ComplexBall& rotation, slong precision) const;
  /// The parts that satisfy the functional equation. Only self-dual data may leave out primes.
  [[nodiscard]] RealParts parts(long last, const std::set<long>& left_out, slong precision) const;
  /// The root number over the data's sign. If the phase is open, the ball is as narrow as the known
  /// coefficients make it.
  [[nodiscard]] const ComplexBall& phase(slong precision) const;

  /// A theta such that each normalised reciprocal root at p is at most p^theta, for p not left out.
  [[nodiscard]] double growth(const std::set<long>& left_out = {}) const;
  /// The primes whose factor is not known in full, and whose known part fits no tempered factor.
  [[nodiscard]] std::vector<long> impossible_primes() const;

private:
  [[nodiscard]] double growth_at(long p) const;

  const LData* data_;
  int embedding_;
  std::shared_ptr<const Kernel> kernel_;
  mutable ComplexBall phase_;
  mutable slong precision_of_phase_ = 0;
};

/// Bounds that hold for every series of a degree, a conductor and a growth.
class Majorant {
public:
  Majorant(const LData& data, double growth);

  Gamma gamma;
  Rough log_root_of_conductor;
  double abscissa; ///< sum |b(n)| n^-s is at most `total` from here on
  Rough total;

  /// point_of(n) approximates v_n = log(n / sqrt N), and index_at is its inverse.
  [[nodiscard]] double point_of(double n) const;
  [[nodiscard]] double index_at(double v) const;
  /// The bits by which the terms up to n outgrow tempered ones.
  [[nodiscard]] double excess_bits(double n) const;

  /// Bounds sum |b(n) G(v_n + u)| / sqrt n over n >= first, using the line Re s = c >= `abscissa`.
  [[nodiscard]] Rough tail(long first, double u, double c) const;
  /// The c that gives about the least bound in tail(first, u, c).
  [[nodiscard]] double line_for(long first, double u) const;
};

/// Calls `visit(n, v_n, 1 / sqrt n)` for n = 1, ..., last, where v_n = log(n / sqrt conductor). The
/// radii are below 2^-precision.
void for_each_point(long conductor, long last, slong precision,
                    const std::function<void(long, const RealBall&, const RealBall&)>& visit);

/// For each n <= last, whether b(n) is unknown, counting the factors in `as_if_known` as known.
std::vector<bool> unknown_indices(const LData& data, long last,
                                  const std::set<long>& as_if_known = {});

} // namespace satake
