// How an LData depends on the numbers that it was made from. The search for a wrong number sees
// those numbers only through this interface.
#pragma once

#include "core/algebraic.hpp"
#include "core/integer.hpp"
#include "core/polynomial.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace satake {

/// A single change of the input after which the data are not refuted.
struct Suspect {
  std::optional<long> p; ///< absent for the sign
  std::string name;
  std::optional<Algebraic> value; ///< the new number, if the data determine it
  Polynomial<Algebraic> factor;   ///< or the new factor
  bool is_of_the_second = false;  ///< of the two forms in a tensor product
};

/// One number of the input at a good prime, as a variable.
class InputValue {
public:
  std::string name;
  Algebraic value;
  Integer denominator = 1; ///< its product with a true value is an algebraic integer
  bool is_main = false;    ///< `tested_to` is measured by changes of this one

  virtual ~InputValue() = default;
  /// As many of a(1), ..., a(p^last) as are known, if the number were x.
  [[nodiscard]] virtual std::vector<Algebraic> coefficients(const Algebraic& x, int last) const = 0;
  /// Whether the factor may be tempered in every embedding if the number were x. True if undecided.
  [[nodiscard]] virtual bool may_be_tempered(const Algebraic& x) const = 0;
  /// A family with all tempered factors up to X^last. Its x is the number times `denominator`.
  [[nodiscard]] virtual Family family(int last) const = 0;
};

/// As many of a(1), ..., a(p^last) as are known, after the main input at p has changed by this
/// much. Empty if there is no such input.
using Changed = std::function<std::vector<Algebraic>(long p, int change, int last)>;

class Inputs {
public:
  virtual ~Inputs() = default;
  [[nodiscard]] virtual std::vector<std::unique_ptr<InputValue>> values_at(long p) const = 0;
  /// The data without the input at the bad prime LData::bad[bad]. Gives nothing if there was no
  /// input there, or if the factor could not be recovered.
  [[nodiscard]] virtual std::optional<LData> without_input_at(std::size_t bad) const = 0;
  /// What was wrong in the input at the bad prime LData::bad[bad], if `truth` is the true factor.
  [[nodiscard]] virtual std::optional<Suspect> suspect_at(std::size_t bad,
                                                          const BadFactor& truth) const = 0;
};

} // namespace satake
