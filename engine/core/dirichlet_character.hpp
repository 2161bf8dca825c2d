#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {

/// One of FLINT's Dirichlet characters. Threads may share a constant one.
class DirichletCharacter {
public:
  /// The character with Conrey's label modulus.number. The number must be prime to the modulus.
  explicit DirichletCharacter(long modulus, long number = 1) {
    dirichlet_group_init(group_, modulus);
    dirichlet_char_init(chi_, group_);
    dirichlet_char_log(chi_, group_, number);
  }
  DirichletCharacter(const DirichletCharacter&) = delete;
  DirichletCharacter& operator=(const DirichletCharacter&) = delete;
  ~DirichletCharacter() {
    dirichlet_char_clear(chi_);
    dirichlet_group_clear(group_);
  }

  /// Becomes the character with chi(n) = exp(2 pi i e / order) for each pair (n, e). False unless
  /// there is exactly one such character.
  bool choose(long order, const std::vector<std::pair<long, long>>& values);
  /// The e with chi(n) = exp(2 pi i e / order), or nothing where chi(n) is 0.
  [[nodiscard]] std::optional<long> exponent_at(long n, long order) const;

  [[nodiscard]] long modulus() const { return static_cast<long>(group_->q); }
  [[nodiscard]] long conductor() const;
  [[nodiscard]] long order() const;
  [[nodiscard]] bool is_odd() const { return dirichlet_parity_char(group_, chi_) != 0; }
  /// Conrey's label, as "5.2".
  [[nodiscard]] std::string label() const;
  /// The label of the primitive character that induces this one.
  [[nodiscard]] std::string primitive_label() const;

  /// The sum of chi(a) exp(2 pi i a / q).
  [[nodiscard]] ComplexBall gauss_sum(slong precision) const;
  /// The Taylor coefficients of L(s + x), less 1/x at the pole of zeta.
  [[nodiscard]] Balls lfunction_near(const ComplexBall& s, int length, slong precision) const;

private:
  dirichlet_group_t group_;
  dirichlet_char_t chi_;
};

} // namespace satake
