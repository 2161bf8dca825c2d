#include "lfunction/hypotheses.hpp"

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "lfunction/certified/functional_equation.hpp"
#include "lfunction/certified/verdict.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/exact/good_prime.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/embedding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace satake {
namespace {

bool is_rational(const EulerFactor& local) {
  return std::ranges::all_of(local.factor, &Algebraic::is_rational) &&
         std::ranges::all_of(local.start, &Algebraic::is_rational);
}

/// Whether all coefficients are real. The factor of a tempered row is real in any embedding.
bool is_proven_real(const FormData& source, int embedding) {
  if (Embedding{source.data.embeddings.get(), embedding}.is_real()) return true;
  const auto is_real = [&](const auto& entry) {
    const auto& row = entry.second;
    return is_rational(row) || (row.is_decided() && row.tempered[embedding]);
  };
  return std::ranges::all_of(*source.data.good, is_real) &&
         std::ranges::all_of(source.data.bad, is_rational, &BadFactor::local);
}

} // namespace

std::optional<std::string> doubt_about_conductor(const FormData& source) {
  if (source.newness == Newness::is_old) {
    return "the table lists it as an oldform, which has a smaller conductor than its level; give "
           "that with --conductor";
  }
  if (!source.form.has_a_character() || source.is_conductor_given) return std::nullopt;
  if (source.data.conductor == 1) return "the character is not trivial, so give the level";
  if (source.form.genus == 1) return std::nullopt;
  return "the character is not trivial, so the level need not be the conductor; give that with "
         "--conductor";
}

std::optional<std::string> doubt_about_symmetry(const FormData& source, int embedding) {
  if (!source.data.is_self_dual) return std::nullopt;
  if (source.data.gamma.sign() == 0) return "no form of this weight has the trivial character";
  if (is_proven_real(source, embedding)) return std::nullopt;
  return "the coefficients need not be real in this embedding";
}

std::optional<std::string> note_on_an_oldform(const FormData& source,
                                              const std::vector<int>& embeddings) {
  if (source.newness != Newness::may_be_old) return std::nullopt;
  LData old = source.data;
  for (BadFactor& bad : old.bad) bad.candidates.reset();
  if (!old.is_sign_given) old.sign = 0;
  std::vector<long> divisors = {1};
  for (const BadFactor& row : source.data.bad) {
    const std::size_t count = divisors.size();
    for (std::size_t i = 0; i < count * row.exponent; ++i) divisors.push_back(divisors[i] * row.p);
  }
  std::ranges::sort(divisors, std::greater());
  for (const long conductor : std::span(divisors).subspan(1)) {
    old.conductor = conductor;
    if (verdict_of(FunctionalEquationTest(old, embeddings)).refutes_some()) continue;
    return fmt::format("no newform of this level has these data, but such tables list oldforms "
                       "too, which have a smaller conductor; {} is not refuted",
                       conductor);
  }
  return std::nullopt;
}

// A decimal may show rounding. So may a fraction: for k_n >= n, T(p) is an algebraic integer.
std::optional<std::string> inexactness(const FormData& source) {
  if (source.rounded_at != 0) {
    return fmt::format("a decimal at p = {} is a fraction that no form has, so it is rounded; give "
                       "exact values, in their field",
                       source.rounded_at);
  }
  if (source.form.weight.back() < source.form.genus) return std::nullopt;
  for (const auto& [p, row] : source.rows) {
    const auto t_p = row.basis.find(index_of_t_p);
    if (t_p == row.basis.end() || !t_p->second.is_rational() || is_integral(t_p->second)) continue;
    return fmt::format("T(p) is not an integer at {}, so it is rounded or scaled; give exact "
                       "values, in their field",
                       p);
  }
  return std::nullopt;
}

std::vector<std::string> hypotheses_of(const LData& data) {
  std::string equation = "Lambda is entire, of finite order, and has this functional equation";
  if (data.sign == 0) equation += " with some sign";
  if (data.phase == LData::Phase::open) equation += " with some root number";
  return {equation, fmt::format("the conductor is {}", data.conductor),
          "the form is tempered at each prime whose factor is not known"};
}

std::optional<std::string> hypothesis_on_bad_factors(const FormData& source) {
  if (Hypothesis::of_sign(source.data, possible_signs(source.data)[0]).candidates.empty()) {
    return std::nullopt;
  }
  if (source.form.genus == 1) return "the bad factors that are not given are those of a newform";
  return "the bad factors that are not given are those of a paramodular newform, and integral";
}

} // namespace satake
