// GiNaC's subs and expand do the same, with an object for each term of each Gaussian binomial.
#include "hecke/unrolling.hpp"

#include "core/general.hpp"
#include "core/ginac.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/laurent.hpp"
#include "core/packed_laurent.hpp"
#include "core/rational.hpp"
#include "core/ring.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/krieg.hpp"
#include "satake/symbol.hpp"
#include "satake/types/formula.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

using GiNaC::ex;

/// The expression is no Laurent polynomial over Z of the shape that our formulas have.
struct Unexpected {};

/// Expands formulas of genus n as polynomials over Z[p, 1/p].
class Unroller {
public:
  explicit Unroller(int n) : n_(n), one_{{Exponents(2 * n + 3), 1}}, indices_{{symbol("n"), n}} {}

  /// Appends the expression, or the entries of a list or a matrix.
  void add_entries(std::vector<HeckePolynomial>& entries, const ex& e) {
    const std::string name = general::function_name(e);
    const auto add_entry = [&] { entries.push_back(expanded(e.op(0))); };
    if (name == "list") {
      for_each(e.op(1), e.op(2), e.op(3), add_entry);
    } else if (name == "matrix") {
      for_each(e.op(1), 0, e.op(3), [&] { for_each(e.op(2), 0, e.op(3), add_entry); });
    } else if (is<GiNaC::lst>(e) || is<GiNaC::matrix>(e)) {
      for (const ex& entry : e) entries.push_back(expanded(entry));
    } else {
      entries.push_back(expanded(e));
    }
  }

private:
  /// number p^shift polynomial rest, where a missing factor is 1.
  struct Product {
    Integer number = 1;
    long shift = 0;
    const Laurent* polynomial = nullptr;
    std::optional<HeckePolynomial> rest;
  };

  template <class Visit>
  void for_each(const ex& index, const ex& first, const ex& last, const Visit& visit) {
    const long end = whole(last);
    for (indices_.emplace_back(index, whole(first)); indices_.back().second <= end;
         ++indices_.back().second) {
      visit();
    }
    indices_.pop_back();
  }

  /// Whole numbers and halves of moderate size, which is all that an index or an exponent needs,
  /// are exact in doubles.
  double number(const ex& e) {
    const double value = unchecked_number(e);
    if (std::abs(value) > 0x1p20 || 2 * value != std::floor(2 * value)) throw Unexpected();
    return value;
  }

  double unchecked_number(const ex& e) {
    if (is<GiNaC::numeric>(e)) {
      const auto& value = GiNaC::ex_to<GiNaC::numeric>(e);
      return value.is_integer() && value.int_length() < 32 ? value.to_int() : value.to_double();
    }
    if (const bool is_a_sum = is<GiNaC::add>(e); is_a_sum || is<GiNaC::mul>(e)) {
      double value = number(stored_number(e));
      for (const GiNaC::expair& pair : stored_pairs(e)) {
        const double a = number(pair.rest);
        value = is_a_sum ? value + a * number(pair.coeff) : value * std::pow(a, number(pair.coeff));
      }
      return value;
    }
    if (is<GiNaC::symbol>(e)) {
      for (const auto& [index, value] : indices_) {
        if (index.is_equal(e)) return static_cast<double>(value);
      }
    }
    const std::string name = general::function_name(e);
    if (name == "abs") return std::abs(number(e.op(0)));
    if (name == "floor") return std::floor(number(e.op(0)));
    if (name == "ceiling") return std::ceil(number(e.op(0)));
    throw Unexpected();
  }

  long whole(const ex& e) {
    const double value = number(e);
    if (value != std::floor(value)) throw Unexpected();
    return static_cast<long>(value);
  }

  /// By [a, b] = [a - 1, b - 1] + q^b [a - 1, b], with q = p^2.
  const Laurent& gaussian(long a, long b) {
    const auto [entry, is_new] = gaussians_.try_emplace({a, b}, a == 0 && b == 0 ? 1 : 0);
    if (is_new && a > 0 && b >= 0 && b <= a) {
      entry->second = gaussian(a - 1, b - 1) + Laurent::power_of_p(2 * b) * gaussian(a - 1, b);
    }
    return entry->second;
  }

  /// Formulas for every genus have T_0(p^2), and those for a fixed genus have T(p) in its place.
  const HeckePolynomial& variable(const ex& x) {
    if (const auto found = variables_.find(x); found != variables_.end()) return found->second;
    HeckePolynomial value;
    if (x.is_equal(symbol("T0"))) {
      const SymbolicPrime p;
      const auto square = square_in_generators(scaled_krieg_matrix(n_, p), p);
      value = variable(symbol("T")) * variable(symbol("T"));
      for (int i = 1; i <= n_; ++i) {
        add_multiple(value, -Laurent(square[i]), variable(symbol("T", i)));
      }
    } else {
      Exponents exponents = one_.begin()->first;
      if (variables_.size() >= exponents.size()) throw Unexpected();
      exponents[variables_.size()] = 1;
      value = {{exponents, 1}};
    }
    return variables_.emplace(x, std::move(value)).first->second;
  }

