#include "lfunction/certified/product.hpp"

#include "core/ball.hpp"
#include "core/dirichlet_character.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/interrupt.hpp"
#include "core/rational.hpp"
#include "core/request.hpp"
#include "lfunction/certified/kernel.hpp"
#include "lfunction/certified/taylor.hpp"
#include "lfunction/certified/values.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/tempered_factor.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace satake {
namespace {

bool is_the_pole_of_zeta(const LData& data, const ComplexPoint& s) {
  return data.degree() == 1 && !data.twist && s.re == 1 && is_zero(s.im);
}

/// The Taylor series of L(chi, s + x), or of x zeta(1 + x).
Balls dirichlet_l_near(const LData& data, const ComplexPoint& s, int length, slong precision) {
  const DirichletCharacter trivial(1);
  const DirichletCharacter& chi = data.twist ? *data.twist : trivial;
  Balls taylor = chi.lfunction_near(complex_ball(s.re, s.im, precision), length, precision);
  if (is_the_pole_of_zeta(data, s)) {
    std::ranges::rotate(taylor, taylor.end() - 1);
    acb_one(taylor[0].get());
  }
  if (!is_zero(s.im)) return taylor;
  if (s.re.is_whole() && data.gamma.has_a_pole_at(2 * *to_long(s.re)) &&
      (data.twist || !is_zero(s.re))) {
    acb_zero(taylor[0].get());
  }
  for (ComplexBall& value : taylor) {
    if (data.is_self_dual) arb_zero(value.im());
  }
  return taylor;
}

ComplexPoint shifted_point(const ComplexPoint& s, long shift) { return {s.re + shift, s.im}; }

} // namespace

Product::Product(const std::vector<TemperedFactor>& constituents, int embedding,
                 const std::shared_ptr<const Kernel>& kernel)
    : constituents_(&constituents) {
  for (const TemperedFactor& one : constituents) series_.emplace_back(one.data, embedding, kernel);
}

Product::Expansion Product::at(const ComplexPoint& s, int derivative, int digits) const {
  int poles = 0;
  double factors = 0;
  for (const TemperedFactor& one : *constituents_) {
    for (const long shift : one.shifts) {
      ++factors;
      if (is_the_pole_of_zeta(one.data, shifted_point(s, shift))) ++poles;
    }
  }
  const int length = poles + derivative + 1;
  double bits = bits_for(digits) + std::log2(factors);
  for (int r = 2; r <= derivative; ++r) bits += std::log2(r);
  const slong precision = std::lround(bits) + 64;

  Balls taylor(length); // of x^poles L(s + x)
  acb_one(taylor[0].get());
  for (std::size_t j = 0; j < series_.size(); ++j) {
    const TemperedFactor& one = (*constituents_)[j];
    for (const long shift : one.shifts) {
      allow_interrupt();
      const ComplexPoint point = shifted_point(s, shift);
      const Balls factor = one.data.degree() == 1
                               ? dirichlet_l_near(one.data, point, length, precision)
                               : taylor_series(series_[j], one.signs, point, length, bits);
      taylor = taylor_product(taylor, factor, precision);
    }
  }

  for (int r = 0; r < poles; ++r) {
    if (acb_is_zero(taylor[r].get()) == 0) return {poles - r, {taylor[r]}};
  }
  Expansion found{.values = {taylor.begin() + poles, taylor.end()}};
  Integer factorial = 1;
  for (int r = 2; r <= derivative; ++r) {
    factorial *= r;
    acb_mul_fmpz(found.values[r].get(), found.values[r].get(), factorial.get(), precision);
  }
  return found;
}

std::string Product::cause_of_width(const ComplexPoint& s, int digits) const {
  for (std::size_t j = 0; j < series_.size(); ++j) {
    const TemperedFactor& one = (*constituents_)[j];
    if (one.data.degree() == 1) continue;
    for (const long shift : one.shifts) {
      const auto cause = satake::cause_of_width(series_[j], shifted_point(s, shift), digits);
      if (cause) return (one.signs.size() > 1 ? "the sign is open, " : "") + *cause;
    }
    if (one.signs.size() > 1) return "the sign is open";
  }
  return "L is large near this point, so ask for more digits";
}

} // namespace satake
