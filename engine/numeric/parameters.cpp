#include "numeric/parameters.hpp"

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "numeric/complete.hpp"
#include "numeric/embedding.hpp"
#include "numeric/reduced_roots.hpp"
#include "numeric/tempered_roots.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// The root of x + 1/x = y with |x| >= 1, and with Im x >= 0 on the unit circle.
ComplexBall parameter_of(const Root& root, slong precision) {
  const ComplexBall& y = root.y;
  ComplexBall alpha;
  if (y.is_real()) {
    arb_set_si(alpha.re(), -4);
    arb_addmul(alpha.re(), y.re(), y.re(), precision);
    arb_abs(alpha.re(), alpha.re());
    arb_sqrt(alpha.re(), alpha.re(), precision);
    if (root.on_circle) arb_swap(alpha.re(), alpha.im());
    if (arb_is_negative(y.re()) != 0) arb_neg(alpha.re(), alpha.re());
  } else { // sqrt(y + 2) sqrt(y - 2) has its only cut on [-2, 2], and is near y far from it
    ComplexBall below;
    acb_add_ui(alpha.get(), y.get(), 2, precision);
    acb_sub_ui(below.get(), y.get(), 2, precision);
    acb_sqrt(alpha.get(), alpha.get(), precision);
    acb_sqrt(below.get(), below.get(), precision);
    acb_mul(alpha.get(), alpha.get(), below.get(), precision);
  }
  acb_add(alpha.get(), alpha.get(), y.get(), precision);
  acb_mul_2exp_si(alpha.get(), alpha.get(), -1);
  return alpha;
}

/// Sets alpha_0 = (m_n / T(p)) prod (1 + 1/alpha_i). If T(p) is 0 or unknown, alpha_0 is instead
/// the principal square root of m_n / prod alpha_i. False if the ball of that quotient still
/// straddles the negative real axis.
bool find_alpha_0(Parameters& found, const Complete& eigenvalues, const Embedding& embedding,
                  slong precision, bool accept_ties) {
  const bool from_t_p = eigenvalues.t_p && !is_zero(*eigenvalues.t_p);
  ComplexBall& result = found.alpha[0];
  result = embedding(eigenvalues.m.back(), precision);
  if (from_t_p) {
    acb_div(result.get(), result.get(), embedding(*eigenvalues.t_p, precision).get(), precision);
  }
  ComplexBall factor;
  for (std::size_t i = 1; i < found.alpha.size(); ++i) {
    if (found.on_circle[i]) {
      acb_conj(factor.get(), found.alpha[i].get());
    } else {
      acb_inv(factor.get(), found.alpha[i].get(), precision);
    }
    if (from_t_p) arb_add_ui(factor.re(), factor.re(), 1, precision);
    acb_mul(result.get(), result.get(), factor.get(), precision);
  }
  if (from_t_p) return true;
  const bool across_cut =
      !result.is_real() && arb_contains_zero(result.im()) != 0 && arb_is_positive(result.re()) == 0;
  narrow_sqrt(result, precision);
  return accept_ties || !across_cut;
}

slong first_accuracy(int digits) { return accuracy_for(std::max(digits, 20)); }

bool are_narrow(const Balls& alpha, int digits) {
  constexpr int least_digits = 15; // for polar forms and the moduli that suggest a shape
  return std::ranges::all_of(
      alpha, [&](const ComplexBall& z) { return has_digits(z, std::max(digits, least_digits)); });
}

} // namespace

Parameters parameters(const Complete& eigenvalues, ReducedRoots& roots, const Embedding& embedding,
                      int digits) {
  const slong accuracy = first_accuracy(digits);
  if (std::optional<Balls> alpha = tempered_roots(roots.polynomial(), accuracy - 8)) {
    Parameters result{std::move(*alpha), std::vector<bool>(eigenvalues.m.size(), true)};
    result.alpha.emplace(result.alpha.begin());
    result.on_circle[0] = false;
    if (find_alpha_0(result, eigenvalues, embedding, accuracy, false) &&
        are_narrow(result.alpha, digits)) {
      return result;
    }
  }
  return parameters_in_balls(eigenvalues, roots, embedding, digits);
}

Parameters parameters_in_balls(const Complete& eigenvalues, ReducedRoots& roots,
                               const Embedding& embedding, int digits) {
  const std::size_t count = eigenvalues.m.size();
  for (slong accuracy = first_accuracy(digits);; accuracy = doubled(accuracy)) {
    const auto found = roots.at(embedding, accuracy);
    if (!found) continue;
    const slong precision = accuracy + static_cast<slong>(count);
    Parameters result{.on_circle = {false}};
    result.alpha.reserve(count);
    result.alpha.emplace_back();
    for (const Root& root : *found) {
      result.alpha.push_back(parameter_of(root, precision));
      for (int i = 1; i < root.multiplicity; ++i) result.alpha.push_back(result.alpha.back());
      result.on_circle.resize(result.alpha.size(), root.on_circle);
      if (!root.on_circle) result.off_circle += root.multiplicity;
    }
    if (find_alpha_0(result, eigenvalues, embedding, precision, accuracy >= roots.ties()) &&
        are_narrow(result.alpha, digits)) {
      return result;
    }
  }
}

} // namespace satake
