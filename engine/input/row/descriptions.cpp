#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/expression.hpp"
#include "core/integer.hpp"
#include "core/polynomial.hpp"
#include "input/row/column.hpp"
#include "input/row/row_cells.hpp"
#include "input/row/steps.hpp"
#include "input/value/field_reader.hpp"
#include "input/value/parser.hpp"
#include "input/value/weight.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {
namespace {

bool is_written_as_a_list(const Cell& cell) {
  return cell.column->role == Role::constant_list ||
         (cell.column->holds_a_list() && is_a_list(cell.text));
}

std::vector<std::string> texts_in(const Cell& cell) {
  return is_written_as_a_list(cell) ? list_entries(cell.text) : std::vector{std::string(cell.text)};
}

/// Parses a value, and replaces the symbol p by the row's prime, unless p is the field's generator
/// or a polynomial's only variable.
Expression parse_at_prime(std::string_view text, bool is_a_polynomial, const RowCells& cells,
                          const FieldReader& reader, const Integer& p) {
  Expression parsed = cells.parse(text, is_a_polynomial);
  bool has_another_variable = false;
  for_each_part(parsed, [&](const Expression& part) {
    if (part.kind != Expression::Kind::symbol || part.text == "p") return;
    if (!reader.is_a_number(part)) has_another_variable = true;
  });
  const bool is_the_variable = is_a_polynomial && !has_another_variable;
  if (!is_the_variable && !reader.is_a_number(Expression::symbol("p"))) {
    substitute(parsed, "p", to_string(p));
  }
  return parsed;
}

/// Takes the term O(X^d) out of a sum, and gives its argument.
std::optional<Expression> take_order_term(Expression& sum) {
  const auto is_order_term = [](const Expression& e) {
    return e.kind == Expression::Kind::call && e.text == "O" && e.operands.size() == 1;
  };
  const auto term = std::ranges::find_if(sum.operands, is_order_term);
  if (sum.kind != Expression::Kind::sum || term == sum.operands.end()) return std::nullopt;
  return std::move(std::exchange(*term, Expression::number("0")).operands[0]);
}

class DescriptionReader {
public:
  DescriptionReader(const RowCells& cells, const FieldReader& reader, const Eigenform& form)
      : cells_(&cells), reader_(&reader), form_(&form) {}

  [[nodiscard]] std::vector<Description> read(const Cell& cell) const {
    const Column& column = *cell.column;
    if (column.prime != 0 && form_->primes[0].p != column.prime) {
      throw Error(fmt::format("it is for the prime {}, and the row is not", column.prime));
    }
    if (column.role == Role::constant_list) return constants(cell);
    if (column.holds_a_list()) return factor(cell);
    Description found{.index = column.index, .values = {value(cell.text)}, .column = column.name};
    if (column.factor) {
      found.values[0] = found.values[0] / Algebraic(factor_at(*column.factor, form_->primes[0].p));
    }
    if (column.role == Role::t_p) found.index = 1;
    if (column.role == Role::t_p2) found.index = 2;
    if (column.role == Role::dirichlet) found.kind = Kind::dirichlet;
    if (column.role == Role::spinor_coefficient) found.kind = Kind::spinor_coefficient;
    if (column.role == Role::t_i) {
      found.kind = Kind::t_i;
      found.index = index_of_operator(column, *form_);
    }
    if (column.role == Role::constant) {
      found.kind = Kind::constant;
      if (column.index > form_->genus) {
        throw Error(fmt::format("genus {} has no c{}", form_->genus, column.index));
      }
    }
    return {found};
  }

  [[nodiscard]] bool has_read_a_decimal() const { return has_read_a_decimal_; }

private:
  using Kind = Description::Kind;

  [[nodiscard]] Expression parse(std::string_view text, bool is_a_polynomial = false) const {
    Expression parsed =
        parse_at_prime(text, is_a_polynomial, *cells_, *reader_, form_->primes[0].p);
    if (has_a_decimal(parsed)) has_read_a_decimal_ = true;
    return parsed;
  }

  [[nodiscard]] Algebraic value(std::string_view text) const {
    if (is_plain_rational(text)) return plain_rational(text);
    return reader_->evaluate(parse(text));
  }

