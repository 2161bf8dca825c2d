// An eigenform, as far as it is known. Tables and lifts produce one, and all else starts from one.
#pragma once

#include "core/algebraic.hpp"
#include "core/integer.hpp"
#include "core/ring.hpp"
#include "satake/error.hpp"

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace satake {

/// Where a value came from. Only messages use it.
struct Origin {
  std::string place; ///< as "rows.csv, line 4"
  long line = 0;
};

/// A value at one prime other than T(p), T(p^2) and the T_i(p^2), or a repeat of one of those.
struct Description {
  enum class Kind {
    t_power,   ///< T(p^index)
    t_i,       ///< T_index(p^2)
    dirichlet, ///< a(p^index), of the spinor L-function
    constant,  ///< c_index
    spinor,
    standard,
    spinor_coefficient,   ///< the coefficient of X^index in the spinor factor
    standard_coefficient, ///< the coefficient of X^index in the standard factor
  };
  Kind kind = Kind::t_power;
  int index = 0;
  std::vector<Algebraic> values; ///< one value, or the coefficients of a factor
  std::string column;            ///< its name in messages
};

/// What T(p) means at a prime of the level. Published tables differ in this.
enum class BadOperator { dirichlet_coefficient, paramodular_operator, unknown };

/// What is known of a form at one prime.
struct PrimeData {
  Integer p;
  std::optional<Algebraic> t_p;
  std::optional<Algebraic> t_p2;
  std::vector<std::optional<Algebraic>> t; ///< T_0(p^2) ... T_n(p^2)
  std::optional<Algebraic> character;      ///< chi(p), which is 1 if it is not given
  std::vector<Description> descriptions;

  bool lacks_its_character = false; ///< chi is not trivial, and chi(p) is not known
  bool indices_reversed = false;    ///< the source's T_i were read as T_(n-i)
  bool forgives_surplus = false;    ///< a wrong description that is not needed is only a note
  bool is_marked_bad = false;       ///< the source says that p divides the level
  bool has_a_bad_factor = false;    ///< the only description is the factor at a bad prime
  BadOperator bad_operator = BadOperator::dirichlet_coefficient;
  std::vector<std::string> notes;
  std::optional<std::string> rounding; ///< a warning that a decimal value looks rounded
  Origin origin;

  /// T(p) for e = 1, and else T(p^e) or a(p^e), which are equal in genus 1. Any description counts.
  [[nodiscard]] std::optional<Algebraic> at_power(int e) const;
};

/// Joins another row at the same prime. Throws if the two give different values of one operator.
void add_eigenvalues(PrimeData& all, const PrimeData& more);

struct AtkinLehner {
  long p = 0;   ///< 0 if only the place in the list says which prime is meant
  int sign = 1; ///< 0 if it is not known
  bool operator==(const AtkinLehner&) const = default;
};

/// What one row, or the user, says of a form's functional equation.
struct FormFacts {
  std::optional<long> conductor;
  std::optional<int> sign;
  std::optional<std::vector<AtkinLehner>> atkin_lehner;
  Origin origin;
};

/// Whether the level is known to be the least one that the form has.
enum class Newness { is_new, may_be_old, is_old };

struct Eigenform {
  std::string label;
  int genus = 0;
  std::vector<long> weight; ///< k_1 ... k_n, or empty if the weight is not known
  std::optional<Integer> level;
  Field field;
  std::set<int> embeddings; ///< those that are asked for, counted from 0; empty for all
  Newness newness = Newness::is_new;
  std::vector<FormFacts> facts;
  std::vector<std::string> notes;
  /// In any order, and a prime may occur more than once. A streamed form has one at a time.
  std::vector<PrimeData> primes;

  [[nodiscard]] int field_degree() const { return field ? field->degree() : 1; }
  [[nodiscard]] bool asks_for(int embedding) const {
    return embeddings.empty() || embeddings.contains(embedding);
  }
  [[nodiscard]] bool has_a_character() const;
  [[nodiscard]] bool is_bad(const Integer& p) const;
  /// The number of eigenvalues beyond the n + 1 that determine the Satake parameters. The weight
  /// counts as T_n(p^2), and the descriptions do not count. It is negative if some are missing.
  [[nodiscard]] long surplus(const PrimeData& given) const;
  /// T_n(p^2) = chi(p)^n p^(mu - n(n+1)/2). Requires a weight.
  [[nodiscard]] Algebraic scalar_eigenvalue(const PrimeData& given) const;
};

/// The data at a prime are not wrong, but do not determine the Satake parameters.
struct TooFew : Error {
  using Error::Error;
};

/// Only the value of the character is missing.
struct NoCharacter : TooFew {
  using TooFew::TooFew;
};

/// The prime divides the level.
struct BadPrime : Error {
  using Error::Error;
};

/// mu = k_1 + ... + k_n - n(n+1)/2, so that alpha_0^2 alpha_1 ... alpha_n = chi(p)^n p^mu.
template <class Weight>
Weight motivic_weight(const std::vector<Weight>& weight) {
  Weight mu = -triangular(static_cast<long>(weight.size()));
  for (const Weight& k : weight) mu += k;
  return mu;
}

/// As "20" or "(14,13,5)".
std::string weight_text(const std::vector<long>& weight);

inline std::string t_name(int i) { return "T" + std::to_string(i) + "(p^2)"; }

} // namespace satake
