// Values of a product of shifted L-functions, of which only zeta has a pole.
#pragma once

#include "core/ball.hpp"
#include "core/request.hpp"
#include "lfunction/certified/kernel.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/ldata/tempered_factor.hpp"

#include <memory>
#include <string>
#include <vector>

namespace satake {

class Product {
public:
  /// The constituents must outlive the product, and each needs a sign that is not refuted. Only a
  /// single one may come with a kernel, as for a Series.
  Product(const std::vector<TemperedFactor>& constituents, int embedding,
          const std::shared_ptr<const Kernel>& kernel = nullptr);

  struct Expansion {
    /// The poles of zeta that no zero is known to cancel. If there are any, `values` has only the
    /// coefficient of x^-order in L(s + x).
    int order = 0;
    Balls values; ///< L(s), L'(s), ...
  };
  [[nodiscard]] Expansion at(const ComplexPoint& s, int derivative, int digits) const;

  /// What keeps L(s) from a narrower ball.
  [[nodiscard]] std::string cause_of_width(const ComplexPoint& s, int digits) const;

private:
  const std::vector<TemperedFactor>* constituents_;
  std::vector<Series> series_;
};

} // namespace satake
