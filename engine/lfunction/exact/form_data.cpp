#include "lfunction/exact/form_data.hpp"

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "core/polynomial.hpp"
#include "core/representation.hpp"
#include "core/text.hpp"
#include "lfunction/exact/bad_prime.hpp"
#include "lfunction/exact/good_prime.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/embedding.hpp"
#include "numeric/estimates.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {
namespace {

using RowsAtPrime = std::vector<const PrimeData*>;

Error disagreement_of(const Origin& first, const Origin& second, std::string_view how) {
  return Error(fmt::format("{} and {} disagree {}", first.place, second.place, how));
}

/// A fact such as the conductor: from the request, or else from the rows, which must agree.
template <class Value>
std::optional<Value> agreed(const FormFacts& requested, const Eigenform& form,
                            std::optional<Value> FormFacts::* member, const char* column) {
  if (requested.*member) return requested.*member;
  const FormFacts* first = nullptr;
  for (const FormFacts& facts : form.facts) {
    if (!(facts.*member)) continue;
    if (first == nullptr) first = &facts;
    if (facts.*member != first->*member) {
      throw disagreement_of(first->origin, facts.origin, fmt::format("in the column '{}'", column));
    }
  }
  return first != nullptr ? first->*member : std::nullopt;
}

class DataBuilder {
public:
  DataBuilder(FormData& source, const FormFacts& requested)
      : source_(source), data_(source.data), form_(source.form), requested_(requested) {}

  void build() {
    take_form();
    take_conductor();
    take_rows();
    take_signs();
    for (BadFactor& bad : data_.bad) {
      if (!source_.shapes || !bad.local.factor.empty()) continue;
      const auto known = source_.bad_eigenvalues.find(bad.p);
      const bool is_known = known != source_.bad_eigenvalues.end();
      bad.candidates =
          source_.shapes->families(bad, is_known ? std::optional(known->second) : std::nullopt);
    }
  }

private:
  void fail(const PrimeData& row, const Error& error) {
    source_.failed_rows.push_back(
        {row.origin.place + ", p = " + to_string(row.p), error.what(), error.kind()});
  }

  void take_form() {
    if (form_.weight.empty()) {
      throw Error("the gamma factors need the weight; add it, or the flag -k");
    }
    if (!std::is_sorted(form_.weight.rbegin(), form_.weight.rend()) ||
        motivic_weight(form_.weight) < 0) {
      throw Error(fmt::format("no cusp form of genus {} has the weight {}", form_.genus,
                              abridged(weight_text(form_.weight))));
    }
    require_small_lfunction(form_, source_.type);
    data_.embeddings = std::make_shared<Embeddings>(form_.field);
    set_infinite_part(data_, source_.type, form_.weight);
    data_.is_self_dual =
        !source_.type.in_genus(form_.genus).is_half_odd() || !form_.has_a_character();
  }

  /// Whether this may be the spinor L-function of an elliptic or paramodular newform, by its label.
  [[nodiscard]] bool may_be_a_newform() const {
    const std::string& label = form_.label;
    const bool is_for_another_group =
        label.starts_with("2.S.") || label.starts_with("2.P.") || label.starts_with("Gamma0_");
    return source_.is_spinor() && form_.genus <= 2 && !is_for_another_group;
  }

  /// Whether p is prime to the level and has no bad factor, whatever the conductor is said to be.
  [[nodiscard]] bool is_good_for_the_form(long p) const {
    return level_ % p != 0 && std::ranges::none_of(form_.primes, [&](const PrimeData& row) {
             return row.has_a_bad_factor && to_long(row.p) == p;
           });
  }

  void take_conductor() {
    const std::optional<long> given = agreed(requested_, form_, &FormFacts::conductor, "conductor");
    level_ = form_.level ? *to_long(*form_.level) : given.value_or(1);
    if (!given && level_ > 1 && !may_be_a_newform()) {
      throw Error(
          fmt::format("at level {} the conductor is known only for the spinor L-function of "
                      "a newform of genus 1, or of a paramodular one; give it in a column "
                      "'conductor' or with --conductor, and the bad factors in rows",
                      level_));
    }
    data_.conductor = given.value_or(level_);
    source_.is_conductor_given = given.has_value();
    if (!given) source_.newness = form_.newness;
    std::map<long, int> exponents = prime_factors(data_.conductor);
    for (const auto& entry : prime_factors(level_)) exponents.try_emplace(entry.first, 0);
    for (const auto& [p, exponent] : exponents) {
      if (is_good_for_the_form(p)) {
        source_.notes.push_back(fmt::format("{} divides the conductor, but not the level", p));
      } else {
        data_.bad.push_back({p, exponent});
      }
    }

    const long w = data_.motivic_weight;
    if (may_be_a_newform() && data_.conductor == level_ && w % 2 == 1 && data_.is_self_dual) {
      source_.shapes.emplace(form_.genus, w, data_.embeddings);
    }
  }

