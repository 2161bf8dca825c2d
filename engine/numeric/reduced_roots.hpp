#pragma once

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer_polynomial.hpp"
#include "core/polynomial.hpp"
#include "numeric/embedding.hpp"

#include <optional>
#include <utility>
#include <vector>

namespace satake {

/// Decides which roots of a polynomial over a number field are real in a complex embedding. There
/// the roots are not closed under conjugation, but those of the polynomial's norm to Q are.
class RealRoots {
public:
  /// The polynomial is the product of these squarefree factors.
  RealRoots(const std::vector<Polynomial<Algebraic>>& factors, const Embeddings& embeddings);

  /// True proves that the root in this ball is real. If it is, a small enough ball gives true.
  [[nodiscard]] bool holds_a_real_root(const ComplexBall& y) const;

private:
  Balls roots_; ///< disjoint, with one for each distinct root of the norm
};

/// A root y = alpha + 1/alpha. If it is real, its imaginary part is exactly zero.
struct Root {
  ComplexBall y;
  int multiplicity = 1;
  bool on_circle = false; ///< whether y lies in [-2, 2], decided exactly
};

/// The roots of a reduced polynomial. The exact work is done once for all embeddings.
class ReducedRoots {
public:
  explicit ReducedRoots(Polynomial<Algebraic> f) : whole_(std::move(f)) {}

  [[nodiscard]] const Polynomial<Algebraic>& polynomial() const { return whole_; }

  /// The distinct roots by decreasing real, then imaginary part. Nothing if `accuracy` is too low.
  std::optional<std::vector<Root>> at(const Embedding& embedding, slong accuracy);

  /// Whether every y lies in [-2, 2], so that every alpha is on the unit circle. It is exact.
  bool are_on_circle(const Embedding& embedding);
  /// The accuracy at which values that still overlap count as tied. Call `at` first.
  [[nodiscard]] slong ties() const { return ties_; }

private:
  void split_off_exact_roots();
  bool isolate(std::vector<Root>& roots, const Embedding& embedding, slong accuracy);
  bool is_proven_real(const ComplexBall& y, const Embedding& embedding);

  Polynomial<Algebraic> whole_;
  std::vector<Root> exact_roots_; ///< among 2, 0 and -2, where no ball could decide
  std::vector<Factor<Polynomial<Algebraic>>> factors_; ///< of f without the roots 2, 0 and -2
  bool squarefree_ = false;
  bool rational_ = true;
  std::optional<RealRoots> real_roots_; ///< made when a complex embedding first needs it
  slong ties_ = 0;
  std::vector<Balls> latest_; ///< each factor's latest roots, as seeds for a higher accuracy
  slong latest_accuracy_ = 0;
};

/// Whether the orbit sums m_0 ... m_n are those of a tempered row, in each embedding.
std::vector<bool> tempered_in_each(const std::vector<Algebraic>& m, const Embeddings& embeddings);

} // namespace satake
