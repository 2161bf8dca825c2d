#include "input/row/form_row.hpp"

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/evaluate.hpp"
#include "core/expression.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/limits.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"
#include "core/request.hpp"
#include "core/text.hpp"
#include "input/row/column.hpp"
#include "input/row/header.hpp"
#include "input/row/record.hpp"
#include "input/row/row_cells.hpp"
#include "input/row/whole_form.hpp"
#include "input/value/character_name.hpp"
#include "input/value/field_reader.hpp"
#include "input/value/parser.hpp"
#include "input/value/weight.hpp"
#include "satake/error.hpp"
#include "satake/types/lfunction.hpp"
#include "satake/types/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {
namespace {

std::string with_plain_minus(std::string_view text) {
  return replaced(replaced(text, "−", "-"), "–", "-");
}

int sign_in(std::string_view text) {
  std::string plain = with_plain_minus(trimmed(text));
  if (plain.find('.') != std::string::npos) plain.erase(plain.find_last_not_of('0') + 1);
  if (is_among(plain, "+ +1 1 1.")) return 1;
  if (is_among(plain, "- -1 -1.")) return -1;
  throw Error("a sign is 1 or -1");
}

/// An Atkin-Lehner sign: 1, -1, or 0 if it is not known.
int local_sign_in(std::string_view text) {
  return text == "0" || (text != "-" && means_not_given(text)) ? 0 : sign_in(text);
}

/// From "+-?", "[1, -1, 0]" or "[[2, 1], [19, -1]]".
std::vector<AtkinLehner> atkin_lehner_in(std::string_view text) {
  const std::string plain = with_plain_minus(text);
  std::vector<AtkinLehner> signs;
  if (plain.find_first_not_of("+-0? ,[]()") == std::string::npos) {
    for (const char c : plain) {
      if (is_among({&c, 1}, "+ - 0 ?")) signs.push_back({.sign = local_sign_in({&c, 1})});
    }
    return signs;
  }
  const bool has_pairs = plain.find_first_of("[(", 1) != std::string::npos;
  std::string numbers = plain;
  std::erase_if(numbers, [](char c) { return c == '[' || c == ']' || c == '(' || c == ')'; });
  const std::vector<std::string> entries = list_entries('[' + numbers + ']');
  for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
    long p = 0;
    if (has_pairs) {
      if (!is_digits(*entry) || entry->size() > limit::conductor_digits ||
          entry + 1 == entries.end()) {
        throw Error("give the signs as +- or as [[2, 1], [19, -1]]");
      }
      p = std::stol(*entry);
      ++entry;
    }
    signs.push_back({p, local_sign_in(*entry)});
  }
  return signs;
}

long as_conductor(const Rational& value) {
  if (!value.is_whole() || value.sign() <= 0) {
    throw Error("it must be a whole number, and at least 1");
  }
  limit::require("its number of digits", static_cast<double>(to_string(value).size()),
                 limit::conductor_digits);
  return fmpz_get_si(value.numerator());
}

FormFacts facts_in(const LFunctionOptions& options) {
  FormFacts facts;
  if (const std::string& text = options.conductor; !text.empty()) {
    facts.conductor = in_context("the conductor", text, [&] {
      return as_conductor(evaluate_rational(parse_expression(text)));
    });
  }
  if (const std::string& text = options.sign; !text.empty()) {
    facts.sign = in_context("the sign", text, [&] { return sign_in(text); });
  }
  if (const std::string& text = options.atkin_lehner; !text.empty()) {
    facts.atkin_lehner =
        in_context("the list of Atkin-Lehner signs", text, [&] { return atkin_lehner_in(text); });
  }
  return facts;
}

/// The record with its bad factor as the spinor column, and all other eigenvalues ignored.
Record with_only_the_bad_factor(Record record) {
  Header header = *record.header;
  for (Column& column : header.columns) {
    if (column.is_eigenvalue()) column.role = Role::ignored;
    if (column.role != Role::bad_factor) continue;
    column.role = Role::spinor;
    column.is_further = true;
  }
  record.header = std::make_shared<Header>(std::move(header));
  return record;
}

void require_digits(int digits) {
  if (digits < 1) {
    throw Error(fmt::format("the number of digits must be at least 1, not {}", digits));
  }
  limit::require("the number of digits", digits, limit::digits);
}

void require_near(std::string_view what, const Rational& part, long most) {
  limit::require(what, std::abs(fmpq_get_d(part.get())), most);
}

Representation small_representation(const std::string& text) {
  Representation type = read_representation(text);
  if (type.named_in_genus(type.weight.genus()) == Representation::Name::none) {
    limit::require("the degree", fmpz_get_d(type.weight.dimension().get()),
                   limit::lfunction_degree);
  }
  return type;
}

