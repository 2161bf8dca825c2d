#include "hecke/chosen_operators.hpp"

#include "core/eigenform.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/laurent.hpp"
#include "core/limits.hpp"
#include "core/ring.hpp"
#include "core/text.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/krieg.hpp"
#include "satake/error.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {

int number_of_operator(std::string_view name, int n) {
  const std::string plain = replaced(replaced(name, " ", ""), "^(2)", "^2");
  if (plain == "T" || plain == "T(p)") return 0;
  if (plain == "Tp2" || plain == "T(p^2)") return n + 2;
  for (int i = 0; i <= n; ++i) {
    if (plain == t_name(i) || plain == "T" + std::to_string(i)) return i == 0 ? n + 1 : i;
  }
  throw Error("it is not one of T(p), T(p^2) and T0(p^2) ... " + t_name(n));
}

ChosenOperators::ChosenOperators(int n, const std::vector<int>& chosen) : n_(n) {
  // Each operator's coefficients in T(p)^2 - sum a_i T_i(p^2) = 0 and T(p^2) - sum T_i(p^2) = 0.
  const SymbolicPrime p;
  const auto a = square_in_generators(scaled_krieg_matrix(n, p), p);
  std::vector<std::array<Laurent, 2>> columns = {{1, 0}};
  for (int i = 1; i <= n + 1; ++i) columns.push_back({-Laurent(a[i % (n + 1)]), -1});
  columns.push_back({0, 1});
  const auto minor = [&](int u, int v) {
    return columns[u][0] * columns[v][1] - columns[u][1] * columns[v][0];
  };

  for (int v = 0; v <= n + 2; ++v) {
    if (std::ranges::count(chosen, v) == 0) others_.push_back(v);
  }
  denominator_ = minor(others_[0], others_[1]); // not 0, since the a_i differ
  for (const int v : chosen) {                  // Cramer's rule
    const Exponents monomial = generator(n + 2, v, v == 0 ? 2 : 1);
    add_term(images_[0], monomial, minor(others_[1], v));
    add_term(images_[1], monomial, minor(v, others_[0]));
  }
}

ChosenOperators::Quotient ChosenOperators::rewritten(const HeckePolynomial& f) const {
  Quotient result;
  const bool replaces_t_n = std::ranges::count(others_, n_) > 0;
  for (const auto& term : f) {
    if (replaces_t_n) result.divisor_power = std::max(result.divisor_power, -term.first[n_]);
  }
  HeckePolynomial widened;
  const auto degree_in_others = [&](const Exponents& e) { return e[others_[0]] + e[others_[1]]; };
  double terms = 0;
  for (const auto& [exponents, coefficient] : f) {
    Exponents e = exponents;
    e.resize(n_ + 3);
    e[n_] += result.divisor_power;
    if (others_[0] == 0) {
      if (e[0] % 2 != 0) {
        throw Error("this formula needs T(p), since the others give only its square");
      }
      e[0] /= 2;
    }
    result.power = std::max(result.power, degree_in_others(e));
    terms += fmpz_get_d(binomial(degree_in_others(e) + n_, n_).get());
    widened[e] = coefficient;
  }
  const double degree_in_p = denominator_.polynomial().degree() * result.power + triangular(n_);
  limit::require("the estimated size in these operators", terms * degree_in_p, limit::series_size);

  for (auto& [e, coefficient] : widened) {
    coefficient *= raise(denominator_, result.power - degree_in_others(e));
  }
  result.numerator = substituted(std::move(widened), others_[0], images_[0]);
  result.numerator = substituted(std::move(result.numerator), others_[1], images_[1]);
  for (auto& term : result.numerator) term.second *= raise(denominator_, result.divisor_power);
  return result;
}

} // namespace satake
