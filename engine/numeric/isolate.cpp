#include "numeric/isolate.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/polynomial.hpp"
#include "numeric/approximate.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <optional>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// A lower bound of the distance between two midpoints.
void distance(Magnitude& result, const ComplexBall& a, const ComplexBall& b) {
  RealBall difference;
  arf_struct* d = arb_midref(difference.get());
  arf_sub(d, arb_midref(a.re()), arb_midref(b.re()), MAG_BITS, ARF_RND_DOWN);
  arf_get_mag_lower(result.get(), d);
  if (a.is_real() && b.is_real()) return;
  Magnitude im;
  arf_sub(d, arb_midref(a.im()), arb_midref(b.im()), MAG_BITS, ARF_RND_DOWN);
  arf_get_mag_lower(im.get(), d);
  mag_mul_lower(result.get(), result.get(), result.get());
  mag_mul_lower(im.get(), im.get(), im.get());
  mag_add_lower(result.get(), result.get(), im.get());
  mag_sqrt_lower(result.get(), result.get());
}

/// The discs around z_i of radius n |f(z_i)| / |f_n prod_(j != i) (z_i - z_j)|. They cover the
/// roots, and a connected union of k of them holds k roots.
/// That is Gershgorin's theorem on a companion matrix.
class InclusionDiscs {
public:
  InclusionDiscs(const Balls& f, const Balls& z, slong precision)
      : radii_(z.size()), distances_(z.size() * (z.size() - 1) / 2) {
    const int n = degree(f);
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < i; ++j) distance(distances_[pair_index(i, j)], z[i], z[j]);
    }
    ComplexBall value;
    Magnitude product;
    for (int i = 0; i < n; ++i) {
      acb_get_mag_lower(product.get(), f.back().get());
      for (int j = 0; j < n; ++j) {
        if (j != i) mag_mul_lower(product.get(), product.get(), distances_[pair_index(i, j)].get());
      }
      evaluate(value, nullptr, f, z[i], precision);
      acb_get_mag(radii_[i].get(), value.get());
      mag_mul_ui(radii_[i].get(), radii_[i].get(), n);
      mag_div(radii_[i].get(), radii_[i].get(), product.get());
    }
  }

  [[nodiscard]] const Magnitude& radius(int i) const { return radii_[i]; }

  /// Whether discs i and j are disjoint, with room for the squares around them to be disjoint too.
  [[nodiscard]] bool are_apart(int i, int j) const {
    Magnitude reach;
    mag_add(reach.get(), radii_[i].get(), radii_[j].get());
    mag_mul_2exp_si(reach.get(), reach.get(), 1);
    return mag_cmp(reach.get(), distances_[pair_index(i, j)].get()) < 0;
  }

  /// The connected unions of more than one disc.
  [[nodiscard]] std::vector<std::vector<int>> clusters() const {
    const int n = static_cast<int>(radii_.size());
    std::vector<std::vector<int>> found;
    std::vector<bool> placed(n);
    std::vector<int> members;
    for (int first = 0; first < n; ++first) {
      if (placed[first]) continue;
      members.assign(1, first);
      for (std::size_t k = 0; k < members.size(); ++k) {
        for (int j = first + 1; j < n; ++j) {
          if (placed[j] || are_apart(members[k], j)) continue;
          placed[j] = true;
          members.push_back(j);
        }
      }
      if (members.size() > 1) found.push_back(members);
    }
    return found;
  }

private:
  static int pair_index(int i, int j) { return i > j ? i * (i - 1) / 2 + j : j * (j - 1) / 2 + i; }

  std::vector<Magnitude> radii_;
  std::vector<Magnitude> distances_;
};

/// Of approximations to the roots of a real polynomial, keeps those above the real axis, and puts
/// on it those that are nearer to their own conjugate than any other is.
Balls on_or_above_the_axis(const Balls& z) {
  Balls kept;
  kept.reserve(z.size());
  Magnitude own;
  Magnitude other;
  for (const ComplexBall& point : z) {
    ComplexBall mirror;
    acb_conj(mirror.get(), point.get());
    distance(own, mirror, point);
    bool real = true;
    for (std::size_t j = 0; j < z.size() && real; ++j) {
      // Most points are ruled out by their real parts alone.
      const double gap = std::abs(to_double(z[j].re()) - to_double(point.re()));
      if (gap > 1e-9 * std::abs(to_double(point.re())) + mag_get_d(own.get())) continue;
      distance(other, mirror, z[j]);
      real = mag_cmp(other.get(), own.get()) >= 0;
    }
    if (!real && arb_is_positive(point.im()) == 0) continue;
    kept.push_back(point);
    if (real) arb_zero(kept.back().im());
  }
  return kept;
}

