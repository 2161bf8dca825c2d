#include "hecke/existence.hpp"

#include "satake/error.hpp"

#include <fmt/core.h>

namespace satake {
namespace {

void require(bool condition, const std::string& reason) {
  if (!condition) throw Error("there is no such lift: " + reason);
}

void require_cusp_forms(long w, std::string_view formula, bool level_one) {
  require(level_one ? w % 2 == 0 && w >= 12 && w != 14 : w >= 1,
          fmt::format("it would come from an elliptic cusp form of weight {} = {}, and there is "
                      "none{}",
                      formula, w, level_one ? " of level 1" : ""));
}

} // namespace

void require_lift_exists(LiftKind kind, int n, const std::vector<long>& weight,
                         bool new_weights_are_equal, int source_genus, bool level_one) {
  const int r = kind == LiftKind::klingen ? source_genus : 0;
  require(kind != LiftKind::ikeda || n % 2 == 0,
          fmt::format("an Ikeda lift has an even genus, not {}", n));
  require(r < n, fmt::format("a Klingen lift from genus {} has a larger genus, not {}", r, n));
  require(new_weights_are_equal,
          r == 0 ? "its weight must be scalar"
                 : fmt::format("the weights after the first {} must be equal", r));
  if (weight.empty() || kind == LiftKind::parameters) return;

  const long k = weight.back();
  require(!level_one || k % 2 == 0,
          fmt::format("at level 1 the weight must be even, not {} (--level gives another)", k));
  if (kind == LiftKind::eisenstein) {
    // Past convergence, theta series or Hecke's summation still give a holomorphic form.
    require(
        k > 0 && (!level_one || k % 4 == 0 || 2 * k > n + 3),
        fmt::format("there is no holomorphic Eisenstein series of weight {} in genus {}", k, n));
  } else if (kind == LiftKind::klingen) {
    require(k > n + r + 1, fmt::format("Klingen's series converges only for a weight above "
                                       "n + r + 1 = {}",
                                       n + r + 1));
    if (r == 1) require_cusp_forms(weight[0], "k_1", level_one);
  } else if (kind == LiftKind::ikeda) {
    require_cusp_forms(2 * k - n, "2k - n", level_one);
  } else if (kind == LiftKind::miyawaki_1) {
    require_cusp_forms(2 * k - 4, "2k - 4", level_one);
    require_cusp_forms(k, "k", level_one);
  } else {
    require_cusp_forms(2 * k - 2, "2k - 2", level_one);
    require_cusp_forms(k - 2, "k - 2", level_one);
  }
}

} // namespace satake
