#pragma once

#include "core/integer.hpp"
#include "core/laurent.hpp"
#include "hecke/chosen_operators.hpp"
#include "hecke/hecke_polynomial.hpp"

#include <ginac/ginac.h>

#include <optional>
#include <string>
#include <unordered_map>

namespace satake {

/// Bounds on the size of a formula, before numbers are substituted for p and the weight.
struct FormulaSize {
  double terms = 0;
  double scalar_degree = 0; ///< the degree in the scalar coset T_n(p^2)
  double p_degree = 0;      ///< the degree in p, without what T_n(p^2) = p^e adds
};

/// Turns polynomials into expanded GiNaC expressions, substituting p and the weight where given.
class Specialisation {
public:
  std::optional<Integer> p;
  /// The e in T_n(p^2) = p^e: an integer, or linear in symbols with integer coefficients.
  std::optional<GiNaC::ex> scalar_exponent;
  /// With a weight, chi(p) as a symbol or a sign. Then T_n(p^2) = chi(p)^n p^e.
  GiNaC::ex character = 1;
  std::optional<ChosenOperators> operators; ///< if they are not the generators
  std::string operator_stem = "T";
  std::string constant_stem = "c";
  /// Whether each polynomial in a symbolic p is one PackedLaurent.
  bool packs = false;

  /// Sets the scalar exponent to k_1 + ... + k_n - n(n+1).
  void set_weight(const GiNaC::exvector& k);

  [[nodiscard]] GiNaC::ex prime() const;
  [[nodiscard]] GiNaC::ex operator()(Laurent coefficient) const;

  /// Appends the terms of coefficient * monomial, expanded.
  void add_terms(GiNaC::exvector& terms, const Laurent& coefficient,
                 const GiNaC::ex& monomial) const;
  /// Appends the terms of `factor` times f, whose variables are T, T1 ... Tn.
  void add_in_eigenvalues(GiNaC::exvector& terms, const HeckePolynomial& f,
                          const GiNaC::ex& factor = 1) const;
  [[nodiscard]] GiNaC::ex value_of(const HeckePolynomial& f) const;
  /// Appends the terms of `factor` times f, with T for T(p), c_(l+1) for m_l, and 1 for m_n.
  void add_in_constants(GiNaC::exvector& terms, const HeckePolynomial& f,
                        const GiNaC::ex& factor = 1) const;

  /// Divides the coefficient by g = gcd(coefficient, denominator), and returns g / denominator.
  /// Throws if that has a pole at p.
  GiNaC::ex cancel(Laurent& coefficient, const Laurent& denominator) const;

  /// Refuses a formula that p and the weight would make too long.
  void require_within_limits(const FormulaSize& size) const;

private:
  void add_monomial(GiNaC::exvector& terms, int n, const Exponents& e, const Laurent& coefficient,
                    GiNaC::ex monomial) const;
  [[nodiscard]] const GiNaC::ex& power_of_p(long exponent) const;

  mutable std::unordered_map<long, GiNaC::ex> powers_;
};

} // namespace satake
