// The image of the Hecke algebra, in the Weyl characters of Spin(2n+1).
#pragma once

#include "core/integer.hpp"
#include "core/laurent.hpp"
#include "hecke/double_coset.hpp"
#include "hecke/hecke_polynomial.hpp"

#include <cstddef>
#include <functional>
#include <map>
#include <utility>
#include <vector>

namespace satake {

/// Changes the basis of the Hecke algebra, by triangular elimination in the Weyl characters.
class BasisChanger {
public:
  explicit BasisChanger(std::function<void(long, long)> progress = {})
      : progress_(std::move(progress)) {}

  /// In every basis, an element is keyed by DoubleCoset::monomial.
  HeckePolynomial change(const HeckePolynomial& element, HeckeBasis from, HeckeBasis to);

private:
  /// A combination of characters, each keyed by 2 (weight + rho): strictly decreasing and positive.
  using Characters = Combination<Laurent>;
  /// The same by the numbers of the characters, since looking up their keys takes most of the time.
  using Numbered = std::vector<std::pair<std::size_t, Laurent>>;
  /// For each power of z, the characters with their multiplicities.
  using Products = std::vector<std::vector<std::pair<Exponents, long>>>;

  const Products& times_elementary(const Exponents& character);
  const Products& times_spinor(const Exponents& character);
  const Combination<Integer>& monomial(const Exponents& doubled_weight);
  const Numbered& with_first_coordinate(int first, const Exponents& tail);
  const Characters& hall_littlewood(const Exponents& doubled_weight);
  Characters in_characters(const DoubleCoset& key, HeckeBasis basis);

  std::function<void(long, long)> progress_;
  std::map<Exponents, Products> products_;
  std::map<Exponents, Products> spinor_products_;
  std::map<Exponents, Combination<Integer>> monomials_;
  std::map<Exponents, std::size_t> numbers_;
  std::map<std::pair<int, Exponents>, Numbered> extended_;
  std::map<Exponents, Characters> hall_littlewood_;
};

} // namespace satake
