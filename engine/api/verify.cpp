#include "api/verify.hpp"

#include "rewrite/algorithm.hpp"
#include "rewrite/limits.hpp"
#include "rewrite/proof.hpp"
#include "rewrite/system.hpp"

namespace satake {

std::vector<rewrite::Claim> rewrite::verify(int n) {
  const Evidence evidence(n);
  std::vector<Claim> claims = check(evidence, formula("palindromic", n).value);
  std::optional<ExpandedEvidence> expanded;
  if (n <= limit::expanded_checks) expanded.emplace(n);
  for (Claim& claim : check_expanded(evidence, expanded ? &*expanded : nullptr)) {
    claims.push_back(std::move(claim));
  }
  return claims;
}

std::vector<Descent> descents_from(int n) {
  GiNaC::exvector above;
  for (int i = 1; i <= n; ++i) above.emplace_back(symbol("c", i));
  std::vector<Descent> descents;
  for (int r = n - 1; r > 0; --r) {
    Descent descent{r, symbol("z", r + 1), {}, {}, {}};
    // With one symbol for z + 1/z, the constants are polynomials that expand to few terms.
    const GiNaC::ex y = descent.root + 1 / descent.root;
    const GiNaC::symbol stand_in;
    GiNaC::exmap names;
    for (const GiNaC::ex& c : rewrite::constants_without(above, stand_in)) {
      const int i = static_cast<int>(descent.names.size()) + 1;
      descent.constants.push_back(rewrite::substitute(c, {{stand_in, y}}));
      descent.names.emplace_back(symbol("c" + std::to_string(i) + "_", r));
      names[symbol("c", i)] = descent.names.back();
    }
    descent.palindromic = rewrite::substitute(rewrite::derive_palindromic(r), names);
    above = descent.names;
    descents.push_back(std::move(descent));
  }
  return descents;
}

} // namespace satake
