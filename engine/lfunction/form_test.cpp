#include "lfunction/form_test.hpp"

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/representation.hpp"
#include "lfunction/certified/functional_equation.hpp"
#include "lfunction/certified/verdict.hpp"
#include "lfunction/hypotheses.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/operations.hpp"
#include "lfunction/lifts.hpp"
#include "lfunction/poles.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace satake {

FormTest::FormTest(const Eigenform& form, const Representation& type, const FormFacts& facts,
                   bool is_alone)
    : source(form, type, facts), is_alone_(is_alone) {
  for (int i = 0; i < form.field_degree(); ++i) {
    std::optional<std::string>& reason = obstacles_.emplace_back(doubt_about_conductor(source));
    if (!reason) reason = reason_for_poles(source, i, is_alone);
    if (!reason) reason = doubt_about_symmetry(source, i);
  }
}

bool FormTest::has_a_gap() const {
  const auto is_open = [](const BadFactor& bad) { return bad.candidates.has_value(); };
  return source.data.sign == 0 || reason_for_a_hidden_lift(source, 0, true) ||
         std::ranges::any_of(source.data.bad, is_open);
}

LiftFactors FormTest::factors_as_a_lift(int embedding) const {
  const LData& data = source.data;
  if (data.conductor > 1 || !data.bad.empty() || source.form.has_a_character()) return {};
  if (data.degree() == 1) return {{{"1", zeta_data(data.embeddings)}}};
  if (source.type == Representation::Name::standard) return standard_factors(source, embedding);
  const bool may_be_a_lift =
      obstacles_[embedding] || reason_for_a_hidden_lift(source, embedding, true);
  return source.is_spinor() && may_be_a_lift ? spinor_factors(source, embedding) : LiftFactors();
}

std::vector<Algebraic> FormTest::changed(long p, int change, int last) const {
  const auto values = source.values_at(p);
  if (values.empty() || !values[0]->is_main) return {};
  return values[0]->coefficients(values[0]->value + change, last);
}

void FormTest::run() {
  if (finished_ || !is_testable) return;
  std::vector<int> embeddings;
  for (int i = 0; i < source.form.field_degree(); ++i) {
    if (!obstacles_[i] && !reason_for_zeta(source.data, i)) embeddings.push_back(i);
  }
  if (embeddings.empty()) return;
  finished_.emplace(source.data, embeddings);
  if (!finished_->verdict.refutes_some()) return;
  suspects_ = suspects_of(finished_->test, source, finished_->verdict);
  if (suspects_.found.empty()) as_an_oldform_ = note_on_an_oldform(source, embeddings);
}

bool FormTest::is_refuted(int embedding) const {
  return finished_ && finished_->verdict.signs.contains(embedding) &&
         finished_->verdict.is_refuted(embedding);
}

std::optional<std::string> FormTest::late_obstacle(int embedding, bool was_refuted) const {
  if (!was_refuted && !as_an_oldform_) return inexactness(source);
  const bool is_alone = is_alone_ || is_refuted(embedding);
  if (auto reason = reason_for_a_hidden_lift(source, embedding, is_alone)) return reason;
  return as_an_oldform_;
}

LData FormTest::with_bad_factors() const {
  if (finished_) return finished_->verdict.completed;
  LData data = source.data;
  Hypothesis hypothesis = Hypothesis::of_sign(data, possible_signs(data)[0]);
  for (BadFactor& bad : data.bad) {
    const auto& families = hypothesis.candidates[bad.p];
    if (families.size() == 1 && families[0].has_one_member()) bad.local.factor = families[0].at(0);
  }
  return data;
}

LData FormTest::completed() const {
  LData data = with_bad_factors();
  if (!finished_ || data.sign != 0) return data;
  const auto& signs = finished_->verdict.signs;
  const std::vector<int>& first = signs.begin()->second;
  const auto agrees = [&](const auto& entry) { return entry.second == first; };
  const bool is_in_all = std::ssize(signs) == source.form.field_degree();
  if (first.size() == 1 && is_in_all && std::ranges::all_of(signs, agrees)) data.sign = first[0];
  return data;
}

Suspects FormTest::suspects() const {
  Suspects all = suspects_;
  if (all.found.empty() && !source.form.level && source.data.conductor == 1) {
    all.notes.emplace_back("no level is given, so it is taken to be 1");
  }
  if (all.found.empty() && !source.has_a_complete_row()) {
    all.notes.emplace_back("no row is complete, so this may also be a lift, with poles");
  }
  if (const auto note = inexactness(source)) all.notes.push_back(*note);
  return all;
}

} // namespace satake
