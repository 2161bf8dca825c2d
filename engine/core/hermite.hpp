// Lattices in Z^n, as the rows of a matrix, by FLINT's Hermite normal form.
#pragma once

#include "core/determinant.hpp"
#include "core/integer.hpp"

#include <optional>
#include <vector>

namespace satake {

/// A basis of the lattice that the rows span, in echelon form.
Matrix<Integer> hermite_form(const Matrix<Integer>& rows);

/// The same for the rows together with `modulus` Z^n, which is much quicker. The result is square.
Matrix<Integer> hermite_form(const Matrix<Integer>& rows, const Integer& modulus);

/// A basis of the whole rows x with x A = 0.
Matrix<Integer> left_kernel(const Matrix<Integer>& a);

/// The whole x with x basis = v, for a basis in echelon form, if there is one.
std::optional<std::vector<Integer>> coordinates_in(const Matrix<Integer>& basis,
                                                   std::vector<Integer> v);

} // namespace satake