  [[nodiscard]] std::vector<Description> constants(const Cell& cell) const {
    const std::vector<std::string> texts = texts_in(cell);
    if (std::ssize(texts) != form_->genus) {
      throw Error(
          fmt::format("it has {} entries, but the genus is {}", texts.size(), form_->genus));
    }
    std::vector<Description> found;
    for (int i = 1; i <= form_->genus; ++i) {
      if (means_not_given(texts[i - 1])) continue;
      found.push_back(
          {Kind::constant, i, {value(texts[i - 1])}, fmt::format("{}[{}]", cell.column->name, i)});
    }
    return found;
  }

  /// The coefficients of a factor, with nothing for an unknown one, as at X^d after O(X^d).
  [[nodiscard]] std::vector<std::optional<Algebraic>> coefficients(const Cell& cell) const {
    std::vector<std::optional<Algebraic>> f;
    if (is_written_as_a_list(cell)) {
      for (const std::string& text : texts_in(cell)) {
        f.push_back(means_not_given(text) ? std::nullopt : std::optional(value(text)));
      }
      return f;
    }
    Expression polynomial = parse(cell.text, true);
    const std::optional<Expression> order = take_order_term(polynomial);
    for (const Algebraic& a : reader_->evaluate_polynomial(polynomial)) f.emplace_back(a);
    if (!order) return f;
    const Polynomial<Algebraic> power = reader_->evaluate_polynomial(*order);
    if (degree(power) < 1 || std::ranges::count(power, Algebraic()) != degree(power)) {
      throw Error("its O(...) must hold a power of the variable, as O(X^2) does");
    }
    f.resize(degree(power), Algebraic());
    f.emplace_back();
    return f;
  }

  /// One description of a whole factor, or else one for each coefficient that is given.
  [[nodiscard]] std::vector<Description> factor(const Cell& cell) const {
    const bool is_spinor = cell.column->role == Role::spinor;
    const std::string& name = cell.column->name;
    const std::vector<std::optional<Algebraic>> given = coefficients(cell);
    if (std::ranges::all_of(given, &std::optional<Algebraic>::has_value)) {
      Polynomial<Algebraic> f(given.size());
      std::ranges::transform(given, f.begin(), [](const auto& a) { return *a; });
      drop_leading_zeros(f);
      return {{is_spinor ? Kind::spinor : Kind::standard, 0, std::move(f), name}};
    }
    if (given[0].value_or(1) != 1) throw Error("its constant term must be 1");
    const Kind kind = is_spinor ? Kind::spinor_coefficient : Kind::standard_coefficient;
    std::vector<Description> found;
    for (int j = 1; j <= degree(given); ++j) {
      if (given[j]) found.push_back({kind, j, {*given[j]}, fmt::format("{}[{}]", name, j)});
    }
    return found;
  }

  const RowCells* cells_;
  const FieldReader* reader_;
  const Eigenform* form_;
  mutable bool has_read_a_decimal_ = false;
};

void add_description(const Cell& cell, const DescriptionReader& reader, Eigenform& form) {
  for (Description& found : cell.located([&] { return reader.read(cell); })) {
    for (const Algebraic& value : found.values) {
      if (reader.has_read_a_decimal()) check_decimal(*cell.column, value, form);
    }
    form.primes[0].descriptions.push_back(std::move(found));
  }
}

} // namespace

void infer_field_from_descriptions(const RowCells& cells, const Integer& p, FieldReader& reader) {
  for (const Cell& cell : cells.further) {
    cell.located([&] {
      for (const std::string& text : texts_in(cell)) {
        if (!means_not_given(text) && !is_plain_rational(text)) {
          const bool is_a_polynomial = cell.column->holds_a_list() && !is_written_as_a_list(cell);
          reader.infer_field(parse_at_prime(text, is_a_polynomial, cells, reader, p));
        }
      }
    });
  }
}

void add_descriptions(const RowCells& cells, const FieldReader& reader, bool may_fail,
                      Eigenform& form) {
  for (const Cell& cell : cells.further) {
    try {
      add_description(cell, {cells, reader, form}, form);
    } catch (const Error& error) {
      if (!may_fail) throw;
      form.primes[0].notes.emplace_back(error.what());
    }
  }
}

int index_of_operator(const Column& column, const Eigenform& form) {
  if (column.index > form.genus) {
    throw Error(fmt::format("genus {} has no {}", form.genus, t_name(column.index)));
  }
  return form.primes[0].indices_reversed ? form.genus - column.index : column.index;
}

} // namespace satake
