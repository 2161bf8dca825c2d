#include "core/hermite.hpp"

#include "core/determinant.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <vector>

namespace satake {
namespace {

class IntegerMatrix {
public:
  IntegerMatrix(slong rows, slong columns) { fmpz_mat_init(value_, rows, columns); }
  /// With some more rows of zeros at its end.
  explicit IntegerMatrix(const Matrix<Integer>& a, slong more_rows = 0)
      : IntegerMatrix(std::ssize(a) + more_rows, std::ssize(a[0])) {
    for (slong i = 0; i < std::ssize(a); ++i) {
      for (slong j = 0; j < std::ssize(a[i]); ++j) fmpz_set(at(i, j), a[i][j].get());
    }
  }
  IntegerMatrix(const IntegerMatrix&) = delete;
  IntegerMatrix& operator=(const IntegerMatrix&) = delete;
  ~IntegerMatrix() { fmpz_mat_clear(value_); }

  fmpz_mat_struct* get() { return value_; }
  fmpz* at(slong i, slong j) { return fmpz_mat_entry(value_, i, j); }

  /// The number of rows above the first that is 0.
  slong count_nonzero_rows() {
    slong count = 0;
    while (count < fmpz_mat_nrows(value_) && fmpz_mat_is_zero_row(value_, count) == 0) ++count;
    return count;
  }

  Matrix<Integer> rows(slong first, slong end) {
    Matrix<Integer> a(end - first);
    for (slong i = first; i < end; ++i) {
      for (slong j = 0; j < fmpz_mat_ncols(value_); ++j) {
        a[i - first].push_back(Integer::copy_of(at(i, j)));
      }
    }
    return a;
  }

private:
  fmpz_mat_t value_;
};

} // namespace

Matrix<Integer> hermite_form(const Matrix<Integer>& rows) {
  IntegerMatrix a(rows);
  IntegerMatrix h(std::ssize(rows), std::ssize(rows[0]));
  fmpz_mat_hnf(h.get(), a.get());
  return h.rows(0, h.count_nonzero_rows());
}

Matrix<Integer> hermite_form(const Matrix<Integer>& rows, const Integer& modulus) {
  const slong n = std::ssize(rows[0]);
  IntegerMatrix a(rows, n);
  for (slong j = 0; j < n; ++j) fmpz_set(a.at(std::ssize(rows) + j, j), modulus.get());
  fmpz_mat_hnf_modular_eldiv(a.get(), modulus.get());
  return a.rows(0, n);
}

Matrix<Integer> left_kernel(const Matrix<Integer>& a) {
  const slong count = std::ssize(a);
  IntegerMatrix rows(a);
  IntegerMatrix h(count, std::ssize(a[0]));
  IntegerMatrix transform(count, count);
  fmpz_mat_hnf_transform(h.get(), transform.get(), rows.get());
  return transform.rows(h.count_nonzero_rows(), count);
}

std::optional<std::vector<Integer>> coordinates_in(const Matrix<Integer>& basis,
                                                   std::vector<Integer> v) {
  const auto is_nonzero = [](const Integer& a) { return !is_zero(a); };
  std::vector<Integer> x;
  for (const std::vector<Integer>& row : basis) {
    const std::size_t pivot = std::ranges::find_if(row, is_nonzero) - row.begin();
    fmpz_fdiv_q(x.emplace_back().get(), v[pivot].get(), row[pivot].get());
    for (std::size_t j = pivot; j < v.size(); ++j) subtract_product(v[j], x.back(), row[j]);
  }
  if (std::ranges::any_of(v, is_nonzero)) return std::nullopt;
  return x;
}

} // namespace satake
