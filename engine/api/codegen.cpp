#include "emit/code/codegen.hpp"

#include "core/flint.hpp"
#include "core/laurent.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "hecke/krieg.hpp"
#include "hecke/recurrence.hpp"
#include "hecke/specialisation.hpp"
#include "satake/formula.hpp"
#include "satake/symbol.hpp"

#include <ginac/ginac.h>

#include <string>
#include <vector>

namespace satake {
namespace {

/// The Laurent polynomials in p, rewritten as polynomials in t = 1/p.
GiNaC::exvector in_t(const std::vector<Laurent>& coefficients) {
  GiNaC::exvector result;
  for (const Laurent& f : coefficients) {
    result.push_back(Specialisation()(f).subs(symbol("p") == 1 / symbol("t")));
  }
  return result;
}

} // namespace

GeneratedCode codegen(int genus, const CodegenOptions& options) {
  free_caches_when_thread_ends();
  const int n = genus;
  const std::string prefix = options.prefix.value_or("satake" + std::to_string(n));
  if (options.arithmetic != "double" && options.arithmetic != "gmp") {
    throw Error("the arithmetic is double or gmp, not " + in_quotes(options.arithmetic));
  }
  limit::require_genus("codegen", n, limit::codegen);
  require_c_identifier(prefix);
  const auto in_constants = [n](const std::string& name) {
    return formula(name, n, {.in = "constants"}).value;
  };
  const Recurrence recurrence = recurrence_of(scaled_krieg_matrix(n, SymbolicPrime()));
  CodeFormulas formulas{.n = n,
                        .a = in_t(recurrence.a),
                        .b = in_t(recurrence.b),
                        .palindromic = in_constants("palindromic"),
                        .standard = in_constants("standard")};
  if (options.arithmetic == "double") return code_in_doubles(formulas, prefix);
  if (n <= limit::codegen_spinor) formulas.spinor = in_constants("spinor");
  return code_in_rationals(formulas, prefix);
}

} // namespace satake
