// Algorithm A, and its check against the closed form. All of these throw Error.
#pragma once

#include "satake/algorithm_a.hpp" // IWYU pragma: export

#include <string>
#include <vector>

namespace satake::rewrite {

/// Runs Algorithm A in genus n and checks what the paper claims of it.
std::vector<Claim> verify(int n);

/// Checks that each formula for every genus unrolls to the one that is derived in genus n.
std::vector<Claim> verify_closed_forms(int n);

/// What `verify --certificate` writes: for "coq" the proof for every genus, and for "singular" a
/// script that checks genus n.
std::string certificate(const std::string& system, int n = 0);

} // namespace satake::rewrite
