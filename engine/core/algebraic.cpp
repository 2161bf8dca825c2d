#include "core/algebraic.hpp"

#include "core/determinant.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/text.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {

NumberField::NumberField(const Polynomial<Rational>& f, std::string generator)
    : polynomial(f), generator(std::move(generator)), modulus(packed(monic(f))) {
  const auto factors = irreducible_factors(primitive_part(f));
  if (factors.size() != 1 || factors[0].multiplicity != 1) {
    std::string product;
    for (const auto& [base, multiplicity] : factors) {
      product += fmt::format("{}({})", product.empty() ? "" : "*",
                             abridged(to_string(unpacked(base), this->generator), 200));
      if (multiplicity > 1) product += fmt::format("^{}", multiplicity);
    }
    throw Error("the polynomial is reducible, with the factors " + product);
  }
}

bool are_equal(const Field& first, const Field& second) {
  return first == second ||
         (first && second && fmpq_poly_equal(first->modulus.get(), second->modulus.get()) != 0);
}

namespace {

Field common_field(const Algebraic& a, const Algebraic& b) {
  if (a.is_rational()) return b.field();
  if (b.is_rational() || are_equal(a.field(), b.field())) return a.field();
  throw Error(fmt::format("the values {} and {} lie in two different number fields",
                          abridged(to_string(a)), abridged(to_string(b))));
}

/// Fills the matrix of multiplication by a, in the basis of the powers of the generator.
void set_multiplication(RationalMatrix& matrix, Algebraic a, const Field& field) {
  for (int j = 0; j < field->degree(); ++j, a *= Algebraic::generator(field)) {
    const RationalPolynomial column = a.coordinates();
    for (int i = 0; i < field->degree(); ++i) {
      fmpq_poly_get_coeff_fmpq(matrix.at(i, j), column.get(), i);
    }
  }
}

} // namespace

Algebraic::Algebraic(RationalPolynomial f, const Field& field) {
  if (field && fmpq_poly_length(f.get()) > field->degree()) {
    fmpq_poly_rem(f.get(), f.get(), field->modulus.get());
  }
  if (fmpq_poly_length(f.get()) > 1) {
    irrational_ = std::make_shared<Irrational>(Irrational{std::move(f), field});
  } else {
    fmpq_poly_get_coeff_fmpq(rational_.get(), f.get(), 0);
  }
}

RationalPolynomial Algebraic::coordinates() const {
  if (irrational_) return irrational_->coordinates;
  RationalPolynomial constant;
  fmpq_poly_set_fmpq(constant.get(), rational_.get());
  return constant;
}

Algebraic& Algebraic::apply_in_field(const Algebraic& b, OnPolynomials operation) {
  RationalPolynomial result;
  operation(result.get(), irrational_ ? irrational_->coordinates.get() : coordinates().get(),
            b.irrational_ ? b.irrational_->coordinates.get() : b.coordinates().get());
  return *this = Algebraic(std::move(result), common_field(*this, b));
}

bool operator==(const Algebraic& a, const Algebraic& b) {
  return a.is_rational() && b.is_rational() ? a.rational_ == b.rational_ : is_zero(a - b);
}

// Solves b x = a by p-adic lifting, which stops early if x is small. An inverse is never small.
Algebraic operator/(const Algebraic& a, const Algebraic& b) {
  if (a.is_rational() && b.is_rational()) return a.rational_ / b.rational_;
  if (b.is_rational()) return a * Algebraic(Rational(1) / b.rational_);
  const Field field = common_field(a, b);
  const int d = field->degree();
  RationalMatrix multiples(d, d);
  RationalMatrix target(d, 1);
  RationalMatrix solution(d, 1);
  set_multiplication(multiples, b, field);
  const RationalPolynomial dividend = a.coordinates();
  for (int i = 0; i < d; ++i) fmpq_poly_get_coeff_fmpq(target.at(i, 0), dividend.get(), i);
  fmpq_mat_solve_dixon(solution.get(), multiples.get(), target.get());
  Polynomial<Rational> coordinates(d);
  for (int i = 0; i < d; ++i) fmpq_set(coordinates[i].get(), solution.at(i, 0));
  return {packed(coordinates), field};
}

long bit_size(const Algebraic& a) {
  if (a.is_rational()) return bit_size(a.rational());
  const fmpq_poly_struct* f = a.irrational_->coordinates.get();
  return std::abs(_fmpz_vec_max_bits(f->coeffs, f->length)) + static_cast<long>(fmpz_bits(f->den)) -
         1;
}

std::string to_string(const Algebraic& a) {
  if (a.is_rational()) return to_string(a.rational());
  return to_string(unpacked(a.coordinates()), a.field()->generator);
}

