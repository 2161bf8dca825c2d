// The Rankin-Selberg factor prod (1 - a b X), over the reciprocal roots a and b of two Euler
// factors. Its power sums are the products of theirs, and Newton's identities give the rest.
#include "core/determinant.hpp"
#include "core/expansion.hpp"
#include "core/exponentials.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/laurent.hpp"
#include "core/limits.hpp"
#include "core/polynomial.hpp"
#include "hecke/formulas.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/krieg.hpp"
#include "hecke/series.hpp"
#include "hecke/specialisation.hpp"
#include "satake/error.hpp"
#include "satake/symbol.hpp"
#include "satake/types/formula.hpp"

#include <fmt/format.h>
#include <ginac/ginac.h>

#include <algorithm>
#include <climits>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// The sums of the r-th powers of the reciprocal roots, for r <= last, in T(p) and the m_l.
std::vector<HeckePolynomial> power_sums_of(FormulaRequest request, int last) {
  request.order = last;
  require_small_series("tensor", request);
  const std::vector<HeckePolynomial> a = derive_series(series_request("euler", request)).factor;
  std::vector<HeckePolynomial> s(last + 1);
  for (int r = 1; r <= last; ++r) {
    if (r <= degree(a)) add_multiple(s[r], -r, a[r]);
    for (int j = 1; j < r && j <= degree(a); ++j) add_multiple(s[r], -1, a[j] * s[r - j]);
    limit::require("the number of terms in a power sum", static_cast<double>(s[r].size()),
                   limit::tensor_terms);
  }
  return s;
}

/// f g, where f and g have different variables.
HeckePolynomial side_by_side(const HeckePolynomial& f, const HeckePolynomial& g) {
  HeckePolynomial product;
  for (const auto& [a, f_a] : f) {
    for (const auto& [b, g_b] : g) {
      Exponents both = a;
      both.insert(both.end(), b.begin(), b.end());
      product.emplace_hint(product.end(), std::move(both), f_a * g_b);
    }
  }
  return product;
}

/// The coefficients of X^0 ... X^last, in the first form's variables and then the second's.
std::vector<HeckePolynomial> first_coefficients(const FormulaRequest& first,
                                                const FormulaRequest& second, int last) {
  const std::vector<HeckePolynomial> left = power_sums_of(first, last);
  const std::vector<HeckePolynomial> right = power_sums_of(second, last);
  const auto size = [&](int r) { return static_cast<double>(left[r].size() * right[r].size()); };
  double products = 0; // the coefficient of X^r has about as many terms as the r-th power sum
  for (int r = 1; r <= last; ++r) {
    for (int j = 1; j <= r; ++j) products += size(j) * std::max(size(r - j), 1.0);
  }
  limit::require("the estimated number of products of terms", products, limit::tensor_products);

  std::vector<HeckePolynomial> s(last + 1);
  std::vector<HeckePolynomial> c(last + 1);
  c[0] = {{Exponents(first.n + second.n + 2), 1}};
  for (int r = 1; r <= last; ++r) {
    s[r] = side_by_side(left[r], right[r]);
    for (int j = 1; j <= r; ++j) add_multiple(c[r], 1, s[j] * c[r - j]);
    for (auto& term : c[r]) term.second = term.second / Laurent(-r);
    if (first.progress) first.progress(r, last);
  }
  return c;
}

/// Writes polynomials in the variables of two forms as GiNaC's terms.
class TwoForms {
public:
  TwoForms(const FormulaRequest& first, const FormulaRequest& second)
      : first_(&first), second_(&second), first_u_(scaled_krieg_matrix(first.n, SymbolicPrime())),
        second_u_(scaled_krieg_matrix(second.n, SymbolicPrime())) {}

