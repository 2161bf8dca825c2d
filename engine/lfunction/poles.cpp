#include "lfunction/poles.hpp"

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer_polynomial.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "hecke/euler.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/exact/good_prime.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/embedding.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <optional>
#include <string>
#include <vector>

namespace satake {
namespace {

/// The fraction of the known Euler factors that zeta(s - shift)'s factor 1 - p^shift X divides.
double share_with_zeta(const FormData& source, long shift) {
  double factors = 0;
  double divisible = 0;
  for (const auto& [p, row] : *source.data.good) {
    if (row.factor.empty()) continue;
    ++factors;
    if (is_zero(evaluate(row.factor, Algebraic(power(p, -shift))))) ++divisible;
  }
  return factors == 0 ? 0 : divisible / factors;
}

/// Whether a genus 2 row is a symmetric cube: y_2 = y_1^2 - 2 or vice versa, y = alpha + 1/alpha.
bool is_a_symmetric_cube(const std::vector<Algebraic>& m) {
  const Algebraic s = m[1] / m[2];
  const Algebraic q = m[0] / m[2];
  return is_zero(q * (q + 5 + s * 3) - s * (s * s + s * 2 - 2) + 4);
}

// A Yoshida lift has the spinor factor (1 - a X + p^w X^2)(1 - b X + p^w X^2), where
// (a - b)^2 = m_0 - 2 m_1 + 4 m_2. The a and b lie in the form's field, or are conjugate over it.
// The symmetric cube of an elliptic form splits so too. It has a pole only if that form has complex
// multiplication, and then a = b at half of the primes.
bool splits_as_a_yoshida_lift(const FormData& source) {
  if (source.form.genus != 2) return false;
  const Field& field = source.form.field;
  std::vector<Algebraic> squares; // the (a - b)^2 that are not 0
  long rows = 0;
  bool is_a_cube = true;
  for (const auto& [p, row] : source.rows) {
    if (!row.all) continue;
    const std::vector<Algebraic>& m = row.all->m;
    ++rows;
    is_a_cube = is_a_cube && is_a_symmetric_cube(m);
    const Algebraic square = m[0] - m[1] * 2 + m[2] * 4;
    if (is_zero(square)) continue;
    if (!squares.empty() && !is_square(square * squares[0], field)) return false;
    squares.push_back(square);
  }
  const bool has_many_zeros = 3 * (rows - std::ssize(squares)) >= rows;
  if (rows == 0 || (is_a_cube && !has_many_zeros)) return false;
  // One row splits over some quadratic extension, whatever it is. Level 1 has no such lifts.
  return squares.size() != 1 || source.data.conductor > 1 || is_square(squares[0], field);
}

// The adjoint L-function of a sum f + g holds the product of f and g, which has a pole if g is the
// dual of f. Then each row has a = b or a = -b, where (a +- b)^2 = m_0 +- 2 m_1 + 4 m_2.
bool is_a_form_plus_its_dual(const FormData& source) {
  const auto fits = [](const auto& entry) {
    if (!entry.second.all) return true;
    const std::vector<Algebraic>& m = entry.second.all->m;
    return m[0] + m[2] * 4 == m[1] * 2 || m[0] + m[2] * 4 == m[1] * -2;
  };
  return source.form.genus == 2 && source.has_a_complete_row() &&
         std::ranges::all_of(source.rows, fits);
}

// A Saito-Kurokawa lift has a(p) / p^(w/2) = p^(1/2) + p^(-1/2) + 2 cos(theta).
bool fits_a_saito_kurokawa_lift(const FormData& source, int embedding) {
  const std::vector<long>& k = source.form.weight;
  if (k.size() != 2 || k[0] != k[1] || source.has_a_complete_row()) return false;
  return std::ranges::all_of(source.rows, [&](const auto& entry) {
    const auto& [p, row] = entry;
    if (!row.basis.contains(index_of_t_p)) return true;
    const Algebraic scaled = row.basis.at(index_of_t_p) * power(p, 2 - k[0]);
    const double root = std::sqrt(static_cast<double>(p));
    const double b =
        to_double(Embedding{source.data.embeddings.get(), embedding}(scaled, 64).re()) / root;
    return std::abs(b - root - 1 / root) < 2 + 1e-9;
  });
}

/// Whether the polynomial of the alpha_i + 1/alpha_i has a proper factor in every complete row, as
/// it has if the standard L-function is a product.
bool splits_in_every_row(const FormData& source) {
  const auto splits = [&](const auto& entry) {
    if (!entry.second.all) return true;
    const auto factors = irreducible_factors(
        norm_of(reduced_polynomial(entry.second.all->m), *source.data.embeddings));
    return factors.size() > 1 || factors[0].multiplicity > 1;
  };
  return source.has_a_complete_row() && std::ranges::all_of(source.rows, splits);
}

/// How often 1 is a root of the normalised factor at p, as far as balls can tell.
int roots_at_1(const Series& series, long p) {
  constexpr slong precision = 256;
  const Polynomial<Algebraic>& factor = series.data().local(p).factor;
  Balls f;
  for (int j = 0; j <= degree(factor); ++j) {
    f.push_back(series.normalised(factor[j], p, j, precision + 2L * degree(factor)));
  }
  for (int count = 0;; ++count) { // f / (1 - X) has the partial sums of f as its coefficients
    for (int j = 1; j <= degree(f); ++j) {
      acb_add(f[j].get(), f[j].get(), f[j - 1].get(), precision + 2L * degree(factor));
    }
    if (acb_contains_zero(f.back().get()) == 0) return count;
    f.pop_back();
  }
}

} // namespace

std::optional<std::string> reason_for_poles(const FormData& source, int embedding, bool is_alone) {
  const std::string lift = ", so this is a lift or an Eisenstein series, and may have poles";
  const auto is_tempered = [&](const auto& entry) {
    return entry.second.is_decided() && entry.second.tempered[embedding];
  };
  if (!source.has_a_complete_row()) {
    if (2 * Series(source.data, embedding).impossible_primes().size() > source.data.good->size()) {
      return "most rows have a value that is too large to be tempered" + lift;
    }
  } else if (std::ranges::none_of(*source.data.good, is_tempered)) {
    return "no complete row is tempered" + lift;
  }
  if (!source.is_spinor() && source.form.weight == std::vector<long>{1}) {
    return "in weight 1 an Eisenstein series is tempered too, so this L-function may have a pole";
  }
  if (source.type == Representation::Name::adjoint && is_a_form_plus_its_dual(source)) {
    return "every spinor factor is that of an elliptic form times its dual, so this L-function "
           "may have a pole";
  }
  const bool is_whole = !source.type.in_genus(source.form.genus).is_half_odd();
  const bool is_entire = is_alone && source.type == Representation::Name::adjoint;
  if (is_whole && !is_entire && splits_as_a_yoshida_lift(source)) {
    return "every spinor factor splits as that of a Yoshida lift does, so this L-function "
           "may have a pole";
  }
  return std::nullopt;
}

// A form of type G_2 has that root at every prime, and so has a form times its dual. A form with
// complex multiplication has it more often than it must at only half of the primes.
std::optional<std::string> reason_for_zeta(const LData& data, int embedding) {
  const Series series(data, embedding);
  long factors = 0;
  long beyond_the_forced = 0;
  for (const auto& [p, local] : *data.good) {
    if (local.factor.empty() || data.is_bad(p)) continue;
    const int roots = roots_at_1(series, p);
    if (roots == 0) return std::nullopt;
    ++factors;
    if (roots > (is_zero(data.turn_of_twist(p)) ? data.forced_roots : 0)) ++beyond_the_forced;
  }
  if (data.degree() > 1 && (factors == 0 || 4 * beyond_the_forced < factors)) return std::nullopt;
  if (data.degree() == 1) return "it is the L-function of a character";
  return "every factor has that of a zeta function in it, which has a pole";
}

// For a form times its dual, b(p) is |b'(p)|^2 with the coefficients b' of either form.
std::optional<std::string> reason_for_duals(const LData& a, const LData& b, const LData& product,
                                            int embedding) {
  constexpr slong precision = 128;
  if (a.degree() != b.degree()) return std::nullopt;
  long compared = 0;
  for (const auto& entry : *product.good) {
    const long p = entry.first;
    if (product.is_bad(p) || entry.second.coefficients(1).size() == 1) continue;
    const auto at_p = [&](const LData& data) {
      return Series(data, embedding).normalised(data.local(p).coefficients(1)[1], p, 1, precision);
    };
    for (const LData* one : {&a, &b}) {
      ComplexBall square;
      acb_abs(square.re(), at_p(*one).get(), precision);
      acb_sqr(square.get(), square.get(), precision);
      if (acb_overlaps(square.get(), at_p(product).get()) == 0) return std::nullopt;
    }
    ++compared;
  }
  if (compared == 0) return std::nullopt;
  return "it is a form times its dual, which has a pole";
}

// The lifts whose spinor or adjoint L-function has a pole are found from their rows. At level 1 a
// standard L-function has a factor zeta only in an even genus.
std::optional<std::string> reason_for_a_hidden_lift(const FormData& source, int embedding,
                                                    bool is_alone) {
  using Name = Representation::Name;
  if (fits_a_saito_kurokawa_lift(source, embedding)) {
    return "no entire L-function has these data, but every T(p) fits a Saito-Kurokawa lift, which "
           "may have poles";
  }
  const int n = source.form.genus;
  const bool may_hide_zeta =
      source.type == Name::standard && n > 2 && (n % 2 == 0 || source.data.conductor > 1);
  if (n == 1 || (is_alone && source.type != Name::none && !may_hide_zeta) ||
      !splits_in_every_row(source)) {
    return std::nullopt;
  }
  return "no entire L-function has these data, but every standard factor splits as that of a lift "
         "does, which may have poles";
}

bool is_an_entire_lift(const FormData& source) {
  const auto has_a_factor = [](const auto& entry) { return !entry.second.factor.empty(); };
  if (!source.is_spinor() || source.form.genus > 3 ||
      std::ranges::none_of(*source.data.good, has_a_factor)) {
    return false;
  }
  for (long shift = 0; shift <= source.data.motivic_weight; ++shift) {
    if (share_with_zeta(source, shift) >= 0.5) return false; // one wrong row must not hide it
  }
  return true;
}

} // namespace satake
