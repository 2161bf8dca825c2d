// Numbers between FLINT and GiNaC, and the parts of an expression. Only the main thread may use
// these.
#pragma once

#include "core/flint.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"

#include <ginac/ginac.h>

#include <functional>
#include <vector>

namespace satake {

GiNaC::numeric to_ginac(const fmpz* a);
GiNaC::numeric to_ginac(const Rational& a);
GiNaC::ex to_ginac(const Polynomial<Rational>& f, const GiNaC::ex& variable);

/// Throws unless the number is rational.
Rational to_rational(const GiNaC::numeric& a);

/// A faster is_exactly_a: typeid compares names on a mismatch, and this compares two addresses.
template <class Class>
bool is(const GiNaC::ex& e) {
  return &GiNaC::ex_to<GiNaC::basic>(e).get_class_info() == &Class::get_class_info_static();
}

/// A sum or product as GiNaC stores it. Its op(i) would build and evaluate a new expression for
/// each operand, which takes longer than all the rest of the printing.
const GiNaC::epvector& stored_pairs(const GiNaC::ex& e);
const GiNaC::ex& stored_number(const GiNaC::ex& e);

/// The terms of a sum or the factors of a product, or else the expression itself.
template <class Operation>
GiNaC::exvector operands_of(const GiNaC::ex& e) {
  return GiNaC::is_a<Operation>(e) ? GiNaC::exvector(e.begin(), e.end()) : GiNaC::exvector{e};
}

/// The term without symbols, of an expanded expression.
GiNaC::numeric constant_term(const GiNaC::ex& e);

/// The expression with each of its operands replaced by its image.
GiNaC::ex mapped(const GiNaC::ex& e, const std::function<GiNaC::ex(const GiNaC::ex&)>& image);

/// Replaces the symbols all at once. GiNaC's subs looks at its own results again, and so can
/// replace twice when an image is another of the keys.
GiNaC::ex substitute(const GiNaC::ex& f, const GiNaC::exmap& images);

struct Multiple {
  const fmpz* number;    ///< not zero
  const GiNaC::ex* base; ///< a symbol or a power of one
};

/// The sum of a constant and of multiples of distinct bases, in one step.
GiNaC::ex sum_of(const std::vector<Multiple>& multiples, const GiNaC::numeric& constant);

} // namespace satake
