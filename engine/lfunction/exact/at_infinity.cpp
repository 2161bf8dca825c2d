// With h_i = k_i - i, each weight nu of the representation has the number l = sum nu_i h_i. Each
// l > 0 gives Gamma_C(s + l). Those with l = 0 give Gamma_R(s) or Gamma_R(s + 1), as complex
// conjugation acts on them by 1 or -1.
#include "core/eigenform.hpp"
#include "core/integer.hpp"
#include "core/laurent.hpp"
#include "core/representation.hpp"
#include "hecke/any_representation.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <vector>

namespace satake {
namespace {

int times_in(const Laurent& character, long exponent) {
  const long i = exponent - character.shift();
  if (i < 0 || i > character.polynomial().degree()) return 0;
  return static_cast<int>(*to_long(character.polynomial()[static_cast<int>(i)]));
}

/// The multiplicity of the weight 0. No other has sum nu_i b^i = 0, if b exceeds every |nu_i|. The
/// named representations come in a genus too large for that.
int multiplicity_of_zero(const Representation& type, int n) {
  if (type == Representation::Name::standard) return 1;
  if (type == Representation::Name::adjoint) return n;
  const HighestWeight weight = type.in_genus(n);
  if (weight.is_half_odd()) return 0;
  if (weight.doubled[0] == 0) return 1;
  std::vector<long> e(n, 1);
  for (int i = 1; i < n; ++i) e[i] = e[i - 1] * (weight.doubled[0] / 2 + 1);
  return times_in(character_along(weight, e), 0);
}

} // namespace

void set_infinite_part(LData& data, const Representation& type, const std::vector<long>& weight) {
  const int n = static_cast<int>(weight.size());
  const HighestWeight lambda = type.in_genus(n);
  std::vector<long> h = weight;
  std::vector<long> conjugation(n); // as Satake parameters
  for (int i = 0; i < n; ++i) {
    h[i] -= i + 1;
    conjugation[i] = (n - i) % 2 == 0 ? 1 : -1;
  }
  data.input_weight = motivic_weight(weight);
  data.motivic_weight = lambda.is_half_odd() ? data.input_weight : 0;
  data.forced_roots = multiplicity_of_zero(type, n);

  const Laurent character = character_along(lambda, h);
  for (long doubled = 1; doubled <= -character.shift(); ++doubled) {
    data.gamma.pairs.insert(data.gamma.pairs.end(), times_in(character, doubled), doubled);
  }
  const int zeros = times_in(character, 0);
  const long trace = lambda.is_half_odd() ? 0 : *to_long(character_at_signs(lambda, conjugation));
  data.gamma.even = static_cast<int>(zeros + trace) / 2;
  data.gamma.odd = zeros - data.gamma.even;
}

} // namespace satake
