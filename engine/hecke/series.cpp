// The method is explained in docs/hecke-series.md. Throughout, t = 1/p and m_n = 1.
#include "hecke/series.hpp"

#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "core/laurent.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "core/ring.hpp"
#include "core/square_identity.hpp"
#include "hecke/any_representation.hpp"
#include "hecke/euler.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/hecke_sums.hpp"

#include <algorithm>
#include <climits>
#include <cstddef>
#include <functional>
#include <iterator>
#include <numeric>
#include <span>
#include <vector>

namespace satake {
namespace {

/// The degree of the Euler factor, capped at INT_MAX, which is past any order.
int capped_degree(const SeriesRequest& request) {
  const long whole = to_long(request.weight.dimension()).value_or(INT_MAX);
  return static_cast<int>(std::min<long>(whole, INT_MAX));
}

/// Bounds 2 (w_1 + ... + w_k) for each weight w in the interpolated coefficients. Such a w lies in
/// the convex hull of the sums of distinct weights of the representation, and for the numerator's
/// coefficient N_j also in the convex hull of the sums of any j weights.
long weight_bound(const SeriesRequest& request, int k) {
  const long count = request.last_computed();
  if (!request.with_numerator) return largest_weight_sum(request.weight, k, count);
  // A weight that adds to the sum adds at least 1, so no more than k * count weights are needed.
  return std::min(k * count, largest_weight_sum(request.weight, k, k * count));
}

/// Whether the highest weight w of a monomial in T^2, m_1, ..., m_(n-1) is within the bounds,
/// which are on 2 (w_1 + ... + w_k) for k = 1, ..., n.
bool can_occur(const Exponents& e, const std::vector<long>& bounds) {
  long entry = std::accumulate(e.begin(), e.end(), 0L);
  long partial_sum = 0;
  for (std::size_t k = 0; k < e.size(); ++k) {
    partial_sum += 2 * entry;
    if (partial_sum > bounds[k]) return false;
    entry -= e[e.size() - 1 - k];
  }
  return true;
}

/// The first `most` monomials that satisfy can_occur.
std::vector<Exponents> monomials_within(const std::vector<long>& bounds, long most = LONG_MAX) {
  std::vector<Exponents> found;
  Exponents e(bounds.size());
  // Counts like an odometer. It misses none, since lowering an exponent stays within the bounds.
  for (auto digit = e.begin(); digit != e.end() && std::ssize(found) < most;) {
    found.push_back(e);
    for (digit = e.begin(); digit != e.end(); ++digit) {
      ++*digit;
      if (can_occur(e, bounds)) break;
      *digit = 0;
    }
  }
  return found;
}

/// The interpolation nodes: T^2 takes the values 1, 4, 9, ..., and each m_l takes 0, 1, -1, 2, ...
long node(int variable, int index) {
  if (variable == 0) return (index + 1L) * (index + 1);
  return index % 2 == 1 ? (index + 1) / 2 : -index / 2;
}

/// m_0 ... m_n at a point of the grid.
std::vector<Integer> orbit_sums_at(const Exponents& point) {
  const int n = static_cast<int>(point.size());
  std::vector<Integer> m(n + 1, 1);
  for (int l = 1; l < n; ++l) m[l] = node(l, point[l]);
  m[0] = m_0_from(Integer(node(0, point[0])), m);
  return m;
}

IntegerPolynomial times_power_of_t(const Integer& a, int exponent) {
  return IntegerPolynomial(a).shifted(exponent);
}

IntegerPolynomial with_coefficients(std::span<const Integer> coefficients) {
  IntegerPolynomial f;
  for (long i = std::ssize(coefficients) - 1; i >= 0; --i) {
    fmpz_poly_set_coeff_fmpz(f.get(), i, coefficients[i].get());
  }
  return f;
}

/// The degree in t of T(p^d) and of N is at most n(n-1)/2, since row j of the determinant has t^j.
int degree_in_t(int n) { return static_cast<int>(triangular(n - 1)); }

/// The order of the values at a grid point: the Euler factor's coefficients, then N's, by X and t.
struct ValueOffsets {
  explicit ValueOffsets(const SeriesRequest& request)
      : in_factor(request.last_computed() + 1), t_degree(degree_in_t(request.weight.genus())) {
    if (request.with_numerator) in_numerator = std::min(in_factor, capped_degree(request) / 2);
  }

