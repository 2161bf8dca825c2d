#include "api/options.hpp"

#include "core/limits.hpp"
#include "hecke/specialisation.hpp"
#include "input/value/symbolic.hpp"

#include <string>

namespace satake {

Specialisation read_specialisation(int n, const std::string& p, const std::string& weight) {
  limit::require_genus("any formula", n, limit::palindromic);
  Specialisation values;
  if (!p.empty()) values.p = read_prime(p);
  if (!weight.empty()) values.set_weight(read_symbolic_weight(weight, n));
  return values;
}

} // namespace satake
