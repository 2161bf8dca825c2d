#include "lift/existence.hpp"

#include "satake/error.hpp"

#include <fmt/format.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satake {
namespace {

void require(bool condition, const std::string& reason) {
  if (!condition) throw Error("there is no such lift: " + reason);
}

/// A weight, if it is a number.
using Weight = std::optional<long>;

Weight plus(Weight k, long shift) { return k ? Weight(*k + shift) : k; }
Weight twice(Weight k) { return k ? Weight(2 * *k) : k; }

void require_cusp_forms(const LiftType& type, Weight weight, std::string_view formula) {
  if (!weight) return;
  const long w = *weight;
  require(type.level_one ? w % 2 == 0 && w >= 12 && w != 14 : w >= 1,
          fmt::format("it would come from an elliptic cusp form of weight {} = {}, and there is "
                      "none{}",
                      formula, w, type.level_one ? " of level 1" : ""));
}

/// Requires k_first = ... = k_last.
void require_equal_weights(const LiftType& type, int first, int last) {
  for (int i = first; i < last; ++i) {
    require(!type.weight_falls[i - 1],
            first == 1 && last == type.n
                ? "its weight must be scalar"
                : fmt::format("its weights k_{} to k_{} must be equal", first, last));
  }
}

void require_even_at_level_one(const LiftType& type) {
  const long k = type.weight.back().value_or(0);
  require(!type.level_one || k % 2 == 0,
          fmt::format("at level 1 the weight must be even, not {} (--level gives another)", k));
}

/// Siegel's Phi operator, applied n - r times, must leave a form of genus r that is not 0.
void require_series(const LiftType& type) {
  const int r = type.source_genus;
  require(r < type.n,
          fmt::format("a Klingen lift from genus {} has a larger genus, not {}", r, type.n));
  require_equal_weights(type, r + 1, type.n);
  if (r == 1) require_cusp_forms(type, type.weight[0], "k_1");
  if (!type.weight.back()) return;

  const long k = *type.weight.back();
  require(k > 0 || (k == 0 && r == 0),
          fmt::format("only the constants are holomorphic forms of weight {}",
                      k == 0 ? "0" : "0 or less"));
  require_even_at_level_one(type);
  if (!type.level_one) return;
  require(r > 0 || k != 2, "there is no holomorphic Eisenstein series of weight 2 and level 1");
  require(2 * k >= type.n || k % 4 == 0,
          fmt::format("below the weight n/2 every form is a sum of theta series, and at level 1 "
                      "their weights are multiples of 4, which {} is not",
                      k));
}

void require_ikeda(const LiftType& type) {
  require(type.n % 2 == 0, fmt::format("an Ikeda lift has an even genus, not {}", type.n));
  require_equal_weights(type, 1, type.n);
  require_even_at_level_one(type);
  require_cusp_forms(type, plus(twice(type.weight[0]), -type.n), "2k - n");
}

/// Type I has a weight (l, k, k), and type II (k, k, l).
void require_miyawaki(const LiftType& type) {
  const std::vector<Weight>& k = type.weight;
  const bool scalar = k[0] == k[2];
  if (type.kind == LiftKind::miyawaki_1) {
    require_equal_weights(type, 2, 3);
    require_cusp_forms(type, plus(twice(k[1]), -4), "2k - 4");
    require_cusp_forms(type, k[0], scalar ? "k" : "k_1");
  } else {
    require_equal_weights(type, 1, 2);
    require_cusp_forms(type, plus(twice(k[1]), -2), "2k - 2");
    require_cusp_forms(type, plus(k[2], -2), scalar ? "k - 2" : "k_3 - 2");
  }
}

} // namespace

void require_lift_can_exist(const LiftType& type) {
  switch (type.kind) {
  case LiftKind::eisenstein:
  case LiftKind::klingen: require_series(type); break;
  case LiftKind::ikeda: require_ikeda(type); break;
  case LiftKind::miyawaki_1:
  case LiftKind::miyawaki_2: require_miyawaki(type); break;
  case LiftKind::parameters:
  case LiftKind::arthur: break;
  }
}

std::optional<std::string> note_on_convergence(const LiftType& type) {
  const bool is_series = type.kind == LiftKind::eisenstein || type.kind == LiftKind::klingen;
  const int bound = type.n + type.source_genus + 1;
  if (!is_series || type.weight.back().value_or(bound + 1) > bound) return std::nullopt;
  const bool by_theta_series = type.source_genus == 0 && *type.weight.back() % 4 == 0;
  return fmt::format("The series converges only for a weight above {}. {}", bound,
                     by_theta_series ? "The form with these eigenvalues is a sum of theta series."
                                     : "These are the eigenvalues of the form if it exists, which "
                                       "is not decided here.");
}

} // namespace satake
