#pragma once

#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/rational.hpp"
#include "core/ring.hpp"

#include <algorithm>
#include <utility>

namespace satake {

/// An element of Z[p, 1/p], as p^shift times a polynomial with a nonzero constant term.
class Laurent : RingOperators<Laurent> {
public:
  Laurent() = default;
  Laurent(long constant) : polynomial_(constant) {}
  Laurent(IntegerPolynomial polynomial, long shift = 0)
      : polynomial_(std::move(polynomial)), shift_(shift) {
    normalise();
  }
  static Laurent power_of_p(long exponent) { return {1, exponent}; }
  /// f(1/p).
  static Laurent in_inverse_of_p(const IntegerPolynomial& f) {
    return {f.reversed(f.degree()), -f.degree()};
  }

  [[nodiscard]] const IntegerPolynomial& polynomial() const { return polynomial_; }
  [[nodiscard]] long shift() const { return shift_; }
  [[nodiscard]] bool is_constant() const { return shift_ == 0 && polynomial_.degree() <= 0; }
  [[nodiscard]] Rational at(const Integer& p) const {
    Integer value;
    fmpz_poly_evaluate_fmpz(value.get(), polynomial_.get(), p.get());
    return power(p, shift_) * value;
  }

  Laurent& operator+=(const Laurent& b) { return combine(b, &IntegerPolynomial::operator+=); }
  Laurent& operator-=(const Laurent& b) { return combine(b, &IntegerPolynomial::operator-=); }
  Laurent& operator*=(const Laurent& b) {
    shift_ += b.shift_;
    polynomial_ *= b.polynomial_;
    normalise();
    return *this;
  }
  /// In place if one factor is short, as it is in Pieri's rule. Neither factor may be `sum` itself.
  friend void add_product(Laurent& sum, const Laurent& a, const Laurent& b) {
    constexpr slong longest = 16;
    const bool is_a_shorter = a.polynomial_.degree() < b.polynomial_.degree();
    const fmpz_poly_struct* f = (is_a_shorter ? a : b).polynomial_.get();
    const fmpz_poly_struct* g = (is_a_shorter ? b : a).polynomial_.get();
    if (f->length == 0) return;
    if (f->length > longest) {
      sum += a * b;
      return;
    }
    const long shift = a.shift_ + b.shift_;
    sum.lower_shift_to(shift);
    fmpz_poly_struct* h = sum.polynomial_.get();
    const slong length = std::max(h->length, shift - sum.shift_ + f->length + g->length - 1);
    fmpz_poly_fit_length(h, length);
    _fmpz_vec_zero(h->coeffs + h->length, length - h->length);
    _fmpz_poly_set_length(h, length);
    for (slong i = 0; i < f->length; ++i) {
      _fmpz_vec_scalar_addmul_fmpz(h->coeffs + (shift - sum.shift_) + i, g->coeffs, g->length,
                                   f->coeffs + i);
    }
    _fmpz_poly_normalise(h);
    sum.normalise();
  }
  /// Requires b to divide a.
  friend Laurent operator/(Laurent a, const Laurent& b) {
    fmpz_poly_div(a.polynomial_.get(), a.polynomial_.get(), b.polynomial_.get());
    return {std::move(a.polynomial_), a.shift_ - b.shift_};
  }
  friend bool operator==(const Laurent& a, const Laurent& b) {
    return a.shift_ == b.shift_ && a.polynomial_ == b.polynomial_;
  }
  friend bool is_zero(const Laurent& a) { return is_zero(a.polynomial_); }

private:
  template <class Operation>
  Laurent& combine(const Laurent& b, Operation operation) {
    if (is_zero(b)) return *this;
    lower_shift_to(b.shift_);
    if (b.shift_ == shift_) {
      (polynomial_.*operation)(b.polynomial_);
    } else {
      (polynomial_.*operation)(b.polynomial_.shifted(b.shift_ - shift_));
    }
    normalise();
    return *this;
  }

  void lower_shift_to(long shift) {
    if (is_zero(*this)) shift_ = shift;
    if (shift >= shift_) return;
    polynomial_ = std::move(polynomial_).shifted(shift_ - shift);
    shift_ = shift;
  }

  void normalise() {
    if (is_zero(polynomial_)) {
      shift_ = 0;
    } else if (const int low = polynomial_.valuation(); low > 0) {
      polynomial_ = std::move(polynomial_).shifted(-low);
      shift_ += low;
    }
  }

  IntegerPolynomial polynomial_;
  long shift_ = 0;
};

} // namespace satake