std::optional<Balls> quadratic_roots(const Balls& f, bool real, slong precision) {
  Balls roots(2);
  ComplexBall q; // the discriminant, its root s, and then -(b + s) / 2
  acb_mul(q.get(), f[0].get(), f[2].get(), precision);
  acb_mul_2exp_si(q.get(), q.get(), 2);
  acb_neg(q.get(), q.get());
  acb_addmul(q.get(), f[1].get(), f[1].get(), precision);
  if (acb_contains_zero(q.get()) != 0) return std::nullopt;
  narrow_sqrt(q, precision);

  RealBall alignment; // Re(b conj s): take the sign of s for which b + s does not cancel
  arb_mul(alignment.get(), f[1].re(), q.re(), MAG_BITS);
  arb_addmul(alignment.get(), f[1].im(), q.im(), MAG_BITS);
  if (arf_sgn(arb_midref(alignment.get())) > 0) acb_neg(q.get(), q.get());
  acb_sub(q.get(), q.get(), f[1].get(), precision);
  acb_mul_2exp_si(q.get(), q.get(), -1);

  acb_div(roots[0].get(), q.get(), f[2].get(), precision);
  if (real && !q.is_real()) {
    acb_conj(roots[1].get(), roots[0].get());
  } else {
    acb_div(roots[1].get(), f[0].get(), q.get(), precision);
  }
  if (may_overlap(roots[0].re(), roots[1].re()) && may_overlap(roots[0].im(), roots[1].im())) {
    return std::nullopt;
  }
  return roots;
}

} // namespace

std::optional<Balls> refine_roots(const Balls& f, bool real, Balls z, slong from, slong accuracy) {
  const int n = degree(f);
  const slong precision = working_precision(accuracy, n);
  for (ComplexBall& point : z) point.drop_radius();
  if (real) z = on_or_above_the_axis(z);
  for (std::size_t i = 0, count = z.size(); i < count; ++i) {
    polish(f, z[i], from, precision, accuracy);
    if (!real || z[i].is_real()) continue;
    z.emplace_back();
    acb_conj(z.back().get(), z[i].get());
  }
  if (static_cast<int>(z.size()) != n) return std::nullopt;

  const InclusionDiscs discs(f, z, precision);
  if (!discs.clusters().empty()) return std::nullopt;
  for (int i = 0; i < n; ++i) {
    // A lone root in a disc that conjugation maps to itself is real.
    if (!real || !z[i].is_real()) arb_add_error_mag(z[i].im(), discs.radius(i).get());
    arb_add_error_mag(z[i].re(), discs.radius(i).get());
  }
  return z;
}

std::optional<Balls> isolate_roots_quickly(const Balls& f, bool real, slong accuracy) {
  const slong precision = working_precision(accuracy, degree(f));
  if (degree(f) == 1) {
    Balls root(1);
    acb_div(root[0].get(), f[0].get(), f[1].get(), precision);
    acb_neg(root[0].get(), root[0].get());
    return root;
  }
  if (degree(f) == 2) return quadratic_roots(f, real, precision);
  std::optional<Balls> seeds = seeds_in_doubles(f);
  if (!seeds) return std::nullopt;
  return refine_roots(f, real, std::move(*seeds), 64, accuracy);
}

std::optional<Balls> isolate_roots(const Balls& f, bool real, slong accuracy) {
  const int n = degree(f);
  auto roots = isolate_roots_quickly(f, real, accuracy);
  if (roots || n <= 2) return roots;

  const slong last = working_precision(accuracy, n);
  slong precision = std::min(working_precision(64, n), last);
  if (auto seeds = real ? approximate_real_roots(f, precision) : std::nullopt) {
    roots = refine_roots(f, real, std::move(*seeds), precision, accuracy);
    if (roots) return roots;
  }
  Balls z(n);
  restart_cluster(f, z, {}, precision);
  for (int sweeps = 40 + 2 * n;; sweeps += 10) {
    iterate_aberth(f, z, precision, sweeps);
    const auto clusters = InclusionDiscs(f, z, precision).clusters();
    if (clusters.empty()) roots = refine_roots(f, real, z, precision, accuracy);
    if (roots || precision == last) return roots;
    precision = std::min(2 * precision, last);
    for (const auto& members : clusters) restart_cluster(f, z, members, precision);
  }
}

} // namespace satake
