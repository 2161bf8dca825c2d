// The irreducible representations of Spin(2n+1).
#pragma once

#include "core/integer.hpp"

#include <string>
#include <vector>

namespace satake {

/// lambda_1 >= ... >= lambda_n >= 0, all whole or all half-odd.
struct HighestWeight {
  std::vector<int> doubled;

  static HighestWeight spinor(int n) { return {std::vector<int>(n, 1)}; }

  [[nodiscard]] int genus() const { return static_cast<int>(doubled.size()); }
  [[nodiscard]] bool is_half_odd() const { return doubled[0] % 2 == 1; }
  /// The whole parts of the entries, as far as they are not 0.
  [[nodiscard]] std::vector<int> partition() const;
  /// The dimension of the representation, which is the degree of its Euler factor.
  [[nodiscard]] Integer dimension() const;
  /// As "3/2,1/2".
  [[nodiscard]] std::string written() const;

  /// Throws, with the reason, unless the entries are a highest weight.
  void require_dominant() const;
};

/// A representation as the user gives it: by a name, valid in every genus, or by a highest weight.
struct Representation {
  enum class Name { none, standard, spinor, adjoint };

  Name name = Name::none;
  HighestWeight weight; ///< only for a representation that has no name

  /// Throws if a weight of another length was given.
  [[nodiscard]] HighestWeight in_genus(int n) const;
  /// The same representation, by its name if it has one in this genus.
  [[nodiscard]] Representation named_in_genus(int n) const;
  /// As "spinor" or "(3/2,1/2)".
  [[nodiscard]] std::string written() const;

  bool operator==(Name other) const { return name == other; }
};

} // namespace satake
