#include "hecke/element.hpp"

#include "core/evaluate.hpp"
#include "core/expression.hpp"
#include "core/ginac.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/laurent.hpp"
#include "core/limits.hpp"
#include "hecke/characters.hpp"
#include "hecke/double_coset.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/operators.hpp"
#include "hecke/series.hpp"
#include "hecke/specialisation.hpp"
#include "satake/symbol.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <optional>
#include <utility>

namespace satake {
namespace {

HeckeElement plus_multiple(HeckeElement a, long sign, const HeckeElement& b) {
  if (a.denominator == b.denominator) {
    add_multiple(a.numerator, sign, b.numerator);
  } else {
    for (auto& term : a.numerator) term.second *= b.denominator;
    add_multiple(a.numerator, a.denominator * sign, b.numerator);
    a.denominator *= b.denominator;
  }
  a.name += sign * b.name;
  return a;
}

/// Arithmetic for Evaluator. Numerators are polynomials in T(p) and the m_l, or if in_x in the x_i.
class HeckeAlgebra {
public:
  using Value = HeckeElement;

  HeckeAlgebra(int n, bool in_x, BasisChanger& changer) : n_(n), in_x_(in_x), changer_(&changer) {}

  [[nodiscard]] Value number(const Integer& a) const {
    return {scalar(IntegerPolynomial(a)), 1, to_ginac(a.get())};
  }
  Value leaf(const Expression& e) {
    if (is_prime_symbol(e)) return {scalar(Laurent::power_of_p(1)), 1, symbol("p")};
    if (const std::optional<int> i = index_of_variable(e, n_)) {
      return {{{generator(n_, *i), 1}}, 1, symbol("x", *i)};
    }
    const HeckeOperator op(e, n_);
    const auto [entry, is_new] = operators_.try_emplace(op.name);
    if (is_new) entry->second = value_of(op);
    spend(size_of(entry->second));
    return {entry->second, 1, op.name};
  }
  [[nodiscard]] Value negate(const Value& a) const {
    return {a.numerator * scalar(-1), a.denominator, -a.name};
  }
  /// size_of_element has already refused to divide by any operator but a power of the scalar coset.
  static Value invert(const Value& a) {
    if (a.numerator.empty()) refuse_division_by_zero();
    if (a.numerator.size() > 1) refuse_divisor();
    auto [exponents, coefficient] = std::pair<Exponents, Laurent>(*a.numerator.begin());
    for (int& exponent : exponents) exponent = -exponent;
    return {{{exponents, a.denominator}}, coefficient, 1 / a.name};
  }
  static Value add(Value a, const Value& b) { return plus_multiple(std::move(a), 1, b); }
  Value multiply(const Value& a, const Value& b) {
    spend(size_of(a.numerator) * size_of(b.numerator));
    return {a.numerator * b.numerator, a.denominator * b.denominator, a.name * b.name};
  }

private:
  [[nodiscard]] HeckePolynomial scalar(const Laurent& a) const {
    return is_zero(a) ? HeckePolynomial() : HeckePolynomial{{Exponents(n_ + 1), a}};
  }

  [[nodiscard]] HeckePolynomial value_of(const HeckeOperator& op) const {
    if (op.is_sum_of_all_cosets) {
      return in_variables(sum_of_all_cosets(n_, op.coset.d), HeckeBasis::monomials);
    }
    return in_variables({{op.coset.monomial(), 1}}, op.basis);
  }

  [[nodiscard]] HeckePolynomial in_variables(const HeckePolynomial& f, HeckeBasis basis) const {
    if (in_x_) return written_out_in_x(changer_->change(f, basis, HeckeBasis::orbits));
    return changer_->change(f, basis, HeckeBasis::monomials);
  }

  /// The number of terms, where a term counts for more if its coefficient has a high degree in p.
  static double size_of(const HeckePolynomial& f) {
    constexpr double powers_in_a_term = 16;
    double size = 0;
    for (const auto& term : f) size += 1 + term.second.polynomial().degree() / powers_in_a_term;
    return size;
  }

  /// Limits the work in the x_i. In T(p) and the m_l, size_of_element has bounded it beforehand.
  void spend(double products) {
    if (!in_x_) return;
    products_ += products;
    limit::require("the number of products of terms in the x_i", products_, limit::hecke_products);
  }

  int n_;
  bool in_x_;
  BasisChanger* changer_;
  std::map<GiNaC::ex, HeckePolynomial, GiNaC::ex_is_less> operators_;
  double products_ = 0;
};

bool has_variables(const Expression& e, int n) {
  return index_of_variable(e, n) ||
         std::ranges::any_of(e.operands, [n](const auto& part) { return has_variables(part, n); });
}

} // namespace

HeckeElement operator-(const HeckeElement& a, const HeckeElement& b) {
  return plus_multiple(a, -1, b);
}

HeckeElement evaluate_element(const Expression& e, int n, const Specialisation& values,
                              BasisChanger& changer) {
  ElementSize size = size_of_element(e, n);
  require_small_element(size, n, values);
  const bool in_x = has_variables(e, n);
  HeckeAlgebra algebra(n, in_x, changer);
  HeckeElement element = Evaluator(algebra)(e);
  if (!in_x) return element;
  if (values(element.denominator).is_zero()) refuse_division_by_zero();

  const HeckePolynomial orbit_sums = in_orbit_sums(element.numerator, values);
  for (const auto& term : orbit_sums) {
    const DoubleCoset key = DoubleCoset::of_monomial(term.first);
    size.similitude = std::max<double>(size.similitude, std::abs(key.d));
    size.weight = std::max<double>(size.weight, key.doubled_weight()[0]);
  }
  require_small_element(size, n, values);
  element.numerator = changer.change(orbit_sums, HeckeBasis::orbits, HeckeBasis::monomials);
  element.name = symbol("f");
  return element;
}

} // namespace satake
