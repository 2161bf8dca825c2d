#include "emit/congruence/congruences.hpp"

#include "api/driver.hpp"
#include "api/internal.hpp"
#include "congruence/congruence.hpp"
#include "congruence/lifts.hpp"
#include "core/eigenform.hpp"
#include "core/flint.hpp"
#include "core/limits.hpp"
#include "core/message.hpp"
#include "core/text.hpp"
#include "forms/computed_source.hpp"
#include "input/row/form_row.hpp"
#include "satake/congruence.hpp"
#include "satake/error.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

using Tell = std::function<void(const Message&)>;
using Systems = std::vector<EigenvalueSystem>;

std::vector<PairOfSystems> pairs_among(const Systems& forms, const Tell& tell) {
  const auto count = static_cast<double>(forms.size());
  limit::require("the number of pairs", count * (count - 1) / 2, limit::compared_pairs);
  std::vector<PairOfSystems> pairs;
  for (auto first = forms.begin(); first != forms.end(); ++first) {
    for (auto second = first + 1; second != forms.end(); ++second) {
      if (first->form.genus == second->form.genus) pairs.push_back({&*first, &*second});
    }
  }
  if (pairs.empty() && !forms.empty()) {
    tell(
        {.text = "the table has no two forms of one genus; a form can be compared with the lifts"});
  }
  return pairs;
}

/// The primes at which some form of this weight is known.
Reach reach_of(const Systems& forms, const std::vector<long>& weight) {
  std::set<long> primes;
  Reach reach{.squares_to = 0};
  for (const EigenvalueSystem& one : forms) {
    if (one.form.weight != weight) continue;
    for (const auto& [p, values] : one.values) {
      primes.insert(p);
      const auto is_known = [](const auto& value) { return value.has_value(); };
      if (std::any_of(values.begin() + 1, values.end(), is_known)) {
        reach.squares_to = std::max(reach.squares_to, p);
      }
    }
  }
  reach.primes.assign(primes.begin(), primes.end());
  return reach;
}

/// Keeps the lifts of each weight in `lifts`.
std::vector<PairOfSystems> pairs_with_lifts(const Systems& forms,
                                            std::map<std::vector<long>, Systems>& lifts,
                                            const Tell& tell) {
  std::vector<PairOfSystems> pairs;
  for (const EigenvalueSystem& one : forms) {
    const std::vector<long>& weight = one.form.weight;
    const std::string name = abridged(one.form.label);
    try {
      if (weight.empty()) throw Error("the lifts need the weight; add it, or the flag -k");
      if (one.values.empty()) throw Error("it has no eigenvalue at a good prime");
      if (!std::is_sorted(weight.rbegin(), weight.rend())) throw Error("the weight increases");
      limit::require("the weight", static_cast<double>(weight[0]), limit::forms_weight);
      if (!lifts.contains(weight)) {
        lifts[weight] = systems_of_lifts(weight, reach_of(forms, weight));
      }
    } catch (const Error& error) {
      tell({name, error.what(), error.kind()});
      continue;
    }
    if (lifts[weight].empty()) {
      tell({name, "satake knows no lift of level 1 and weight " + abridged(weight_text(weight))});
    } else if (one.form.level.value_or(1) != 1) {
      tell({name, "it is compared with the lifts of level 1 only"});
    }
    for (const EigenvalueSystem& lift : lifts[weight]) pairs.push_back({&one, &lift});
  }
  return pairs;
}

void compare(const PairOfSystems& pair, std::vector<Congruence>& results, Outcome& outcome) {
  const auto name_of = [](const Eigenform& form) {
    return form.label.empty() ? "the form without a label" : abridged(form.label);
  };
  const std::string name = name_of(pair.first->form) + " and " + name_of(pair.second->form);
  try {
    const FoundCongruences found = congruences_of(pair);
    if (found.primes.empty()) outcome.messages.push_back({name, "they have no operator in common"});
    if (found.primes.size() == 1) {
      outcome.messages.push_back({name, "only one prime is compared, which is weak evidence"});
    }
    results = written(found, pair);
  } catch (const Error& error) {
    outcome.messages.push_back({name, error.what(), error.kind()});
  }
}

} // namespace

std::vector<Congruence> congruences_among(std::vector<Eigenform> rows,
                                          const CongruenceOptions& options, const Tell& tell) {
  if (!options.with.empty() && options.with != "lifts") {
    throw Error("forms are compared with each other or with 'lifts', not " +
                in_quotes(options.with));
  }
  limit::require("the number of jobs", options.jobs, limit::jobs);
  Systems forms;
  for (Eigenform& form : gather_forms(std::move(rows))) {
    std::vector<Message> faults;
    forms.push_back(system_of(std::move(form), faults));
    std::ranges::for_each(faults, tell);
  }
  std::map<std::vector<long>, Systems> lifts;
  const std::vector<PairOfSystems> pairs =
      options.with.empty() ? pairs_among(forms, tell) : pairs_with_lifts(forms, lifts, tell);

  std::vector<std::vector<Congruence>> results(pairs.size());
  const Tasks tasks = [&, next = std::size_t()](bool /*may_wait*/) mutable -> std::optional<Task> {
    if (next == pairs.size()) return std::nullopt;
    return Task{[&, i = next++](Outcome& outcome) { compare(pairs[i], results[i], outcome); }};
  };
  run_in_order(
      tasks, [&](Outcome& outcome) { std::ranges::for_each(outcome.messages, tell); },
      options.jobs);
  std::vector<Congruence> all;
  for (std::vector<Congruence>& own : results) std::ranges::move(own, std::back_inserter(all));
  return all;
}

std::vector<Congruence> congruences(const Table& table, const CongruenceOptions& options) {
  free_caches_when_thread_ends();
  return congruences_among(read_rows(table, options.reversed_order), options,
                           [&](const Message& message) { pass_on(table, message); });
}

std::string report_congruences(const std::vector<Congruence>& congruences,
                               const std::string& format, bool standalone) {
  return list_of_congruences(congruences, format, standalone);
}

} // namespace satake
