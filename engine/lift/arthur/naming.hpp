// Names the summands of an Arthur parameter from the blocks of its Satake parameters at one prime.
#pragma once

#include "core/arthur_parameter.hpp"
#include "core/integer.hpp"
#include "lift/arthur/matching.hpp"
#include "lift/arthur/multiplicity.hpp"
#include "lift/orbit.hpp"
#include "lift/recogniser.hpp"

#include <vector>

namespace satake {

enum class ArthurSearch {
  unasked, ///< only the elliptic forms that take no time are tried
  asked,
};

struct NamedParameter {
  ArthurParameter summands;
  bool is_cut_short = false; ///< a form that would fit was too large to compute
  ArthurParameter unknown;   ///< the summands pi, but for those that are a computed Delta_{w,v}
  /// The nontrivial summands with their roots, in any order and with any marks.
  std::vector<FoundSummand> tops;
};

/// Looks for forms among the summands only if there is a weight and `is_of_level_1`. With sources,
/// which throw past their limits, it looks for the summands of rank 4 and 5 too.
NamedParameter name_blocks(std::vector<Block> blocks, const std::vector<long>& weight,
                           const Integer& p, bool is_of_level_1, ArthurSearch search,
                           const SourceOf& sources = {});

/// Whether a cusp form of level 1 has this parameter, which was named with sources.
Multiplicity multiplicity_of(const NamedParameter& named, const std::vector<long>& weight);

} // namespace satake
