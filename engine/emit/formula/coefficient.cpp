// Whole numbers and polynomials in p, as they are written in a term.
#include "core/expression.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "emit/formula/terms.hpp"

#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

using Kind = Expression::Kind;
using Factors = std::vector<Factor<IntegerPolynomial>>;

long count_signs(const Factors& factors) {
  long signs = 0;
  for (const auto& factor : factors) signs += factor.base.count_terms() - 1;
  return signs;
}

/// Takes out the factors p^j - 1 and p^j + 1, largest first, without splitting them further.
Factors binomials_and_rest(IntegerPolynomial f) {
  Factors factors;
  for (int j = f.degree(); j > 0; --j) {
    for (const long sign : {-1, 1}) {
      Factor<IntegerPolynomial> binomial{IntegerPolynomial(1).shifted(j) + sign, 0};
      IntegerPolynomial quotient;
      while (fmpz_poly_divides(quotient.get(), f.get(), binomial.base.get()) != 0) {
        f = quotient;
        ++binomial.multiplicity;
      }
      if (binomial.multiplicity > 0) factors.insert(factors.begin(), binomial);
    }
  }
  if (f.degree() > 0) factors.push_back({f, 1});
  return factors;
}

void set_digits(std::string& text, const fmpz* number) {
  append_decimal(text, number);
  if (text[0] == '-') text.erase(0, 1);
}

} // namespace

Factors shortest_factors(IntegerPolynomial whole) {
  constexpr int largest_degree = 36; // beyond it, factoring costs more time than it saves room
  constexpr long most_bits = 64;
  Factors best;
  const IntegerPolynomial& f =
      best.emplace_back(Factor<IntegerPolynomial>{std::move(whole), 1}).base;
  if (f.degree() > largest_degree || count_signs(best) < 2 ||
      std::abs(fmpz_poly_max_bits(f.get())) > most_bits) {
    return best;
  }
  Factors irreducible = irreducible_factors(f);
  if (irreducible.size() == 1 && irreducible[0].multiplicity == 1) return best;
  Factors binomials = binomials_and_rest(f);
  if (count_signs(binomials) <= count_signs(best)) best = std::move(binomials);
  if (count_signs(irreducible) <= count_signs(best)) best = std::move(irreducible);
  return best;
}

Expression power_of(Expression base, long exponent) {
  if (exponent == 1) return base;
  return Expression::power(std::move(base), Expression::number(std::to_string(exponent)));
}

Expression digits_of(const fmpz* number) {
  Expression digits = Expression::number({});
  set_digits(digits.text, number);
  return digits;
}

void add_multiple(Expression& sum, const fmpz* number, Expression e) {
  const bool negative = fmpz_sgn(number) < 0;
  if (fmpz_is_pm1(number) != 0) {
    sum.add(std::move(e), negative);
  } else if (e.is_number("1")) {
    sum.add(digits_of(number), negative);
  } else {
    Expression product = Expression::of(Kind::product);
    product.operands.reserve(2);
    product.add(digits_of(number));
    product.add(std::move(e));
    sum.add(std::move(product), negative);
  }
}

void add_written_out(Expression& sum, const IntegerPolynomial& f) {
  const long count = f.count_terms();
  if (sum.operands.empty()) sum.operands.reserve(count);
  for (int i = f.degree(); i >= 0; --i) {
    const fmpz* number = f.get()->coeffs + i;
    if (fmpz_is_zero(number) != 0) continue;
    if (i <= 1 || count == 1 || fmpz_is_pm1(number) != 0) {
      add_multiple(sum, number,
                   i == 0 ? Expression::number("1") : power_of(Expression::symbol("p"), i));
      continue;
    }
    Expression& term = sum.operands.emplace_back();
    term.kind = Kind::term_in_p;
    term.inverted = fmpz_sgn(number) < 0;
    term.p_exponent = i;
    set_digits(term.text, number);
  }
}

} // namespace satake
