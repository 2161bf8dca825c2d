// The jobs of `trace` and `verify` that need more than one layer.
#pragma once

#include "emit/formula/document.hpp"
#include "emit/proof/polynomial.hpp"

#include <string>

namespace satake {

Document trace_document(int n, bool expand, bool back_substitute, const std::string& language);

/// An empty `variable` is x, X or the only symbol.
PolynomialVerdict verify_polynomial(const std::string& text, const std::string& variable);

} // namespace satake
