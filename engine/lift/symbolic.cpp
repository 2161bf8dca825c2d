#include "core/arthur_parameter.hpp"
#include "core/ginac.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/laurent.hpp"
#include "core/limits.hpp"
#include "core/ring.hpp"
#include "hecke/hecke_polynomial.hpp"
#include "hecke/krieg.hpp"
#include "hecke/specialisation.hpp"
#include "lift/build.hpp"
#include "lift/description.hpp"
#include "lift/from_values.hpp"
#include "lift/spherical.hpp"
#include "satake/error.hpp"
#include "satake/symbol.hpp"

#include <fmt/format.h>
#include <ginac/ginac.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace satake {
namespace {

constexpr int most_atoms = 16;

/// A Laurent polynomial in some atoms over Z[p, 1/p]. GiNaC is a hundred times slower at this, and
/// cannot cancel p^(2k) against p^k p^k.
struct InAtoms : RingOperators<InAtoms> {
  InAtoms(long number = 0) : InAtoms(Laurent(number)) {}
  InAtoms(const Integer& number) : InAtoms(Laurent(number)) {}
  explicit InAtoms(const Laurent& coefficient, int atom = 0, int exponent = 0) {
    add_term(terms, generator(most_atoms - 1, atom, exponent), coefficient);
  }

  InAtoms& operator+=(const InAtoms& b) {
    add_multiple(terms, 1, b.terms);
    return *this;
  }
  InAtoms& operator-=(const InAtoms& b) {
    add_multiple(terms, -1, b.terms);
    return *this;
  }
  InAtoms& operator*=(const InAtoms& b) {
    terms = terms * b.terms;
    return *this;
  }

  Combination<Laurent> terms;
};

/// The atoms are the values, and p^k for each symbol k of the weight.
class Atoms {
public:
  explicit Atoms(const LiftDescription& lift) { values_.p = lift.p; }

  InAtoms operator()(const GiNaC::ex& term, int exponent = 1) {
    const GiNaC::ex atom = term.subs(symbol("p") == values_.prime());
    const auto is_it = [&](const GiNaC::ex& other) { return other.is_equal(atom); };
    const auto place = std::ranges::find_if(atoms_, is_it) - atoms_.begin();
    if (place == std::ssize(atoms_)) atoms_.push_back(atom);
    limit::require("the number of symbols in a lift", static_cast<double>(atoms_.size()),
                   most_atoms);
    return InAtoms(1, static_cast<int>(place), exponent);
  }

  InAtoms power_of_p(const GiNaC::ex& exponent) {
    const GiNaC::ex linear = exponent.expand();
    InAtoms result(Laurent::power_of_p(constant_term(linear).to_long()));
    for (auto part = linear.preorder_begin(); part != linear.preorder_end(); ++part) {
      if (!GiNaC::is_a<GiNaC::symbol>(*part)) continue;
      const int multiple = GiNaC::ex_to<GiNaC::numeric>(linear.coeff(*part, 1)).to_int();
      result *= (*this)(GiNaC::pow(symbol("p"), *part), multiple);
    }
    return result;
  }

  [[nodiscard]] GiNaC::ex formula(const InAtoms& f) const {
    GiNaC::exvector terms;
    for (const auto& [exponents, coefficient] : f.terms) {
      GiNaC::ex monomial = 1;
      for (std::size_t i = 0; i < atoms_.size(); ++i) {
        if (exponents[i] != 0) monomial *= GiNaC::pow(atoms_[i], exponents[i]);
      }
      values_.add_terms(terms, coefficient, monomial.expand());
    }
    return GiNaC::add(terms);
  }

private:
  Specialisation values_;
  GiNaC::exvector atoms_;
};

void require_short_formulas(const LiftDescription& lift) {
  const double n = lift.genus;
  if (lift.kind != "arthur") {
    limit::require_genus("a lift with symbols", lift.genus,
                         lift.summands.empty() ? limit::symbolic_parameters : limit::symbolic_lift);
    Specialisation values;
    values.p = lift.p;
    values.scalar_exponent = GiNaC::add(lift.weight);
    values.require_within_limits({.terms = std::pow(n, 4), .scalar_degree = 1, .p_degree = n * n});
    return;
  }
  std::map<std::string, int> degrees;
  for (const Summand& pi : lift.parameter()) {
    if (pi.needs_a_siegel_form()) {
      throw Error(
          fmt::format("{} has no eigenvalues as symbols; give the primes with -p", pi.name()));
    }
    const int factor = pi.rank / 2;
    for (const UsedForm& form : pi.forms_used()) degrees[symbol_of_a_p(form)] += factor * pi.d;
  }
  double work = std::pow(n, 4);
  for (const auto& entry : degrees) work *= entry.second + 1;
  limit::require("without -p, the number of elliptic forms", static_cast<double>(degrees.size()),
                 limit::symbolic_arthur_forms);
  limit::require("without -p, genus^4 times the monomials in the a_p", work,
                 limit::symbolic_arthur_work);
}

} // namespace

GiNaC::exvector symbolic_eigenvalues(const LiftDescription& lift) {
  require_short_formulas(lift);
  Atoms atoms(lift);
  const auto power = [&](const GiNaC::ex& e) { return atoms.power_of_p(e); };
  std::vector<InAtoms> values(lift.terms.size());
  std::ranges::transform(lift.terms, values.begin(), std::ref(atoms));
  const auto a_p = [&](std::size_t i, int j) {
    return i + j < values.size()
               ? values[i + j]
               : atoms(symbol(symbol_of_a_p(lift.summands[i].pi.forms_used()[j])));
  };
  const Spherical<InAtoms> form =
      lift.summands.empty() ? with_parameters(values) : lift_from_values<InAtoms>(lift, a_p, power);

  GiNaC::exvector eigenvalues;
  for (const InAtoms& value :
       eigenvalues_of(form, scaled_krieg_matrix(lift.genus, SymbolicPrime()), power)) {
    eigenvalues.push_back(atoms.formula(value));
  }
  return eigenvalues;
}

} // namespace satake
