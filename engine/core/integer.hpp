#pragma once

#include "core/flint.hpp"
#include "core/ring.hpp"

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace satake {

SATAKE_FLINT_LIFE(IntegerLife, fmpz, fmpz);

class Integer : public Owned<fmpz, IntegerLife>, RingOperators<Integer> {
public:
  Integer() = default;
  Integer(long value) { fmpz_set_si(get(), value); }
  static Integer copy_of(const fmpz* value) {
    Integer result;
    fmpz_set(result.get(), value);
    return result;
  }
  /// Requires a string of decimal digits and nothing else.
  static Integer from_digits(std::string_view digits);

  Integer& operator+=(const Integer& b) {
    fmpz_add(get(), get(), b.get());
    return *this;
  }
  Integer& operator-=(const Integer& b) {
    fmpz_sub(get(), get(), b.get());
    return *this;
  }
  Integer& operator*=(const Integer& b) {
    fmpz_mul(get(), get(), b.get());
    return *this;
  }
  friend bool operator==(const Integer& a, const Integer& b) {
    return fmpz_equal(a.get(), b.get()) != 0;
  }
};

inline bool is_zero(const Integer& a) { return fmpz_is_zero(a.get()) != 0; }
inline long bit_size(const Integer& a) { return static_cast<long>(fmpz_bits(a.get())); }
inline void add_product(Integer& sum, const Integer& a, const Integer& b) {
  fmpz_addmul(sum.get(), a.get(), b.get());
}
inline void subtract_product(Integer& sum, const Integer& a, const Integer& b) {
  fmpz_submul(sum.get(), a.get(), b.get());
}
inline void divide_exactly(Integer& a, long divisor) {
  fmpz_divexact_si(a.get(), a.get(), divisor);
}

/// The exact quotient, by the name that CLN gives it.
inline Integer exquo(Integer a, const Integer& divisor) {
  fmpz_divexact(a.get(), a.get(), divisor.get());
  return a;
}

Integer raise(const Integer& base, unsigned long exponent);
Integer binomial(long n, long k);
bool is_prime(const Integer& a);
/// The exponent of each prime in a positive n.
std::map<long, int> prime_factors(long n);
std::optional<long> to_long(const Integer& a);

/// Throws if the value has more than `most` decimal digits. `what` names that count in the error.
void require_few_digits(std::string_view what, const fmpz* value, long most);
void append_decimal(std::string& text, const fmpz* value);
void append_decimal(std::string& text, mpz_srcptr value);
std::string to_string(const Integer& a);

} // namespace satake
