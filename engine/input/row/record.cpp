#include "input/row/record.hpp"

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/expression.hpp"
#include "core/text.hpp"
#include "input/row/column.hpp"
#include "input/row/header.hpp"
#include "input/row/row_cells.hpp"
#include "input/row/steps.hpp"
#include "input/value/field_reader.hpp"
#include "input/value/parser.hpp"
#include "satake/error.hpp"
#include "satake/types/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {
namespace {

class RowReader {
public:
  RowReader(const Record& record, const RowOptions& options)
      : record_(&record), options_(&options), cells_(record, options) {
    form_.label = label_of(record, options);
    form_.newness = record.provenance.newness;
    given_.indices_reversed = options.reversed_order;
    given_.forgives_surplus = record.line > 0;
    given_.is_marked_bad = record.is_at_a_bad_prime;
    given_.bad_operator = record.provenance.bad_operator;
  }

  Eigenform read() && {
    if (cells_.values.empty() && cells_.further.empty() && cells_[Role::error]) {
      throw Error("this row had failed before: " + abridged(cells_[Role::error].text, 400));
    }
    read_form(cells_, form_);
    require_nothing_overlooked(*record_, cells_, form_);
    const auto is_plain = [](const Cell& cell) { return is_plain_rational(cell.text); };
    if (!cells_[Role::field] && cells_.further.empty() &&
        std::ranges::all_of(cells_.values, is_plain)) {
      fill([&](std::size_t i) { return plain_rational(cells_.values[i].text); });
    } else {
      read_in_any_field();
    }
    settle_character(*record_, cells_, *options_, form_);
    return std::move(form_);
  }

private:
  void read_in_any_field() {
    FieldReader reader;
    read_field(cells_, reader);
    for (const Cell& value : cells_.values) {
      value.located([&] {
        parsed_.push_back(cells_.parse(value.text));
        reader.infer_field(parsed_.back());
      });
    }
    const auto evaluate = [&] {
      form_.field = reader.field();
      fill([&](std::size_t i) { return reader.evaluate(parsed_[i]); });
    };
    evaluate();
    // A description that is not needed has no say in the field.
    const bool are_needed = !cells_.further.empty() && form_.surplus(given_) < 0;
    if (are_needed) {
      infer_field_from_descriptions(cells_, given_.p, reader);
      evaluate();
    }
    add_descriptions(cells_, reader, given_.forgives_surplus && !are_needed, form_);
    if (const Cell& index = cells_[Role::embedding]; index && form_.field) {
      form_.embeddings = {cells_.small_number(index, 1, form_.field->degree()) - 1};
    }
  }

  std::optional<Algebraic>& place_of(const Column& column) {
    if (column.role == Role::t_p) return given_.t_p;
    if (column.role == Role::t_p2) return given_.t_p2;
    if (column.role == Role::character) return given_.character;
    return given_.t[index_of_operator(column, form_)];
  }

  template <class ValueOf>
  void fill(const ValueOf& value_of) {
    given_.t_p = given_.t_p2 = given_.character = std::nullopt;
    given_.t.assign(form_.genus + 1, std::nullopt);
    for (std::size_t i = 0; i < cells_.values.size(); ++i) {
      const Column& column = *cells_.values[i].column;
      cells_.values[i].located([&] {
        Algebraic value = value_of(i);
        if (column.role == Role::character && options_->takes_bad_primes && is_zero(value)) return;
        if (column.factor) value = value / Algebraic(factor_at(*column.factor, given_.p));
        if (!parsed_.empty() && has_a_decimal(parsed_[i])) check_decimal(column, value, form_);
        std::optional<Algebraic>& place = place_of(column);
        if (place && *place != value) {
          throw Error(fmt::format("two columns mean the same, and the other gives {}; say what one "
                                  "of them means with --column",
                                  abridged(to_string(*place))));
        }
        place = std::move(value);
        if (&place == &given_.character && !is_root_of_unity(*place)) {
          throw Error("the value of a character at a good prime must be a root of unity");
        }
      });
    }
  }

  const Record* record_;
  const RowOptions* options_;
  RowCells cells_;
  std::vector<Expression> parsed_; ///< the values, unless all are plain integers
  Eigenform form_;
  PrimeData& given_ = form_.primes.emplace_back();
};

} // namespace

Record Record::of(const Row& row, const Row& meanings) {
  Record record;
  std::vector<std::string> names;
  for (const auto& [name, text] : row) {
    names.push_back(name);
    record.cells.push_back(text);
  }
  record.header = std::make_shared<Header>(names, meanings);
  for (const Column& column : record.header->columns) {
    if (column.role != Role::ignored) continue;
    throw Error(fmt::format("{} is not a column; the eigenvalues are T(p), T(p^2) and T0(p^2) to "
                            "Tn(p^2), and the factors are spinor and standard",
                            in_quotes(column.name)));
  }
  record.header->require_clear();
  return record;
}

std::string label_of(const Record& record, const RowOptions& options) {
  for (const Record* source : {&record, &options.defaults}) {
    const int at = source->header ? source->header->find(Role::label) : -1;
    if (at >= 0 && at < static_cast<int>(source->cells.size()) && !source->cells[at].empty()) {
      return source->cells[at];
    }
  }
  return {};
}

Eigenform read_row(const Record& record, const RowOptions& options) {
  if (!record.fault.empty()) throw Error(record.fault);
  return RowReader(record, options).read();
}

// By chance, only one long number in 10^4 would have just zeros after its 14th or 15th digit.
std::optional<std::string> doubt_about_digits(const Record& record, const Eigenform& form) {
  if (form.surplus(form.primes[0]) > 0) return std::nullopt;
  for (std::size_t i = 0; i < record.cells.size(); ++i) {
    std::string_view digits = record.cells[i];
    if (digits.starts_with('-')) digits.remove_prefix(1);
    if (digits.size() < 19 || !digits.ends_with("0000") || !is_digits(digits)) continue;
    const std::size_t significant = digits.find_last_not_of('0') + 1;
    const Column& column = record.header->columns[i];
    if (significant < 14 || significant > 15 || !column.is_eigenvalue()) continue;
    return fmt::format("column {} has only zeros after its 15th digit; check that no spreadsheet "
                       "rounded it",
                       in_quotes(column.name));
  }
  return std::nullopt;
}

} // namespace satake
