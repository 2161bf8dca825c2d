// With F(u) = sum b(n) G(v_n + u) / sqrt n, the functional equation says F(-u) = sign F(u). So
// each u gives a linear relation sum b(n) W(n) = 0, and so does any combination of them.
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "lfunction/certified/kernel.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <map>
#include <memory>
#include <set>
#include <vector>

namespace satake {

struct Relation {
  Reals weights;  ///< W(0) = 0, W(1), ...
  Magnitude tail; ///< bounds the sum of the later terms
};

/// The relations that test an L-function, combined so that the first unknown coefficients cancel.
/// They depend only on gamma, the conductor, the growth, and which coefficients are known.
class Relations {
public:
  /// The points u = k h, and what is summed at each. Any plan gives true relations.
  struct Plan {
    struct Point {
      long k = 0;
      long left_terms = 1;  ///< of F(-u). They increase with k.
      long right_terms = 1; ///< of F(u), which are no more
    };
    std::shared_ptr<const Kernel> kernel;
    std::vector<Point> points;
  };

  /// The `searched` primes count as known. A search needs more relations than a verdict does.
  Relations(const LData& data, const std::set<long>& searched, double growth, bool has_a_search);
  Relations(const LData& data, const std::set<long>& searched, double growth, const Plan& plan);

  /// The relations for this sign. Empty if far too few coefficients are known.
  [[nodiscard]] const std::vector<Relation>& of_sign(int sign) const;
  /// Whether the first point alone refutes these coefficients, as it mostly does for a wrong sign.
  /// It needs no combinations.
  [[nodiscard]] bool refutes_at_once(const Reals& b, int sign) const;
  /// The last n that has a weight.
  [[nodiscard]] long last() const { return last_; }
  [[nodiscard]] slong precision() const { return precision_; }
  /// Null if there are no relations.
  [[nodiscard]] const std::shared_ptr<const Kernel>& kernel() const { return kernel_; }

private:
  /// F(-u) and F(u).
  struct Point {
    Relation left;
    Relation right;
  };

  std::shared_ptr<const Kernel> kernel_;
  std::vector<Point> points_;
  std::vector<long> unknown_;
  Magnitude noise_; ///< about what the kernel's error adds to a sum
  long last_ = 1;
  slong precision_ = 64;
  mutable std::map<int, std::vector<Relation>> by_sign_;
};

} // namespace satake
