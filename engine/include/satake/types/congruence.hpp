// The plain values that `congruences` takes and gives.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace satake {

/// A congruence between the eigenvalues of two forms at the primes that were compared. That is
/// evidence for a congruence at all primes, and no proof. Whole numbers are in decimal.
struct Congruence {
  struct Factor {
    std::string prime;
    long exponent = 1;
  };

  std::vector<std::string> labels;        ///< of the two forms
  std::vector<std::vector<long>> weights; ///< each is empty if it is not known
  /// forms, if both are from the table; or saito-kurokawa, klingen, eisenstein, harder or lift.
  std::string kind;
  std::optional<std::string> field; ///< that the two forms generate; absent for the rationals
  int degree = 1;                   ///< of that field
  /// The index of the ideal of the differences, in the ring of the eigenvalues; 0 if they agree.
  std::string modulus;
  std::vector<Factor> factors;
  std::string cofactor;      ///< the modulus over its `factors`; 1 if it split
  std::vector<long> primes;  ///< that were compared
  std::vector<long> squares; ///< those at which an operator at p^2 was compared
  std::string note;
};

struct CongruenceOptions {
  /// Empty for each pair of forms in the table. "lifts" compares each form instead with the lifts,
  /// the Klingen and Eisenstein series and Harder's factors of its weight.
  std::string with;
  bool reversed_order = false; ///< read T_i(p^2) as T_(n-i)(p^2)
  int jobs = 1;                ///< the number of threads; 0 for one for each core
};

} // namespace satake
