#pragma once

#include "core/representation.hpp"
#include "satake/error.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace satake {

/// The weight k_1 ... k_n from "20" or "(14,13,5)". A genus of 0 takes the length of a list.
std::vector<long> read_weight(std::string_view text, int genus);

/// A weight of one entry is scalar. Throws if a longer one does not fit the genus.
template <class Entry>
std::vector<Entry> for_genus(std::vector<Entry> weight, int genus) {
  if (weight.size() == 1) return std::vector<Entry>(genus, weight[0]);
  if (genus == 0 || static_cast<int>(weight.size()) == genus) return weight;
  throw Error("it has " + std::to_string(weight.size()) + " entries, but the genus is " +
              std::to_string(genus));
}

/// From "adjoint", "standard", "spinor" or a highest weight such as "(3/2,1/2)".
Representation read_representation(std::string_view text);

/// Whether it has several entries, as against a product of brackets.
bool is_a_list(std::string_view text);

/// Splits "(a, b)", "[a; b]" or "a b" into its entries.
std::vector<std::string> list_entries(std::string_view text);

} // namespace satake
