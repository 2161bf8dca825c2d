#include "emit/formula/arrange.hpp"

#include "core/expression.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "core/laurent.hpp"
#include "core/packed_laurent.hpp"
#include "core/rational.hpp"
#include "emit/formula/terms.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

using Kind = Expression::Kind;
using Group = std::span<Term>;

/// A signed product, in the order in which it is read: 3 p (p + 1) T / p^2 X^2.
struct Product {
  Rational number = 1;
  long p_exponent = 0;
  Powers powers;
  std::vector<Expression> polynomials; ///< in p
  std::vector<Expression> sums;        ///< factors that are sums and involve symbols other than p
};

long exponent_in(const Powers& powers, int atom) {
  const auto found = std::find_if(powers.begin(), powers.end(),
                                  [&](const auto& power) { return power.first == atom; });
  return found == powers.end() ? 0 : found->second;
}

void divide(Powers& powers, int atom, long exponent) {
  auto place = std::find_if(powers.begin(), powers.end(),
                            [&](const auto& power) { return power.first >= atom; });
  if (place == powers.end() || place->first != atom) place = powers.emplace(place, atom, 0);
  place->second -= exponent;
  if (place->second == 0) powers.erase(place);
}

class Arranger {
public:
  Arranger(Terms terms, bool factor) : factor_(factor), all_(std::move(terms)) {}

  Expression whole() {
    if (all_.terms.empty()) return Expression::number("0");
    Expression sum = Expression::of(Kind::sum);
    // A denominator in x, y or X goes under the whole sum, and any other under its coefficient.
    Product outer;
    take_denominators(all_.terms, outer, AtomKind::variable);
    if (outer.powers.empty()) {
      add_collected(sum, all_.terms, AtomKind::basis);
    } else {
      add_product(sum, all_.terms, AtomKind::basis, std::move(outer));
    }
    return std::move(sum).unwrapped();
  }

  Expression with_common_factor() {
    if (all_.terms.empty()) return Expression::number("0");
    Expression sum = Expression::of(Kind::sum);
    add_product(sum, all_.terms, AtomKind::parameter, {});
    return std::move(sum).unwrapped();
  }

  /// What `whole` gives for the terms of a nonzero f.
  Expression in_p(const Laurent& f) {
    Product product{.p_exponent = f.shift()};
    fmpz* content = fmpq_numref(product.number.get());
    IntegerPolynomial primitive = f.polynomial();
    fmpz_zero(content);
    for (int i = 0; i <= primitive.degree() && fmpz_is_one(content) == 0; ++i) {
      fmpz_gcd(content, content, primitive.get()->coeffs + i);
    }
    if (fmpz_sgn(fmpz_poly_lead(primitive.get())) < 0) fmpz_neg(content, content);
    fmpz_poly_scalar_divexact_fmpz(primitive.get(), primitive.get(), content);
    Expression sum = Expression::of(Kind::sum);
    if (primitive.degree() == 0) {
      add_written(sum, std::move(product));
    } else {
      add_primitive(sum, std::move(primitive), product);
    }
    return std::move(sum).unwrapped();
  }

private:
  [[nodiscard]] AtomKind kind_of(const std::pair<int, long>& power) const {
    return all_.atoms[power.first].kind;
  }

  /// The head of a term: its powers of the atoms whose kind is at most `level`.
  [[nodiscard]] std::span<const std::pair<int, long>> head(const Term& term, AtomKind level) const {
    return {term.powers.begin(),
            std::find_if(term.powers.begin(), term.powers.end(),
                         [&](const auto& power) { return kind_of(power) > level; })};
  }

  static void take_power(Group group, Product& product, int atom, long exponent) {
    for (Term& term : group) divide(term.powers, atom, exponent);
    divide(product.powers, atom, -exponent);
  }

  void take_denominators(Group group, Product& product, AtomKind last) {
    std::map<int, long> lowest;
    for (const Term& term : group) {
      for (const auto& [atom, exponent] : head(term, last)) {
        if (exponent < 0) lowest[atom] = std::min(lowest[atom], exponent);
      }
    }
    for (const auto& [atom, exponent] : lowest) take_power(group, product, atom, exponent);
  }

  /// Moves the common factor of the terms, and the sign of the first term, into the product.
  void take_common_factors(Group group, Product& product, bool with_number) {
    for (const auto& [atom, first] : Powers(group[0].powers)) {
      long lowest = first;
      for (std::size_t i = 1; i < group.size() && lowest > 0; ++i) {
        lowest = std::min(lowest, exponent_in(group[i].powers, atom));
      }
      if (lowest > 0) take_power(group, product, atom, lowest);
    }
    long lowest = group[0].p_exponent;
    Rational content = with_number ? 0 : 1;
    for (const Term& term : group) {
      lowest = std::min(lowest, term.p_exponent);
      if (!with_number || (content.is_one() && term.coefficient.is_whole())) continue;
      fmpq_gcd(content.get(), content.get(), term.coefficient.get());
    }
    if (has_exponential(group)) lowest = 0;
    if (group[0].coefficient.sign() < 0) content = -content;
    product.p_exponent += lowest;
    product.number *= content;
    for (Term& term : group) term.p_exponent -= lowest;
    if (content.is_one()) return;
    const Rational inverse = 1 / content;
    for (Term& term : group) term.coefficient *= inverse;
  }

