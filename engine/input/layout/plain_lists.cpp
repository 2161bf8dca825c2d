// Lists and maps of no published layout, whose keys mean what they do in a table.
#include "input/layout/form_reader.hpp"
#include "input/layout/layouts.hpp"
#include "input/row/column.hpp"
#include "input/syntax/literal.hpp"

#include <algorithm>

namespace satake {
namespace {

/// Beside the plain eigenvalues of one prime, a list in a further column does not count.
bool has_lists_of_values(const FormReader& reader) {
  bool has_lists = false;
  bool has_single_values = false;
  for (const Literal& member : reader.object.items) {
    const Column column = column_named(member.key, reader.options.meanings);
    if (has_an_entry_for_each_prime(member, column)) {
      has_lists = true;
    } else if (column.is_plain() && !column.is_weak) {
      has_single_values = has_single_values || !member.is_null();
    }
  }
  return has_single_values ? reader.has_plain_lists() : has_lists;
}

} // namespace

bool read_plain_lists(FormReader& reader) {
  const Literal& object = reader.object;
  const auto has_members = [](const Literal& value) { return value.kind == Literal::Kind::object; };
  if (is_a_map_of_numbers(&object)) {
    const auto holds_rows = [&](const Literal& entry) {
      return has_members(entry) || std::ranges::any_of(entry.items, has_members);
    };
    if (std::ranges::any_of(object.items, holds_rows)) return false;
    reader.form.layout = "a map from m to T(m)";
    reader.add_by_index(object, Role::t_m, 0);
    return true;
  }
  if (!has_lists_of_values(reader)) return false;
  reader.form.layout = "lists of values, for the primes or the indices in turn";
  reader.take_pair_as_our_weight();
  reader.take_the_rest();
  if (!reader.ring().field.empty() && reader.has_any("lambda_p_square")) {
    reader.supply("genus", "2");
  }
  return true;
}

} // namespace satake
