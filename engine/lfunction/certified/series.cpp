#include "lfunction/certified/series.hpp"

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/polynomial.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/taylor.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/embedding.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <set>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// log n and 1 / sqrt n for the first n, since a table has many short series.
struct KeptTerms {
  struct Term {
    RealBall log;
    RealBall inverse_root;
  };
  std::vector<Term> terms;
  slong precision = 0;
};

KeptTerms& kept_terms() {
  thread_local KeptTerms kept;
  return kept;
}

} // namespace

ComplexBall Series::normalised(const Algebraic& a, long p, int e, slong precision) const {
  ComplexBall value = Embedding{data_->embeddings.get(), embedding_}(a, precision);
  const long exponent = e * data_->motivic_weight;
  RealBall scale;
  if (exponent > 1) {
    arb_ui_pow_ui(scale.get(), p, exponent / 2, precision);
    acb_div_arb(value.get(), value.get(), scale.get(), precision);
  }
  if (exponent % 2 == 1) {
    if (const KeptTerms& kept = kept_terms();
        p < std::ssize(kept.terms) && precision <= kept.precision) {
      scale = kept.terms[p].inverse_root;
    } else {
      arb_rsqrt_ui(scale.get(), p, precision);
    }
    acb_mul_arb(value.get(), value.get(), scale.get(), precision);
  }
  if (data_->twist) {
    const ComplexBall chi = root_of_unity(data_->turn_of_twist(p) * e, precision);
    acb_mul(value.get(), value.get(), chi.get(), precision);
  }
  return value;
}

RealBall Series::real_normalised(const Algebraic& a, long p, int e, slong precision) const {
  RealBall value;
  arb_swap(value.get(), normalised(a, p, e, precision).re());
  return value;
}

RealBall Series::any_tempered(int e) const {
  RealBall ball;
  mag_set_fmpz(arb_radref(ball.get()), binomial(e + data_->degree() - 1, e).get());
  return ball;
}

Reals Series::coefficients(long last, const std::set<long>& left_out, slong precision) const {
  Reals b(last + 1);
  arb_one(b[1].get());
  for_each_prime(last, [&](long p) {
    if (left_out.contains(p)) return;
    Reals at_p(highest_power(p, last) + 1);
    const std::vector<Algebraic> known = data_->local(p).coefficients(degree(at_p));
    for (int e = 1; e <= degree(at_p); ++e) {
      at_p[e] = e <= degree(known) ? real_normalised(known[e], p, e, precision) : any_tempered(e);
    }
    for_each_multiple(p, last, [&](long n, long m, int e) {
      arb_mul(b[n].get(), b[m].get(), at_p[e].get(), precision);
    });
  });
  return b;
}

// A box around 0 grows when it is turned. So an unknown b(p^e) enters the products as its bound,
// and the product becomes a box only at the end.
RealParts Series::rotated(long last, const ComplexBall& rotation, slong precision) const {
  Balls b(last + 1);
  acb_one(b[1].get());
  for_each_prime(last, [&](long p) {
    Balls at_p(highest_power(p, last) + 1);
    const std::vector<Algebraic> known = data_->local(p).coefficients(degree(at_p));
    for (int e = 1; e <= degree(at_p); ++e) {
      if (e <= degree(known)) {
        at_p[e] = normalised(known[e], p, e, precision);
      } else {
        arf_set_mag(arb_midref(at_p[e].re()), size_of(any_tempered(e)).get());
      }
    }
    for_each_multiple(p, last, [&](long n, long m, int e) {
      acb_mul(b[n].get(), b[m].get(), at_p[e].get(), precision);
    });
  });

  const std::vector<bool> is_unknown = unknown_indices(*data_, last);
  RealParts found{rotation, {Reals(last + 1), Reals(last + 1)}};
  Reals& x = found.parts[0];
  Reals& y = found.parts[1];
  ComplexBall inverse;
  acb_conj(inverse.get(), rotation.get());
  for (long n = 1; n <= last; ++n) {
    if (is_unknown[n]) {
      acb_get_mag(arb_radref(x[n].get()), b[n].get());
      y[n] = x[n];
      continue;
    }
    acb_mul(b[n].get(), b[n].get(), inverse.get(), precision);
    arb_swap(x[n].get(), b[n].re());
    arb_swap(y[n].get(), b[n].im());
  }
  return found;
}

RealParts Series::parts(long last, const std::set<long>& left_out, slong precision) const {
  if (data_->is_self_dual) {
    RealParts real{root_of_unity(0, precision)};
    real.parts.push_back(coefficients(last, left_out, precision));
    return real;
  }
  ComplexBall rotation = phase(precision);
  narrow_sqrt(rotation, precision);
  return rotated(last, rotation, precision);
}

// Graeffe's step squares the roots. After it, Fujiwara's bound 2 max |f_j|^(1/j) is close.
double Series::growth_at(long p) const {
  constexpr int squarings = 7;
  constexpr slong precision = 256;
  const Polynomial<Algebraic>& factor = data_->local(p).factor;
  if (factor.size() < 2) return 0;
  Balls f;
  for (int j = 0; j <= degree(factor); ++j) f.push_back(normalised(factor[j], p, j, precision));
  double log2_root = 0;
  for (int i = 0; i < squarings; ++i) {
    Balls squared(f.size());
    _acb_poly_graeffe_transform(entries(squared), entries(f), std::ssize(f), precision);
    f = std::move(squared);
    log2_root = -1;
    for (int j = 1; j <= degree(factor); ++j) {
      log2_root = std::max(log2_root, 1 + log2_size(f[j]) / j);
    }
    if (log2_root < -0.001) return 0; // every root is inside the unit circle
  }
  constexpr double above_rounding = 1.001;
  return above_rounding * std::ldexp(std::max(log2_root, 0.0), -squarings) /
         std::log2(static_cast<double>(p));
}

