#include "congruence/order.hpp"

#include "core/algebraic.hpp"
#include "core/determinant.hpp"
#include "core/flint.hpp"
#include "core/hermite.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"

#include <optional>
#include <utility>
#include <vector>

namespace satake {

Matrix<Integer> numerators_of(const std::vector<Algebraic>& elements, const Field& field,
                              Integer& denominator) {
  for (const Algebraic& a : elements) {
    fmpz_lcm(denominator.get(), denominator.get(), a.coordinates().get()->den);
  }
  Matrix<Integer> rows;
  for (const Algebraic& a : elements) {
    const RationalPolynomial f = (a * denominator).coordinates();
    std::vector<Integer>& row = rows.emplace_back(field ? field->degree() : 1);
    for (slong i = 0; i < f.get()->length; ++i) {
      row[row.size() - 1 - i] = Integer::copy_of(f.get()->coeffs + i);
    }
  }
  return rows;
}

// R[a] is spanned by R, a R, a^2 R, ..., until a product lies in the span of the earlier ones.
Order::Order(Field field, const std::vector<Algebraic>& generators) : field_(std::move(field)) {
  span({1});
  for (const Algebraic& a : generators) {
    if (coordinates(a)) continue;
    std::vector<Algebraic> products = basis_;
    for (Algebraic power = a; !coordinates(power); power *= a) {
      allow_interrupt();
      std::vector<Algebraic> elements = basis_;
      for (Algebraic& product : products) elements.push_back(product *= a);
      span(elements);
    }
  }
}

void Order::span(const std::vector<Algebraic>& elements) {
  numerators_ = hermite_form(numerators_of(elements, field_, denominator_));
  basis_.clear();
  for (const std::vector<Integer>& row : numerators_) {
    const Polynomial<Rational> f(row.rbegin(), row.rend());
    basis_.push_back(Algebraic(packed(f), field_) / denominator_);
  }
}

std::optional<std::vector<Integer>> Order::coordinates(const Algebraic& a) const {
  Integer denominator = denominator_;
  Matrix<Integer> rows = numerators_of({a}, field_, denominator);
  if (denominator != denominator_) return std::nullopt;
  return coordinates_in(numerators_, std::move(rows[0]));
}

Matrix<Integer> Order::multiplication_by(const Algebraic& a) const {
  Matrix<Integer> rows;
  for (const Algebraic& element : basis_) rows.push_back(*coordinates(a * element));
  return rows;
}

} // namespace satake