  void take_rows() {
    std::map<long, RowsAtPrime> by_prime;
    for (const PrimeData& row : form_.primes) {
      const std::optional<long> p = to_long(row.p);
      if (p) by_prime[*p].push_back(&row);
      if (p && row.rounding && source_.rounded_at == 0) source_.rounded_at = *p;
    }
    for (const auto& [p, rows] : by_prime) {
      allow_interrupt();
      const auto bad = std::ranges::find(data_.bad, p, &BadFactor::p);
      if (bad != data_.bad.end()) {
        take_bad_rows(rows, *bad);
      } else if (std::optional<GoodPrime> found = from_good_rows(rows)) {
        source_.rows.emplace_hint(source_.rows.end(), p, std::move(*found));
      }
    }
    // With no tempered row nothing is tested, and the long factors need only their starts.
    const bool is_tested = std::ranges::any_of(source_.rows, [](const auto& entry) {
      return std::ranges::count(entry.second.local.tempered, true) > 0;
    });
    auto good = std::make_shared<std::map<long, EulerFactor>>();
    for (auto& [p, row] : source_.rows) {
      if (is_tested && row.all && row.local.factor.empty()) {
        row.local.factor = factor_of_type(source_.type, *row.all);
      }
      good->emplace_hint(good->end(), p, std::exchange(row.local, {}));
    }
    data_.good = std::move(good);
    for (const auto& [note, primes] : primes_by_note_) {
      source_.notes.push_back("at " + some_primes(primes) + ", " + note);
    }
    const auto lacks_it = [](const PrimeData& row) { return row.lacks_its_character; };
    if (std::ranges::any_of(form_.primes, lacks_it)) {
      source_.notes.emplace_back("the character is missing at some primes, so their factors are "
                                 "not known");
    }
  }

  std::optional<GoodPrime> from_good_row(const PrimeData& row) {
    const std::string p = to_string(row.p);
    if (row.is_marked_bad || row.has_a_bad_factor) {
      throw Error(
          fmt::format("{} has {} as a bad prime, but the conductor is {}; give the level or "
                      "the conductor",
                      row.origin.place, p, data_.conductor));
    }
    try {
      std::vector<std::string> notes = row.notes;
      GoodPrime found = good_prime(form_, row, source_.type, *data_.embeddings, notes);
      for (const std::string& note : notes) primes_by_note_[note].push_back(*to_long(row.p));
      return found;
    } catch (const Error& error) {
      fail(row, error);
      return std::nullopt;
    }
  }

  /// Merges the rows at one good prime, which may complete each other. Throws if they disagree.
  std::optional<GoodPrime> from_good_rows(const RowsAtPrime& rows) {
    std::optional<GoodPrime> found;
    const PrimeData* first = nullptr;
    std::optional<PrimeData> all;
    for (const PrimeData* row : rows) {
      std::optional<GoodPrime> alone = from_good_row(*row);
      if (!alone) continue;
      if (first == nullptr) {
        first = row;
        found = std::move(alone);
        continue;
      }
      try {
        if (!all) all = *first;
        add_eigenvalues(*all, *row);
        std::vector<std::string> repeated_notes;
        found = good_prime(form_, *all, source_.type, *data_.embeddings, repeated_notes);
      } catch (const Error& error) {
        throw disagreement_of(first->origin, row->origin,
                              fmt::format("at p = {}: {}", to_string(row->p), error.what()));
      }
    }
    return found;
  }

