#pragma once

#include "emit/formula/document.hpp"

#include <string>

namespace satake {

Document trace_document(int n, bool expand, bool back_substitute, const std::string& language);

} // namespace satake
