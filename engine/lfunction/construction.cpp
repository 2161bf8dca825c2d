#include "lfunction/construction.hpp"

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/integer.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "core/request.hpp"
#include "core/text.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/form_test.hpp"
#include "lfunction/hypotheses.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/operations.hpp"
#include "lfunction/ldata/tempered_factor.hpp"
#include "lfunction/lifts.hpp"
#include "lfunction/poles.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// The level, or else the conductor that the rows give.
long level_of(const Eigenform& form) {
  if (form.level) return *to_long(*form.level);
  for (const FormFacts& facts : form.facts) {
    if (facts.conductor) return *facts.conductor;
  }
  return 1;
}

/// The primes that divide two of the numbers.
std::set<long> primes_in_two(const std::vector<long>& numbers) {
  std::set<long> seen;
  std::set<long> shared;
  for (const long n : numbers) {
    for (const auto& entry : prime_factors(n)) {
      if (!seen.insert(entry.first).second) shared.insert(entry.first);
    }
  }
  return shared;
}

std::string name_of_the_other(const FormTest& other) {
  const std::string& label = other.source.form.label;
  return label.empty() ? "the second form" : "the second form, " + abridged(label);
}

} // namespace

Construction::Construction(const Eigenform& form, const Eigenform* other,
                           const LFunctionRequest& request)
    : request_(&request), has_two_forms_(other != nullptr) {
  const long q = request.twist ? request.twist->modulus() : 1;
  require_small_lfunction(form, request.type);
  if (other != nullptr) require_small_lfunction(*other, request.tensor_type);
  if (q > 1 || other != nullptr) {
    shared_primes_ = primes_in_two({level_of(form), other != nullptr ? level_of(*other) : 1, q});
  }
  const std::vector<long> shared(shared_primes_.begin(), shared_primes_.end());
  if (!shared.empty() && !request.facts.conductor) {
    throw Error(fmt::format(
        "two parts of this L-function are ramified at {}, so no formula gives its conductor; give "
        "that with --conductor, and its Euler factors there in the first table's column "
        "'bad_factor'",
        some_primes(shared)));
  }

  add_form(form, request.type, request.facts);
  if (is_plain()) return;
  try {
    if (other != nullptr) add_form(*other, request.tensor_type, {});
  } catch (const Error& error) {
    throw Error(std::string("in the second table, ") + error.what(), error.kind());
  }
  std::vector<LData> own;
  std::vector<long> conductors = {q};
  for (FormTest& one : forms) {
    if (one.has_a_gap()) one.run();
    own.push_back(one.completed());
    if (own.back().sign != one.source.data.sign) has_a_recovered_sign_ = true;
    if (!shared.empty()) {
      own.back().conductor = 1; // the product of the others may be past the limit
    }
    conductors.push_back(own.back().conductor);
  }
  if (!primes_in_two(conductors).empty()) {
    throw Error("the conductor has a prime in common with the twist or the second form, and the "
                "level has not; give the conductor of the form's own L-function, from which that "
                "of the result follows");
  }
  data_ = combined(own[0], other != nullptr ? &own[1] : nullptr);
  if (!shared.empty()) take_given_part(form);
  if (other == nullptr) return;
  for (const std::string& note : forms[1].source.notes) {
    notes_.push_back("in " + name_of_the_other(forms[1]) + ", " + note);
  }
}

void Construction::add_form(const Eigenform& form, const Representation& type,
                            const FormFacts& facts) {
  const bool is_alone = !has_two_forms_ && !request_->twist;
  if (shared_primes_.empty()) {
    forms.emplace_back(form, type, facts, is_alone);
    return;
  }
  Eigenform& rest = without_shared_primes_.emplace_back(form);
  std::erase_if(rest.primes, [&](const PrimeData& row) {
    return forms.empty() && row.has_a_bad_factor && shared_primes_.contains(*to_long(row.p));
  });
  const FormFacts own = {.conductor = level_of(form), .atkin_lehner = facts.atkin_lehner};
  FormTest& added = forms.emplace_back(rest, type, own, is_alone);
  added.is_testable = added.source.shapes || own.conductor == 1;
}

void Construction::take_given_part(const Eigenform& form) {
  const FormFacts& given = request_->facts;
  data_.conductor = *given.conductor;
  data_.sign = given.sign.value_or(0);
  data_.phase = LData::Phase::one;
  if (!data_.is_self_dual && !given.sign) data_.leave_phase_open();
  has_a_recovered_sign_ = false;

  for (BadFactor& bad : data_.bad) {
    if (shared_primes_.contains(bad.p)) bad = {bad.p};
  }
  for (const PrimeData& row : form.primes) {
    if (!row.has_a_bad_factor || !shared_primes_.contains(*to_long(row.p))) continue;
    const Polynomial<Algebraic>& factor = row.descriptions[0].values;
    if (factor.empty() || factor[0] != 1 || degree(factor) > data_.degree()) {
      throw Error(fmt::format("{}: the factor must have the constant term 1, and degree at most {}",
                              row.origin.place, data_.degree()));
    }
    EulerFactor& local = std::ranges::find(data_.bad, *to_long(row.p), &BadFactor::p)->local;
    if (!local.factor.empty() && local.factor != factor) {
      throw Error(row.origin.place + ": another row has another factor at this prime");
    }
    // The twist turns the factors at the other primes, and must not turn this one.
    if (!is_zero(data_.turn_of_twist(*to_long(row.p)))) {
      throw Error(row.origin.place +
                  ": the twist would change this factor; twist the table instead");
    }
    local.factor = factor;
  }
  notes_.push_back(fmt::format(
      "two parts are ramified at {}, so the conductor, and any sign and factor there, are as given",
      some_primes({shared_primes_.begin(), shared_primes_.end()})));
  if (!form.field) return;
  notes_.emplace_back(
      "they may differ between the embeddings, of which a column 'embedding' chooses one");
}

