// The cells that say which form a row is of.
#pragma once

#include "core/eigenvalues.hpp"
#include "input/row/row_cells.hpp"
#include "input/value/field_reader.hpp"

#include <string_view>

namespace satake {

/// Fills in the genus, the weight, the prime and the level of a row that has its label. Throws if
/// a cell says that the values are not in our conventions, or has a character with no value.
void read_form(const RowCells& cells, ExactRow& row);

/// Declares the field that the cells name, if they name one.
void read_field(const RowCells& cells, FieldReader& reader);

/// Whether a label, an order or a conductor is that of the trivial character.
bool names_the_trivial_character(std::string_view text);

} // namespace satake
