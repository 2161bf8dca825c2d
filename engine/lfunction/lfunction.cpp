#include "lfunction/lfunction.hpp"

#include "core/arthur_parameter.hpp"
#include "core/ball.hpp"
#include "core/eigenform.hpp"
#include "core/flint.hpp"
#include "core/representation.hpp"
#include "core/request.hpp"
#include "lfunction/certified/functional_equation.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/certified/verdict.hpp"
#include "lfunction/construction.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/form_test.hpp"
#include "lfunction/hypotheses.hpp"
#include "lfunction/ldata/inputs.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/tempered_factor.hpp"
#include "lfunction/lifts.hpp"
#include "lfunction/poles.hpp"
#include "lfunction/values.hpp"
#include "numeric/embedding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {
namespace {

using Result = TestedLFunction::InEmbedding;

template <class Item>
void append(std::vector<Item>& all, const std::vector<Item>& more) {
  all.insert(all.end(), more.begin(), more.end());
}

void add_notes_on_temperedness(Result& result, const LData& data) {
  std::vector<long> not_tempered;
  for (const auto& [p, row] : *data.good) {
    if (row.is_decided() && !row.tempered[result.index]) not_tempered.push_back(p);
  }
  if (!not_tempered.empty()) {
    result.notes.push_back("it is not tempered at " + some_primes(not_tempered));
  }
  std::vector<long> impossible = Series(data, result.index).impossible_primes();
  std::erase_if(impossible, [&](long p) { return std::ranges::binary_search(not_tempered, p); });
  if (!impossible.empty()) {
    result.notes.push_back("no tempered factor has the coefficients that are given at " +
                           some_primes(impossible));
  }
}

/// About how far a table must go to tell the two signs apart.
long primes_needed(const LData& data) {
  constexpr double largest = 1e18;
  const Majorant majorant(data, 0);
  const double bits = 6 + majorant.gamma.degree() / 2.0;
  const double enough = majorant.index_at(majorant.gamma.point_at_depth(bits));
  const long reached = data.first_unknown(Hypothesis::of_sign(data, 1).primes());
  const double bound = std::min(std::max(enough, 2.0 * static_cast<double>(reached)), largest);
  const double unit = std::pow(10, std::max(std::floor(std::log10(bound)) - 1, 0.0));
  return std::lround(std::ceil(bound / unit) * unit);
}

std::string_view verdict_in(const Verdict& verdict, int embedding) {
  if (verdict.is_refuted(embedding)) return "refuted";
  return verdict.is_consistent(embedding) ? "consistent" : "undecided";
}

/// Whether the ball of a root number says more than that it lies on the unit circle.
bool is_narrow(const ComplexBall& epsilon) {
  return mag_cmp_2exp_si(radius_of(epsilon).get(), -2) < 0;
}

/// Sets the sign and the root number, for the sign that the data have over their phase.
void add_root_number(Result& result, const LData& data, int sign, int digits) {
  const bool is_open = data.phase == LData::Phase::open;
  if (sign == 0 || (is_open && result.signs.empty())) return;
  ComplexBall epsilon = Series(data, result.index).phase(accuracy_for(digits));
  acb_mul_si(epsilon.get(), epsilon.get(), sign, accuracy_for(digits));
  if (!is_narrow(epsilon)) return;
  if (data.phase == LData::Phase::one) result.sign = sign;

  // A form with a character has real coefficients if it has complex multiplication.
  const bool is_real = Embedding{data.embeddings.get(), result.index}.is_real() &&
                       (!data.twist || data.twist->order() == 2);
  const int nearest = arb_is_positive(epsilon.re()) - arb_is_negative(epsilon.re());
  if (is_open && is_real && nearest != 0 && arb_contains_zero(epsilon.im()) != 0 &&
      arb_contains_si(epsilon.re(), nearest) != 0) {
    result.sign = nearest;
    result.is_sign_recovered = true;
    acb_set_si(epsilon.get(), nearest);
    result.hypotheses.emplace_back("the coefficients that are not given are real too");
  }
  result.root_number = std::move(epsilon);
}

/// Other systems take an L-function to be entire, and its dual to be its complex conjugate.
void decide_on_export(Result& result, const Construction& made) {
  const int i = result.index;
  const FormData& source = made.forms[0].source;
  const auto is_a_lift = [&](const FormTest& one) {
    return reason_for_poles(one.source, i, made.is_plain()) ||
           reason_for_a_hidden_lift(one.source, i, made.is_plain());
  };
  result.is_tempered = !made.reason_for_a_pole(i) && std::ranges::none_of(made.forms, is_a_lift);

  // A standard L-function of level 1 is entire if its parameter has no zeta function in it.
  const auto is_entire = [](const Summand& pi) {
    return pi.kind != Summand::Kind::trivial && !pi.weights.empty();
  };
  const bool has_no_zeta =
      !result.parameter.empty() && std::ranges::all_of(result.parameter, is_entire);
  if (!result.is_tempered && !has_no_zeta && !(made.is_plain() && is_an_entire_lift(source))) {
    result.why_not_exported = "it may have poles";
  } else if (!result.is_tempered && !source.data.is_self_dual) {
    result.why_not_exported = "it is not tempered, so its dual is not its complex conjugate";
  }
  if (std::ranges::any_of(made.forms, &FormTest::is_an_oldform)) {
    result.why_not_exported = "the conductor of an oldform is not its level";
  }
}

/// Tests each constituent of a lift. Those of degree 1 are known to satisfy their equations.
void test_constituents(Result& result) {
  for (TemperedFactor& one : result.constituents) {
    if (one.data.degree() == 1) {
      one.signs = {1};
      continue;
    }
    const Verdict verdict = verdict_of(FunctionalEquationTest(one.data, {result.index}));
    one.signs = verdict.signs.at(result.index);
    one.verdict = verdict_in(verdict, result.index);
    if (!one.signs.empty()) continue;
    result.notes.push_back(fmt::format("its factor {} is refuted", one.name));
  }
  if (result.constituents.empty()) return;
  result.hypotheses = {"L is this product also at the primes that the table lacks"};
  if (std::ranges::all_of(result.constituents, &std::string_view::empty,
                          &TemperedFactor::verdict)) {
    return;
  }
  append(
      result.hypotheses,
      {"each factor of degree above 1 is entire, of finite order, and has its functional equation",
       "each factor is tempered at each prime at which it is not known"});
}

/// Runs the test once for all the embeddings in which it applies.
class Certifier {
public:
  Certifier(const Eigenform& form, const Eigenform* other, const LFunctionRequest& request)
      : made_(form, other, request), request_(&request) {
    std::vector<int> applicable;
    for (int i = 0; i < form.field_degree(); ++i) {
      if (!obstacles_.emplace_back(made_.obstacle(i))) applicable.push_back(i);
    }
    if (applicable.empty()) return;
    if (!made_.is_plain()) own_.emplace(made_.data(), applicable);
    if (own_ && !own_->verdict.refutes_some()) return;
    for (FormTest& one : made_.forms) one.run(); // each names its own suspects
  }

