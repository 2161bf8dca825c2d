#include "lift/arthur/naming.hpp"

#include "core/algebraic.hpp"
#include "core/arthur_parameter.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/limits.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "lift/arthur/matching.hpp"
#include "lift/arthur/multiplicity.hpp"
#include "lift/arthur/tiling.hpp"
#include "lift/dimension.hpp"
#include "lift/elliptic.hpp"
#include "lift/orbit.hpp"
#include "lift/recogniser.hpp"
#include "satake/error.hpp"

#include <algorithm>
#include <functional>
#include <iterator>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace satake {
namespace {

bool is_within_reach(long weight, const Integer& p, ArthurSearch search) {
  const double bits = bits_in_expansions(weight, fmpz_get_d(p.get()));
  if (search == ArthurSearch::asked) {
    return weight <= limit::elliptic_weight && bits <= limit::elliptic_bits;
  }
  return weight <= limit::elliptic_weight_unasked && bits <= limit::elliptic_bits_unasked;
}

/// The eigenform of this weight with a(1) ... a(p), valid until the thread's next call. A table's
/// primes rise, so the cached expansion at least doubles whenever it grows.
const EllipticEigenform& eigenform_reaching(long weight, long p) {
  thread_local std::map<long, EllipticEigenform> cache;
  const auto found = cache.find(weight);
  if (found != cache.end() && found->second.last() >= p) return found->second;
  const long last = found == cache.end() ? p : std::max(p, 2 * found->second.last());

  double bits = 0;
  for (const auto& [k, f] : cache) bits += bits_in_expansions(k, static_cast<double>(f.last()));
  if (bits > limit::elliptic_bits) cache.clear();
  return cache.insert_or_assign(weight, EllipticEigenform(weight, last)).first->second;
}

/// The product of x - beta^(+-j) p^((d-1)/2) over all elliptic eigenforms of the summand's weight.
Polynomial<Rational> top_of_all_eigenforms(const Summand& pi, long j, const Integer& p) {
  const long w = pi.elliptic_weight() - 1;
  const EllipticEigenform& f = eigenform_reaching(w + 1, fmpz_get_si(p.get()));
  const Algebraic a_p = f.coefficient(fmpz_get_si(p.get()));
  Algebraic trace = a_p; // p^(jw/2) (beta^j + beta^(-j))
  Algebraic previous = 2;
  for (long i = 1; i < j; ++i) {
    previous = std::exchange(trace, a_p * trace - previous * Algebraic(power(p, w)));
  }
  trace *= power(p, (pi.d - 1 - j * w) / 2);
  const Polynomial<Rational> traces = characteristic_polynomial(trace, f.field());
  // x^e traces(x + p^(d-1) / x), by Horner's rule.
  Polynomial<Rational> top = {1};
  for (int i = 1; i <= degree(traces); ++i) {
    top = multiply(top, {power(p, pi.d - 1), 0, 1});
    top[i] += traces[degree(traces) - i];
  }
  return top;
}

/// Renumbers the eigenforms of each weight in order of appearance: Delta_w, Delta_w', and so on.
void renumber_prime_marks(ArthurParameter& parameter) {
  std::map<std::vector<long>, std::map<int, int>> by_weight;
  for (Summand& pi : parameter) {
    for (int j = 0; const UsedForm& form :
                    pi.kind == Summand::Kind::other ? std::vector<UsedForm>() : pi.forms_used()) {
      std::map<int, int>& numbers = by_weight[form.weight];
      (j++ == 0 ? pi.prime_marks : pi.second_marks) =
          numbers.try_emplace(form.prime_marks, std::ssize(numbers)).first->second;
    }
  }
}

/// Whether a top may have a factor of degree 4 beside its roots of z = 1. Few tempered rows do.
bool may_have_a_quartic_factor(const Polynomial<Algebraic>& top) {
  if (degree(top) <= 5 || field_of(top)) return degree(top) >= 4;
  int small = 0;
  for (const auto& [base, multiplicity] : irreducible_factors(primitive_part(over_q(top)))) {
    if (base.degree() <= 4) small += base.degree() * multiplicity;
  }
  return small >= 4;
}

/// Takes named summands out of the blocks, as long as the rest still fits the weight.
class BlockNamer {
public:
  BlockNamer(std::vector<Block> blocks, const std::vector<long>& weight, Integer p)
      : blocks_(std::move(blocks)), p_(std::move(p)) {
    if (weight.empty()) return;
    numbers_ = numbers_of(weight);
    if (!can_tile(*numbers_, open_summands())) numbers_.reset();
  }

