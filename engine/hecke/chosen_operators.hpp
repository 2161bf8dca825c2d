// Formulas in operators other than the generators. The n + 3 operators T(p)^2, T_1(p^2) ...
// T_n(p^2), T_0(p^2) and T(p^2) satisfy two linear relations, and any n + 1 of them determine the
// other two.
#pragma once

#include "core/laurent.hpp"
#include "hecke/hecke_polynomial.hpp"

#include <array>
#include <string_view>
#include <vector>

namespace satake {

/// The operators are numbered as the variables of a HeckePolynomial: 0 is T(p), and i is T_i(p^2)
/// for 1 <= i <= n. Then n + 1 is T_0(p^2), and n + 2 is T(p^2). Throws for any other operator.
int number_of_operator(std::string_view name, int n);

class ChosenOperators {
public:
  /// Requires the numbers of n + 1 distinct operators.
  ChosenOperators(int n, const std::vector<int>& chosen);

  /// numerator / (denominator^power divisor^divisor_power), in all n + 3 variables.
  struct Quotient {
    HeckePolynomial numerator;
    int power = 0;
    int divisor_power = 0;
  };

  /// Rewrites a polynomial in the generators, which may have negative powers of T_n(p^2). Throws
  /// if it has an odd power of T(p), and T(p) is not among the chosen.
  [[nodiscard]] Quotient rewritten(const HeckePolynomial& f) const;

  [[nodiscard]] int genus() const { return n_; }
  [[nodiscard]] const Laurent& denominator() const { return denominator_; }
  /// denominator T_n(p^2). Requires that T_n(p^2) is not among the chosen.
  [[nodiscard]] const HeckePolynomial& divisor() const { return images_[others_[0] == n_ ? 0 : 1]; }

private:
  int n_;
  std::vector<int> others_;               ///< the two operators that are not chosen
  std::array<HeckePolynomial, 2> images_; ///< each of them, times the denominator
  Laurent denominator_;
};

} // namespace satake
