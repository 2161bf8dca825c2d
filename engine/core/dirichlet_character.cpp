#include "core/dirichlet_character.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <numeric>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {

// FLINT numbers the characters by the residues, so that the pairing of two of them is a value.
bool DirichletCharacter::choose(long order, const std::vector<std::pair<long, long>>& values) {
  std::deque<DirichletCharacter> logarithms;
  for (const auto& [n, e] : values) {
    if (std::gcd(n, modulus()) != 1) return false;
    dirichlet_char_log(logarithms.emplace_back(modulus()).chi_, group_, n % modulus());
  }
  std::vector<ulong> labels;
  dirichlet_char_one(chi_, group_);
  do {
    bool fits = true;
    for (std::size_t i = 0; fits && i < values.size(); ++i) {
      fits = dirichlet_pairing_char(group_, chi_, logarithms[i].chi_) * order ==
             values[i].second * group_->expo;
    }
    if (fits) labels.push_back(chi_->n);
  } while (labels.size() < 2 && dirichlet_char_next(chi_, group_) >= 0);
  if (labels.size() == 1) dirichlet_char_log(chi_, group_, labels[0]);
  return labels.size() == 1;
}

std::optional<long> DirichletCharacter::exponent_at(long n, long order) const {
  const ulong e = dirichlet_chi(group_, chi_, n % group_->q);
  if (e == DIRICHLET_CHI_NULL) return std::nullopt;
  return e * order / group_->expo;
}

long DirichletCharacter::conductor() const {
  return static_cast<long>(dirichlet_conductor_char(group_, chi_));
}

long DirichletCharacter::order() const {
  return static_cast<long>(dirichlet_order_char(group_, chi_));
}

std::string DirichletCharacter::label() const {
  return fmt::format("{}.{}", group_->q, std::max<ulong>(chi_->n, 1));
}

std::string DirichletCharacter::primitive_label() const {
  DirichletCharacter primitive(conductor());
  if (conductor() == 1) return primitive.label();
  dirichlet_char_lower(primitive.chi_, primitive.group_, chi_, group_);
  _dirichlet_char_exp(primitive.chi_, primitive.group_);
  return primitive.label();
}

ComplexBall DirichletCharacter::gauss_sum(slong precision) const {
  ComplexBall sum;
  acb_dirichlet_gauss_sum(sum.get(), group_, chi_, precision);
  return sum;
}

Balls DirichletCharacter::lfunction_near(const ComplexBall& s, int length, slong precision) const {
  Balls taylor(length);
  const bool is_at_the_pole = modulus() == 1 && acb_is_one(s.get()) != 0;
  acb_dirichlet_l_jet(entries(taylor), s.get(), group_, chi_, is_at_the_pole ? 1 : 0, length,
                      precision);
  return taylor;
}

} // namespace satake
