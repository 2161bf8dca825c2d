// All that is known of an L-function, exactly. Nothing here knows where the L-function came from.
#pragma once

#include "core/algebraic.hpp"
#include "core/dirichlet_character.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "lfunction/ldata/gamma_factor.hpp"
#include "numeric/embedding.hpp"

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <vector>

namespace satake {

/// What is known of the Euler factor F at one prime, where 1/F = sum a(p^e) X^e.
struct EulerFactor {
  Polynomial<Algebraic> factor; ///< F, or empty unless all of it is known
  std::vector<Algebraic> start =
      std::vector<Algebraic>(1, 1); ///< otherwise a(1), a(p), ... as far as they are known
  std::vector<bool> tempered;       ///< in each embedding; empty if the input does not decide that
  std::vector<bool> is_too_large;   ///< if undecided, whether the input rules out a tempered F

  [[nodiscard]] bool is_decided() const { return !tempered.empty(); }
  /// As many of a(1), a(p), ..., a(p^last) as are known.
  [[nodiscard]] std::vector<Algebraic> coefficients(int last) const;
};

/// 1/f to as many terms as f has. It turns the start of a factor into a(1), a(p), ..., and back.
inline std::vector<Algebraic> series_inverse(const Polynomial<Algebraic>& f) {
  return EulerFactor{.factor = f}.coefficients(degree(f));
}

/// Euler factors with one parameter x, an algebraic integer whose conjugates lie in a range.
struct Family {
  std::vector<Polynomial<Algebraic>> factor; ///< each coefficient as a polynomial in x
  Integer least;
  Integer most;
  int local_sign = 1;   ///< its share of the functional equation's sign; 0 if unknown
  bool is_whole = true; ///< if not, it gives only as many a(p^e) as it has coefficients

  static Family of_one(const Polynomial<Algebraic>& factor, int local_sign);
  [[nodiscard]] bool has_one_member() const { return least == most; }
  [[nodiscard]] Polynomial<Algebraic> at(const Algebraic& x) const;
  [[nodiscard]] Family only_at(const Algebraic& x) const;
};

struct BadFactor {
  long p = 0;
  int exponent = 0; ///< of p in the conductor
  EulerFactor local;
  int local_sign = 0; ///< 0 if unknown
  bool is_recovered = false;
  /// Every factor that is possible with either local sign, if they can be listed.
  std::optional<std::vector<Family>> candidates;
};

/// Lambda(s) = N^(s/2) gamma(s) L(s) = epsilon conj Lambda(w + 1 - conj s), where the root number
/// epsilon is `sign` times a phase. A copy shares the good factors.
struct LData {
  enum class Phase {
    one,
    of_the_twist, ///< from the Gauss sum of a complex character
    open,         ///< anywhere on the unit circle, until the functional equation shows where
  };

  long motivic_weight = 0; ///< w
  GammaFactor gamma;
  long conductor = 1;
  int sign = 0;               ///< 0 if unknown
  bool is_sign_given = false; ///< directly, and not as a product of local signs
  Phase phase = Phase::one;
  bool is_self_dual = true; ///< so that the coefficients are real
  /// How often p^(w/2) is a reciprocal root of each good factor, whatever the form is.
  int forced_roots = 0;
  /// The least change in the input moves a(p) / p^(w/2) by about p^(-input_weight / 2).
  long input_weight = 0;
  std::shared_ptr<const Embeddings> embeddings;
  std::shared_ptr<const std::map<long, EulerFactor>> good;
  std::vector<BadFactor> bad;
  /// If it is not null, the L-function has the coefficients a(n) chi(n), except at the primes of
  /// the character's conductor. The factors here give the a(n), so that they stay in their field.
  std::shared_ptr<const DirichletCharacter> twist;

  /// For complex coefficients whose root number no formula gives.
  void leave_phase_open() {
    is_self_dual = false;
    phase = Phase::open;
    sign = 1;
  }

  [[nodiscard]] int degree() const { return gamma.degree(); }
  /// The angle of the factor by which the twist multiplies a(n), in whole turns and in [0, 1).
  [[nodiscard]] Rational turn_of_twist(long n) const;
  [[nodiscard]] bool is_bad(long p) const;
  [[nodiscard]] const EulerFactor& local(long p) const;
  /// The least n with an unknown a(n), counting the factors at the primes `as_if_known` as known.
  [[nodiscard]] long first_unknown(const std::set<long>& as_if_known = {}) const;
  /// a(1) ... a(count).
  [[nodiscard]] std::vector<std::optional<Algebraic>> coefficients(long count) const;
};

/// The largest e with p^e <= bound.
inline int highest_power(long p, long bound) {
  int e = 0;
  for (; bound >= p; bound /= p) ++e;
  return e;
}

/// Calls `visit(p)` for each prime up to `last`.
void for_each_prime(long last, const auto& visit) {
  n_primes_t sieve;
  n_primes_init(sieve);
  const std::unique_ptr<n_primes_struct, void (*)(n_primes_struct*)> owner(sieve, n_primes_clear);
  for (long p = 0; (p = static_cast<long>(n_primes_next(sieve))) <= last;) visit(p);
}

/// Calls `visit(n, m, e)` for each n = p^e m up to `last` with e > 0 and m prime to p.
template <class Visit>
void for_each_multiple(long p, long last, const Visit& visit) {
  int e = 1;
  for (long power = p; power <= last; power *= p, ++e) {
    for (long m = 1; m <= last / power; ++m) {
      if (m % p != 0) visit(m * power, m, e);
    }
    if (power > last / p) return;
  }
}

} // namespace satake
