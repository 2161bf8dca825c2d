#include "congruence/lifts.hpp"

#include "congruence/congruence.hpp"
#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/integer.hpp"
#include "core/message.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "forms/catalogue.hpp"
#include "forms/computed_source.hpp"
#include "lift/dimension.hpp"
#include "lift/orbit.hpp"
#include "satake/error.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {
namespace {

std::string_view kind_of(const Orbit& orbit) {
  if (orbit.is_cuspidal()) return orbit.form.genus == 2 ? "saito-kurokawa" : "lift";
  return orbit.cusp_genus > 0 ? "klingen" : "eisenstein";
}

/// In weight det^k Sym^j, the spinor factors (1 - p^(k-2) X) (1 - p^(k+j-1) X) F_f(X), for f of
/// weight 2k + j - 2. For j = 0 and an even k they are those of the Saito-Kurokawa lifts.
std::optional<Eigenform> harder_factors(const std::vector<long>& weight, const Reach& reach) {
  if (weight.size() != 2 || weight[1] < 2) return std::nullopt;
  const long w = motivic_weight(weight);
  if (cusp_form_dimension(w + 1) == 0 || (weight[0] == weight[1] && weight[0] % 2 == 0)) {
    return std::nullopt;
  }
  const auto source = elliptic_source(w + 1, reach.primes.back());
  const Eigenform& f = source->orbits[0];
  Eigenform form{
      .label = "Harder(" + f.label + ')', .genus = 2, .weight = weight, .field = f.field};
  for (const Integer& p : reach.primes) {
    const Algebraic norm = power(p, w);
    const Algebraic of_zetas = power(p, weight[1] - 2) + power(p, weight[0] - 1);
    const Polynomial<Algebraic> factor =
        multiply<Algebraic>({1, -of_zetas, norm}, {1, -*source->at(p, false)[0].t_p, norm});
    form.primes.push_back(
        {.p = p,
         .t = {{}, {}, {}},
         .descriptions = {{.kind = Description::Kind::spinor, .values = factor}}});
  }
  return form;
}

} // namespace

std::vector<EigenvalueSystem> systems_of_lifts(const std::vector<long>& weight,
                                               const Reach& reach) {
  std::vector<Orbit> orbits;
  Catalogue catalogue(static_cast<int>(weight.size()), reach);
  if (weight.back() > std::ssize(weight)) {
    orbits = catalogue.lifts(weight);
    std::ranges::move(catalogue.non_cusp_forms(weight), std::back_inserter(orbits));
  }
  std::vector<Eigenform> forms;
  std::ranges::transform(orbits, std::back_inserter(forms), &Orbit::form);
  for (const Integer& p : reach.primes) {
    std::vector<PrimeData> rows = eigenvalues_at(orbits, p, reach.has_squares(p));
    for (std::size_t i = 0; i < rows.size(); ++i) forms[i].primes.push_back(std::move(rows[i]));
  }
  if (std::optional<Eigenform> harder = harder_factors(weight, reach)) forms.push_back(*harder);

  std::vector<EigenvalueSystem> systems;
  std::vector<Message> faults;
  for (std::size_t i = 0; i < forms.size(); ++i) {
    systems.push_back(system_of(std::move(forms[i]), faults));
    systems.back().kind = i < orbits.size() ? kind_of(orbits[i]) : "harder";
  }
  if (!faults.empty()) throw Error(faults[0].text, *faults[0].failure);
  return systems;
}

} // namespace satake
