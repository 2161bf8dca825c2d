#include "api/options.hpp"
#include "core/flint.hpp"
#include "core/text.hpp"
#include "emit/formula/document.hpp"
#include "hecke/formulas.hpp"
#include "input/value/weight.hpp"
#include "satake/satake.hpp"

#include <fmt/format.h>
#include <ginac/ginac.h>

#include <string>

namespace satake {

Formula formula(const std::string& name, int genus, const FormulaOptions& options) {
  free_caches_when_thread_ends();
  FormulaRequest request{.n = genus,
                         .expand = options.expand,
                         .order = options.order,
                         .values = read_specialisation(genus, options.p, options.weight),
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
