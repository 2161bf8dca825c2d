#include "numeric/approximate.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/polynomial.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <optional>
#include <vector>

namespace satake {
namespace {

constexpr slong rough = 64;

/// z -= numerator / denominator at their midpoints. Returns the bits of z that did not change.
double correct(ComplexBall& z, ComplexBall& numerator, ComplexBall& denominator, slong precision) {
  numerator.drop_radius();
  denominator.drop_radius();
  acb_div(numerator.get(), numerator.get(), denominator.get(), precision);
  if (acb_is_finite(numerator.get()) == 0) return 0;
  acb_sub(z.get(), z.get(), numerator.get(), precision);
  z.drop_radius();
  return log2_size(z) - log2_size(numerator);
}

/// One step of Aberth's iteration for z[i]. True if z[i] had already converged.
bool aberth_step(const Balls& f, Balls& z, std::size_t i, slong precision) {
  ComplexBall value;
  ComplexBall slope;
  evaluate(value, &slope, f, z[i], precision);
  if (acb_contains_zero(value.get()) != 0) return true;
  ComplexBall repulsion;
  ComplexBall term;
  for (std::size_t j = 0; j < z.size(); ++j) {
    if (j == i) continue;
    acb_sub(term.get(), z[i].get(), z[j].get(), rough);
    acb_inv(term.get(), term.get(), rough);
    acb_add(repulsion.get(), repulsion.get(), term.get(), rough);
  }
  acb_submul(slope.get(), value.get(), repulsion.get(), precision);
  return correct(z[i], value, slope, precision) > static_cast<double>(precision - 8);
}

/// The root of the (k-1)-th derivative near the mean of a cluster of k roots.
ComplexBall centre_of(Balls f, const Balls& z, const std::vector<int>& members, slong precision) {
  ComplexBall centre;
  for (const int i : members) acb_add(centre.get(), centre.get(), z[i].get(), precision);
  acb_div_ui(centre.get(), centre.get(), members.size(), precision);
  centre.drop_radius();
  for (std::size_t order = 1; order < members.size(); ++order) {
    f.erase(f.begin());
    for (int i = 0; i <= degree(f); ++i) acb_mul_ui(f[i].get(), f[i].get(), i + 1, precision);
  }
  polish(f, centre, precision, precision, precision);
  return centre;
}

/// Laguerre's step towards the largest root of f / prod (x - found), from a point above it. It is
/// not finite if that quotient cannot have only real roots.
RealBall laguerre_step(const Balls& f, const Balls& found, const RealBall& x, slong precision) {
  std::array<RealBall, 3> taylor;
  for (int i = degree(f); i >= 0; --i) {
    for (int r = 2; r >= 0; --r) {
      arf_struct* own = arb_midref(taylor.at(r).get());
      arf_mul(own, own, arb_midref(x.get()), precision, ARF_RND_DOWN);
      arf_add(own, own, arb_midref(r > 0 ? taylor.at(r - 1).get() : f[i].re()), precision,
              ARF_RND_DOWN);
    }
  }
  if (arb_is_zero(taylor[0].get()) != 0) return {};
  constexpr slong bits = 192;
  RealBall g; // the sum of 1 / (x - root)
  RealBall h; // and of its square
  arb_div(g.get(), taylor[1].get(), taylor[0].get(), bits);
  arb_div(h.get(), taylor[2].get(), taylor[0].get(), bits);
  arb_mul_si(h.get(), h.get(), -2, bits);
  arb_addmul(h.get(), g.get(), g.get(), bits);
  RealBall term;
  for (const ComplexBall& root : found) {
    arb_sub(term.get(), x.get(), root.re(), bits);
    arb_inv(term.get(), term.get(), bits);
    arb_sub(g.get(), g.get(), term.get(), bits);
    arb_submul(h.get(), term.get(), term.get(), bits);
  }
  // The step is m / (g + sqrt((m - 1)(m h - g^2))), for the m roots that are left.
  const slong m = degree(f) - std::ssize(found);
  arb_mul_si(h.get(), h.get(), m, bits);
  arb_submul(h.get(), g.get(), g.get(), bits);
  arb_mul_si(h.get(), h.get(), m - 1, bits);
  arb_sqrt(h.get(), h.get(), bits);
  (arf_sgn(arb_midref(g.get())) < 0 ? arb_sub : arb_add)(g.get(), g.get(), h.get(), bits);
  arb_ui_div(term.get(), m, g.get(), bits);
  return term;
}

} // namespace

std::optional<Balls> approximate_real_roots(const Balls& f, slong precision) {
  constexpr int most_steps = 60;
  constexpr slong good_bits = 40; // the next step would be far below 2^-64
  RealBall above;                 // all roots that are left
  arb_set_si(above.get(), 2);
  arb_mul_2exp_si(above.get(), above.get(),
                  std::lround(starting_points(f, degree(f)).back().log2_modulus) + 1);
  Balls found;
  while (std::ssize(found) < degree(f)) {
    RealBall x = above;
    for (int steps = 0;; ++steps) {
      RealBall step = laguerre_step(f, found, x, precision);
      if (arb_is_finite(step.get()) == 0 || steps == most_steps) return std::nullopt;
      arf_sub(arb_midref(x.get()), arb_midref(x.get()), arb_midref(step.get()), precision,
              ARF_RND_DOWN);
      arb_mul_2exp_si(step.get(), step.get(), good_bits);
      if (arf_cmpabs(arb_midref(step.get()), arb_midref(x.get())) <= 0) break;
    }
    // The next search starts between the last two roots, where neither is near.
    if (!found.empty()) {
      arb_add(above.get(), x.get(), found.back().re(), precision);
      arb_mul_2exp_si(above.get(), above.get(), -1);
      mag_zero(arb_radref(above.get()));
    }
    arb_swap(found.emplace_back().re(), x.get());
  }
  return found;
}

void iterate_aberth(const Balls& f, Balls& z, slong precision, int most_sweeps) {
  std::vector<bool> converged(z.size());
  for (int sweep = 0; sweep < most_sweeps; ++sweep) {
    for (std::size_t i = 0; i < z.size(); ++i) {
      if (!converged[i]) converged[i] = aberth_step(f, z, i, precision);
    }
  }
}

void restart_cluster(const Balls& f, Balls& z, const std::vector<int>& members, slong precision) {
  const int count = members.empty() ? degree(f) : static_cast<int>(members.size());
  ComplexBall centre;
  Balls shifted = f; // becomes f(centre + y), as far as y^count
  if (!members.empty()) {
    centre = centre_of(f, z, members, precision);
    for (int i = 0; i <= count; ++i) {
      for (int j = degree(f) - 1; j >= i; --j) {
        acb_addmul(shifted[j].get(), shifted[j + 1].get(), centre.get(), precision);
      }
    }
  }
  const double resolution = log2_size(centre) - static_cast<double>(precision - 16);
  const std::vector<StartingPoint> points = starting_points(shifted, count);
  for (int k = 0; k < count; ++k) {
    ComplexBall& point = z[members.empty() ? k : members[k]];
    const double log2_modulus = std::max(points[k].log2_modulus, resolution);
    const double whole = std::floor(log2_modulus);
    const double rest = std::exp2(log2_modulus - whole);
    acb_set_d_d(point.get(), rest * std::cos(points[k].angle), rest * std::sin(points[k].angle));
    acb_mul_2exp_si(point.get(), point.get(), static_cast<slong>(whole));
    acb_add(point.get(), point.get(), centre.get(), precision);
    point.drop_radius();
  }
}

void polish(const Balls& f, ComplexBall& z, slong from, slong precision, slong accuracy) {
  constexpr int most_steps_at_full_precision = 6;
  ComplexBall value;
  ComplexBall slope;
  for (int steps = 0; steps < most_steps_at_full_precision;) {
    from = std::min(2 * from, precision);
    evaluate(value, &slope, f, z, from);
    const bool in_the_noise = acb_contains_zero(value.get()) != 0;
    const double settled = correct(z, value, slope, from);
    if (from < precision) continue;
    if (in_the_noise || 2 * settled >= static_cast<double>(accuracy + 8)) return;
    ++steps;
  }
}

} // namespace satake
