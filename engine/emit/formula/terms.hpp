// A GiNaC expression as terms in an order of our own, since GiNaC's changes from run to run.
#pragma once

#include "core/expression.hpp"
#include "core/flint.hpp"
#include "core/integer_polynomial.hpp"
#include "core/rational.hpp"

#include <ginac/ginac.h>

#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace satake {

/// The kinds of atom, in the order in which terms are collected by them: basis elements such as
/// m_l, the variables x, y and X, other symbols, and powers with a symbolic exponent.
enum class AtomKind { basis, variable, parameter, exponential };

/// A factor that is not taken apart: a symbol other than p, a sum, or a power such as p^(2k).
struct Atom {
  AtomKind kind = AtomKind::parameter;
  bool ascending = false; ///< true for X, whose powers ascend, as in 1 - a X + p X^2
  Expression written;     ///< the atom itself, or the base of an exponential
  GiNaC::ex exponent;     ///< an exponential's exponent, without the constant term
  std::string sort_key;
};

using Powers = std::vector<std::pair<int, long>>; ///< (index of an atom, exponent), sorted

struct Term {
  Rational coefficient;
  long p_exponent = 0;
  Powers powers;
};

struct Terms {
  std::vector<Atom> atoms;
  std::vector<Term> terms; ///< sorted by their atoms, and then by decreasing powers of p
  bool is_general = false; ///< whether a function of core/general.hpp occurs; `terms` omits those
};

/// Splits e into sorted terms without expanding it. `arrange` writes nested sums and exponents.
Terms sorted_terms(const GiNaC::ex& e, const std::function<Expression(const GiNaC::ex&)>& arrange);

[[noreturn]] void refuse_to_write(const GiNaC::ex& e);

/// A key that sorts names as people do: c2 before c10, and double cosets by decreasing similitude.
std::string sort_key(const std::string& name);

/// The factorisation of a primitive polynomial with the fewest + and - signs found, perhaps itself.
std::vector<Factor<IntegerPolynomial>> shortest_factors(IntegerPolynomial whole);

/// base^exponent, for a positive exponent.
Expression power_of(Expression base, long exponent);

/// The absolute value of the number, in decimal digits.
Expression digits_of(const fmpz* number);

/// sum += number * e, for a number that is not 0.
void add_multiple(Expression& sum, const fmpz* number, Expression e);

/// sum += f(p), from the highest power down.
void add_written_out(Expression& sum, const IntegerPolynomial& f);

} // namespace satake
