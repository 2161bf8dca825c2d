#include "input/value/character_name.hpp"

#include "core/dirichlet_character.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <numeric>
#include <string>
#include <string_view>

namespace satake {
namespace {

using SharedCharacter = std::shared_ptr<const DirichletCharacter>;

long read_modulus(const std::string& digits) {
  if (!is_digits(digits)) {
    throw Error("give a fundamental discriminant such as -4, or a Conrey label such as 5.2");
  }
  limit::require("the conductor", std::strtod(digits.c_str(), nullptr), limit::twist_conductor);
  return std::stol(digits);
}

SharedCharacter of_discriminant(long size, bool is_negative) {
  for (long n = 1; n <= size; ++n) {
    if (n * n % size != 1 % size) continue;
    auto chi = std::make_shared<const DirichletCharacter>(size, n);
    if (chi->conductor() == size && chi->is_odd() == is_negative) return chi;
  }
  throw Error("it is not a fundamental discriminant");
}

SharedCharacter of_label(long modulus, long number) {
  if (number < 1 || number > modulus || std::gcd(number, modulus) != 1) {
    throw Error(fmt::format("in a Conrey label {0}.n, n is below {0} and prime to it", modulus));
  }
  auto chi = std::make_shared<const DirichletCharacter>(modulus, number);
  if (chi->conductor() == modulus) return chi;
  throw Error("the character is not primitive; it is induced by " + chi->primitive_label());
}

} // namespace

SharedCharacter read_primitive_character(std::string_view text) {
  const std::string name = replaced(trimmed(text), "\u2212", "-");
  SharedCharacter chi;
  if (const std::size_t dot = name.find('.'); dot != std::string::npos) {
    chi = of_label(read_modulus(name.substr(0, dot)), read_modulus(name.substr(dot + 1)));
  } else {
    const bool has_a_sign = name.starts_with('-') || name.starts_with('+');
    chi = of_discriminant(read_modulus(name.substr(has_a_sign ? 1 : 0)), name.starts_with('-'));
  }
  return chi->modulus() > 1 ? chi : nullptr;
}

} // namespace satake
