#pragma once

#include "core/expression.hpp"
#include "core/flint.hpp"
#include "core/integer_polynomial.hpp"

#include <vector>

namespace satake {

/// The primitive f as a product with no more plus and minus signs than f has, or else as it is.
std::vector<Factor<IntegerPolynomial>> shortest_factors(const IntegerPolynomial& f);

/// base^exponent, for a positive exponent.
Expression power_of(Expression base, long exponent);

/// Without the sign.
Expression digits_of(const fmpz* number);

/// sum += number * e, for a number that is not 0.
void add_multiple(Expression& sum, const fmpz* number, Expression e);

/// sum += f(p), from the highest power down.
void add_written_out(Expression& sum, const IntegerPolynomial& f);

} // namespace satake
