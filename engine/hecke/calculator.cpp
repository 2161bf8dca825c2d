// An element of the Hecke algebra as a formula, in any basis.
#include "core/laurent.hpp"
#include "hecke/characters.hpp"
#include "hecke/double_coset.hpp"
#include "hecke/element.hpp"
#include "hecke/formulas.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/krieg.hpp"
#include "hecke/operators.hpp"
#include "hecke/specialisation.hpp"
#include "satake/symbol.hpp"
#include "satake/types/formula.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <string>

namespace satake {

using GiNaC::ex;

namespace {

std::string note_on(HeckeBasis basis, int n) {
  if (basis == HeckeBasis::monomials) return note_on_eigenvalues(n);
  if (basis == HeckeBasis::cosets) {
    return "T(a;d), or T_a_d, is the double coset of diag(p^a; p^(d-a)). Its degree counts its "
           "right cosets.";
  }
  if (basis == HeckeBasis::characters) {
    return "chi(lambda;d), or chi_lambda_dd with 3h for 3/2, is the character of Spin(2n+1) with "
           "the highest weight lambda, in x_0, ..., x_n and of degree d in x_0.";
  }
  return "The spherical image, in W_n-orbit sums: m_a_d is that of x_0^d x^(d-a), and m_l has d = "
         "2 and l ones in a.";
}

} // namespace

void require_defined(const HeckeElement& element, const Specialisation& values) {
  if (!values.p) return;
  for (const auto& term : element.numerator) {
    Laurent coefficient = term.second;
    values.cancel(coefficient, element.denominator);
  }
}

Formula in_basis(const HeckeElement& element, int n, HeckeBasis basis, const Specialisation& values,
                 BasisChanger& changer) {
  HeckePolynomial numerator =
      basis == HeckeBasis::monomials
          ? in_eigenvalues(element.numerator, scaled_krieg_matrix(n, SymbolicPrime()))
          : changer.change(element.numerator, HeckeBasis::monomials, basis);
  int shift = 0;
  for (const auto& term : numerator) {
    shift = std::max(shift, least_scalar_shift(basis, DoubleCoset::of_monomial(term.first)));
  }

  Formula formula{.name = "hecke",
                  .genus = n,
                  .labels = {basis == HeckeBasis::orbits ? symbol("Omega") : element.name},
                  .notes = {note_on(basis, n)}};
  GiNaC::exvector terms;
  for (auto& [monomial, coefficient] : numerator) {
    const ex scale = values.cancel(coefficient, element.denominator);
    if (basis == HeckeBasis::monomials) {
      values.add_in_eigenvalues(terms, {{monomial, coefficient}}, scale);
      continue;
    }
    const DoubleCoset key = DoubleCoset::of_monomial(monomial);
    values.add_terms(terms, coefficient, scale * basis_symbol(basis, key, shift));
    const ex value = values(coefficient) * scale;
    if (value.is_zero()) continue;
    if (basis == HeckeBasis::cosets) {
      formula.cosets.push_back(
          {.a = key.a, .d = key.d, .coefficient = value, .degree = values(key.degree())});
    } else if (basis == HeckeBasis::characters) {
      formula.characters.push_back(
          {.doubled_weight = key.doubled_weight(), .d = key.d, .coefficient = value});
    }
  }
  std::sort(formula.cosets.begin(), formula.cosets.end(),
            [](const auto& a, const auto& b) { return std::tie(b.d, a.a) < std::tie(a.d, b.a); });
  std::sort(formula.characters.begin(), formula.characters.end(), [](const auto& a, const auto& b) {
    return std::tie(b.d, b.doubled_weight) < std::tie(a.d, a.doubled_weight);
  });
  formula.value = GiNaC::add(terms);
  return formula;
}

} // namespace satake
