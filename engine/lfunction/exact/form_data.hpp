// From an eigenform to the data of its L-function in a representation.
#pragma once

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/message.hpp"
#include "core/representation.hpp"
#include "lfunction/exact/bad_prime.hpp"
#include "lfunction/exact/good_prime.hpp"
#include "lfunction/ldata/inputs.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace satake {

/// An LData with the eigenvalues that it was made from. The form must outlive it.
struct FormData : Inputs {
  /// The facts overrule the rows. Throws if the rows disagree, or lack what the L-function needs.
  FormData(const Eigenform& form, const Representation& type, const FormFacts& facts = {});

  const Eigenform& form;
  Representation type; ///< by its name, if it has one
  LData data;
  std::map<long, GoodPrime> rows;
  /// The eigenvalues of the paramodular T(p) at primes that exactly divide the level.
  std::map<long, Algebraic> bad_eigenvalues;
  std::optional<NewformShapes> shapes; ///< if the bad factors are those of a newform
  Newness newness = Newness::is_new;   ///< new whenever the conductor is given
  long rounded_at = 0;                 ///< the first prime with a value that looks rounded, or 0
  bool is_conductor_given = false;
  std::vector<std::string> notes;
  std::vector<Message> failed_rows; ///< their primes count as unknown

  [[nodiscard]] bool is_spinor() const { return type == Representation::Name::spinor; }
  [[nodiscard]] bool has_a_complete_row() const;

  [[nodiscard]] std::vector<std::unique_ptr<InputValue>> values_at(long p) const override;
  [[nodiscard]] std::optional<LData> without_input_at(std::size_t bad) const override;
  [[nodiscard]] std::optional<Suspect> suspect_at(std::size_t bad,
                                                  const BadFactor& truth) const override;
};

/// Fills in the gamma factor, the motivic weight and the number of forced roots.
void set_infinite_part(LData& data, const Representation& type, const std::vector<long>& weight);

/// The factor that one row gives at a prime of the conductor, whole or in part. It records a
/// paramodular eigenvalue in `source`, and notes what it leaves unused. Throws on a contradiction.
EulerFactor read_bad_row(const PrimeData& given, const BadFactor& bad, FormData& source);

/// Throws if the genus, the weight or the level is past a limit.
void require_small_lfunction(const Eigenform& form, const Representation& type);

/// The first few primes of a list, for a note.
std::string some_primes(const std::vector<long>& primes);

} // namespace satake
