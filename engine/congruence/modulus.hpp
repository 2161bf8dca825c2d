// The modulus of the congruence between two systems of eigenvalues, in one field that holds both.
// It is the index of the ideal of their differences, in the ring that they generate.
#pragma once

#include "core/algebraic.hpp"
#include "core/integer.hpp"

#include <vector>

namespace satake {

/// The eigenvalues of one operator at p on the two forms. Both are algebraic integers.
struct ComparedValues {
  long p = 0;
  Algebraic first;
  Algebraic second;
};

struct CongruenceModulus {
  Field field;     ///< a factor of the tensor product of the two fields
  Integer modulus; ///< 0 if the forms agree
  /// A prime at which alone the forms differ, or 0. The modulus then uses the operators there.
  long only_difference = 0;
};

/// For a prime l that is compared, the l-part of the modulus leaves out the operators at l.
std::vector<CongruenceModulus> moduli_of(const Field& first, const Field& second,
                                         const std::vector<ComparedValues>& values);

} // namespace satake
