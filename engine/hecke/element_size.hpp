// The size of an element of the Hecke algebra, which is checked before any of it is computed.
#pragma once

#include "core/expression.hpp"
#include "hecke/specialisation.hpp"

namespace satake {

void require_similitude_within_limits(double d);

/// Refuses a highest weight with 2 lambda_1 = `doubled` that has too many others below it.
void require_weight_within_limits(int n, double doubled);

/// Bounds on an element.
struct ElementSize {
  double similitude = 0; ///< |d|
  double weight = 0;     ///< 2 lambda_1
  double x_degree = 0;   ///< which the first two do not count
  double span = 0;       ///< the degree in p of the numerators and the denominator
  double bits = 0;
  bool has_denominator = false;
};

/// Refuses an expression if the way to its value would be past a limit.
ElementSize size_of_element(const Expression& element, int n);

/// Refuses an element whose formula would be past a limit.
void require_small_element(const ElementSize& size, int n, const Specialisation& values);

} // namespace satake
