// Numbers between FLINT and GiNaC. Only the main thread may use these.
#pragma once

#include "core/flint.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"

#include <ginac/ginac.h>

#include <vector>

namespace satake {

GiNaC::numeric to_ginac(const fmpz* a);
GiNaC::numeric to_ginac(const Rational& a);
GiNaC::ex to_ginac(const Polynomial<Rational>& f, const GiNaC::ex& variable);

/// Throws unless the number is rational.
Rational to_rational(const GiNaC::numeric& a);

/// A sum or product as GiNaC stores it. Its op(i) would build and evaluate a new expression for
/// each operand, which takes longer than all the rest of the printing.
const GiNaC::epvector& stored_pairs(const GiNaC::ex& e);
const GiNaC::ex& stored_number(const GiNaC::ex& e);

struct Multiple {
  const fmpz* number;    ///< not zero
  const GiNaC::ex* base; ///< a symbol or a power of one
};

/// The sum of a constant and of multiples of distinct bases, in one step.
GiNaC::ex sum_of(const std::vector<Multiple>& multiples, const GiNaC::numeric& constant);

} // namespace satake