  void add_terms(GiNaC::exvector& terms, const HeckePolynomial& f, const GiNaC::ex& factor) const {
    const bool in_constants = first_->in == Symbols::constants;
    std::map<Exponents, HeckePolynomial> by_first;
    for (const auto& [e, coefficient] : f) {
      const auto middle = e.begin() + first_->n + 1;
      by_first[{e.begin(), middle}][{middle, e.end()}] = coefficient;
    }
    std::map<Exponents, HeckePolynomial> by_second;
    for (const auto& [a, g] : by_first) {
      for (const auto& [b, g_b] : in_constants ? g : in_eigenvalues(g, second_u_)) {
        by_second[b][a] = g_b;
      }
    }
    for (const auto& [b, g] : by_second) {
      GiNaC::exvector cofactors;
      if (in_constants) {
        second_->values.add_in_constants(cofactors, {{b, 1}}, factor);
        first_->values.add_in_constants(terms, g, cofactors[0]);
        continue;
      }
      second_->values.add_in_eigenvalues(cofactors, {{b, 1}}, factor);
      const HeckePolynomial in_operators = in_eigenvalues(g, first_u_);
      for (const GiNaC::ex& cofactor : cofactors) {
        first_->values.add_in_eigenvalues(terms, in_operators, cofactor);
      }
    }
  }

private:
  const FormulaRequest* first_;
  const FormulaRequest* second_;
  Matrix<IntegerPolynomial> first_u_;
  Matrix<IntegerPolynomial> second_u_;
};

std::string note_on_symbols(const FormulaRequest& form, std::string_view which) {
  const Specialisation& values = form.values;
  const std::string symbols =
      form.in == Symbols::constants
          ? fmt::format("{0} = {0}(p), scaled so that m_n = 1, and the constants are the {1}_i.",
                        values.operator_stem, values.constant_stem)
          : note_on_eigenvalues(form.n, values.operator_stem);
  return fmt::format("The {} form has genus {}, and its representation has the highest weight "
                     "({}). {}",
                     which, form.n, form.representation->written(), symbols);
}

} // namespace

Formula derive_tensor(FormulaRequest first, FormulaRequest second) {
  first.in = second.in = symbols_of("tensor", first.in);
  if (first.order.value_or(0) < 0) throw Error("the order must not be negative");
  const Integer whole = first.representation->dimension() * second.representation->dimension();
  const long d = to_long(whole).value_or(LONG_MAX);
  const long wanted = std::min<long>(d, first.order.value_or(INT_MAX));
  limit::require(first.order ? "the order" : "the degree of the factor",
                 static_cast<double>(wanted), limit::series_order);
  const auto last = static_cast<int>(wanted);

  std::vector<HeckePolynomial> c;
  try {
    c = first_coefficients(first, second, static_cast<int>(std::min<long>(last, d / 2)));
  } catch (const Error& error) {
    if (std::string_view(error.what()).find("--order") != std::string_view::npos) throw;
    throw Error(std::string(error.what()) + "; a low --order gives the start", error.kind());
  }
  // c_j = (-1)^d q^(j - d/2) c_(d-j), where q is the product of the m_n of the half-odd weights.
  for (int j = degree(c) + 1; j <= last; ++j) {
    const auto power = static_cast<int>(j - d / 2);
    Exponents q(first.n + second.n + 2);
    if (first.representation->is_half_odd()) q[first.n] = power;
    if (second.representation->is_half_odd()) q.back() = power;
    c.push_back(c[d - j] * HeckePolynomial{{q, d % 2 == 0 ? 1 : -1}});
  }

  const TwoForms forms(first, second);
  GiNaC::exvector terms;
  for (int j = 0; j <= last; ++j) forms.add_terms(terms, c[j], GiNaC::pow(symbol("X"), j));
  GiNaC::ex value = GiNaC::add(terms);
  if (first.values.scalar_exponent && second.values.scalar_exponent) {
    Exponentials exponentials; // which joins p^(2k) p^k and p^(3k)
    value = exponentials.restored(exponentials.hidden(value));
  }

  Formula formula{.name = "tensor", .genus = first.n, .value = value, .labels = {symbol("F(X)")}};
  formula.notes = {note_on_symbols(first, "first"), note_on_symbols(second, "second"),
                   fmt::format("F(X), of degree {}, is the Euler factor of the tensor product. A "
                               "half-odd weight is in the arithmetic normalisation, and a whole "
                               "one in the analytic.",
                               to_string(whole))};
  if (last < d) formula.notes.push_back(fmt::format("The terms past X^{} are left out.", last));
  formula.expansions = std::make_shared<Expansions>(
      Expansions{{expansion_of_tensor(value, last, last < d, first, second)}});
  return formula;
}

} // namespace satake
