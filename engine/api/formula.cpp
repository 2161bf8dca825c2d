#include "core/flint.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "emit/formula/document.hpp"
#include "hecke/calculator.hpp"
#include "hecke/characters.hpp"
#include "hecke/formulas.hpp"
#include "hecke/specialisation.hpp"
#include "input/value/parser.hpp"
#include "input/value/symbolic.hpp"
#include "input/value/weight.hpp"
#include "satake/satake.hpp"

#include <fmt/format.h>
#include <ginac/ginac.h>

#include <map>
#include <string>

namespace satake {
namespace {

Specialisation specialisation(int n, const std::string& p, const std::string& weight) {
  limit::require_genus("any formula", n, limit::palindromic);
  Specialisation values;
  if (!p.empty()) values.p = read_prime(p);
  if (!weight.empty()) values.set_weight(read_symbolic_weight(weight, n));
  return values;
}

} // namespace

Formula formula(const std::string& name, int genus, const FormulaOptions& options) {
  free_caches_when_thread_ends();
  FormulaRequest request{.n = genus,
                         .expand = options.expand,
                         .order = options.order,
                         .values = specialisation(genus, options.p, options.weight),
                         .progress = options.progress};
  if (options.in == "eigenvalues") request.in = Symbols::eigenvalues;
  if (options.in == "constants") request.in = Symbols::constants;
  if (!request.in && !options.in.empty()) {
    throw Error(fmt::format("a formula is in eigenvalues or in constants, not in {}",
                            in_quotes(options.in)));
  }
  if (!options.representation.empty()) {
    request.representation = read_representation(options.representation).in_genus(genus);
  }
  return derive_formula(name, request);
}

Formula hecke(const std::string& expression, int genus, const HeckeOptions& options) {
  free_caches_when_thread_ends();
  const std::map<std::string, HeckeBasis> bases = {{"generators", HeckeBasis::monomials},
                                                   {"cosets", HeckeBasis::cosets},
                                                   {"orbits", HeckeBasis::orbits}};
  const auto basis = bases.find(options.basis);
  if (basis == bases.end()) {
    throw Error(fmt::format("{} is not a basis; choose generators, cosets or orbits",
                            in_quotes(options.basis)));
  }
  if (!options.weight.empty() && basis->second != HeckeBasis::monomials) {
    throw Error("a weight can be substituted only in the basis of generators");
  }
  limit::require_genus("hecke", genus, limit::hecke_genus);
  const Specialisation values = specialisation(genus, options.p, options.weight);
  return in_context("the expression", expression, [&] {
    return calculate(parse_expression(expression, {.decimal_mark = '.', .has_calls = true}), genus,
                     basis->second, values, options.progress);
  });
}

std::string to_string(const Formula& formula, const std::string& language, bool standalone) {
  free_caches_when_thread_ends();
  Document document = document_of(formula, language);
  document.standalone = standalone;
  return language_named(language)->document(document);
}

std::string to_string(const GiNaC::ex& expression, const std::string& language) {
  free_caches_when_thread_ends();
  return language_named(language)->inline_value(expression);
}

std::string version() { return SATAKE_VERSION; }

} // namespace satake
