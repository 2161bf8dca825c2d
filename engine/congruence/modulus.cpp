// With the rings A and B that the two forms' eigenvalues generate, the ring of both is a quotient
// of A x B, the tensor product. So the modulus is the index of a lattice there: the ideal of the
// differences, with the kernel of the map to the field. The norms of the differences lie in that
// ideal, so all the work is done modulo their common divisor.
#include "congruence/modulus.hpp"

#include "congruence/order.hpp"
#include "core/algebraic.hpp"
#include "core/compositum.hpp"
#include "core/determinant.hpp"
#include "core/flint.hpp"
#include "core/hermite.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

namespace satake {
namespace {

/// The row of x y in the tensor product, from the coordinates of x and y.
std::vector<Integer> kronecker(const std::vector<Integer>& x, const std::vector<Integer>& y) {
  std::vector<Integer> row;
  row.reserve(x.size() * y.size());
  for (const Integer& a : x) {
    for (const Integer& b : y) row.push_back(a * b);
  }
  return row;
}

std::vector<Integer> unit_row(std::size_t length, std::size_t i) {
  std::vector<Integer> row(length);
  row[i] = 1;
  return row;
}

/// The row of (a - b) x_i y_j, from the rows of a x_i and of b y_j.
std::vector<Integer> row_of_difference(const std::vector<Integer>& a, std::size_t i,
                                       const std::vector<Integer>& b, std::size_t j) {
  std::vector<Integer> row = kronecker(a, unit_row(b.size(), j));
  for (std::size_t k = 0; k < b.size(); ++k) row[i * b.size() + k] -= b[k];
  return row;
}

/// The largest power of l that divides a.
Integer part_at(long l, const Integer& a) {
  Integer rest;
  return raise(Integer(l), fmpz_remove(rest.get(), a.get(), Integer(l).get()));
}

class ModulusFinder {
public:
  /// `into` has the images of the generators, unless the tensor product is a field itself.
  ModulusFinder(const Field& first, const Field& second, const Compositum* into,
                const std::vector<ComparedValues>& values)
      : first_(first), second_(second), into_(into), values_(&values) {
    for (const ComparedValues& both : values) {
      allow_interrupt();
      Integer& common = norms_[both.p];
      fmpz_gcd(common.get(), common.get(), norm_of_difference(both).get());
    }
  }

  [[nodiscard]] CongruenceModulus find(const Field& field) const {
    CongruenceModulus found{field, common_norm(0)};
    if (is_zero(found.modulus)) return found;
    found.modulus = index(found.modulus, 0);
    for (const auto& [l, norm] : norms_) {
      const Integer others = common_norm(l);
      if (is_zero(others) && norms_.size() > 1) {
        found.only_difference = l;
        continue;
      }
      found.modulus = exquo(found.modulus, part_at(l, found.modulus));
      if (norms_.size() > 1) found.modulus *= index(part_at(l, others), l);
    }
    return found;
  }

private:
  /// A multiple of the norm, which is 0 only if that is: the product of the differences of the
  /// conjugates, without those that vanish.
  [[nodiscard]] Integer norm_of_difference(const ComparedValues& both) const {
    const IntegerPolynomial f = primitive_part(characteristic_polynomial(both.first, first_));
    const IntegerPolynomial g = primitive_part(characteristic_polynomial(both.second, second_));
    Integer norm;
    fmpz_poly_resultant(norm.get(), f.get(), g.get());
    if (!is_zero(norm) || into_ == nullptr ||
        image_of(both.first, into_->first) == image_of(both.second, into_->second)) {
      return norm;
    }
    const auto [minimal, power] = irreducible_factors(f)[0];
    fmpz_poly_discriminant(norm.get(), minimal.get());
    return raise(norm, power * g.degree() / minimal.degree());
  }

  [[nodiscard]] Integer common_norm(long left_out) const {
    Integer common;
    for (const auto& [p, norm] : norms_) {
      if (p != left_out) fmpz_gcd(common.get(), common.get(), norm.get());
      if (common == 1) break;
    }
    return common;
  }

  [[nodiscard]] Matrix<Integer> kernel_of(const Order& a, const Order& b) const {
    if (into_ == nullptr) return {};
    std::vector<Algebraic> products;
    for (const Algebraic& x : a.basis()) {
      const Algebraic image = image_of(x, into_->first);
      for (const Algebraic& y : b.basis()) products.push_back(image * image_of(y, into_->second));
    }
    Integer denominator = 1;
    return left_kernel(numerators_of(products, into_->field, denominator));
  }

  /// The index of the ideal that `norm` and the differences generate, without those at one prime.
  [[nodiscard]] Integer index(const Integer& norm, long left_out) const {
    if (norm == 1) return 1;
    std::vector<Algebraic> of_first;
    std::vector<Algebraic> of_second;
    for (const auto& [p, first, second] : *values_) {
      if (p == left_out) continue;
      of_first.push_back(first);
      of_second.push_back(second);
    }
    const Order a(first_, of_first);
    const Order b(second_, of_second);
    const std::size_t rows = a.basis().size();
    const std::size_t columns = b.basis().size();

    Matrix<Integer> ideal = kernel_of(a, b);
    ideal.emplace_back(rows * columns);
    ideal = hermite_form(ideal, norm);
    for (std::size_t k = 0; k < of_first.size(); ++k) {
      allow_interrupt();
      const std::vector<Integer> difference = row_of_difference(
          *a.coordinates(of_first[k]), rows - 1, *b.coordinates(of_second[k]), columns - 1);
      if (coordinates_in(ideal, difference)) continue;
      const Matrix<Integer> times_a = a.multiplication_by(of_first[k]);
      const Matrix<Integer> times_b = b.multiplication_by(of_second[k]);
      for (std::size_t i = 0; i < rows; ++i) {
        for (std::size_t j = 0; j < columns; ++j) {
          ideal.push_back(row_of_difference(times_a[i], i, times_b[j], j));
        }
      }
      ideal = hermite_form(ideal, norm);
    }
    Integer product = 1;
    for (std::size_t i = 0; i < ideal.size(); ++i) product *= ideal[i][i];
    return product;
  }

  Field first_;
  Field second_;
  const Compositum* into_;
  const std::vector<ComparedValues>* values_;
  std::map<long, Integer> norms_; ///< the common divisor of those at each prime
};

} // namespace

std::vector<CongruenceModulus> moduli_of(const Field& first, const Field& second,
                                         const std::vector<ComparedValues>& values) {
  const std::vector<Compositum> fields = composita(first, second, false);
  if (fields.size() == 1) {
    return {ModulusFinder(first, second, nullptr, values).find(fields[0].field)};
  }
  std::vector<CongruenceModulus> all;
  for (const Compositum& into : composita(first, second, true)) {
    all.push_back(ModulusFinder(first, second, &into, values).find(into.field));
  }
  return all;
}

} // namespace satake