std::vector<std::string> to_strings(const std::vector<Algebraic>& values) {
  std::vector<std::string> texts;
  texts.reserve(values.size());
  for (const Algebraic& a : values) texts.push_back(to_string(a));
  return texts;
}

std::string to_string(const NumberField& field) {
  return to_string(field.polynomial, field.generator);
}

std::optional<long> logarithm(const Algebraic& a, const Integer& p) {
  if (!a.is_rational() || is_zero(a)) return std::nullopt;
  Integer rest;
  const long e = fmpz_remove(rest.get(), a.rational().numerator(), p.get()) -
                 fmpz_remove(rest.get(), a.rational().denominator(), p.get());
  return a.rational() == power(p, e) ? std::optional(e) : std::nullopt;
}

Field field_of(const Polynomial<Algebraic>& f) {
  const auto irrational = std::ranges::find_if_not(f, &Algebraic::is_rational);
  return irrational != f.end() ? irrational->field() : nullptr;
}

Polynomial<Rational> over_q(const Polynomial<Algebraic>& f) {
  Polynomial<Rational> result(f.size());
  std::ranges::transform(f, result.begin(), &Algebraic::rational);
  return result;
}

// From the traces of the powers of a. FLINT's polynomial of the matrix of a is 30 times as slow in
// degree 200, since its bound on the coefficients is far too large.
Polynomial<Rational> characteristic_polynomial(const Algebraic& a, const Field& field) {
  if (!field) return {-a.rational(), 1};
  const int n = field->degree();
  RationalPolynomial of_generator; // the traces of its powers
  fmpq_poly_power_sums(of_generator.get(), field->modulus.get(), n);
  std::vector<Rational> traces(n + 1);
  Algebraic power = 1;
  for (int r = 1; r <= n; ++r) {
    allow_interrupt();
    const RationalPolynomial f = (power *= a).coordinates();
    Integer sum;
    _fmpz_vec_dot(sum.get(), f.get()->coeffs, of_generator.get()->coeffs,
                  std::min(f.get()->length, of_generator.get()->length));
    traces[r] = {sum, Integer::copy_of(f.get()->den) * Integer::copy_of(of_generator.get()->den)};
  }
  return reversed(from_power_sums(traces));
}

Algebraic norm_modulo(const Polynomial<Algebraic>& g, const Polynomial<Algebraic>& f) {
  constexpr int largest_degree_for_laplace = 6;
  if (degree(f) <= largest_degree_for_laplace || field_of(f) || field_of(g)) {
    return norm_modulo<Algebraic>(g, f);
  }
  Rational resultant;
  fmpq_poly_resultant(resultant.get(), packed(over_q(f)).get(), packed(over_q(g)).get());
  return resultant;
}

bool is_integral(const Algebraic& a, const Integer& p) {
  const Polynomial<Rational> equation = characteristic_polynomial(a, a.field());
  return std::ranges::all_of(equation, [&](const Rational& coefficient) {
    Integer rest = Integer::copy_of(coefficient.denominator());
    if (fmpz_cmp_si(p.get(), 1) > 0) fmpz_remove(rest.get(), rest.get(), p.get());
    return rest == 1;
  });
}

// A primitive element b is a square if and only if f(x^2) is reducible, where f is the minimal
// polynomial of b. For some integer s, b = a (generator + s)^2 is primitive.
bool is_square(const Algebraic& a, const Field& field) {
  if (!field || is_zero(a)) return square_root(a.rational()).has_value();
  for (long s = 0;; ++s) {
    const Algebraic root = Algebraic::generator(field) + Algebraic(s);
    IntegerPolynomial f = primitive_part(characteristic_polynomial(a * root * root, field));
    if (fmpz_poly_is_squarefree(f.get()) == 0) continue;
    IntegerPolynomial in_the_square;
    fmpz_poly_inflate(in_the_square.get(), f.get(), 2);
    return irreducible_factors(in_the_square).size() > 1;
  }
}

bool is_totally_nonnegative(const Algebraic& a) {
  if (a.is_rational()) return a.rational().sign() >= 0;
  const IntegerPolynomial f =
      primitive_part(squarefree_factors(characteristic_polynomial(a, a.field()))[0].base);
  slong negative = 0;
  slong positive = 0;
  _fmpz_poly_num_real_roots_sturm(&negative, &positive, f.get()->coeffs, f.get()->length);
  return positive == f.degree();
}

bool is_root_of_unity(const Algebraic& a) {
  if (a.is_rational()) return a == 1 || a == -1;
  const auto factors = irreducible_factors(primitive_part(characteristic_polynomial(a, a.field())));
  return fmpz_poly_is_cyclotomic(factors[0].base.get()) != 0;
}

} // namespace satake
