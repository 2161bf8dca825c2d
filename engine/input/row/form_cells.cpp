#include "input/row/form_cells.hpp"

#include "core/eigenvalues.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "input/row/column.hpp"
#include "input/row/lmfdb_label.hpp"
#include "input/row/row_cells.hpp"
#include "input/value/field_name.hpp"
#include "input/value/field_reader.hpp"
#include "input/value/parser.hpp"
#include "input/value/weight.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satake {
namespace {

[[noreturn]] void refuse_missing(std::string_view name, std::string_view flag) {
  throw Error(fmt::format("{0} is not given; add a column '{0}', or the flag {1}", name, flag));
}

/// Whether the label is the LMFDB's, and shows that the pair is the (k, j) of det^k Sym^j.
bool is_k_and_j(std::string_view weight, const std::string& label) {
  if (weight.find(',') == std::string_view::npos) return false;
  const std::optional<LmfdbLabel> parts = LmfdbLabel::of(label);
  return parts && parts->genus == "2" && parts->k.size() < 7 && parts->j.size() < 7 &&
         list_entries(weight) == std::vector{parts->k, parts->j};
}

std::vector<long> weight_in(const Cell& cell, const Form& form) {
  return cell.located([&]() -> std::vector<long> {
    if (form.genus > 2 || !is_k_and_j(cell.text, form.label))
      return read_weight(cell.text, form.genus);
    const std::vector<std::string> pair = list_entries(cell.text);
    return {std::stol(pair[0]) + std::stol(pair[1]), std::stol(pair[0])};
  });
}

void read_genus_and_weight(const RowCells& cells, ExactRow& row) {
  Form& form = row.form;
  if (cells[Role::genus])
    form.genus = cells.small_number(cells[Role::genus], 1, limit::solve_genus);
  if (const Cell& weight = cells[Role::weight]) {
    form.weight = weight_in(weight, form);
    form.genus = static_cast<int>(form.weight.size());
  }
  if (form.genus == 0) refuse_missing("genus", "-n");
  limit::require_genus("solve", form.genus, limit::solve_genus);
  const int j = cells[Role::sym] ? cells.small_number(cells[Role::sym], 0, limit::weight) : 0;
  if (form.weight.size() == 2 && form.weight[0] > 0 && form.weight[1] == 0) {
    row.notes.push_back(fmt::format("no form has the weight ({0},0); if that is the (k, j) of "
                                    "det^k Sym^j, give the weight {0}",
                                    form.weight[0]));
  }
  if (j == 0) return;
  if (form.genus != 2 || form.weight.empty() || form.weight[0] != form.weight[1]) {
    throw Error(fmt::format("Sym^{} needs genus 2 and a scalar weight", j));
  }
  form.weight[0] += j;
}

/// Two columns with one meaning are an error only where they differ.
void require_repeats_to_agree(const RowCells& cells, const Form& form) {
  for (const Cell& second : cells.others) {
    const Role role = second.column->role;
    const Cell& first = cells[role];
    if (role > Role::p || first.text == second.text) continue;
    if (role == Role::weight ? weight_in(first, form) == weight_in(second, form)
                             : cells.whole_number(first) == cells.whole_number(second)) {
      continue;
    }
    throw Error(fmt::format("the columns {} and {} mean the same, but have {} and {}; say what one "
                            "of them means with --column",
                            in_quotes(first.column->name), in_quotes(second.column->name),
                            in_quotes(first.text), in_quotes(second.text)));
  }
}

/// A character or a convention that we cannot read would change the answer.
void require_harmless(const Cell& cell, const RowCells& cells, const Form& form) {
  if (!cell) return;
  const auto refuse = [&](std::string_view reason) {
    cell.located([&] {
      throw Error(
          fmt::format("{}, or say --column '{}=ignore'", reason, abridged(cell.column->name)));
    });
  };
  const std::string text = lowercase(cell.text);
  if (cell.column->role == Role::character_name) {
    if (form.weight.empty() || cells[Role::character] || names_the_trivial_character(text)) return;
    refuse("the character may not be trivial; give its value at p in a column 'character'");
  } else if (key_of(cell.column->name) == "representation") {
    const bool is_a_power = (is_digits(text) && text != "0") || text.starts_with("sym");
    if (is_a_power && !cells[Role::sym]) refuse("give the j of Sym^j in a column 'sym'");
  } else if (!is_among(text, "arithmetic algebraic classical andrianov standard false no 0") &&
             !(text == "reversed" && form.indices_reversed)) {
    refuse("that convention is not ours; convert the values");
  }
}

void declare(const Cell& cell, FieldReader& reader) {
  cell.located([&] {
    const FieldName name = named_field(cell.text).value_or(FieldName{std::string(cell.text)});
    if (!name.polynomial.empty()) {
      reader.declare(parse_expression(name.polynomial), name.generator);
    }
  });
}

} // namespace

bool names_the_trivial_character(std::string_view text) {
  const std::vector<std::string> entries = list_entries(text);
  if (entries.size() == 4 && text.starts_with('[')) return entries[1] == "1"; // [N, order, ...]
  if (entries.size() != 1) return entries.empty();
  const std::string name = lowercase(entries[0]);
  return is_among(name, "1 a trivial triv principal") || name.ends_with(".1") ||
         name.ends_with(".a");
}

void read_form(const RowCells& cells, ExactRow& row) {
  Form& form = row.form;
  read_genus_and_weight(cells, row);
  if (!cells[Role::p]) refuse_missing("p", "-p");
  form.p = cells.whole_number(cells[Role::p]);
  limit::require("the number of digits in p",
                 limit::digits_of(static_cast<double>(bit_size(form.p))), limit::prime_digits);
  if (const Cell& level = cells[Role::level]) {
    form.level = cells.whole_number(level);
    level.located([&] {
      if (fmpz_sgn(form.level->get()) <= 0) throw Error("it must be at least 1");
    });
  }
  require_repeats_to_agree(cells, form);
  for (const Role role : {Role::character_name, Role::convention}) {
    require_harmless(cells[role], cells, form);
    for (const Cell& other : cells.others) {
      if (other.column->role == role) require_harmless(other, cells, form);
    }
  }
}

void read_field(const RowCells& cells, FieldReader& reader) {
  if (cells[Role::field]) declare(cells[Role::field], reader);
  for (const Cell& other : cells.others) {
    if (other.column->role == Role::field) declare(other, reader);
  }
}

} // namespace satake