  [[nodiscard]] bool has_exponential(Group group) const {
    return std::any_of(group.begin(), group.end(), [&](const Term& term) {
      return !term.powers.empty() && kind_of(term.powers.back()) == AtomKind::exponential;
    });
  }

  /// Collects the terms by their heads at this level, and adds one product to the sum for each.
  void add_collected(Expression& sum, Group group, AtomKind level) {
    while (!group.empty()) {
      const auto first = head(group[0], level);
      const auto end = std::find_if(group.begin(), group.end(), [&](const Term& term) {
        return !std::ranges::equal(head(term, level), first);
      });
      const Group part(group.begin(), end);
      group = group.subspan(part.size());

      Product product;
      product.powers.assign(first.begin(), first.end());
      for (Term& term : part) {
        term.powers.erase(term.powers.begin(), term.powers.begin() + std::ssize(product.powers));
      }
      if (level != AtomKind::exponential && product.powers.empty()) {
        if (level != AtomKind::basis) take_denominators(part, product, AtomKind::parameter);
        if (product.powers.empty()) {
          add_collected(sum, part, next(level));
          continue;
        }
      }
      add_product(sum, part, next(level), std::move(product));
    }
  }

  static AtomKind next(AtomKind level) {
    return level == AtomKind::exponential ? level
                                          : static_cast<AtomKind>(static_cast<int>(level) + 1);
  }

  /// sum += product * (the sum of the group), with the group's common factor taken out.
  void add_product(Expression& sum, Group group, AtomKind level, Product product) {
    allow_interrupt();
    if (group.size() == 1) {
      for (const auto& [atom, exponent] : group[0].powers) divide(product.powers, atom, -exponent);
      product.number *= group[0].coefficient;
      product.p_exponent += group[0].p_exponent;
      add_written(sum, std::move(product));
      return;
    }
    const bool same_atoms = std::all_of(group.begin(), group.end(), [&](const Term& term) {
      return term.powers == group[0].powers;
    });
    take_denominators(group, product, AtomKind::parameter);
    const bool has_denominator = std::any_of(product.powers.begin(), product.powers.end(),
                                             [](const auto& power) { return power.second < 0; });
    take_common_factors(group, product, same_atoms || (has_denominator && !has_exponential(group)));
    if (same_atoms && add_polynomial(sum, group, product)) return;
    Expression inner = Expression::of(Kind::sum);
    if (same_atoms) {
      for (Term& term : group) add_product(inner, {&term, 1}, level, {});
    } else {
      add_collected(inner, group, level);
    }
    product.sums.push_back(std::move(inner));
    add_written(sum, std::move(product));
  }

  /// sum += product * f, for a group that is a primitive f in Z[p]. False if f is too sparse.
  bool add_polynomial(Expression& sum, Group group, Product& product) {
    if (group[0].p_exponent > 100 * std::ssize(group) + 1000) return false;
    IntegerPolynomial f;
    const long length = group[0].p_exponent + 1;
    fmpz_poly_fit_length(f.get(), length);
    for (const Term& term : group) {
      fmpz* coefficient = f.get()->coeffs + term.p_exponent;
      fmpz_add(coefficient, coefficient, term.coefficient.numerator());
    }
    _fmpz_poly_set_length(f.get(), length);
    _fmpz_poly_normalise(f.get());
    if (!is_zero(f)) add_primitive(sum, std::move(f), product);
    return true;
  }

  /// sum += product * f, for a primitive f in Z[p].
  void add_primitive(Expression& sum, IntegerPolynomial f, Product& product) const {
    std::vector<Factor<IntegerPolynomial>> factors;
    if (factor_) {
      factors = shortest_factors(std::move(f));
    } else {
      factors.push_back({std::move(f), 1});
    }
    const bool alone =
        product.powers.empty() && product.p_exponent == 0 && product.number.is_whole();
    if (alone && factors.size() == 1 && factors[0].multiplicity == 1) { // no brackets are needed
      add_written_out(sum, factors[0].base * Integer::copy_of(product.number.numerator()));
      return;
    }
    for (const auto& [base, multiplicity] : factors) {
      Expression written = Expression::of(Kind::sum);
      add_written_out(written, base);
      product.polynomials.push_back(power_of(std::move(written), multiplicity));
    }
    add_written(sum, std::move(product));
  }

