// Congruences between the Hecke eigenvalues of two forms.
#pragma once

#include "congruence/modulus.hpp"
#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/message.hpp"

#include <map>
#include <optional>
#include <string_view>
#include <vector>

namespace satake {

/// The eigenvalues of a form at its good primes.
struct EigenvalueSystem {
  /// T(p), T(p^2), and T_0(p^2) ... T_n(p^2). Each is an algebraic integer over a power of p.
  using AtPrime = std::vector<std::optional<Algebraic>>;

  Eigenform form;                  ///< without its primes
  std::string_view kind = "forms"; ///< of a congruence with this system, as in Congruence::kind
  std::map<long, AtPrime> values;
};

/// A row that contradicts itself or another, or that is not integral, goes to `faults`, and its
/// prime is left out.
EigenvalueSystem system_of(Eigenform form, std::vector<Message>& faults);

struct PairOfSystems {
  const EigenvalueSystem* first = nullptr;
  const EigenvalueSystem* second = nullptr;
};

struct FoundCongruences {
  std::vector<long> primes;              ///< at which the two have an operator in common
  std::vector<long> squares;             ///< those of them at which that includes one at p^2
  std::vector<CongruenceModulus> moduli; ///< those that are not 1
};

/// Requires forms of one genus. Throws if their fields are too large. Threads may call it.
FoundCongruences congruences_of(const PairOfSystems& pair);

} // namespace satake