  void take_elliptic_forms(ArthurSearch search) {
    if (!numbers_) return;
    const std::set<long, std::greater<>> tops(numbers_->begin(), numbers_->end());
    for (Block& block : blocks_) {
      for (const long top : tops) {
        const long doubled = 2 * top - (block.d - 1);
        const Summand pi = block.d % 2 == 0 ? Summand::elliptic(doubled, block.d)
                                            : Summand::symmetric_square(doubled / 2, block.d);
        if (cusp_form_dimension(pi.elliptic_weight()) == 0 || !fits(pi)) continue;
        if (is_within_reach(pi.elliptic_weight(), p_, search)) {
          take_each_copy(block, pi);
        } else {
          named_.is_cut_short = true;
        }
      }
    }
  }

  /// Takes out Delta_w x Delta_v, Lambda* Delta_{w,v} and Sym^4 Delta_w.
  void take_larger_summands(const SourceOf& sources) {
    if (!numbers_) return;
    const std::set<long, std::greater<>> tops(numbers_->begin(), numbers_->end());
    for (Block& block : blocks_) {
      if (block.d % 2 == 0 || !may_have_a_quartic_factor(block.top)) continue;
      for (const long first : tops) {
        for (const long second : tops) {
          if (second >= first || 2 * second < block.d) continue;
          for (const Summand& pi :
               larger_summands(2 * first - block.d + 1, 2 * second - block.d + 1, block.d)) {
            if (fits(pi)) within_limits([&] { return take_if_computed(block, pi, sources); });
          }
        }
      }
    }
  }

  /// Takes out the trivial summands [d]. A nontrivial pi of odd rank has z = 1 too, with a further
  /// pair of roots. So it takes a surplus of z = 1, and either no other root or weights that fit
  /// two.
  void take_trivial_summands() {
    for (Block& block : blocks_) {
      if (block.d % 2 == 0) continue;
      const Summand two = {.d = block.d, .rank = 2, .weights = {0, 0}};
      while (3 * count_z_1(block) > degree(block.top) && (degree(block.top) == 1 || fits(two))) {
        block.top = *without_z_1(block.top, block.d);
        take(Summand::trivial(block.d));
      }
    }
  }

  NamedParameter finish(const SourceOf& sources) && {
    ArthurParameter open = open_summands();
    if (numbers_) fill_in_forced_weights(*numbers_, open);
    named_.tops = found_;
    for (const Summand& pi : open) {
      named_.tops.push_back({pi, std::ranges::find(blocks_, pi.d, &Block::d)->top});
      if (!sources || !is_a_form_of_genus_2(pi, sources)) named_.unknown.push_back(pi);
    }
    named_.summands.insert(named_.summands.end(), open.begin(), open.end());
    sort_summands(named_.summands);
    renumber_prime_marks(named_.summands);
    return std::move(named_);
  }

private:
  [[nodiscard]] ArthurParameter open_summands() const {
    ArthurParameter open;
    for (const auto& [d, top] : blocks_) {
      if (degree(top) > 0) open.push_back({.d = d, .rank = degree(top)});
    }
    return open;
  }

  [[nodiscard]] bool fits(const Summand& pi) const {
    ArthurParameter open = open_summands();
    const auto own = std::ranges::find(open, pi.d, &Summand::d);
    if (!numbers_ || own == open.end() || own->rank < pi.rank) return false;
    own->rank -= pi.rank;
    const std::optional<Numbers> rest = without(*numbers_, pi);
    return rest && can_tile(*rest, open);
  }

  void take(const Summand& pi) {
    if (numbers_) numbers_ = without(*numbers_, pi);
    named_.summands.push_back(pi);
  }

  [[nodiscard]] std::optional<Polynomial<Algebraic>> without_z_1(const Polynomial<Algebraic>& top,
                                                                 int d) const {
    return exact_quotient(top, {-Algebraic(power(p_, (d - 1) / 2)), 1});
  }

  [[nodiscard]] int count_z_1(const Block& block) const {
    int count = 0;
    for (auto rest = without_z_1(block.top, block.d); rest; rest = without_z_1(*rest, block.d)) {
      ++count;
    }
    return count;
  }

  [[nodiscard]] Polynomial<Algebraic> roots_from(const Block& block, const Summand& pi,
                                                 long j) const {
    const Polynomial<Rational> all = top_of_all_eigenforms(pi, j, p_);
    return gcd(block.top, Polynomial<Algebraic>(all.begin(), all.end()));
  }

  /// Whether the block may hold Sym^(j+2), whose roots include those of pi = Sym^j at every prime.
  [[nodiscard]] bool is_in_a_higher_power(const Block& block, const Summand& pi) const {
    const long j = pi.symmetric_power() + 2;
    Summand higher = {.d = pi.d, .rank = pi.rank + 2, .weights = pi.weights};
    higher.weights.insert(higher.weights.begin(), j * (pi.elliptic_weight() - 1));
    return fits(higher) && degree(roots_from(block, pi, j)) > 0;
  }

  void take_each_copy(Block& block, const Summand& pi) {
    for (bool more = !is_in_a_higher_power(block, pi); more;) {
      more = take_if_present(block, pi) && fits(pi);
    }
  }

