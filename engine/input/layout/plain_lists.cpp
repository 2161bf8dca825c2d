// Lists and maps of no published layout, whose keys mean what they do in a table.
#include "core/text.hpp"
#include "input/layout/form_reader.hpp"
#include "input/layout/layouts.hpp"
#include "input/row/column.hpp"
#include "input/syntax/literal.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace satake {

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
  const auto holds_values = [&](const Literal& member) {
    if (member.kind == Literal::Kind::scalar || std::ranges::any_of(member.items, has_members))
      return false;
    const Column column = column_named(member.key, reader.options.meanings);
    if (!column.is_eigenvalue() || column.prime != 0) return false;
    if (has_members(member)) return is_a_map_of_numbers(&member);
    return !column.holds_a_list() ||
           std::ranges::count(member.items, Literal::Kind::list, &Literal::kind) > 0;
  };
  if (std::ranges::none_of(object.items, holds_values)) return false;
  reader.form.layout = "lists of values, for the primes or the indices in turn";
  const Literal* weight = object.find("weight");
  if (weight != nullptr && weight->items.size() == 2 && weight->items[1].text == "0" &&
      !given_meaning("weight", reader.options.meanings)) {
    throw Error(fmt::format("'weight' is {}, which may be (k, j) and cannot be (k1, k2); give the "
                            "weight k, or add the LMFDB's 'label'",
                            abridged(text_of(*weight))));
  }
  reader.take_the_rest();
  if (!reader.ring().field.empty() && reader.has_any("lambda_p_square"))
    reader.supply("genus", "2");
  return true;
}

} // namespace satake
