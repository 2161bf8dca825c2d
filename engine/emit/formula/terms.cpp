#include "emit/formula/terms.hpp"

#include "core/expression.hpp"
#include "core/flint.hpp"
#include "core/general.hpp"
#include "core/ginac.hpp"
#include "core/interrupt.hpp"
#include "core/rational.hpp"
#include "core/text.hpp"
#include "emit/formula/notation.hpp"
#include "emit/formula/printer.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>
#include <ginac/ginac.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <numeric>
#include <sstream>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace satake {

using GiNaC::ex;
using GiNaC::ex_to;

namespace {

AtomKind kind_of(const std::string& name) {
  if (index_of(name, 'm') || index_of(name, 'E') || CosetName::of(name)) return AtomKind::basis;
  const bool variable = name == "x" || name == "y" || name == "X" || index_of(name, 'x');
  return variable ? AtomKind::variable : AtomKind::parameter;
}

bool has_only_parameters(const Expression& e) {
  return e.kind == Expression::Kind::symbol
             ? kind_of(e.text) == AtomKind::parameter
             : std::all_of(e.operands.begin(), e.operands.end(), has_only_parameters);
}

class Collector {
public:
  explicit Collector(const std::function<Expression(const ex&)>& arrange) : arrange_(&arrange) {}

  void add_terms(const ex& e) {
    if (!is<GiNaC::add>(e)) {
      add_term(e, 1);
      return;
    }
    result_.terms.reserve(e.nops());
    for (const GiNaC::expair& pair : stored_pairs(e)) add_term(pair.rest, pair.coeff);
    add_term(1, stored_number(e));
  }

  Terms finish() {
    rank_atoms();
    std::sort(result_.terms.begin(), result_.terms.end(),
              [this](const Term& a, const Term& b) { return precedes(a, b); });
    return std::move(result_);
  }

private:
  void add_term(const ex& e, const ex& coefficient) {
    allow_interrupt();
    Term term{.coefficient = to_rational(ex_to<GiNaC::numeric>(coefficient))};
    exponentials_.clear();
    add_factor(term, e, 1);
    for (const auto& [base, exponent] : exponentials_) {
      add_exponential(term, base, exponent.expand());
    }
    if (!is_zero(term.coefficient)) result_.terms.push_back(std::move(term));
  }

  void add_factor(Term& term, const ex& e, long exponent) {
    if (is<GiNaC::power>(e)) {
      add_power(term, e.op(0), e.op(1), exponent);
    } else if (is<GiNaC::mul>(e)) {
      term.powers.reserve(e.nops());
      for (const GiNaC::expair& pair : stored_pairs(e)) {
        add_power(term, pair.rest, pair.coeff, exponent);
      }
      add_factor(term, stored_number(e), exponent);
    } else if (is<GiNaC::numeric>(e)) {
      Rational value = to_rational(ex_to<GiNaC::numeric>(e));
      if (exponent != 1) fmpq_pow_si(value.get(), value.get(), exponent);
      if (value != 1) term.coefficient *= value;
    } else if (is<GiNaC::symbol>(e)) {
      add_symbol(term, e, exponent);
    } else if (is<GiNaC::add>(e)) {
      add_sum(term, e, exponent);
    } else if (!general::function_name(e).empty()) {
      result_.is_general = true;
    } else {
      refuse_to_write(e);
    }
  }

  void add_power(Term& term, const ex& base, const ex& inner, long outer) {
    if (is<GiNaC::numeric>(inner) && ex_to<GiNaC::numeric>(inner).is_integer()) {
      add_factor(term, base, outer * ex_to<GiNaC::numeric>(inner).to_long());
    } else {
      exponentials_[base] += inner * outer;
    }
  }

  template <class Make>
  void add_atom(Term& term, const ex& key, long exponent, const Make& make) {
    const auto [entry, is_new] = ids_.try_emplace(key, static_cast<int>(result_.atoms.size()));
    // Reserve, since a growing vector would copy each atom's tree: moving a GiNaC::ex may throw.
    if (result_.atoms.empty()) result_.atoms.reserve(result_.terms.capacity());
    if (is_new) result_.atoms.push_back(make());
    term.powers.emplace_back(entry->second, exponent);
  }

  void add_symbol(Term& term, const ex& e, long exponent) {
    const std::string name = ex_to<GiNaC::symbol>(e).get_name();
    if (name == "p") {
      term.p_exponent += exponent;
      return;
    }
    add_atom(term, e, exponent, [&] {
      return Atom{.kind = kind_of(name),
                  .ascending = name == "X",
                  .written = Expression::symbol(name),
                  .sort_key = sort_key(name)};
    });
  }