  [[nodiscard]] TestedLFunction results() const {
    TestedLFunction tested{.data =
                               made_.is_plain() ? made_.forms[0].with_bad_factors() : made_.data()};
    for (const FormTest& one : made_.forms) append(tested.failed_rows, one.source.failed_rows);
    const FormData& source = made_.forms[0].source;
    for (int i = 0; i < source.form.field_degree(); ++i) {
      if (!source.form.asks_for(i)) continue;
      Result& result = tested.embeddings.emplace_back(Result{.index = i, .notes = source.notes});
      append(result.notes, made_.notes());
      add_verdict(result, tested.data);
      const int sign = result.signs.size() == 1 ? result.signs[0] : tested.data.sign;
      result.is_sign_recovered = sign != tested.data.sign || made_.has_a_recovered_sign();
      add_root_number(result, tested.data, sign, request_->digits);
      add_values(result, tested.data, *request_,
                 result.signs.empty() ? nullptr : finished().test.relations().kernel());
    }
    return tested;
  }

private:
  [[nodiscard]] const FinishedTest& finished() const {
    return own_ ? *own_ : *made_.forms[0].finished();
  }

  [[nodiscard]] bool is_refuted(int embedding) const {
    const auto refutes = [&](const FormTest& one) { return one.is_refuted(embedding); };
    return finished().verdict.is_refuted(embedding) || std::ranges::any_of(made_.forms, refutes);
  }