  void take_bad_rows(const RowsAtPrime& rows, BadFactor& bad) {
    const PrimeData* first = nullptr;
    for (const PrimeData* row : rows) {
      EulerFactor local;
      try {
        local = read_bad_row(*row, bad, source_);
      } catch (const Error& error) {
        fail(*row, error);
      }
      const std::vector<Algebraic> own = local.coefficients(data_.degree());
      const std::vector<Algebraic> before = bad.local.coefficients(data_.degree());
      const auto [at_own, at_before] = std::ranges::mismatch(own, before);
      if (at_own == own.end()) continue;
      if (at_before != before.end()) {
        throw disagreement_of(first->origin, row->origin, fmt::format("at p = {}", bad.p));
      }
      first = row;
      bad.local = std::move(local);
    }
  }

  void take_atkin_lehner(const std::vector<AtkinLehner>& signs) {
    const bool are_in_order = !signs.empty() && signs[0].p == 0;
    const auto refuse = [&] {
      return Error(
          fmt::format("the signs in 'atkin_lehner' are not for the primes of the level {}{}",
                      level_, form_.level ? "" : "; give it with --level"));
    };
    if (level_ == 1 && are_in_order && signs.size() == 1 && signs[0].sign == 1) return;
    if (are_in_order && signs.size() != data_.bad.size()) throw refuse();
    for (std::size_t i = 0; i < signs.size(); ++i) {
      const long p = are_in_order ? data_.bad[i].p : signs[i].p;
      const auto bad = std::ranges::find(data_.bad, p, &BadFactor::p);
      if (bad == data_.bad.end()) throw refuse();
      bad->local_sign = signs[i].sign;
    }
  }

  void take_signs() {
    const auto local_signs = agreed(requested_, form_, &FormFacts::atkin_lehner, "atkin_lehner");
    if (source_.shapes && local_signs) take_atkin_lehner(*local_signs);
    for (BadFactor& bad : data_.bad) {
      const int shown = source_.shapes ? source_.shapes->sign_shown_by(bad) : 0;
      if (bad.local_sign == 0) bad.local_sign = shown;
      if (bad.local_sign * shown >= 0) continue;
      source_.notes.push_back(
          fmt::format("the factor at {} does not fit its Atkin-Lehner sign", bad.p));
    }
    int by_parts = data_.gamma.sign();
    if (form_.has_a_character() || (!source_.shapes && !data_.bad.empty())) by_parts = 0;
    for (const BadFactor& bad : data_.bad) by_parts *= bad.local_sign;
    const std::optional<int> given = agreed(requested_, form_, &FormFacts::sign, "sign");
    data_.sign = given.value_or(by_parts);
    data_.is_sign_given = given.has_value();
    if (!data_.is_self_dual && !given) data_.leave_phase_open();
    if (data_.sign * by_parts >= 0) return;
    source_.notes.push_back(fmt::format(
        "the sign is taken as given, though {} {}",
        data_.bad.empty() ? "the weight gives"
                          : "the Atkin-Lehner signs, which are therefore not used, give",
        by_parts));
    for (BadFactor& bad : data_.bad) bad.local_sign = 0;
  }

  FormData& source_;
  LData& data_;
  const Eigenform& form_;
  const FormFacts& requested_;
  long level_ = 1;
  std::map<std::string, std::vector<long>> primes_by_note_;
};

} // namespace

void require_small_lfunction(const Eigenform& form, const Representation& type) {
  if (!form.weight.empty()) {
    limit::require("the weight", static_cast<double>(form.weight[0]), limit::lfunction_weight);
  }
  if (type == Representation::Name::spinor) require_small_spinor_genus(form);
  limit::require("the degree", fmpz_get_d(type.in_genus(form.genus).dimension().get()),
                 limit::euler_degree);
  if (form.level) {
    require_few_digits("the number of digits in the level", form.level->get(),
                       limit::conductor_digits);
  }
}

FormData::FormData(const Eigenform& form, const Representation& type, const FormFacts& facts)
    : form(form), type(type.named_in_genus(form.genus)), notes(form.notes) {
  DataBuilder(*this, facts).build();
}

bool FormData::has_a_complete_row() const {
  return std::ranges::any_of(*data.good,
                             [](const auto& entry) { return entry.second.is_decided(); });
}

std::string some_primes(const std::vector<long>& primes) {
  constexpr long most = 10;
  std::vector<std::string> texts;
  for (const long p : primes) {
    if (texts.size() < most) texts.push_back(std::to_string(p));
  }
  if (primes.size() > most) texts.push_back(fmt::format("{} more", primes.size() - most));
  return listed(texts);
}

} // namespace satake
