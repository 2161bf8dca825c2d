// A Laurent polynomial in p as one GiNaC object, where one for each term would take longer to build
// than to print or to compare. GiNaC treats it as an unknown, so no user may get one.
#pragma once

#include "core/laurent.hpp"

#include <ginac/ginac.h>

#include <memory>
#include <utility>

namespace satake {

using PackedLaurent = GiNaC::structure<std::shared_ptr<const Laurent>, GiNaC::compare_std_less>;

inline GiNaC::ex packed_laurent(Laurent f) {
  if (is_zero(f)) return 0;
  return GiNaC::dynallocate<PackedLaurent>(std::make_shared<const Laurent>(std::move(f)));
}

/// Null unless e is a packed polynomial.
inline const Laurent* as_laurent(const GiNaC::ex& e) {
  if (!GiNaC::is_exactly_a<PackedLaurent>(e)) return nullptr;
  return GiNaC::ex_to<PackedLaurent>(e).get_struct().get();
}

} // namespace satake
