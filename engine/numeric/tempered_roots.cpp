#include "numeric/tempered_roots.hpp"

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "numeric/fixed.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <optional>

namespace satake {
namespace {

/// Up to here no value overflows a Fixed, and no product of gaps underflows a double.
constexpr int largest_fixed_degree = 30;
/// The least distance of a cosine from another, and from +-1. Doubles give it to six digits.
constexpr double least_gap = 0x1p-28;

/// The roots z = cos theta of a reduced polynomial, by Weierstrass's iteration.
class Cosines {
public:
  explicit Cosines(int n) : n_(n) {}

  /// Makes the monic f whose roots are half of those of `reduced`. False if a coefficient shows a
  /// root outside [-1, 1].
  bool take_polynomial(const Polynomial<Algebraic>& reduced) {
    const Rational& lead = reduced.back().rational();
    Integer units;
    Integer divisor;
    for (int l = 0; l < n_; ++l) {
      const Rational& a = reduced[l].rational();
      fmpz_mul_2exp(units.get(), a.numerator(), Fixed::fraction_bits - (n_ - l));
      if (!lead.is_whole()) fmpz_mul(units.get(), units.get(), lead.denominator());
      if (!a.is_whole()) fmpz_mul(divisor.get(), a.denominator(), lead.numerator());
      fmpz_tdiv_q(units.get(), units.get(), a.is_whole() ? lead.numerator() : divisor.get());
      if (bit_size(units) > Fixed::fraction_bits + n_) return false;
      f_[l] = Fixed(units);
    }
    return true;
  }

  /// Approximates the roots in doubles, from the largest down. False if they do not look real.
  bool find_seeds() {
    Each<double> g{}; // f without the roots that were found, and without its leading 1
    for (int l = 0; l < n_; ++l) g[l] = f_[l].approximate();
    for (int i = 0; i < n_; ++i) {
      const int m = n_ - i;
      const double x = largest_root(&g[i], m);
      if (!(std::abs(x) < 1)) return false;
      z_[i] = Fixed(x);
      g[n_ - 1] += x; // the quotient by z - x takes the places from i + 1 on
      for (int l = n_ - 2; l > i; --l) g[l] += x * g[l + 1];
    }
    return true;
  }

  /// Refines the z_i until each is within `aim` of a root of its own. Each step gains about as many
  /// bits as a double has.
  bool refine(double aim) {
    constexpr int most_steps = 7;
    for (int step = 0; step < most_steps && find_corrections(); ++step) {
      if (*std::max_element(radii_.begin(), radii_.begin() + n_) <= aim) return true;
      for (int i = 0; i < n_; ++i) z_[i] = snapped(z_[i] - Fixed(corrections_[i]));
    }
    return false;
  }

  // For the true cosine c, its midpoint z and s^2 = 1 - z^2, the sine is within |c^2 - z^2| / s of
  // s. That is at most 2 radius / s, and rounding the square and its root adds less than 2 units
  // over s. A radius is at least 4 units.
  [[nodiscard]] Balls on_the_circle() const {
    Balls points;
    points.reserve(n_ + 1); // with room for alpha_0
    points.resize(n_);
    for (int i = 0; i < n_; ++i) {
      const Fixed sine = square_root(Fixed(1.0) - z_[i] * z_[i]);
      z_[i].put_into(points[i].re(), radii_[i]);
      sine.put_into(points[i].im(), 3 * radii_[i] / sine.approximate());
    }
    return points;
  }

private:
  template <class Value>
  using Each = std::array<Value, largest_fixed_degree>;

  /// The short binary fraction that z is very near to, or else z. So a root such as 1/4 is exact,
  /// and noise does not decide how it is rounded to decimals.
  static Fixed snapped(const Fixed& z) {
    const Fixed fraction(std::round(z.approximate() * 0x1p48) * 0x1p-48);
    return std::abs((z - fraction).approximate()) < 0x1p-80 ? fraction : z;
  }

  /// Laguerre's iteration from 1, on x^m + ... + g[0]. If all roots are real and below 1, it falls
  /// to the largest, and converges cubically.
  static double largest_root(const double* g, int m) {
    constexpr int most_steps = 40;
    double x = 1;
    for (int steps = 0; steps < most_steps; ++steps) {
      double value = 1;
      double slope = 0;
      double half_curvature = 0;
      for (int l = m - 1; l >= 0; --l) {
        half_curvature = half_curvature * x + slope;
        slope = slope * x + value;
        value = value * x + g[l];
      }
      const double spread = (m - 1) * ((m - 1) * slope * slope - 2 * m * value * half_curvature);
      const double step = m * value / (slope + std::sqrt(spread));
      x -= step;
      if (m <= 2 || !(step > 1e-9)) break; // one step solves a quadratic
    }
    return x;
  }

  // The correction is w_i = f(z_i) / prod_(j != i) (z_i - z_j). By Gershgorin's theorem the discs
  // of radius n |w_i| hold one root each, and a real one, once they are disjoint, as they are for
  // an aim below half of `least_gap`. The factor 2 in the radius allows for the doubles. As
  // |z_i| < 1, Horner's rule loses less than 2 units for each coefficient.
  bool find_corrections() {
    Each<double> x{};
    double above = 1;
    for (int i = 0; i < n_; ++i) {
      x[i] = z_[i].approximate();
      if (above - x[i] < least_gap) return false;
      above = x[i];
    }
    if (above + 1 < least_gap) return false;

    for (int i = 0; i < n_; ++i) {
      Fixed value = z_[i] + f_[n_ - 1];
      for (int l = n_ - 2; l >= 0; --l) value = value * z_[i] + f_[l];
      double gaps = 1;
      for (int j = 0; j < n_; ++j) gaps *= j == i ? 1 : x[i] - x[j];
      corrections_[i] = value.approximate() / gaps;
      if (std::abs(corrections_[i]) > 1) return false;
      const double lost = 2 * n_ * Fixed::unit / std::min(std::abs(gaps), 1.0);
      radii_[i] = 2 * n_ * (std::abs(corrections_[i]) + lost);
    }
    return true;
  }

  int n_;
  Each<Fixed> f_; ///< without its leading 1; each is less than a unit off
  Each<Fixed> z_; ///< decreasing
  Each<double> corrections_{};
  Each<double> radii_{};
};

} // namespace

std::optional<Balls> tempered_roots(const Polynomial<Algebraic>& reduced, slong accuracy) {
  const int n = degree(reduced);
  if (n > largest_fixed_degree || accuracy >= Fixed::fraction_bits || field_of(reduced)) {
    return std::nullopt;
  }
  const double aim = std::min(std::ldexp(1.0, -static_cast<int>(accuracy)), least_gap / 4);
  Cosines cosines(n);
  if (!cosines.take_polynomial(reduced) || !cosines.find_seeds() || !cosines.refine(aim)) {
    return std::nullopt;
  }
  return cosines.on_the_circle();
}

} // namespace satake