  /// Absorbs the product's powers of the base: p^(2k) p^(-3) is p^(2k-3), 2^(2k) / 8 is 2^(2k-3).
  /// Returns the resulting power, and whether it belongs in the denominator.
  std::pair<Expression, bool> exponential(const Atom& atom, Product& product) const {
    long shift = 0;
    if (atom.written.kind == Kind::symbol && atom.written.text == "p") {
      shift = std::exchange(product.p_exponent, 0);
    } else if (atom.written.kind == Kind::number && !atom.written.is_number("0")) {
      const Integer base = Integer::from_digits(atom.written.text);
      fmpq* number = product.number.get();
      shift = fmpz_remove(fmpq_numref(number), fmpq_numref(number), base.get()) -
              fmpz_remove(fmpq_denref(number), fmpq_denref(number), base.get());
    }
    Expression exponent = arrange(atom.exponent + shift, false);
    const bool divisor = exponent.kind == Kind::sum && exponent.operands[0].inverted;
    if (divisor) exponent = arrange(-atom.exponent - shift, false);
    return {Expression::power(atom.written, std::move(exponent)), divisor};
  }

  /// A fast path for a whole number times one symbol, as most terms are. False for other products.
  bool add_simple(Expression& sum, const Product& product) const {
    if (product.powers.size() != 1 || product.powers[0].second != 1 || product.p_exponent != 0 ||
        !product.polynomials.empty() || !product.sums.empty() || !product.number.is_whole() ||
        kind_of(product.powers[0]) == AtomKind::exponential) {
      return false;
    }
    add_multiple(sum, product.number.numerator(), all_.atoms[product.powers[0].first].written);
    return true;
  }

  /// The factors of a product in the order in which they are written.
  struct Fraction {
    std::vector<Expression> above;
    std::vector<Expression> below;
    std::vector<Expression> after; ///< the variables of the collection, as X^2 in (a/b) X^2

    void add(Expression factor, bool is_divisor) {
      std::vector<Expression>& side = is_divisor ? below : above;
      side.push_back(std::move(factor));
    }
  };

  /// Puts |number| in front of the factors, unless it is 1.
  static void add_number(std::vector<Expression>& side, const fmpz* number) {
    if (fmpz_is_pm1(number) != 0) return;
    side.insert(side.begin(), digits_of(number));
  }

  void add_atoms(Fraction& fraction, const Powers& powers) const {
    const AtomKind outermost =
        powers.empty() ? AtomKind::variable : std::min(kind_of(powers[0]), AtomKind::variable);
    for (const AtomKind level : {AtomKind::parameter, AtomKind::variable, AtomKind::basis}) {
      for (const auto& [atom, exponent] : powers) {
        if (all_.atoms[atom].kind != level) continue;
        Expression factor = power_of(all_.atoms[atom].written, std::abs(exponent));
        if (exponent > 0 && level == outermost) {
          fraction.after.push_back(std::move(factor));
        } else {
          fraction.add(std::move(factor), exponent < 0);
        }
      }
    }
  }

  void add_written(Expression& sum, Product product) const {
    if (add_simple(sum, product)) return;
    const bool negative = product.number.sign() < 0;
    Fraction fraction;
    auto& [above, below, after] = fraction;
    for (const auto& power : product.powers) {
      if (kind_of(power) != AtomKind::exponential) continue;
      auto [written, is_divisor] = exponential(all_.atoms[power.first], product);
      fraction.add(std::move(written), is_divisor);
    }
    if (product.p_exponent != 0) {
      fraction.add(power_of(Expression::symbol("p"), std::abs(product.p_exponent)),
                   product.p_exponent < 0);
    }
    add_number(above, product.number.numerator());
    add_number(below, product.number.denominator());
    for (Expression& f : product.polynomials) above.push_back(std::move(f));
    add_atoms(fraction, product.powers);
    for (Expression& inner : product.sums) above.push_back(std::move(inner));
    if (above.empty()) std::swap(above, after);
    if (above.empty()) above.push_back(Expression::number("1"));

    Expression written = Expression::of(Kind::product);
    written.operands.reserve(above.size() + below.size() + after.size());
    for (auto* side : {&above, &below, &after}) {
      for (Expression& factor : *side) written.add(std::move(factor), side == &below);
    }
    sum.add(std::move(written).unwrapped(), negative);
  }

  bool factor_;
  Terms all_;
};

Terms terms_of(const GiNaC::ex& e, bool factor) {
  return sorted_terms(e, [factor](const GiNaC::ex& part) { return arrange(part, factor); });
}

} // namespace

Expression arrange(const GiNaC::ex& e, bool factor) {
  if (const Laurent* f = as_laurent(e)) return Arranger({}, factor).in_p(*f);
  Terms terms = terms_of(e, factor);
  return terms.is_general ? arrange_general(e) : Arranger(std::move(terms), factor).whole();
}

Expression arrange_coefficient(const GiNaC::ex& e) {
  return Arranger(terms_of(e, true), true).with_common_factor();
}

} // namespace satake
