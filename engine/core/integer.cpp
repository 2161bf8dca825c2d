#include "core/integer.hpp"

#include <array>
#include <charconv>
#include <cstring>

namespace satake {

Integer Integer::from_digits(std::string_view digits) {
  constexpr std::size_t digits_in_a_long = 18;
  if (digits.size() <= digits_in_a_long) {
    long value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
  }
  Integer result;
  fmpz_set_str(result.get(), std::string(digits).c_str(), 10);
  return result;
}

Integer raise(const Integer& base, unsigned long exponent) {
  Integer result;
  fmpz_pow_ui(result.get(), base.get(), exponent);
  return result;
}

Integer binomial(long n, long k) {
  Integer result;
  if (k >= 0 && k <= n) fmpz_bin_uiui(result.get(), n, k);
  return result;
}

bool is_prime(const Integer& a) { return fmpz_sgn(a.get()) > 0 && fmpz_is_prime(a.get()) == 1; }

std::optional<long> to_long(const Integer& a) {
  if (fmpz_fits_si(a.get()) == 0) return std::nullopt;
  return fmpz_get_si(a.get());
}

void append_decimal(std::string& text, const fmpz* value) {
  if (!COEFF_IS_MPZ(*value)) {
    std::array<char, 24> digits{};
    text.append(digits.data(), std::to_chars(digits.begin(), digits.end(), *value).ptr);
    return;
  }
  const std::size_t start = text.size();
  text.resize(start + fmpz_sizeinbase(value, 10) + 1);
  fmpz_get_str(&text[start], 10, value);
  text.resize(start + std::strlen(&text[start]));
}

std::string to_string(const Integer& a) {
  std::string text;
  append_decimal(text, a.get());
  return text;
}

} // namespace satake