  [[nodiscard]] std::optional<std::string> obstacle(int embedding) const {
    std::optional<std::string> reason = obstacles_[embedding];
    for (const FormTest& one : made_.forms) {
      if (!reason) reason = one.late_obstacle(embedding, is_refuted(embedding));
    }
    return reason;
  }

  void add_verdict(Result& result, const LData& data) const {
    const std::optional<std::string> reason = obstacle(result.index);
    const bool is_standard = made_.forms[0].source.type == Representation::Name::standard;
    if (reason || (made_.is_plain() && is_standard)) {
      LiftFactors lift = made_.factors(result.index);
      result.parameter = std::move(lift.parameter);
      result.constituents = std::move(lift.constituents);
      append(result.notes, lift.notes);
    }
    if (reason) {
      result.verdict = "not-applicable";
      result.notes.push_back(*reason);
      test_constituents(result);
      decide_on_export(result, made_);
    } else {
      result.hypotheses = hypotheses_of(made_.data());
      add_notes_on_temperedness(result, made_.data());
      is_refuted(result.index) ? add_refutation(result) : add_findings(result, data);
    }
    if (!result.hypotheses.empty()) append(result.hypotheses, made_.hypotheses());
  }

  void add_findings(Result& result, const LData& data) const {
    const auto& [test, verdict, gave_up] = finished();
    result.signs = verdict.signs.at(result.index);
    result.verdict = verdict_in(verdict, result.index);
    if (data.phase == LData::Phase::open && !is_narrow(Series(data, result.index).phase(16))) {
      result.verdict = "undecided";
    }
    if (result.verdict == "undecided") {
      result.primes_needed = primes_needed(data);
      result.notes.push_back(
          fmt::format("the first unknown coefficient is a({})", data.first_unknown()));
      for (const BadFactor& bad : data.bad) {
        if (!bad.local.factor.empty() || bad.candidates || bad.p > data.first_unknown()) continue;
        result.notes.push_back(
            fmt::format("the factor at {} would help more than further primes", bad.p));
      }
    }
    if (gave_up) result.notes.emplace_back("the search for the bad factors reached its limit");
    result.tested_to =
        tested_to(test, std::bind_front(&Construction::changed, &made_), result.index);
  }

  void add_refutation(Result& result) const {
    result.verdict = "refuted";
    for (const FormTest& one : made_.forms) {
      if (!one.is_refuted(result.index)) continue;
      const bool is_first = &one == &made_.forms[0];
      if (!made_.is_plain()) {
        result.notes.push_back(fmt::format("the L-function of {} alone is refuted",
                                           is_first ? "the form" : "the second form"));
      }
      Suspects suspects = one.suspects();
      for (Suspect& suspect : suspects.found) suspect.is_of_the_second = !is_first;
      append(result.suspects, suspects.found);
      append(result.notes, suspects.notes);
    }
  }

  Construction made_;
  const LFunctionRequest* request_;
  std::vector<std::optional<std::string>> obstacles_;
  std::optional<FinishedTest> own_; ///< of a twist or a product
};

} // namespace

TestedLFunction lfunction_of(const Eigenform& form, const Eigenform* other,
                             const LFunctionRequest& request) {
  return Certifier(form, other, request).results();
}

} // namespace satake
