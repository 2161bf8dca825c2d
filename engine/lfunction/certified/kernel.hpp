// G, the inverse Mellin transform of gamma, as a Taylor polynomial on the cell around each multiple
// of a step h. One error bound holds for all cells.
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/fixed_point.hpp"
#include "lfunction/certified/gamma.hpp"
#include "lfunction/certified/reals.hpp"

#include <iterator>
#include <memory>
#include <vector>

namespace satake {

struct KernelSize {
  int bits = 0;      ///< the error is about 2^-bits gamma(1/2)
  double step = 0;   ///< h
  double lowest = 0; ///< the least v

  bool operator==(const KernelSize&) const = default;

  /// A size with at least `bits` bits, and a step that suits values within `reach` of the critical
  /// line and up to `height`. It is rounded, so that similar requests share a kernel.
  static KernelSize suited_to(const Gamma& gamma, double bits, double reach = 0, double height = 0);
  /// This size, extended to cover every point from v upwards.
  [[nodiscard]] KernelSize from(double v) const;
};

class Kernel {
public:
  /// The last cell, and the terms in each polynomial. Any choice gives a rigorous error bound.
  struct Extent {
    long last_cell = 0;
    int order = 1;

    static Extent suited_to(const Gamma& gamma, const KernelSize& size);
  };

  Kernel(const Gamma& gamma, const KernelSize& size, const Extent& extent);
  /// A kernel from the thread's cache. Kernels do not depend on the conductor, so they are reused.
  static std::shared_ptr<const Kernel> shared(const Gamma& gamma, const KernelSize& size);

  [[nodiscard]] const KernelSize& size() const { return size_; }
  [[nodiscard]] double step() const { return step_; }
  [[nodiscard]] slong precision() const { return precision_; }
  /// The precision that `locate` wants of its arguments.
  [[nodiscard]] slong precision_of_places() const {
    return digit_bits * std::ssize(needed_[0]) + 8;
  }
  /// Above this cell the polynomials are 0.
  [[nodiscard]] long last_cell() const { return last_; }
  /// Bounds the difference between G and its Taylor polynomial, in every cell.
  [[nodiscard]] const Magnitude& error() const { return error_; }

  /// Where a term of a Dirichlet series stands: v = cell h + z.
  struct Place {
    long cell = 0;
    Powers powers; ///< x z^r, with z in units of about half a step
  };
  /// Requires |x| <= 1. The place serves its own cell, those above it, and `below` more.
  void locate(Place& place, const RealBall& v, const RealBall& x, long below) const;

  /// Evaluates the Taylor polynomial of a cell, with `powers` in place of the z^r. They are those
  /// of one place, or their sum over so many `terms` of one cell. The ball allows for all rounding.
  void apply(RealBall& value, long cell, const Powers& powers, long terms = 1) const;
  /// Bounds the Taylor polynomial on its cell.
  [[nodiscard]] const Magnitude& size_in(long cell) const;

private:
  void add_cell(Reals taylor);

  KernelSize size_;
  double step_;
  slong precision_;
  long first_;
  long last_;
  int order_;
  slong unit_ = 0; ///< the polynomials count in units of 2^unit_
  std::vector<FixedPolynomial> cells_;
  std::vector<Magnitude> sizes_;
  std::vector<Lengths> needed_; ///< for each cell, by it and all those above it
  RealBall inverse_scale_;      ///< of z
  Magnitude error_;
  Magnitude rounding_;
};

} // namespace satake
