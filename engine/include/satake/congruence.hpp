// Congruences between eigenforms. These functions throw Error, and are thread-safe.
#pragma once

#include "satake/error.hpp"            // IWYU pragma: export
#include "satake/types/congruence.hpp" // IWYU pragma: export
#include "satake/types/table.hpp"      // IWYU pragma: export

#include <string>
#include <vector>

namespace satake {

/// One Congruence for each pair of forms, and each field that they generate, whose modulus is
/// not 1.
std::vector<Congruence> congruences(const Table& table, const CongruenceOptions& options = {});

/// What `satake congruences` writes as text, jsonl, csv or latex.
std::string report_congruences(const std::vector<Congruence>& congruences,
                               const std::string& format = "text", bool standalone = false);

} // namespace satake