/// All but the forms of the second table.
void add_operations(LFunctionRequest& request, const LFunctionOptions& options) {
  if (!options.representation.empty()) {
    if (options.type != "spinor") throw Error("give the type or the representation, not both");
    request.type = small_representation(options.representation);
  }
  if (!options.with_representation.empty()) {
    if (options.tensor.paths.empty() && !options.tensor.read) {
      throw Error("a second representation needs a second table, for the tensor product");
    }
    request.tensor_type = small_representation(options.with_representation);
  }
  if (options.twist.empty()) return;
  request.twist = in_context("the twist", options.twist,
                             [&] { return read_primitive_character(options.twist); });
}

ComplexPoint point_in(const std::string& text) {
  if (text.find(',') != std::string::npos) {
    throw Error("give each point by itself, with a dot in decimals");
  }
  if (text.find("sqrt") != std::string::npos) {
    throw Error("its real and imaginary parts must be rational");
  }
  FieldReader reader;
  const Expression i = parse_expression("i");
  reader.infer_field(i);
  const Expression value = parse_expression(text);
  reader.infer_field(value);
  Polynomial<Rational> parts = unpacked(reader.evaluate(value).coordinates());
  parts.resize(2);
  require_near("its real part", parts[0], limit::real_part);
  require_near("its imaginary part", parts[1], limit::height);
  return {parts[0], parts[1], std::string(trimmed(text))};
}

} // namespace

Eigenform read_form_row(const Record& record, const RowOptions& options, std::string place) {
  if (!record.fault.empty()) throw Error(record.fault);
  const RowCells cells(record, options);
  const bool has_a_bad_factor = static_cast<bool>(cells[Role::bad_factor]);
  Eigenform form = read_row(has_a_bad_factor ? with_only_the_bad_factor(record) : record, options);
  form.primes[0].has_a_bad_factor = has_a_bad_factor;
  form.primes[0].origin = {std::move(place), record.line};
  FormFacts facts{.origin = form.primes[0].origin};
  if (const Cell& cell = cells[Role::conductor]) {
    const Integer conductor = cells.whole_number(cell);
    facts.conductor = cell.located([&] { return as_conductor(conductor); });
  }
  if (const Cell& cell = cells[Role::sign]; cell && cell.text != "0") {
    facts.sign = cell.located([&] { return sign_in(cell.text); });
  }
  if (const Cell& cell = cells[Role::atkin_lehner]) {
    facts.atkin_lehner = cell.located([&] { return atkin_lehner_in(cell.text); });
  }
  for (const Cell& other : cells.others) {
    if (other.column->role != Role::sign || !facts.sign) continue;
    other.located([&] {
      if (sign_in(other.text) != facts.sign) {
        throw Error("another column has the opposite sign");
      }
    });
  }
  if (facts.conductor || facts.sign || facts.atkin_lehner) form.facts.push_back(std::move(facts));
  return form;
}

std::vector<Eigenform> read_form_rows(const std::vector<Row>& rows, const RowOptions& options) {
  limit::require("the number of rows", static_cast<double>(rows.size()), limit::form_rows);
  std::vector<Eigenform> all;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::string place = "row " + std::to_string(i + 1);
    try {
      for (const Record& record : rows_of(Record::of(rows[i]), options)) {
        all.push_back(read_form_row(record, options, place));
      }
    } catch (const Error& error) {
      throw Error(place + ": " + error.what(), error.kind());
    }
  }
  return all;
}

SolveRequest read_request(const SolveOptions& options) {
  require_digits(options.digits);
  SolveRequest request{.digits = options.digits,
                       .spinor = options.spinor,
                       .arthur = options.arthur,
                       .skip_incomplete = options.skip_incomplete};
  if (!options.representation.empty()) request.euler = read_representation(options.representation);
  return request;
}

LFunctionRequest read_request(const LFunctionOptions& options) {
  constexpr long usual_height = 20;
  if (!is_among(options.type, "spinor standard adjoint")) {
    throw Error("the type is spinor, standard or adjoint, not " + in_quotes(options.type));
  }
  require_digits(options.digits);
  if (options.derivative.value_or(0) < 0) throw Error("the order of the derivative is negative");
  limit::require("the order of the derivative", options.derivative.value_or(0), limit::derivative);
  if (options.coefficients.value_or(0) < 0) throw Error("the number of coefficients is negative");
  limit::require("the number of coefficients", options.coefficients.value_or(0),
                 limit::coefficients);
  LFunctionRequest request{.type = read_representation(options.type),
                           .derivative = options.derivative,
                           .height = usual_height,
                           .with_zeros = !options.zeros.empty(),
                           .with_samples = options.hardy_z,
                           .digits = std::min<int>(options.digits, limit::kernel_bits),
                           .coefficients = options.coefficients,
                           .facts = facts_in(options)};
  add_operations(request, options);
  for (const std::string& text : options.at) {
    if (lowercase(trimmed(text)) == "critical") {
      request.with_critical_points = true;
    } else {
      request.points.push_back(in_context("the point", text, [&] { return point_in(text); }));
    }
  }
  if (!request.with_zeros) return request;
  in_context("the height for zeros", options.zeros, [&] {
    request.height = evaluate_rational(parse_expression(options.zeros));
    if (request.height.sign() <= 0) throw Error("it must be positive");
    require_near("it", request.height, limit::height);
  });
  return request;
}

} // namespace satake
