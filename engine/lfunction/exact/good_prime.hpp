// The Euler factor that the eigenvalues at a good prime give.
#pragma once

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/integer.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/complete.hpp"
#include "numeric/embedding.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace satake {

/// The index of T(p) and of T(p^2), beside the indices i >= 0 of the T_i(p^2).
constexpr int index_of_t_p = -2;
constexpr int index_of_t_p2 = -1;

struct GoodPrime {
  /// The eigenvalues that determine the Satake parameters together with the weight, by index: the
  /// given ones, unless there is a surplus. For an incomplete row it holds T(p) if that is a(p), or
  /// else all the given eigenvalues if one is too large to be tempered.
  std::map<int, Algebraic> basis;
  std::optional<Complete> all;
  EulerFactor local; ///< only the start of a long factor that is tempered in no embedding
  std::optional<Algebraic> character;
};

/// Throws if the row contradicts itself, or is too large. It adds its doubts to `notes`.
GoodPrime good_prime(const Eigenform& form, const PrimeData& given, const Representation& type,
                     const Embeddings& embeddings, std::vector<std::string>& notes);

/// The Euler factor. That of a half-odd representation is empty if T(p) is unknown.
Polynomial<Algebraic> factor_of_type(const Representation& type, const Complete& all);

/// The largest size that the eigenvalue with this index has in a tempered row.
Rational largest_tempered_value(const Eigenform& form, const Integer& p, int index);

} // namespace satake
