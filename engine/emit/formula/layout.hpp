// From a formula to the equations that show it.
#pragma once

#include "emit/formula/document.hpp"
#include "satake/types/formula.hpp"

#include <string>

namespace satake {

/// Throws for a style that it does not know.
Document document_of(const Formula& formula, const std::string& language, const Style& style = {});

/// The same check, for before the work.
void require_known(const Style& style);

} // namespace satake
