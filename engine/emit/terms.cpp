#include "emit/terms.hpp"

#include "core/text.hpp"
#include "emit/notation.hpp"
#include "emit/printer.hpp"
#include "satake/error.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <sstream>

namespace satake {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_exactly_a;

namespace {

Level level_of(const std::string& name) {
  if (index_of(name, 'm') || index_of(name, 'E') || CosetName::of(name)) return Level::basis;
  const bool variable = name == "x" || name == "y" || name == "X" || index_of(name, 'x');
  return variable ? Level::variable : Level::parameter;
}

class Collector {
public:
  explicit Collector(const std::function<Expression(const ex&)>& arrange) : arrange_(&arrange) {}

  void add_term(const ex& e) {
    Term term{1, 0, {}};
    exponentials_.clear();
    add_factor(term, e, 1);
    for (const auto& [base, exponent] : exponentials_)
      add_exponential(term, base, exponent.expand());
    if (!is_zero(term.coefficient)) result_.terms.push_back(std::move(term));
  }

  Terms finish() {
    rank_atoms();
    std::sort(result_.terms.begin(), result_.terms.end(),
              [this](const Term& a, const Term& b) { return precedes(a, b); });
    return std::move(result_);
  }

private:
  void add_factor(Term& term, const ex& e, long exponent) {
    if (is_exactly_a<GiNaC::numeric>(e)) {
      Rational value = to_rational(ex_to<GiNaC::numeric>(e));
      if (exponent != 1) fmpq_pow_si(value.get(), value.get(), exponent);
      term.coefficient *= value;
    } else if (GiNaC::is_a<GiNaC::symbol>(e)) {
      add_symbol(term, e, exponent);
    } else if (is_exactly_a<GiNaC::mul>(e)) {
      for (std::size_t i = 0; i < e.nops(); ++i) add_factor(term, e.op(i), exponent);
    } else if (is_exactly_a<GiNaC::add>(e)) {
      add_sum(term, e, exponent);
    } else if (!is_exactly_a<GiNaC::power>(e)) {
      std::ostringstream text;
      text << e;
      throw Error(
          fmt::format("cannot write {}, which is no sum, product or power", in_quotes(text.str())));
    } else if (e.op(1).info(GiNaC::info_flags::integer)) {
      add_factor(term, e.op(0), exponent * ex_to<GiNaC::numeric>(e.op(1)).to_long());
    } else {
      exponentials_[e.op(0)] += e.op(1) * exponent;
    }
  }

  template <class Make>
  void add_atom(Term& term, const ex& key, long exponent, const Make& make) {
    const auto [entry, is_new] = ids_.try_emplace(key, static_cast<int>(result_.atoms.size()));
    if (is_new) result_.atoms.push_back(make());
    term.powers.emplace_back(entry->second, exponent);
  }

  void add_symbol(Term& term, const ex& e, long exponent) {
    const std::string name = ex_to<GiNaC::symbol>(e).get_name();
    if (name == "p") return void(term.p_exponent += exponent);
    add_atom(term, e, exponent, [&] {
      return Atom{level_of(name), name == "X", Expression::symbol(name), 0, sort_key(name)};
    });
  }

  /// GiNaC chooses the sign of a sum within a product by its own order, so choose it again.
  void add_sum(Term& term, ex sum, long exponent) {
    if (sorted_terms(sum, *arrange_).terms[0].coefficient.sign() < 0) {
      sum = -sum;
      if (exponent % 2 != 0) term.coefficient = -term.coefficient;
    }
    add_atom(term, sum, exponent, [&] {
      Expression written = (*arrange_)(sum);
      const std::string key = "~" + sort_key(Printer().print(written));
      return Atom{Level::variable, false, std::move(written), 0, key};
    });
  }

  void add_exponential(Term& term, const ex& base, const ex& exponent) {
    const ex constant =
        is_exactly_a<GiNaC::add>(exponent) ? exponent.op(exponent.nops() - 1) : exponent;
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
      return Atom{Level::exponential, false, std::move(written), rest, key};
    });
  }

  void rank_atoms() {
    std::vector<Atom>& atoms = result_.atoms;
    std::vector<int> order(atoms.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](int a, int b) {
      return std::tie(atoms[a].level, atoms[a].sort_key) <
             std::tie(atoms[b].level, atoms[b].sort_key);
    });
    std::vector<int> rank(atoms.size());
    std::vector<Atom> sorted;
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
    return ((in_a ? i->second : 0) > (in_b ? j->second : 0)) !=
           result_.atoms[in_a ? i->first : j->first].ascending;
  }

  const std::function<Expression(const ex&)>* arrange_;
  Terms result_;
  std::map<ex, int, GiNaC::ex_is_less> ids_;
  GiNaC::exmap exponentials_; ///< of the current term, by base
};

} // namespace

Terms sorted_terms(const ex& e, const std::function<Expression(const ex&)>& arrange) {
  Collector collector(arrange);
  if (!is_exactly_a<GiNaC::add>(e)) collector.add_term(e);
  for (std::size_t i = 0; is_exactly_a<GiNaC::add>(e) && i < e.nops(); ++i)
    collector.add_term(e.op(i));
  return collector.finish();
}

std::string sort_key(const std::string& name) {
  constexpr std::size_t width = 8;
  std::string key;
  if (const auto coset = CosetName::of(name)) key = fmt::format("{:08}", 1'000'000 - coset->d);
  for (std::size_t at = 0; at < name.size();) {
    const std::size_t digits = std::min(name.find_first_not_of("0123456789", at), name.size()) - at;
    if (digits > 0 && digits < width) key.append(width - digits, '0');
    key.append(name, at, std::max<std::size_t>(digits, 1));
    at += std::max<std::size_t>(digits, 1);
  }
  return key;
}

} // namespace satake