  int in_factor; ///< the number of interpolated coefficients of the Euler factor
  int in_numerator = 0;
  int t_degree;
  /// Where the coefficients of the powers of t in N_j begin.
  [[nodiscard]] int numerator(int j) const { return in_factor + j * (t_degree + 1); }
};

/// The first coefficients of the Euler factor and of N at a grid point. For a half-odd weight, the
/// coefficients of odd powers of X are divided by T(p).
std::vector<Integer> values_at(const Exponents& point, const HighestWeight& weight,
                               const ValueOffsets& offsets) {
  const long t_p = point[0] + 1;
  const std::vector<Integer> m = orbit_sums_at(point);
  std::vector<Integer> q;
  for (const Rational& a :
       truncated_euler_factor<Rational>(weight, t_p, {m.begin(), m.end()}, offsets.in_factor - 1)) {
    q.push_back(Integer::copy_of(a.numerator()));
  }
  std::vector<Integer> values = q;
  for (int j = 1; weight.is_half_odd() && j < offsets.in_factor; j += 2) {
    divide_exactly(values[j], t_p);
  }
  if (offsets.in_numerator == 0) return values;

  const HeckeSums<Integer> hecke_sums(reduced_polynomial(m), offsets.in_numerator - 1);
  std::vector<IntegerPolynomial> sums; // T(p^d), in t
  for (int j = 0; j < offsets.in_numerator; ++j) {
    sums.push_back(hecke_sums.at(j, times_power_of_t) * (j % 2 == 1 ? t_p : 1));
    IntegerPolynomial coefficient;
    for (int d = 0; d <= j; ++d) add_product(coefficient, q[j - d], sums[d]);
    for (int i = 0; i <= offsets.t_degree; ++i) {
      values.push_back(coefficient[i]);
      if (j % 2 == 1) divide_exactly(values.back(), t_p);
    }
  }
  return values;
}

/// Takes a monomial in T^2, m_1, ..., m_(n-1) to similitude p^d, by T^(d mod 2) and a power of m_n.
Exponents homogeneous(Exponents e, int d) {
  e.push_back(d / 2 - std::accumulate(e.begin(), e.end(), 0));
  e[0] = 2 * e[0] + d % 2;
  return e;
}

/// Fills in the second halves by the functional equations, where D is the Euler factor's degree:
/// a_(D-j) = (-1)^D a_j, and N_(D-2-j)(t) = (-1)^(n-1) t^(n(n-1)/2) N_j(1/t).
HeckeSeries series_from(const GridValues& grid, const SeriesRequest& request,
                        const ValueOffsets& offsets) {
  const int n = request.weight.genus();
  const long whole = capped_degree(request);
  HeckeSeries series;
  series.factor.resize(request.last_power() + 1);
  if (request.with_numerator) series.numerator.resize(request.last_power(2) + 1);
  const auto set = [&](auto& coefficients, long j, const Exponents& point, const Laurent& value) {
    if (is_zero(value) || j > degree(coefficients)) return;
    const int similitude = request.weight.is_half_odd() ? static_cast<int>(j) : 0;
    coefficients[j][homogeneous(point, similitude)] = value;
  };
  for (const auto& [point, values] : grid) {
    for (int j = 0; j < offsets.in_factor; ++j) {
      const IntegerPolynomial value = values[j];
      set(series.factor, j, point, value);
      set(series.factor, whole - j, point, whole % 2 == 0 ? value : -value);
    }
    for (int j = 0; j < offsets.in_numerator; ++j) {
      const IntegerPolynomial in_t =
          with_coefficients(std::span(values).subspan(offsets.numerator(j), offsets.t_degree + 1));
      set(series.numerator, whole - 2 - j, point,
          Laurent(n % 2 == 1 ? in_t : -in_t, -offsets.t_degree));
      set(series.numerator, j, point, Laurent::in_inverse_of_p(in_t));
    }
  }
  return series;
}

} // namespace

int SeriesRequest::last_power(int less) const {
  return std::min(capped_degree(*this) - less, order.value_or(INT_MAX));
}

int SeriesRequest::last_computed() const {
  return std::min(capped_degree(*this) / 2, last_power());
}

long SeriesRequest::degree_in_operators() const { return weight_bound(*this, 1) / 2; }

std::vector<Exponents> SeriesRequest::monomials(long most) const {
  std::vector<long> bounds;
  for (int k = 1; k <= weight.genus(); ++k) bounds.push_back(weight_bound(*this, k));
  return monomials_within(bounds, most);
}

HeckeSeries derive_series(const SeriesRequest& request,
                          const std::function<void(long, long)>& progress) {
  const ValueOffsets offsets(request);
  const std::vector<Exponents> points = request.monomials(LONG_MAX);
  GridValues grid;
  for (const Exponents& point : points) {
    allow_interrupt();
    grid[point] = values_at(point, request.weight, offsets);
    if (progress) progress(std::ssize(grid), std::ssize(points));
  }
  interpolate(grid, node);
  return series_from(grid, request, offsets);
}

HeckePolynomial sum_of_all_cosets(int n, int d) {
  std::vector<long> bounds; // the highest weight is (d/2, ..., d/2), with T(p) left out
  for (long k = 1; k <= n; ++k) bounds.push_back(k * (d - d % 2));
  GridValues grid;
  for (const Exponents& point : monomials_within(bounds)) {
    const HeckeSums<Integer> hecke_sums(reduced_polynomial(orbit_sums_at(point)), d);
    const IntegerPolynomial in_t = hecke_sums.at(d, times_power_of_t);
    for (int i = 0; i <= degree_in_t(n); ++i) grid[point].push_back(in_t[i]);
  }
  interpolate(grid, node);
  HeckePolynomial sum;
  for (const auto& [point, values] : grid) {
    const IntegerPolynomial in_t = with_coefficients(values);
    if (!is_zero(in_t)) sum[homogeneous(point, d)] = Laurent::in_inverse_of_p(in_t);
  }
  return sum;
}

} // namespace satake
