#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "core/text.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "numeric/partial_factor.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <optional>
#include <string>
#include <vector>

namespace satake {
namespace {

using DescriptionKind = Description::Kind;

/// What a row gives of the Euler factor of the requested type.
EulerFactor factor_in(const PrimeData& given, const FormData& source) {
  using Type = Representation::Name;
  // A column `bad_factor` is read as `spinor`. In genus 1 the adjoint factor is the standard one.
  const bool is_standard = source.type != Type::spinor && !given.has_a_bad_factor;
  const bool is_sym_2 = source.type == Type::adjoint && source.form.genus == 1;
  if (is_standard && source.type != Type::standard && !is_sym_2) return {};
  const PartialFactor part(given, is_standard ? DescriptionKind::standard_coefficient
                                              : DescriptionKind::spinor_coefficient);
  EulerFactor local{.start = series_inverse(part.start())};
  for (const auto& [kind, index, values, column] : given.descriptions) {
    if (kind != (is_standard ? DescriptionKind::standard : DescriptionKind::spinor)) continue;
    if (values.empty() || values[0] != 1 || degree(values) > source.data.degree()) {
      throw Error(fmt::format("column {} must have the constant term 1, and degree at most {}",
                              in_quotes(column), source.data.degree()));
    }
    local.factor = values;
  }
  return local;
}

void add_a_p(EulerFactor& local, const Algebraic& a) {
  const std::vector<Algebraic> known = local.coefficients(1);
  if (known.size() > 1 && known[1] != a) throw Error("its T(p) is not the a(p) of its factor");
  if (local.start.size() == 1) local.start.push_back(a);
}

} // namespace

EulerFactor read_bad_row(const PrimeData& given, const BadFactor& bad, FormData& source) {
  EulerFactor local = factor_in(given, source);
  if (!source.is_spinor()) return local;
  const long w = source.data.motivic_weight;
  const BadOperator meaning = given.bad_operator;
  const bool is_paramodular = meaning == BadOperator::paramodular_operator && source.shapes;

  if (const std::optional<Algebraic> t_p = given.at_power(1)) {
    if (meaning == BadOperator::dirichlet_coefficient || (is_paramodular && bad.exponent > 1)) {
      add_a_p(local, *t_p);
    } else if (is_paramodular && (w > 1 || !is_integral(*t_p))) { // in weight 2 it is a(p) -+ 1/p
      if (source.bad_eigenvalues.try_emplace(bad.p, *t_p).first->second != *t_p) {
        throw Error("another row has another T(p)");
      }
    } else {
      source.notes.push_back(
          fmt::format("at the bad prime {}, T(p) is not used, since the table does not "
                      "say which operator it is",
                      bad.p));
    }
  }
  if (!local.factor.empty() || local.start.size() == 1) return local;

  const Algebraic a = local.start[1];
  // At these primes the LMFDB has T_1(p^2) in the place of T(p^2).
  const std::optional<Algebraic> t_1 = is_paramodular && !given.t[1] ? given.t_p2 : given.t[1];
  if (source.form.genus == 1) {
    local.factor = {1, -a};
  } else if (source.shapes && bad.exponent > 1 && t_1) {
    local.factor = {1, -a, Algebraic(power(bad.p, w)) + *t_1 * bad.p};
  } else if (given.t_p2 || t_1) {
    source.notes.push_back(fmt::format("at the bad prime {}, only T(p) is used", bad.p));
  }
  drop_leading_zeros(local.factor);
  return local;
}

} // namespace satake
