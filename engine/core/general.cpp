#include "core/general.hpp"

#include "core/flint.hpp"
#include "core/ginac.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/interrupt.hpp"
#include "satake/symbol.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace satake::general {
namespace {

using GiNaC::exvector;
using Unrolled = std::optional<ex>;

std::optional<int> whole(const ex& e) {
  constexpr int largest = 1'000'000'000;
  if (!GiNaC::is_exactly_a<GiNaC::numeric>(e)) return std::nullopt;
  const auto& number = GiNaC::ex_to<GiNaC::numeric>(e);
  if (!number.is_integer() || GiNaC::abs(number) > largest) return std::nullopt;
  return number.to_int();
}

ex at(const ex& e, const ex& index, int value) {
  allow_interrupt();
  return e.subs(GiNaC::exmap{{index, value}}, GiNaC::subs_options::no_pattern);
}

std::optional<exvector> items(const exvector& a) {
  const auto first = whole(a[2]);
  const auto last = whole(a[3]);
  if (!first || !last) return std::nullopt;
  exvector values;
  for (int i = *first; i <= *last; ++i) values.push_back(at(a[0], a[1], i));
  return values;
}

Unrolled unroll_sum(const exvector& a) {
  const auto terms = items(a);
  return terms ? Unrolled(GiNaC::add(*terms)) : std::nullopt;
}

Unrolled unroll_list(const exvector& a) {
  const auto values = items(a);
  return values ? Unrolled(GiNaC::lst(values->begin(), values->end())) : std::nullopt;
}

Unrolled unroll_matrix(const exvector& a) {
  const auto last = whole(a[3]);
  if (!last || *last < 0) return std::nullopt;
  GiNaC::matrix entries(*last + 1, *last + 1);
  for (int i = 0; i <= *last; ++i) {
    allow_interrupt();
    const ex row = at(a[0], a[1], i);
    for (int j = 0; j <= *last; ++j) entries(i, j) = at(row, a[2], j);
  }
  return entries;
}

Unrolled unroll_binomial(const exvector& a) {
  const auto top = whole(a[0]);
  const auto bottom = whole(a[1]);
  if (!top || !bottom) return std::nullopt;
  return *bottom < 0 || *bottom > *top ? 0 : to_ginac(satake::binomial(*top, *bottom).get());
}

/// The product of (q^(a+1-t) - 1) / (q^t - 1) over t = 1 ... b.
Unrolled unroll_gaussian_binomial(const exvector& a) {
  const auto top = whole(a[0]);
  const auto bottom = whole(a[1]);
  if (!top || !bottom) return std::nullopt;
  if (*bottom < 0 || *bottom > *top) return 0;
  IntegerPolynomial f = 1;
  for (int t = 1; t <= *bottom; ++t) {
    f = f.shifted(*top + 1 - t) - f;
    fmpz_poly_div(f.get(), f.get(), (IntegerPolynomial(1).shifted(t) - 1).get());
  }
  return to_ginac(unpacked(f), a[2]);
}

Unrolled unroll_floor(const exvector& a) {
  if (!GiNaC::is_exactly_a<GiNaC::numeric>(a[0]) || !a[0].info(GiNaC::info_flags::rational)) {
    return std::nullopt;
  }
  const auto& number = GiNaC::ex_to<GiNaC::numeric>(a[0]);
  return number - GiNaC::mod(number.numer(), number.denom()) / number.denom();
}

Unrolled unroll_ceiling(const exvector& a) {
  const Unrolled negated = unroll_floor({-a[0]});
  return negated ? Unrolled(-*negated) : std::nullopt;
}

Unrolled unroll_abs(const exvector& a) {
  const auto value = whole(a[0]);
  return value ? Unrolled(std::max(*value, -*value)) : std::nullopt;
}

Unrolled unroll_indexed(const exvector& a) {
  const auto index = whole(a[1]);
  if (!index || !GiNaC::is_a<GiNaC::symbol>(a[0])) return std::nullopt;
  return symbol(GiNaC::ex_to<GiNaC::symbol>(a[0]).get_name(), *index);
}

Unrolled unroll_indexed_or(const exvector& a) {
  if (a[1].is_equal(a[2])) return a[3];
  return whole(a[2]) ? unroll_indexed(a) : std::nullopt;
}

struct Definition {
  std::string_view name;
  unsigned arguments;
  Unrolled (*unroll)(const exvector&);
};

constexpr std::array<Definition, 11> definitions = {{
    {"sum", 4, unroll_sum},
    {"list", 4, unroll_list},
    {"matrix", 4, unroll_matrix},
    {"binomial", 2, unroll_binomial},
    {"gaussian_binomial", 3, unroll_gaussian_binomial},
    {"floor", 1, unroll_floor},
    {"ceiling", 1, unroll_ceiling},
    {"abs", 1, unroll_abs},
    {"indexed", 2, unroll_indexed},
    {"indexed_or", 4, unroll_indexed_or},
    {"bar", 1, [](const exvector&) { return Unrolled(); }},
}};

/// GiNaC numbers its functions in the order in which they are registered.
unsigned first_serial();

template <std::size_t I>
ex evaluate_function(const exvector& arguments) {
  if (Unrolled value = definitions[I].unroll(arguments)) return *value;
  return GiNaC::function(first_serial() + I, arguments).hold();
}

/// Registers the functions, with a prefix that keeps them apart from GiNaC's and a user's own.
template <std::size_t... I>
unsigned register_all(std::index_sequence<I...> /*each*/) {
  const std::array serials = {GiNaC::function::register_new(
      GiNaC::function_options("satake_" + std::string(definitions[I].name),
                              definitions[I].arguments)
          .eval_func(evaluate_function<I>))...};
  return serials[0];
}

unsigned first_serial() {
  static const unsigned serial = register_all(std::make_index_sequence<definitions.size()>());
  return serial;
}

ex call(std::string_view name, const exvector& arguments) {
  const auto place = std::ranges::find(definitions, name, &Definition::name) - definitions.begin();
  return GiNaC::function(first_serial() + static_cast<unsigned>(place), arguments);
}

} // namespace

ex sum(const ex& term, const ex& index, const ex& first, const ex& last) {
  return call("sum", {term, index, first, last});
}
ex list(const ex& item, const ex& index, const ex& first, const ex& last) {
  return call("list", {item, index, first, last});
}
ex matrix(const ex& entry, const ex& row, const ex& column, const ex& last) {
  return call("matrix", {entry, row, column, last});
}
ex binomial(const ex& a, const ex& b) { return call("binomial", {a, b}); }
ex gaussian_binomial(const ex& a, const ex& b, const ex& q) {
  return call("gaussian_binomial", {a, b, q});
}
ex floor(const ex& a) { return call("floor", {a}); }
ex ceiling(const ex& a) { return call("ceiling", {a}); }
ex abs(const ex& a) { return call("abs", {a}); }
ex indexed(const ex& stem, const ex& index) { return call("indexed", {stem, index}); }
ex indexed_or(const ex& stem, const ex& index, const ex& special, const ex& value) {
  return call("indexed_or", {stem, index, special, value});
}
ex bar(const ex& a) { return call("bar", {a}); }

std::string function_name(const ex& e) {
  if (!is<GiNaC::function>(e)) return {};
  const unsigned place = GiNaC::ex_to<GiNaC::function>(e).get_serial() - first_serial();
  return place < definitions.size() ? std::string(definitions[place].name) : "";
}

bool occurs_in(const ex& e) {
  return !function_name(e).empty() || std::any_of(e.begin(), e.end(), occurs_in);
}

} // namespace satake::general