LData Construction::combined(const LData& first, const LData* second) const {
  LData data = second != nullptr ? tensor_product(first, *second) : first;
  return request_->twist ? twisted(std::move(data), request_->twist) : data;
}

std::vector<std::string> Construction::hypotheses() const {
  std::vector<std::string> all;
  for (const FormTest& one : forms) {
    if (!is_plain() && one.finished()) {
      all.push_back(fmt::format("the same holds for the L-function of {} alone, of conductor {}",
                                &one == &forms[0] ? "the form" : "the second form",
                                one.source.data.conductor));
    }
    const std::optional<std::string> shapes = hypothesis_on_bad_factors(one.source);
    if (shapes && std::ranges::count(all, *shapes) == 0) all.push_back(*shapes);
  }
  return all;
}

std::optional<std::string> Construction::obstacle(int embedding) const {
  if (forms[0].obstacle(embedding)) return forms[0].obstacle(embedding);
  if (has_two_forms_ && forms[1].obstacle(embedding)) {
    return "in " + name_of_the_other(forms[1]) + ", " + *forms[1].obstacle(embedding);
  }
  return reason_for_a_pole(embedding);
}

std::optional<std::string> Construction::reason_for_a_pole(int embedding) const {
  if (has_two_forms_) {
    auto reason = reason_for_duals(forms[0].source.data, forms[1].source.data, data_, embedding);
    if (reason) return reason;
  }
  return reason_for_zeta(data(), embedding);
}

std::optional<TemperedFactor> Construction::combined(const TemperedFactor& first,
                                                     const TemperedFactor* second, int embedding,
                                                     std::vector<std::string>& notes) const {
  TemperedFactor product{.data = combined(first.data, second != nullptr ? &second->data : nullptr),
                         .shifts = {}};
  std::vector<std::string> names = {first.name, second != nullptr ? second->name : "1",
                                    request_->twist ? "chi" : "1"};
  std::erase(names, "1");
  product.name = names.empty() ? "1" : joined(names, " x ");
  for (const long shift : first.shifts) {
    for (const long other : second != nullptr ? second->shifts : std::vector<long>(1)) {
      product.shifts.push_back(shift + other);
    }
  }
  if (product.data.degree() == 1) return product;
  std::optional<std::string> reason;
  if (second != nullptr) {
    reason = reason_for_duals(first.data, second->data, product.data, embedding);
  }
  if (!reason) reason = reason_for_zeta(product.data, embedding);
  if (!reason) return product;
  notes.push_back(fmt::format("in its factor {}, {}", product.name, *reason));
  return std::nullopt;
}

LiftFactors Construction::factors(int embedding) const {
  LiftFactors result;
  if (!shared_primes_.empty()) return result;
  std::vector<std::vector<TemperedFactor>> lists;
  bool has_a_lift = false;
  for (const FormTest& one : forms) {
    LiftFactors own = one.factors_as_a_lift(embedding);
    result.notes.insert(result.notes.end(), own.notes.begin(), own.notes.end());
    if (is_plain()) result.parameter = own.parameter;
    has_a_lift = has_a_lift || !own.constituents.empty();
    if (own.constituents.empty() && !one.obstacle(embedding) && !one.is_refuted(embedding) &&
        !one.late_obstacle(embedding, false)) {
      own.constituents.push_back({lists.empty() ? "f" : "g", one.completed()});
    }
    lists.push_back(std::move(own.constituents));
  }
  if (!has_a_lift) return result;

  for (const TemperedFactor& first : lists[0]) {
    for (std::size_t j = 0; j < (has_two_forms_ ? lists[1].size() : 1); ++j) {
      auto both = combined(first, has_two_forms_ ? &lists[1][j] : nullptr, embedding, result.notes);
      if (!both) return {.parameter = result.parameter, .notes = result.notes};
      result.constituents.push_back(std::move(*both));
    }
  }
  return result;
}

std::vector<Algebraic> Construction::changed(long p, int change, int last) const {
  std::vector<Algebraic> a = forms[0].changed(p, change, last);
  if (!has_two_forms_ || a.empty()) return a;
  return tensor_product({.start = a}, forms[1].source.data.local(p)).coefficients(last);
}

} // namespace satake