  /// Adds a factor that is a sum, with its first term made positive: GiNaC's sign varies by run.
  void add_sum(Term& term, const ex& sum, long exponent) {
    add_atom(term, sum, exponent, [&] {
      Expression written = (*arrange_)(sum);
      const bool negative = written.kind == Expression::Kind::sum && written.operands[0].inverted;
      if (negative) {
        negated_.insert(sum);
        for (Expression& operand : written.operands) operand.inverted = !operand.inverted;
        written = std::move(written).unwrapped();
      }
      const AtomKind kind = has_only_parameters(written) ? AtomKind::parameter : AtomKind::variable;
      std::string key =
          "~" + sort_key(Printer().print(written.operands.empty() ? written : written.operands[0]));
      return Atom{.kind = kind, .written = std::move(written), .sort_key = std::move(key)};
    });
    if (exponent % 2 != 0 && negated_.contains(sum)) term.coefficient = -term.coefficient;
  }

  void add_exponential(Term& term, const ex& base, const ex& exponent) {
    const ex constant = is<GiNaC::add>(exponent) ? exponent.op(exponent.nops() - 1) : exponent;
    const bool splits = constant.info(GiNaC::info_flags::integer);
    if (splits) add_factor(term, base, ex_to<GiNaC::numeric>(constant).to_long());
    const ex rest = splits ? exponent - constant : exponent;
    if (rest.is_zero()) return;
    add_atom(term, GiNaC::lst{base, rest}, 1, [&] {
      // Larger powers first: compare the exponents where every symbol is large.
      const Terms parts = sorted_terms(rest, *arrange_);
      const double size = std::clamp(fmpq_get_d(parts.terms[0].coefficient.get()), -1e9, 1e9);
      Expression written = (*arrange_)(base);
      const std::string key = fmt::format("{:020.3f}{}{}", 2e9 - size, Printer().print(written),
                                          Printer().print((*arrange_)(rest)));
      return Atom{.kind = AtomKind::exponential,
                  .written = std::move(written),
                  .exponent = rest,
                  .sort_key = key};
    });
  }

  void rank_atoms() {
    std::vector<Atom>& atoms = result_.atoms;
    std::vector<int> order(atoms.size());
    std::iota(order.begin(), order.end(), 0);
    const auto key = [&](int id) { return std::tie(atoms[id].kind, atoms[id].sort_key); };
    const auto in_full = [&](int id) { return sort_key(Printer().print(atoms[id].written)); };
    std::sort(order.begin(), order.end(), [&](int a, int b) { // a sum's key is its first term
      return key(a) != key(b) ? key(a) < key(b) : in_full(a) < in_full(b);
    });
    std::vector<int> rank(atoms.size());
    std::vector<Atom> sorted;
    sorted.reserve(atoms.size());
    for (const int id : order) {
      rank[id] = static_cast<int>(sorted.size());
      sorted.push_back(std::move(atoms[id]));
    }
    atoms = std::move(sorted);
    for (Term& term : result_.terms) {
      for (auto& power : term.powers) power.first = rank[power.first];
      std::sort(term.powers.begin(), term.powers.end());
    }
  }

  /// Lexicographic in the exponents, where an atom that is absent has the exponent 0.
  [[nodiscard]] bool precedes(const Term& a, const Term& b) const {
    const auto [i, j] =
        std::mismatch(a.powers.begin(), a.powers.end(), b.powers.begin(), b.powers.end());
    const bool in_a = i != a.powers.end() && (j == b.powers.end() || i->first <= j->first);
    const bool in_b = j != b.powers.end() && (i == a.powers.end() || j->first <= i->first);
    if (!in_a && !in_b) return a.p_exponent > b.p_exponent;
    const bool is_higher = (in_a ? i->second : 0) > (in_b ? j->second : 0);
    const Atom& first_difference = result_.atoms[in_a ? i->first : j->first];
    return is_higher != first_difference.ascending;
  }

  const std::function<Expression(const ex&)>* arrange_;
  Terms result_;
  std::map<ex, int, GiNaC::ex_is_less> ids_;
  GiNaC::exset negated_;
  GiNaC::exmap exponentials_; ///< of the current term, by base
};

} // namespace

Terms sorted_terms(const ex& e, const std::function<Expression(const ex&)>& arrange) {
  Collector collector(arrange);
  collector.add_terms(e);
  return collector.finish();
}

void refuse_to_write(const ex& e) {
  std::ostringstream text;
  text << e;
  throw Error(
      fmt::format("cannot write {}, which is no sum, product or power", in_quotes(text.str())));
}

std::string sort_key(const std::string& name) {
  constexpr std::size_t width = 8;
  constexpr std::size_t longest_read = 200;
  if (name.size() > longest_read) return name;
  std::string key;
  if (const auto coset = CosetName::of(name)) {
    key = fmt::format("{:08}", 1'000'000 - coset->d);
    for (std::size_t i = 0; coset->stem == "chi" && i < coset->a.size(); ++i) {
      key += fmt::format("{:08}", 2'000'000 - coset->a[i]); // the highest weight first
    }
  }
  for (std::size_t at = 0; at < name.size();) {
    const std::size_t digits = std::min(name.find_first_not_of("0123456789", at), name.size()) - at;
    if (digits > 0 && digits < width) key.append(width - digits, '0');
    key.append(name, at, std::max<std::size_t>(digits, 1));
    at += std::max<std::size_t>(digits, 1);
  }
  return key;
}

} // namespace satake