  static HeckePolynomial raised(HeckePolynomial f, long exponent) {
    if (exponent == 1) return f;
    if (f.size() != 1 || f.begin()->second != 1) throw Unexpected();
    Exponents exponents = f.begin()->first;
    for (int& one : exponents) one *= static_cast<int>(exponent);
    return {{exponents, 1}};
  }

  static Integer integer(const ex& e) {
    const Rational value = to_rational(GiNaC::ex_to<GiNaC::numeric>(e));
    if (!value.is_whole()) throw Unexpected();
    return Integer::copy_of(value.numerator());
  }

  /// Null unless e is packed, or a Gaussian binomial coefficient in p^2.
  const Laurent* polynomial_of(const ex& e, const std::string& name) {
    if (name != "gaussian_binomial") return as_laurent(e);
    if (!e.op(2).is_equal(q_)) throw Unexpected();
    return &gaussian(whole(e.op(0)), whole(e.op(1)));
  }

  void multiply_by(Product& product, const ex& base, long exponent) {
    const std::string name = general::function_name(base);
    const Laurent* polynomial = polynomial_of(base, name);
    if (is<GiNaC::power>(base)) {
      multiply_by(product, base.op(0), exponent * whole(base.op(1)));
    } else if (is<GiNaC::symbol>(base) && base.is_equal(p_)) {
      product.shift += exponent;
    } else if (is<GiNaC::numeric>(base) || name == "binomial") {
      const Integer a =
          name.empty() ? integer(base) : binomial(whole(base.op(0)), whole(base.op(1)));
      if (exponent < 0 && a != -1) throw Unexpected();
      product.number *= raise(a, std::abs(exponent));
    } else if (polynomial != nullptr) {
      if (exponent != 1 || product.polynomial != nullptr) throw Unexpected();
      product.polynomial = polynomial;
    } else {
      HeckePolynomial factor = raised(factor_of(base, name), exponent);
      product.rest = product.rest ? *product.rest * factor : std::move(factor);
    }
  }

  HeckePolynomial factor_of(const ex& e, const std::string& name) {
    const auto is_this_index = [&](const auto& entry) { return entry.first.is_equal(e); };
    if (is<GiNaC::symbol>(e) && std::ranges::none_of(indices_, is_this_index)) return variable(e);
    if (name == "indexed_or" && whole(e.op(1)) == whole(e.op(2))) return expanded(e.op(3));
    if (name.starts_with("indexed")) return variable(general::indexed(e.op(0), whole(e.op(1))));
    if (name != "sum" && !is<GiNaC::add>(e) && !is<GiNaC::mul>(e)) throw Unexpected();
    return expanded(e);
  }

  /// sum += e.
  void add(HeckePolynomial& sum, const ex& e) {
    if (is<GiNaC::add>(e)) {
      add(sum, stored_number(e));
      for (const GiNaC::expair& pair : stored_pairs(e)) {
        add_multiple(sum, IntegerPolynomial(integer(pair.coeff)), term(pair.rest));
      }
      return;
    }
    if (general::function_name(e) == "sum") {
      for_each(e.op(1), e.op(2), e.op(3), [&] { add(sum, e.op(0)); });
      return;
    }
    Product product;
    multiply_by(product, is<GiNaC::mul>(e) ? stored_number(e) : e, 1);
    if (is<GiNaC::mul>(e)) {
      for (const GiNaC::expair& pair : stored_pairs(e)) {
        multiply_by(product, pair.rest, whole(pair.coeff));
      }
    }
    Laurent coefficient(product.number, product.shift);
    if (product.polynomial != nullptr) coefficient *= *product.polynomial;
    add_multiple(sum, coefficient, product.rest ? *product.rest : one_);
  }

  HeckePolynomial expanded(const ex& e) {
    HeckePolynomial sum;
    add(sum, e);
    return sum;
  }

  /// A derived formula has the same terms in many sums. The result is good until the next call.
  const HeckePolynomial& term(const ex& e) {
    if (indices_.size() > 1) return latest_ = expanded(e);
    if (const auto found = terms_.find(e); found != terms_.end()) return found->second;
    return terms_.emplace(e, expanded(e)).first->second;
  }

  int n_;
  ex p_ = symbol("p");
  ex q_ = p_ * p_;
  HeckePolynomial one_;
  std::vector<std::pair<ex, long>> indices_; ///< n, and those of the sums around the current term
  std::map<ex, HeckePolynomial, GiNaC::ex_is_less> variables_;
  std::map<ex, HeckePolynomial, GiNaC::ex_is_less> terms_;
  HeckePolynomial latest_;
  std::map<std::pair<long, long>, Laurent> gaussians_;
};

} // namespace

bool unrolls_to(const ex& closed, const Formula& derived) {
  Unroller unroller(derived.genus);
  std::vector<HeckePolynomial> left;
  std::vector<HeckePolynomial> right;
  try {
    unroller.add_entries(left, closed);
    unroller.add_entries(right, derived.value);
  } catch (const Unexpected&) {
    return false;
  }
  return left == right;
}

} // namespace satake
