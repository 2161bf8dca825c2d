#include "congruence/congruence.hpp"

#include "congruence/modulus.hpp"
#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/integer.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "core/message.hpp"
#include "core/text.hpp"
#include "numeric/complete.hpp"
#include "numeric/described.hpp"
#include "numeric/estimates.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

EigenvalueSystem::AtPrime all_that_follows(const Eigenform& form, const PrimeData& given) {
  if (!is_prime(given.p)) throw Error("p is not prime");
  require_small_row(form, given, 1, false);
  try {
    std::vector<std::string> notes;
    const Complete all = complete_as_described(form, given, notes);
    EigenvalueSystem::AtPrime values = {all.t_p, all.t_p2};
    values.insert(values.end(), all.t.begin(), all.t.end());
    return values;
  } catch (const TooFew&) {
    EigenvalueSystem::AtPrime values = {given.at_power(1), given.t_p2};
    values.insert(values.end(), given.t.begin(), given.t.end());
    return values;
  }
}

void require_integral(const EigenvalueSystem::AtPrime& values, const Integer& p) {
  for (const std::optional<Algebraic>& value : values) {
    if (!value || is_integral(*value, p)) continue;
    throw Error(fmt::format("{} is no algebraic integer over a power of p, so it is rounded or "
                            "scaled",
                            abridged(to_string(*value))));
  }
}

} // namespace

EigenvalueSystem system_of(Eigenform form, std::vector<Message>& faults) {
  std::map<long, PrimeData> rows;
  std::set<long> failed;
  const auto attempt = [&](const PrimeData& row, const auto& action) {
    try {
      action();
    } catch (const Error& error) {
      faults.push_back(
          {row.origin.place + ", p = " + abridged(to_string(row.p)), error.what(), error.kind()});
      failed.insert(to_long(row.p).value_or(0));
    }
  };
  for (const PrimeData& row : std::exchange(form.primes, {})) {
    if (form.is_bad(row.p) || row.is_marked_bad || row.has_a_bad_factor) continue;
    attempt(row, [&] {
      require_few_digits("the number of digits in p", row.p.get(), limit::conductor_digits);
      const auto [entry, is_new] = rows.try_emplace(*to_long(row.p), row);
      if (!is_new) add_eigenvalues(entry->second, row);
    });
  }

  EigenvalueSystem system{.form = std::move(form)};
  for (const auto& entry : rows) {
    allow_interrupt();
    if (failed.contains(entry.first)) continue;
    attempt(entry.second, [&] {
      EigenvalueSystem::AtPrime values = all_that_follows(system.form, entry.second);
      require_integral(values, entry.first);
      system.values[entry.first] = std::move(values);
    });
  }
  return system;
}

FoundCongruences congruences_of(const PairOfSystems& pair) {
  const Eigenform& first = pair.first->form;
  const Eigenform& second = pair.second->form;
  limit::require("the product of the degrees of the two fields",
                 1.0 * first.field_degree() * second.field_degree(), limit::field_degree);
  FoundCongruences found;
  std::vector<ComparedValues> compared;
  for (const auto& [p, own] : pair.first->values) {
    const auto other = pair.second->values.find(p);
    if (other == pair.second->values.end()) continue;
    for (std::size_t i = 0; i < own.size(); ++i) {
      if (!own[i] || !other->second[i]) continue;
      ComparedValues& both = compared.emplace_back(ComparedValues{p, *own[i], *other->second[i]});
      while (!is_integral(both.first) || !is_integral(both.second)) {
        both.first *= p;
        both.second *= p;
      }
      if (found.primes.empty() || found.primes.back() != p) found.primes.push_back(p);
      if (i > 0 && (found.squares.empty() || found.squares.back() != p)) found.squares.push_back(p);
    }
  }
  if (compared.empty()) return found;
  found.moduli = moduli_of(first.field, second.field, compared);
  std::erase_if(found.moduli, [](const CongruenceModulus& one) { return one.modulus == 1; });
  return found;
}

} // namespace satake
