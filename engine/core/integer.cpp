#include "core/integer.hpp"

#include "core/flint.hpp"
#include "core/limits.hpp"

#include <fmt/format.h>

#include <array>
#include <cstdint>
#include <cstring>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace satake {
namespace {

static_assert(FLINT_BITS == 64, "satake needs a 64-bit platform");
/// Up to here 2^(64 i) has only i + 1 chunks of 19 digits.
constexpr std::size_t most_short_limbs = 64;
constexpr ulong chunk_base = 10'000'000'000'000'000'000U;

/// Writes the 19 digits of a chunk backwards from `end`.
char* write_chunk(char* end, ulong chunk) {
  static constexpr auto fours = [] {
    std::array<std::array<char, 4>, 10'000> all{};
    for (int i = 0; i < 10'000; ++i) {
      for (int place = 3, rest = i; place >= 0; --place, rest /= 10) {
        all[i][place] = static_cast<char>('0' + rest % 10);
      }
    }
    return all;
  }();
  const auto write_four = [&](std::uint32_t four) { std::memcpy(end -= 4, &fours[four], 4); };
  for (int i = 0; i < 2; ++i) {
    const auto eight = static_cast<std::uint32_t>(chunk % 100'000'000);
    write_four(eight % 10'000);
    write_four(eight / 10'000);
    chunk /= 100'000'000;
  }
  write_four(static_cast<std::uint32_t>(chunk));
  return end + 1;
}

/// At [j][i], the digit j of 2^(64 i) in the base 10^19. It is 0 for j > i.
constexpr auto chunks_of_limbs = [] {
  std::array<std::array<ulong, most_short_limbs>, most_short_limbs> table{};
  table[0][0] = 1;
  for (std::size_t i = 1; i < most_short_limbs; ++i) {
    __extension__ unsigned __int128 sum = 0;
    for (std::size_t j = 0; j <= i; ++j, sum /= chunk_base) {
      sum += decltype(sum){table[j][i - 1]} << FLINT_BITS;
      table[j][i] = static_cast<ulong>(sum % chunk_base);
    }
  }
  return table;
}();

/// Multiplies each limb by its weight to the base 10^19. At this length that is faster than GMP's
/// conversion, which has a division where this has a product.
void append_short(std::string& text, mpz_srcptr value) {
  constexpr ulong inverse = 0xD83C94FB6D2AC34AU; // floor(2^128 / chunk_base) - 2^64
  std::array<char, 20 * (most_short_limbs + 2)> digits;
  char* first = digits.end();
  const std::size_t size = mpz_size(value);
  ulong middle = 0; // with `low`, the carry
  ulong low = 0;
  for (std::size_t j = 0; j < size || middle != 0 || low != 0; ++j) {
    ulong high = 0;
    for (std::size_t i = j; i < size; ++i) {
      ulong above = 0;
      ulong below = 0;
      umul_ppmm(above, below, value->_mp_d[i], chunks_of_limbs[j][i]);
      add_sssaaaaaa(high, middle, low, high, middle, low, ulong{0}, above, below);
    }
    const std::array<ulong, 2> sum = {low, middle}; // the macro may not write to its inputs
    ulong rest = 0;
    ulong chunk = 0;
    udiv_qrnnd_preinv(middle, rest, high, sum[1], chunk_base, inverse);
    udiv_qrnnd_preinv(low, chunk, rest, sum[0], chunk_base, inverse);
    first = write_chunk(first, chunk);
  }
  while (digits.end() - first > 4 && std::memcmp(first, "0000", 4) == 0) first += 4;
  while (*first == '0') ++first;
  if (mpz_sgn(value) < 0) *--first = '-';
  text.append(first, digits.end() - first);
}

} // namespace

Integer Integer::from_digits(std::string_view digits) {
  constexpr std::size_t digits_in_a_long = 18;
  Integer result;
  if (digits.size() > 10 * digits_in_a_long) {
    fmpz_set_str(result.get(), std::string(digits).c_str(), 10);
    return result;
  }
  while (!digits.empty()) {
    const std::size_t count = (digits.size() - 1) % digits_in_a_long + 1;
    ulong chunk = 0;
    for (const char digit : digits.substr(0, count)) chunk = 10 * chunk + (digit - '0');
    if (!is_zero(result)) fmpz_mul_ui(result.get(), result.get(), 1'000'000'000'000'000'000U);
    fmpz_add_ui(result.get(), result.get(), chunk);
    digits.remove_prefix(count);
  }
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

std::map<long, int> prime_factors(long n) {
  n_factor_t factors;
  n_factor_init(&factors);
  n_factor(&factors, n, 1);
  std::map<long, int> exponents;
  for (int i = 0; i < factors.num; ++i) exponents[static_cast<long>(factors.p[i])] = factors.exp[i];
  return exponents;
}

std::optional<long> to_long(const Integer& a) {
  if (fmpz_fits_si(a.get()) == 0) return std::nullopt;
  return fmpz_get_si(a.get());
}

void require_few_digits(std::string_view what, const fmpz* value, long most) {
  auto digits = static_cast<long>(fmpz_sizeinbase(value, 10)); // exact, or 1 too large
  if (digits <= most) return;
  if (fmpz_cmpabs(value, raise(Integer(10), digits - 1).get()) < 0) --digits;
  limit::require(what, static_cast<double>(digits), most);
}

void append_decimal(std::string& text, const fmpz* value) {
  if (!COEFF_IS_MPZ(*value)) {
    const fmt::format_int digits(*value);
    text.append(digits.data(), digits.size());
    return;
  }
  append_decimal(text, COEFF_TO_PTR(*value));
}

void append_decimal(std::string& text, mpz_srcptr value) {
  if (mpz_sgn(value) != 0 && mpz_size(value) <= most_short_limbs) {
    append_short(text, value);
    return;
  }
  const std::size_t start = text.size();
  text.resize(start + mpz_sizeinbase(value, 10) + 1);
  mpz_get_str(&text[start], 10, value);
  text.resize(start + std::strlen(&text[start]));
}

std::string to_string(const Integer& a) {
  std::string text;
  append_decimal(text, a.get());
  return text;
}

} // namespace satake