  /// Takes pi out of the block, once for each Galois conjugate of its form that occurs there.
  bool take_if_present(Block& block, Summand pi) {
    const Polynomial<Algebraic> common = roots_from(block, pi, pi.symmetric_power());
    if (degree(common) == 0 || degree(common) % 2 == 1) return false;
    const int count = degree(common) / 2;
    Summand together = {.d = pi.d, .rank = count * pi.rank};
    std::optional<Polynomial<Algebraic>> rest = exact_quotient(block.top, common);
    for (int i = 0; i < count; ++i) {
      together.weights.insert(together.weights.end(), pi.weights.begin(), pi.weights.end());
      if (rest && pi.kind == Summand::Kind::symmetric_square) rest = without_z_1(*rest, pi.d);
    }
    if (!rest || !fits(together)) return false;
    block.top = std::move(*rest);
    for (int i = 0; i < count; ++i) {
      pi.prime_marks = prime_marks_for(pi, count == 1 ? std::optional(-common[1]) : std::nullopt);
      take(pi);
      const Polynomial<Algebraic> z_1 = {-Algebraic(power(p_, (pi.d - 1) / 2)), 1};
      if (count == 1) found_.push_back({pi, pi.rank == 2 ? common : multiply(common, z_1)});
    }
    return true;
  }

  /// Is false, and marks the search as cut short, where a form is past a limit.
  bool within_limits(const auto& search) {
    try {
      return search();
    } catch (const Error& error) {
      if (error.kind() != Error::Kind::limit) throw;
      named_.is_cut_short = true;
      return false;
    }
  }

  bool is_a_form_of_genus_2(Summand pi, const SourceOf& sources) {
    if (pi.rank != 4 || pi.d % 2 == 1 || pi.weights.empty() || pi.weights[0] == pi.weights[1]) {
      return false;
    }
    pi.kind = Summand::Kind::genus_2;
    const Block& block = *std::ranges::find(blocks_, pi.d, &Block::d);
    return non_lift_dimension(pi.forms_used()[0].weight) > 0 &&
           within_limits([&] { return top_in(block.top, pi, p_, sources).has_value(); });
  }

  bool take_if_computed(Block& block, const Summand& pi, const SourceOf& sources) {
    const std::optional<Polynomial<Algebraic>> top = top_in(block.top, pi, p_, sources);
    if (!top) return false;
    std::vector<FoundSummand> found = found_;
    found.push_back({pi, *top});
    if (!find_marks(found, p_, sources)) return false;
    found_ = std::move(found);
    block.top = *exact_quotient(block.top, *top);
    take(found_.back().pi);
    return true;
  }

  /// Tells the forms of one weight apart by beta^2 + beta^(-2), from the trace of a summand's top.
  int prime_marks_for(const Summand& pi, std::optional<Algebraic> y) {
    if (y && pi.kind == Summand::Kind::elliptic) {
      y = *y * *y * Algebraic(power(p_, 1 - pi.d)) - Algebraic(2);
    } else if (y) {
      *y *= Algebraic(power(p_, (1 - pi.d) / 2));
    }
    std::vector<std::optional<Algebraic>>& seen = forms_seen_[pi.elliptic_weight()];
    const auto index = (y ? std::ranges::find(seen, y) : seen.end()) - seen.begin();
    if (index == std::ssize(seen)) seen.push_back(y);
    return static_cast<int>(index);
  }

  std::vector<Block> blocks_; ///< without the roots of the named summands
  Integer p_;
  std::optional<Numbers> numbers_; ///< not yet used; absent unless the weight fits the blocks
  NamedParameter named_;
  std::vector<FoundSummand> found_;
  std::map<long, std::vector<std::optional<Algebraic>>> forms_seen_;
};

} // namespace

NamedParameter name_blocks(std::vector<Block> blocks, const std::vector<long>& weight,
                           const Integer& p, bool is_of_level_1, ArthurSearch search,
                           const SourceOf& sources) {
  if (blocks.empty()) return {};
  BlockNamer namer(std::move(blocks), weight, p);
  if (is_of_level_1) namer.take_elliptic_forms(search);
  if (is_of_level_1 && sources) namer.take_larger_summands(sources);
  namer.take_trivial_summands();
  return std::move(namer).finish(is_of_level_1 ? sources : SourceOf());
}

// Up to rank 5, all summands of level 1 come from genus 1 and 2, as Chenevier and Renard show.
Multiplicity multiplicity_of(const NamedParameter& named, const std::vector<long>& weight) {
  constexpr int largest_known_rank = 5;
  Multiplicity result = multiplicity_of(named.summands, weight);
  if (result.is_a_cusp_form != true) return result;
  result.reason.clear();
  for (const Summand& pi : named.unknown) {
    if (pi.rank <= largest_known_rank && !named.is_cut_short) {
      return {false, "no form of level 1 gives the roots of " + pi.name(), result.signs};
    }
    result.is_a_cusp_form.reset();
    result.reason = "it is not known whether " + pi.name() + " exists";
  }
  return result;
}

} // namespace satake
