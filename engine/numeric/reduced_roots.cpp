#include "numeric/reduced_roots.hpp"

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/polynomial.hpp"
#include "hecke/euler.hpp"
#include "numeric/embedding.hpp"
#include "numeric/isolate.hpp"
#include "numeric/tempered_roots.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace satake {
namespace {

/// Whether a real y other than -2 and 2 lies in (-2, 2). Nothing if its ball is too wide to tell.
std::optional<bool> is_inside(const ComplexBall& y) {
  Magnitude bound;
  arb_get_mag(bound.get(), y.re());
  if (mag_cmp_2exp_si(bound.get(), 1) < 0) return true;
  RealBall excess;
  arb_abs(excess.get(), y.re());
  arb_sub_ui(excess.get(), excess.get(), 2, MAG_BITS);
  if (arb_contains_zero(excess.get()) != 0) return std::nullopt;
  return arb_is_negative(excess.get()) != 0;
}

} // namespace

void ReducedRoots::split_off_exact_roots() {
  Polynomial<Algebraic> f = whole_;
  rational_ = !field_of(f);
  for (const Algebraic& a : f) ties_ = std::max(ties_, accuracy_for_ties(bit_size(a)));
  for (const long y : {2, 0, -2}) {
    int multiplicity = 0;
    const auto is_root = [&] { return is_zero(y == 0 ? f[0] : evaluate(f, Algebraic(y))); };
    for (; degree(f) > 0 && is_root(); ++multiplicity) {
      f = divide_by_monic(f, {-y, 1});
    }
    if (multiplicity == 0) continue;
    exact_roots_.push_back({.multiplicity = multiplicity, .on_circle = true});
    acb_set_si(exact_roots_.back().y.get(), y);
  }
  if (degree(f) > 0) factors_.push_back({std::move(f), 1});
}

bool ReducedRoots::isolate(std::vector<Root>& roots, const Embedding& embedding, slong accuracy) {
  const bool real = rational_ || embedding.is_real();
  // A higher accuracy than last time is a second try in the same embedding.
  if (accuracy <= latest_accuracy_) latest_.clear();
  latest_.resize(factors_.size());
  const slong before = std::exchange(latest_accuracy_, accuracy);
  for (std::size_t i = 0; i < factors_.size(); ++i) {
    const int n = degree(factors_[i].base);
    const Balls f = embedding(factors_[i].base, working_precision(accuracy, n));
    std::optional<Balls> found;
    if (!latest_[i].empty()) {
      found = refine_roots(f, real, std::move(latest_[i]), working_precision(before, n), accuracy);
    }
    if (!found && squarefree_) found = isolate_roots(f, real, accuracy);
    if (!found && !squarefree_) found = isolate_roots_quickly(f, real, accuracy);
    latest_[i] = found && n > 2 && squarefree_ ? *found : Balls();
    if (!found) return false;
    for (ComplexBall& y : *found) {
      roots.push_back({.y = std::move(y), .multiplicity = factors_[i].multiplicity});
    }
  }
  return true;
}

bool ReducedRoots::is_proven_real(const ComplexBall& y, const Embedding& embedding) {
  if (!real_roots_) {
    std::vector<Polynomial<Algebraic>> bases;
    bases.reserve(factors_.size());
    for (const auto& factor : factors_) bases.push_back(factor.base);
    real_roots_.emplace(bases, *embedding.all);
  }
  return real_roots_->holds_a_real_root(y);
}

std::optional<std::vector<Root>> ReducedRoots::at(const Embedding& embedding, slong accuracy) {
  if (exact_roots_.empty() && factors_.empty()) split_off_exact_roots();
  std::vector<Root> roots;
  roots.reserve(factors_.empty() ? 0 : factors_[0].base.size());
  // Most polynomials prove squarefree by having their roots isolated, and are never split.
  while (!isolate(roots, embedding, accuracy)) {
    if (squarefree_) return std::nullopt;
    factors_ = squarefree_factors(factors_[0].base);
    squarefree_ = true;
  }
  const bool real = rational_ || embedding.is_real();
  for (Root& root : roots) {
    if (!root.y.is_real()) {
      if (arb_contains_zero(root.y.im()) == 0) continue;
      if (real || !is_proven_real(root.y, embedding)) return std::nullopt;
      arb_zero(root.y.im());
    }
    const std::optional<bool> inside = is_inside(root.y);
    if (!inside) return std::nullopt;
    root.on_circle = *inside;
  }
  roots.insert(roots.end(), exact_roots_.begin(), exact_roots_.end());
  if (!sort_roots(roots, real, accuracy >= ties_, std::mem_fn(&Root::y))) return std::nullopt;
  return roots;
}

bool ReducedRoots::are_on_circle(const Embedding& embedding) {
  if (tempered_roots(whole_, 0)) return true;
  for (slong accuracy = 64;; accuracy = doubled(accuracy)) {
    if (const auto roots = at(embedding, accuracy)) {
      return std::ranges::all_of(*roots, &Root::on_circle);
    }
  }
}

std::vector<bool> tempered_in_each(const std::vector<Algebraic>& m, const Embeddings& embeddings) {
  ReducedRoots roots(reduced_polynomial(m));
  std::vector<bool> in_each(embeddings.count());
  for (int i = 0; i < embeddings.count(); ++i) {
    in_each[i] = i > 0 && !field_of(m) ? in_each[0] : roots.are_on_circle({&embeddings, i});
  }
  return in_each;
}

} // namespace satake
