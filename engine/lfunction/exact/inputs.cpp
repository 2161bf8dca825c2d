// The eigenvalues of a form as variables, for the search for a wrong one.
#include "lfunction/ldata/inputs.hpp"

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "core/ring.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/exact/good_prime.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/complete.hpp"
#include "numeric/reduced_roots.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <optional>
#include <vector>

namespace satake {
namespace {

/// The polynomial with these values at 0, 1, 2, ..., by Newton's differences.
Polynomial<Algebraic> through(std::vector<Algebraic> values) {
  const int last = degree(values);
  for (int i = 1; i <= last; ++i) {
    for (int j = last; j >= i; --j) values[j] = (values[j] - values[j - 1]) / Algebraic(i);
  }
  Polynomial<Algebraic> f = {values[last]};
  for (int i = last - 1; i >= 0; --i) {
    f = multiply(f, {-i, 1});
    f[0] += values[i];
  }
  while (f.size() > 1 && is_zero(f.back())) f.pop_back();
  return f;
}

/// One eigenvalue in the basis of a row, for an L-function with real coefficients.
class Eigenvalue : public InputValue {
public:
  Eigenvalue(const FormData& source, long p, int index) : source_(&source), p_(p), index_(index) {
    const Eigenform& form = source.form;
    is_main = index == index_of_t_p;
    name = is_main ? "T(p)" : "T(p^2)";
    if (index >= 0) name = t_name(index);
    value = source.rows.at(p).basis.at(index);
    if (!is_main && form.weight.back() <= form.genus) {
      denominator = raise(Integer(p), triangular(form.genus));
    }
  }

  [[nodiscard]] std::vector<Algebraic> coefficients(const Algebraic& x, int last) const override {
    if (source_->is_spinor() && is_main && last == 1) return {1, x};
    EulerFactor local = source_->data.local(p_);
    if (local.is_decided()) {
      local.factor = factor_of_type(source_->type, completed_with(x));
    } else {
      local.start[1] = x;
    }
    return local.coefficients(last);
  }

  [[nodiscard]] bool may_be_tempered(const Algebraic& x) const override {
    if (!source_->data.local(p_).is_decided()) return true;
    return std::ranges::count(tempered_in_each(completed_with(x).m, *source_->data.embeddings),
                              false) == 0;
  }

  [[nodiscard]] Family family(int last) const override {
    // A character has the degree floor(lambda_1) in the m_l, which have the degree 2 in T(p). A
    // half-odd one has a further factor T(p).
    const int degree_in_x = source_->type.in_genus(source_->form.genus).doubled[0] * last;

    std::vector<std::vector<Algebraic>> values; // of each coefficient of the factor
    for (long x = 0; x <= degree_in_x; ++x) {
      const std::vector<Algebraic> a = coefficients(Rational(x, denominator), last);
      const Polynomial<Algebraic> factor = series_inverse(a);
      values.resize(factor.size());
      for (int j = 0; j <= degree(factor); ++j) values[j].push_back(factor[j]);
    }
    Family family{.is_whole = false};
    std::ranges::transform(values, std::back_inserter(family.factor), through);
    const Rational largest =
        largest_tempered_value(source_->form, p_, index_) * Rational(denominator);
    fmpz_cdiv_q(family.most.get(), largest.numerator(), largest.denominator());
    family.least = -family.most;
    return family;
  }

private:
  [[nodiscard]] Complete completed_with(const Algebraic& x) const {
    PrimeData given{.p = p_, .character = source_->rows.at(p_).character};
    given.t.resize(source_->form.genus + 1);
    for (const auto& [index, own] : source_->rows.at(p_).basis) {
      std::optional<Algebraic>& power = index == index_of_t_p ? given.t_p : given.t_p2;
      (index >= 0 ? given.t[index] : power) = index == index_ ? x : own;
    }
    return complete(source_->form, given);
  }

  const FormData* source_;
  long p_;
  int index_;
};

} // namespace

std::vector<std::unique_ptr<InputValue>> FormData::values_at(long p) const {
  std::vector<std::unique_ptr<InputValue>> values;
  if (!rows.contains(p)) return values;
  for (const auto& entry : rows.at(p).basis) {
    values.push_back(std::make_unique<Eigenvalue>(*this, p, entry.first));
  }
  return values;
}

std::optional<LData> FormData::without_input_at(std::size_t bad) const {
  LData rest = data;
  BadFactor& row = rest.bad[bad];
  const bool has_input = row.local.coefficients(1).size() > 1 || bad_eigenvalues.contains(row.p);
  if (!shapes || !has_input) return std::nullopt;
  if (row.local_sign == shapes->sign_shown_by(row) && row.exponent == 1) {
    row.local_sign = 0;
    if (!rest.is_sign_given) rest.sign = 0;
  }
  row.local = {};
  row.candidates = shapes->families(row, std::nullopt);
  return rest;
}

std::optional<Suspect> FormData::suspect_at(std::size_t bad, const BadFactor& truth) const {
  const long p = truth.p;
  const EulerFactor& given = data.bad[bad].local;
  const bool has_a_p = given.start.size() > 1;
  const bool has_eigenvalue = bad_eigenvalues.contains(p);
  if (truth.local.factor.empty()) return Suspect{p, has_a_p || has_eigenvalue ? "T(p)" : "spinor"};
  if (truth.local.factor == given.factor) return std::nullopt;
  const Algebraic a_p = truth.local.coefficients(1)[1];
  if (has_eigenvalue) {
    const Algebraic t_p = a_p - shapes->offset_of_a_p(p, truth.local_sign);
    return t_p != bad_eigenvalues.at(p) ? std::optional(Suspect{p, "T(p)", t_p}) : std::nullopt;
  }
  if (has_a_p && a_p != given.start[1]) return Suspect{p, "T(p)", a_p};
  return Suspect{.p = p, .name = "spinor", .factor = truth.local.factor};
}

} // namespace satake
