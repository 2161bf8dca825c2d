#include "core/algebraic.hpp"
#include "core/arthur_parameter.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/operations.hpp"
#include "lfunction/ldata/tempered_factor.hpp"
#include "lfunction/lifts.hpp"
#include "lift/dimension.hpp"
#include "numeric/reduced_roots.hpp"

#include <cstddef>
#include <iterator>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// The product of some zeta(s + shift) and some L(f, s + shift), for one elliptic form f.
struct SpinorPattern {
  std::string name;
  std::vector<long> of_zeta;
  std::vector<long> of_f;
  long w = 0; ///< the weight of f, less 1
};

/// Each Klingen induction multiplies L(s) by L(s - k_i + i).
std::vector<long> induced_shifts(const std::vector<long>& weight, int from_genus) {
  std::vector<long> shifts = {0};
  for (long i = from_genus + 1; i <= std::ssize(weight); ++i) {
    for (std::size_t j = 0, count = shifts.size(); j < count; ++j) {
      shifts.push_back(shifts[j] - weight[i - 1] + i);
    }
  }
  return shifts;
}

std::vector<SpinorPattern> patterns_of(const std::vector<long>& k) {
  std::vector<SpinorPattern> all = {{"an Eisenstein series", induced_shifts(k, 0)}};
  if (k.size() > 1 && cusp_form_dimension(k[0]) > 0) {
    all.push_back({"a Klingen series", {}, induced_shifts(k, 1), k[0] - 1});
  }
  if (k.size() == 2 && k[0] == k[1] && cusp_form_dimension(2 * k[0] - 2) > 0) {
    all.push_back({"a Saito-Kurokawa lift", {1 - k[0], 2 - k[0]}, {0}, 2 * k[0] - 3});
  }
  return all;
}

/// The factor of f, if all that is known at p fits the pattern with a tempered, integral f. The
/// first n + 1 power sums of the roots determine a spinor factor of genus n.
std::optional<EulerFactor> factor_of_f(const SpinorPattern& pattern, const FormData& source, long p,
                                       int embedding) {
  const std::vector<Algebraic> a = source.data.local(p).coefficients(source.form.genus + 1);
  const std::vector<Algebraic> sums = power_sums(reversed(series_inverse(a)), degree(a));
  const auto sum_over = [&](const std::vector<long>& shifts, int r) {
    Rational sum;
    for (const long shift : shifts) sum += power(p, -r * shift);
    return Algebraic(sum);
  };
  EulerFactor own{.factor = {1}};
  if (!pattern.of_f.empty()) {
    const Algebraic a_p = (a[1] - sum_over(pattern.of_zeta, 1)) / sum_over(pattern.of_f, 1);
    if (!is_integral(a_p)) return std::nullopt;
    const Algebraic norm = power(p, pattern.w);
    own.factor = {1, -a_p, norm};
    own.tempered = tempered_in_each({a_p * a_p - norm * 2, norm}, *source.data.embeddings);
    if (!own.tempered[embedding]) return std::nullopt;
  }
  const std::vector<Algebraic> of_f = power_sums(reversed(own.factor), degree(a));
  for (int r = 1; r <= degree(a); ++r) {
    const Algebraic expected = sum_over(pattern.of_zeta, r) + of_f[r] * sum_over(pattern.of_f, r);
    if (sums[r] != expected) return std::nullopt;
  }
  return own;
}

std::vector<TemperedFactor> constituents_of(const SpinorPattern& pattern, const LData& whole,
                                            std::map<long, EulerFactor> of_f) {
  std::vector<TemperedFactor> all;
  if (!pattern.of_zeta.empty()) all.push_back({"1", zeta_data(whole.embeddings), pattern.of_zeta});
  if (pattern.of_f.empty()) return all;
  LData f{.motivic_weight = pattern.w,
          .gamma = {.pairs = {pattern.w}},
          .input_weight = pattern.w,
          .embeddings = whole.embeddings,
          .good = std::make_shared<std::map<long, EulerFactor>>(std::move(of_f))};
  f.sign = f.gamma.sign();
  all.push_back({Summand::elliptic(pattern.w, 1).name(), std::move(f), pattern.of_f});
  return all;
}

} // namespace

// A row with only T(p) may fit several patterns.
LiftFactors spinor_factors(const FormData& source, int embedding) {
  std::vector<LiftFactors> fitting;
  LiftFactors nearly;
  for (const SpinorPattern& pattern : patterns_of(source.form.weight)) {
    std::map<long, EulerFactor> of_f;
    std::vector<long> misfits;
    for (const auto& [p, local] : *source.data.good) {
      if (local.coefficients(1).size() == 1) continue;
      if (std::optional<EulerFactor> own = factor_of_f(pattern, source, p, embedding)) {
        of_f[p] = std::move(*own);
      } else {
        misfits.push_back(p);
      }
    }
    if (of_f.size() <= misfits.size()) continue;
    if (misfits.empty()) {
      fitting.push_back({constituents_of(pattern, source.data, std::move(of_f))});
    } else {
      nearly.notes = {"most rows fit " + pattern.name + ", but not at " + some_primes(misfits)};
    }
  }
  if (fitting.size() > 1) return {.notes = {"the rows fit more than one kind of lift"}};
  return fitting.empty() ? nearly : fitting[0];
}

} // namespace satake