double Series::growth(const std::set<long>& left_out) const {
  double theta = 0;
  for (const auto& [p, local] : *data_->good) {
    if (left_out.contains(p) || (local.is_decided() && local.tempered[embedding_])) continue;
    theta = std::max(theta, growth_at(p));
  }
  for (const BadFactor& bad : data_->bad) {
    if (!left_out.contains(bad.p)) theta = std::max(theta, growth_at(bad.p));
  }
  return theta;
}

std::vector<long> Series::impossible_primes() const {
  std::vector<long> primes;
  const auto check = [&](long p, const EulerFactor& local) {
    for (int e = 1; local.factor.empty() && e < std::ssize(local.start); ++e) {
      RealBall size;
      acb_abs(size.get(), normalised(local.start[e], p, e, 64).get(), 64);
      if (arb_overlaps(size.get(), any_tempered(e).get()) != 0) continue;
      primes.push_back(p);
      return;
    }
  };
  for (const auto& [p, local] : *data_->good) {
    if (!local.factor.empty()) continue;
    const bool is_too_large = !local.is_too_large.empty() && local.is_too_large[embedding_];
    if (local.is_decided() ? !local.tempered[embedding_] : is_too_large) {
      primes.push_back(p);
    } else {
      check(p, local);
    }
  }
  for (const BadFactor& bad : data_->bad) check(bad.p, bad.local);
  return primes;
}

// |b(n)| is at most n^theta times the coefficient of zeta^d, and zeta(3/2) < 2.62.
Majorant::Majorant(const LData& data, double growth)
    : gamma(data.gamma.doubled_shifts()), abscissa(1.5 + std::ceil(growth * 64) / 64),
      total(pow(Rough(2.62), data.degree())) {
  arb_log_ui(log_root_of_conductor.ball.get(), data.conductor, 64);
  log_root_of_conductor = log_root_of_conductor / 2;
}

double Majorant::point_of(double n) const {
  return std::log(n) - to_double(log_root_of_conductor.ball.get());
}

double Majorant::index_at(double v) const { return std::exp(v - point_of(1)); }

double Majorant::excess_bits(double n) const {
  return std::floor(2 * (abscissa - 1.5)) / 2 * std::log2(n);
}

// The bound of G falls like n^(1/2 - c), and n^-c <= first^(abscissa - c) n^-abscissa.
Rough Majorant::tail(long first, double u, double c) const {
  const Rough n = static_cast<double>(first);
  return gamma.bound_of_g(c, log(n) - log_root_of_conductor + u) * pow(n, abscissa - 0.5) * total;
}

double Majorant::line_for(long first, double u) const {
  const double saddle = gamma.saddle(point_of(static_cast<double>(first)) + u);
  return std::max(std::round(4 * saddle) / 4, abscissa); // so that lines recur
}

void for_each_point(long conductor, long last, slong precision,
                    const std::function<void(long, const RealBall&, const RealBall&)>& visit) {
  constexpr long most_kept = 2'000;
  auto& [terms, precision_of_terms] = kept_terms();
  precision += 24;
  if (precision > precision_of_terms || 2 * precision < precision_of_terms) {
    terms.assign(1, {});
    precision_of_terms = precision;
  }
  std::vector<int> factor(last < std::ssize(terms) ? 0 : last + 1);
  for_each_prime(static_cast<long>(n_sqrt(factor.size())), [&](long p) {
    for (long n = p * p; n < std::ssize(factor); n += p) factor[n] = static_cast<int>(p);
  });

  RealBall shift;
  arb_log_ui(shift.get(), conductor, precision);
  arb_mul_2exp_si(shift.get(), shift.get(), -1);
  KeptTerms::Term next;
  RealBall v;
  for (long n = 1; n <= last; ++n) {
    if (n >= std::ssize(terms)) {
      if (const int p = factor[n]; p != 0) {
        arb_add(next.log.get(), terms[p].log.get(), terms[n / p].log.get(), precision_of_terms);
        arb_mul(next.inverse_root.get(), terms[p].inverse_root.get(),
                terms[n / p].inverse_root.get(), precision_of_terms);
      } else {
        arb_log_ui(next.log.get(), n, precision_of_terms);
        arb_rsqrt_ui(next.inverse_root.get(), n, precision_of_terms);
      }
      if (n < most_kept || 2 * n <= last) terms.push_back(next);
    }
    const KeptTerms::Term& term = n < std::ssize(terms) ? terms[n] : next;
    arb_sub(v.get(), term.log.get(), shift.get(), precision);
    visit(n, v, term.inverse_root);
  }
  if (std::ssize(terms) <= most_kept) return;
  terms.resize(most_kept);
  terms.shrink_to_fit();
}

std::vector<bool> unknown_indices(const LData& data, long last, const std::set<long>& as_if_known) {
  std::vector<bool> is_unknown(last + 1);
  for_each_prime(last, [&](long p) {
    const EulerFactor& local = data.local(p);
    if (!local.factor.empty() || as_if_known.contains(p)) return;
    for_each_multiple(p, last, [&](long n, long /*m*/, int e) {
      if (e >= std::ssize(local.start)) is_unknown[n] = true;
    });
  });
  for (const BadFactor& bad : data.bad) {
    if (bad.local.factor.size() != 1 || as_if_known.contains(bad.p)) continue;
    for (long n = bad.p; n <= last; n += bad.p) is_unknown[n] = false; // b(n) is 0
  }
  return is_unknown;
}

} // namespace satake
