// The series and the double cosets against Macdonald's sums over the Weyl group, at rational
// points.
#include "hecke/double_coset.hpp"
#include "satake/formula.hpp"
#include "satake/symbol.hpp"
#include "support/support.hpp"
#include "support/symbolic.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace satake::test {
namespace {

using GiNaC::ex;
using GiNaC::numeric;
using Point = std::vector<numeric>; // x_0 ... x_n

/// Distinct primes in the numerators keep the point off every pole.
Point random_point(Random& random, int n) {
  Point x;
  for (const long prime : {31, 37, 41, 43, 47, 53, 59, 61, 67}) {
    x.emplace_back(random.between(0, 1) == 0 ? prime : -prime, random.between(1, 30));
  }
  x.resize(n + 1);
  return x;
}

std::vector<Point> inversions(const Point& x) {
  std::vector<Point> images = {x};
  for (std::size_t i = 1; i < x.size(); ++i) {
    for (Point image : std::vector(images)) {
      image[0] *= image[i];
      image[i] = image[i].inverse();
      images.push_back(image);
    }
  }
  return images;
}

ex hecke_sum(const Point& x, int d, const numeric& t) {
  numeric sum = 0;
  for (const Point& z : inversions(x)) {
    numeric term = z[0].power(d);
    for (std::size_t i = 1; i < z.size(); ++i) {
      term /= 1 - z[i];
      for (std::size_t j = 1; j < i; ++j) term *= (1 - t * z[i] * z[j]) / (1 - z[i] * z[j]);
    }
    sum += term;
  }
  return sum;
}

/// Each image of the point under W_n, with Macdonald's factor C there.
std::vector<std::pair<Point, numeric>> weighted_orbit(const Point& x, const numeric& t) {
  std::vector<std::pair<Point, numeric>> orbit;
  const auto factor = [&](const numeric& root) { return (1 - t * root) / (1 - root); };
  for (Point z : inversions(x)) {
    std::sort(z.begin() + 1, z.end());
    do {
      numeric c = 1;
      for (std::size_t i = 1; i < z.size(); ++i) {
        c *= factor(z[i].inverse());
        for (std::size_t j = i + 1; j < z.size(); ++j) {
          c *= factor(z[j] / z[i]) * factor((z[i] * z[j]).inverse());
        }
      }
      orbit.emplace_back(z, c);
    } while (std::next_permutation(z.begin() + 1, z.end()));
  }
  return orbit;
}

ex macdonald_sum(const std::vector<std::pair<Point, numeric>>& orbit, const DoubleCoset& coset,
                 const numeric& t) {
  const int n = static_cast<int>(coset.a.size());
  numeric sum = 0;
  for (const auto& [z, c] : orbit) {
    numeric monomial = z[0].power(coset.d);
    for (int i = 1; i <= n; ++i) monomial *= z[i].power(coset.d - coset.a[i - 1]);
    sum += monomial * c;
  }
  for (int i = 0; i < n; ++i) {
    const long j = std::count(coset.a.begin(), coset.a.begin() + i + 1, coset.a[i]);
    sum *= t.power((n - i) * coset.a[i]) * (1 - t) /
           (1 - t.power(2 * coset.a[i] == coset.d ? 2 * j : j));
  }
  return sum;
}

GiNaC::exmap eigenvalues_at(const Point& x, const std::string& p) {
  GiNaC::exmap point;
  for (std::size_t i = 0; i < x.size(); ++i) point[symbol("x", static_cast<int>(i))] = x[i];
  GiNaC::exmap values = spherical_images(static_cast<int>(x.size()) - 1, p);
  for (auto& entry : values) {
    entry.second = entry.second.subs(point, GiNaC::subs_options::no_pattern);
  }
  return values;
}

void check_series(const ex& series, const Point& x, const numeric& t) {
  const ex variable = symbol("X");
  ex q = 1;
  for (const Point& z : inversions(x)) q = (q * (1 - z[0] * variable)).expand();
  CHECK(equal(series.op(1), q));
  std::vector<ex> sums;
  for (int d = 0; d <= q.degree(variable) + 1; ++d) {
    sums.push_back(hecke_sum(x, d, t));
    ex coefficient = 0;
    for (int j = 0; j <= d; ++j) coefficient += q.coeff(variable, j) * sums[d - j];
    CAPTURE(d);
    CHECK(equal(series.op(0).coeff(variable, d), coefficient));
  }
}

TEST_CASE("the Hecke series in the eigenvalues is Macdonald's") {
  Random random;
  for (int n = 1; n <= 5; ++n) {
    CAPTURE(n);
    const Point x = random_point(random, n);
    GiNaC::exmap values = eigenvalues_at(x, "3");
    values[symbol("p")] = 3;
    check_series(formula("hecke-series", n).value.subs(values, GiNaC::subs_options::no_pattern), x,
                 {1, 3});
  }
}

void check_series_in_constants(Random& random, int n) {
  Point x = random_point(random, n);
  ex reduced = 1;
  x[0] = 1;
  ex t_p = 1;
  for (int i = 1; i <= n; ++i) { // squares, so that m_n = 1 has a rational x_0
    x[0] /= x[i];
    x[i] *= x[i];
    t_p *= 1 + x[i];
    reduced *= symbol("y") + x[i] + 1 / x[i];
  }
  GiNaC::exmap values = {{symbol("T"), x[0] * t_p}, {symbol("p"), 5}};
  for (int i = 2; i <= n; ++i) values[symbol("c", i)] = reduced.expand().coeff(symbol("y"), i - 1);
  const Formula series = formula("hecke-series", n, {.in = "constants"});
  check_series(series.value.subs(values, GiNaC::subs_options::no_pattern), x, {1, 5});
}

TEST_CASE("the Hecke series in the constants is Macdonald's") {
  Random random;
  for (int n = 1; n <= 5; ++n) check_series_in_constants(random, n);
}

TEST_CASE("the Hecke series of genus 6 is Macdonald's", "[.slow]") {
  Random random;
  check_series_in_constants(random, 6);
}

TEST_CASE("every double coset is Macdonald's") {
  Random random;
  for (const auto& [n, last] :
       {std::pair(1, 9), std::pair(2, 8), std::pair(3, 6), std::pair(4, 5), std::pair(5, 4)}) {
    const Point x = random_point(random, n);
    const GiNaC::exmap values = eigenvalues_at(x, "7");
    const auto orbit = weighted_orbit(x, {1, 7});
    for (int d = 0; d <= last; ++d) {
      for (const std::vector<int>& a : coset_exponents(n, d)) {
        const std::string text = coset_text(a, d);
        CAPTURE(text);
        CHECK(equal(hecke(text, n, {.p = "7"}).value.subs(values),
                    macdonald_sum(orbit, {a, d}, {1, 7})));
      }
      const Formula whole = hecke("T(p^" + std::to_string(d) + ")", n, {.p = "7"});
      CHECK(equal(whole.value.subs(values), hecke_sum(x, d, {1, 7})));
    }
  }
}

TEST_CASE("T(p^d) from its determinant is the sum of its double cosets") {
  for (const auto& [n, last] :
       {std::pair(1, 13), std::pair(2, 11), std::pair(3, 8), std::pair(5, 5), std::pair(8, 4)}) {
    for (int d = 0; d <= last; ++d) {
      CAPTURE(n, d);
      CHECK(equal(hecke("T(p^" + std::to_string(d) + ")", n).value,
                  hecke(sum_of_cosets(n, d), n).value));
    }
  }
}

TEST_CASE("T(p^8) in genus 8 is Macdonald's", "[large]") {
  Random random;
  const Point x = random_point(random, 8);
  const Formula whole = hecke("T(p^8)", 8, {.p = "7"});
  CHECK(equal(whole.value.subs(eigenvalues_at(x, "7")), hecke_sum(x, 8, {1, 7})));
}

} // namespace
} // namespace satake::test
