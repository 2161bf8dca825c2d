#include "core/algebraic.hpp"
#include "core/arthur_parameter.hpp"
#include "core/eigenform.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "hecke/euler.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/operations.hpp"
#include "lfunction/ldata/tempered_factor.hpp"
#include "lfunction/lifts.hpp"
#include "lift/arthur/matching.hpp"
#include "lift/arthur/naming.hpp"
#include "lift/recogniser.hpp"
#include "numeric/complete.hpp"
#include "numeric/embedding.hpp"
#include "numeric/parameters.hpp"
#include "numeric/reduced_roots.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// The primes at which the rows show one Arthur parameter, which is empty where they show none.
struct ParameterAtPrimes {
  ArthurParameter parameter;
  std::map<long, std::vector<FoundSummand>> tops;

  [[nodiscard]] std::vector<long> primes() const {
    std::vector<long> all;
    all.reserve(tops.size());
    for (const auto& entry : tops) all.push_back(entry.first);
    return all;
  }
};

int genus_of(const ArthurParameter& parameter) {
  int rank = 0;
  for (const Summand& pi : parameter) rank += pi.rank * pi.d;
  return rank / 2;
}

bool is_a_lift(const ArthurParameter& parameter, int genus) {
  if (parameter.size() != 1) return !parameter.empty();
  return parameter[0].kind != Summand::Kind::other || parameter[0].d > 1 ||
         genus_of(parameter) < genus;
}

/// The Arthur parameter of a row, or else that of the form which the row is a Klingen series of.
NamedParameter parameter_at(Eigenform form, Complete all, const Embedding& in) {
  while (form.genus > 0) {
    ReducedRoots roots(reduced_polynomial(all.m));
    auto blocks = Recogniser(form, all).blocks(parameters(all, roots, in, 1), in);
    if (!blocks.empty()) {
      return name_blocks(std::move(blocks), form.weight, all.p, true, ArthurSearch::asked);
    }
    const long e = form.weight.back() - form.genus--;
    form.weight.pop_back();
    const auto rest =
        exact_quotient(reduced_polynomial(all.m), {-power(all.p, e) - power(all.p, -e), 1});
    if (!rest) return {};
    all = {.p = all.p, .m = reduced_polynomial(*rest)};
  }
  return {.summands = {Summand::trivial(1)}};
}

/// The primes grouped by their Arthur parameter's name. Primes past the limit go to `left_out`.
std::map<std::string, ParameterAtPrimes> parameters_by_name(const FormData& source, int embedding,
                                                            std::vector<long>& left_out) {
  const bool is_tempered = std::ranges::all_of(*source.data.good, [&](const auto& entry) {
    return !entry.second.is_decided() || entry.second.tempered[embedding];
  });
  const Eigenform form = {.genus = source.form.genus, .weight = source.form.weight};
  std::map<std::string, ParameterAtPrimes> seen;

  for (const auto& [p, row] : source.rows) {
    if (!row.all) continue;
    NamedParameter named = parameter_at(form, *row.all, {source.data.embeddings.get(), embedding});
    if (named.is_cut_short && !seen.empty()) {
      left_out.push_back(p);
      continue;
    }
    if (is_tempered && seen.empty() && !is_a_lift(named.summands, form.genus)) break; // as usual
    ParameterAtPrimes& found = seen[to_string(named.summands)];
    found.parameter = std::move(named.summands);
    found.tops[p] = std::move(named.tops);
  }
  return seen;
}

/// A pi of odd rank is in the analytic normalisation, and every other in the arithmetic one. The
/// determinant of pi is trivial, which gives the parity of its Gamma_R.
std::optional<TemperedFactor> constituent_of(const Summand& pi, const ParameterAtPrimes& found,
                                             const LData& whole) {
  if (pi.weights.empty() || std::ranges::count(pi.weights, 0) > pi.rank % 2) return std::nullopt;
  const long w = pi.kind == Summand::Kind::other && pi.rank % 2 == 1 ? 0 : pi.weights[0];
  TemperedFactor own{.name = "1", .data = zeta_data(whole.embeddings), .shifts = {}};
  for (int j = 0; j < pi.d; ++j) own.shifts.push_back((w + pi.d - 1) / 2 - j);
  if (pi.kind == Summand::Kind::trivial) return own;

  auto good = std::make_shared<std::map<long, EulerFactor>>();
  for (const auto& [p, tops] : found.tops) {
    const auto part = std::ranges::find_if(tops, [&](const FoundSummand& other) {
      return other.pi.d == pi.d && other.pi.weights == pi.weights;
    });
    if (part == tops.end()) return std::nullopt;
    (*good)[p] = {.factor = rescaled(reversed(part->top), Algebraic(power(p, (w + 1 - pi.d) / 2))),
                  .tempered = std::vector<bool>(whole.embeddings->count(), true)};
  }
  own.name = pi.name();
  LData& data = own.data;
  data.motivic_weight = w;
  data.input_weight = pi.weights[0];
  data.forced_roots = pi.rank % 2;
  data.gamma = {.pairs = {pi.weights.begin(), pi.weights.end() - pi.rank % 2}};
  (pi.rank % 4 == 1 ? data.gamma.even : data.gamma.odd) = pi.rank % 2;
  data.sign = data.gamma.sign();
  data.good = std::move(good);
  return own;
}

std::vector<TemperedFactor> constituents_of(const ParameterAtPrimes& found,
                                            const FormData& source) {
  std::vector<TemperedFactor> all;
  for (const Summand& pi : found.parameter) {
    std::optional<TemperedFactor> own = constituent_of(pi, found, source.data);
    if (!own) return {};
    all.push_back(std::move(*own));
  }
  for (int i = genus_of(found.parameter) + 1; i <= source.form.genus; ++i) {
    if (all.back().name != "1") all.push_back({"1", zeta_data(source.data.embeddings), {}});
    const long e = source.form.weight[i - 1] - i;
    all.back().shifts.insert(all.back().shifts.end(), {e, -e});
  }
  return all;
}

} // namespace

LiftFactors standard_factors(const FormData& source, int embedding) {
  std::vector<long> left_out;
  const std::map<std::string, ParameterAtPrimes> seen =
      parameters_by_name(source, embedding, left_out);
  const auto votes = [](const auto& entry) {
    return std::pair(entry.second.tops.size(), -entry.second.tops.begin()->first);
  };
  const auto usual = std::ranges::max_element(seen, {}, votes);
  if (usual == seen.end() || !is_a_lift(usual->second.parameter, source.form.genus)) return {};
  LiftFactors lift;
  if (!left_out.empty()) {
    lift.notes.push_back("the Arthur parameter is not checked past the limit, at " +
                         some_primes(left_out));
  }
  const bool is_cuspidal = genus_of(usual->second.parameter) == source.form.genus;
  if (seen.size() == 1) {
    lift.constituents = constituents_of(usual->second, source);
    if (is_cuspidal) lift.parameter = usual->second.parameter;
    return lift;
  }
  std::vector<long> others;
  for (const auto& [text, found] : seen) {
    if (text != usual->first) std::ranges::copy(found.primes(), std::back_inserter(others));
  }
  std::ranges::sort(others);
  lift.notes.push_back(
      fmt::format("{} {} at {}, but not at {}",
                  is_cuspidal ? "the Arthur parameter is" : "it is a Klingen series from",
                  usual->first, some_primes(usual->second.primes()), some_primes(others)));
  return lift;
}

} // namespace satake
