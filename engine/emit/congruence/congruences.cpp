#include "emit/congruence/congruences.hpp"

#include "congruence/congruence.hpp"
#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/factorisation.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/text.hpp"
#include "emit/page/escape.hpp"
#include "emit/page/grid.hpp"
#include "emit/page/latex_page.hpp"
#include "emit/rows/format.hpp"
#include "satake/error.hpp"
#include "satake/types/congruence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

namespace satake {
namespace {

Grid::Entry in_both(const std::string& text) { return {text, latex_text(text)}; }

Grid::Entry modulus_entry(const Congruence& c) {
  if (c.modulus == "0") return {"0", "$0$"};
  std::vector<std::string> in_text;
  std::vector<std::string> in_latex;
  for (const auto& [prime, e] : c.factors) {
    in_text.push_back(e == 1 ? prime : fmt::format("{}^{}", prime, e));
    in_latex.push_back(e == 1 ? prime : fmt::format("{}^{{{}}}", prime, e));
  }
  if (c.cofactor != "1") in_latex.push_back(in_text.emplace_back('(' + c.cofactor + ')'));
  return {joined(in_text, "*"), '$' + joined(in_latex, " \\cdot ") + '$'};
}

/// As "2..47" if no prime in between is missing, and else as "14 in 2..47".
Grid::Entry primes_entry(const std::vector<long>& primes) {
  if (primes.empty()) return {"none", "none"};
  if (primes.size() == 1) return {std::to_string(primes[0]), fmt::format("${}$", primes[0])};
  const auto has_a_gap = [](long p, long q) { return n_nextprime(p, 1) != static_cast<ulong>(q); };
  const bool are_all = std::ranges::adjacent_find(primes, has_a_gap) == primes.end();
  const std::string count = are_all ? "" : fmt::format("{} primes in ", primes.size());
  return {fmt::format("{}{}..{}", count, primes.front(), primes.back()),
          fmt::format("{}${}$--${}$", count, primes.front(), primes.back())};
}

Grid grid_of(const std::vector<Congruence>& all) {
  Grid grid{.title = in_both("Moduli of congruence")};
  const auto add = [&](const Grid::Entry& head, Grid::Role role, const auto& cell) {
    grid.columns.push_back({.head = head, .role = role, .is_flush_left = true});
    std::ranges::transform(all, std::back_inserter(grid.columns.back().cells), cell);
  };
  const auto label = [](const std::string& text) { return Grid::Entry{text, latex_label(text)}; };
  const auto weights = [](const Congruence& c) {
    const std::string first = weight_text(c.weights[0]);
    return in_both(c.weights[0] == c.weights[1] ? first
                                                : first + " and " + weight_text(c.weights[1]));
  };
  using Role = Grid::Role;
  add(in_both("form"), Role::label, [&](const Congruence& c) { return label(c.labels[0]); });
  add(in_both("with"), Role::key, [&](const Congruence& c) {
    const bool is_a_parameter = c.kind == "lift" || c.kind == "saito-kurokawa";
    if (!is_a_parameter) return label(c.labels[1]);
    return Grid::Entry{c.labels[1], '$' + parameter_in_latex(c.labels[1]) + '$'};
  });
  add(in_both("weight"), Role::key, weights);
  add(in_both("kind"), Role::key, [](const Congruence& c) { return in_both(c.kind); });
  add(in_both("degree"), Role::key,
      [](const Congruence& c) { return in_both(std::to_string(c.degree)); });
  add({"T(p) at", "$T(p)$ at"}, Role::key,
      [](const Congruence& c) { return primes_entry(c.primes); });
  add(in_both("squares at"), Role::key,
      [](const Congruence& c) { return primes_entry(c.squares); });
  add(in_both("modulus"), Role::value, modulus_entry);

  const auto remark_if = [&](const char* text, const auto& holds) {
    if (std::ranges::any_of(all, holds)) grid.remarks.push_back(in_both(text));
  };
  grid.remarks = {in_both("A congruence at finitely many primes is evidence, and not a proof.")};
  remark_if("The degree is that of the field that the two forms generate.",
            [](const Congruence& c) { return c.degree > 1; });
  remark_if("The modulus 0 means that the two forms agree at every prime compared.",
            [](const Congruence& c) { return c.modulus == "0"; });
  remark_if("A factor in parentheses did not split.",
            [](const Congruence& c) { return c.modulus != "0" && c.cofactor != "1"; });
  return grid;
}

/// Drops the kind, which the labels show, and moves to the caption what all lines share. The second
/// form keeps its column.
void shorten(Grid& grid) {
  const Grid::Column second = grid.columns[1];
  std::erase_if(grid.columns, [](const Grid::Column& own) {
    const std::string& head = own.head.text;
    const auto all_are = [&](const char* text) {
      return std::ranges::count(own.cells, text, &Grid::Entry::text) == std::ssize(own.cells);
    };
    return is_among(head, "with kind") || (head == "degree" && all_are("1")) ||
           (head == "squares at" && all_are("none"));
  });
  grid.move_constants_to_title();
  grid.columns.insert(grid.columns.begin() + (grid.columns[0].role == Grid::Role::label ? 1 : 0),
                      second);
}

} // namespace

std::vector<Congruence> written(const FoundCongruences& found, const PairOfSystems& pair) {
  const Eigenform& first = pair.first->form;
  const Eigenform& second = pair.second->form;
  std::vector<Congruence> all;
  for (const auto& [field, modulus, only_difference] : found.moduli) {
    Congruence& c = all.emplace_back(Congruence{.labels = {first.label, second.label},
                                                .weights = {first.weight, second.weight},
                                                .kind = std::string(pair.second->kind),
                                                .degree = field ? field->degree() : 1,
                                                .modulus = to_string(modulus),
                                                .cofactor = "0",
                                                .primes = found.primes,
                                                .squares = found.squares});
    if (field) c.field = to_string(*field);
    c.note = "the forms agree at every prime compared, which is evidence and not a proof";
    if (is_zero(modulus)) continue;
    c.note = "a congruence at finitely many primes is evidence, and not a proof";
    if (only_difference != 0) {
      c.note += fmt::format("; the forms differ only at {}", only_difference);
    }
    Integer cofactor = 1;
    for (const auto& [base, exponent, is_prime] : factorisation(modulus)) {
      if (is_prime) {
        c.factors.push_back({to_string(base), exponent});
      } else {
        cofactor *= raise(base, exponent);
      }
    }
    c.cofactor = to_string(cofactor);
  }
  return all;
}

std::vector<std::string> congruence_format_names() { return {"text", "jsonl", "csv", "latex"}; }

std::string list_of_congruences(const std::vector<Congruence>& all, const std::string& format,
                                bool standalone) {
  if (std::ranges::count(congruence_format_names(), format) == 0) {
    throw Error(fmt::format("{} is not a format of congruences; choose {}", in_quotes(format),
                            listed(congruence_format_names(), "or")));
  }
  if (format == "jsonl") {
    std::string lines;
    for (const Congruence& c : all) {
      append_json(lines, c);
      lines += '\n';
    }
    return lines;
  }
  std::string table = format == "csv" ? "" : "No congruence was found.\n";
  if (!all.empty()) {
    Grid grid = grid_of(all);
    if (format == "csv") return grid.csv();
    shorten(grid);
    table = format == "text" ? grid.text() : grid.latex();
  }
  if (format != "latex") return table;
  if (!standalone) return "% Needs the packages booktabs and longtable.\n" + table;
  return latex_document_head("booktabs,longtable") + table + std::string(latex_document_foot);
}

} // namespace satake
