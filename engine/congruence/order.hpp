#pragma once

#include "core/algebraic.hpp"
#include "core/determinant.hpp"
#include "core/integer.hpp"

#include <optional>
#include <vector>

namespace satake {

/// The ring that some algebraic integers of a number field generate. It need not have full rank.
class Order {
public:
  Order(Field field, const std::vector<Algebraic>& generators);

  /// A basis over Z, which ends with 1.
  [[nodiscard]] const std::vector<Algebraic>& basis() const { return basis_; }
  /// Nothing if a is not in the ring.
  [[nodiscard]] std::optional<std::vector<Integer>> coordinates(const Algebraic& a) const;
  /// Row i has the coordinates of a times the i-th element of the basis. Requires a in the ring.
  [[nodiscard]] Matrix<Integer> multiplication_by(const Algebraic& a) const;

private:
  void span(const std::vector<Algebraic>& elements);

  Field field_;
  std::vector<Algebraic> basis_;
  Integer denominator_ = 1;
  Matrix<Integer> numerators_;
};

/// The coordinates of the elements, from the highest power of the generator down, times their
/// common denominator. That is multiplied into `denominator`, unless it divides it already.
Matrix<Integer> numerators_of(const std::vector<Algebraic>& elements, const Field& field,
                              Integer& denominator);

} // namespace satake
