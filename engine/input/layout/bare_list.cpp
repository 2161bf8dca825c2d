#include "core/flint.hpp"
#include "core/integer.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "input/layout/layouts.hpp"
#include "input/row/column.hpp"
#include "input/row/row_cells.hpp"
#include "input/row/whole_form.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satake {
namespace {

using Entries = std::vector<std::string_view>;

std::string_view without_blank_lines(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  return trimmed(text.substr(0, text.find_last_not_of(" \t\n") + 1));
}

Entries split_list(std::string_view text, std::string_view separators) {
  Entries entries;
  while (!(text = without_blank_lines(text)).empty()) {
    const std::size_t end = find_outside_brackets(text, separators);
    entries.push_back(without_blank_lines(text.substr(0, end)));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return entries;
}

/// The entries of a list. Empty for a table: several lines of several entries that no comma joins.
Entries entries_of(std::string_view text) {
  text = without_blank_lines(text);
  if (text.ends_with('~') || text.ends_with(';')) text.remove_suffix(1);
  if (text.find_first_of("[({") == 0 && text.find_last_of("])}") == text.size() - 1) {
    text = without_blank_lines(text.substr(1, text.size() - 2));
  }
  const bool has_commas = find_outside_brackets(text, ",") < text.size();
  const bool has_lines = text.find('\n') != std::string_view::npos;
  std::string_view separators = has_lines ? "\n" : "; \t";
  if (has_commas) separators = ",";
  const Entries entries = split_list(text, separators);
  const auto spans_lines = [](std::string_view entry) {
    return entry.find('\n') != std::string_view::npos;
  };
  return std::ranges::any_of(entries, spans_lines) ? Entries() : entries;
}

/// Over a number field PARI prints 1 as Mod(1, f).
bool is_constant(std::string_view entry, const std::string& digit) {
  return entry == digit || entry.starts_with("Mod(" + digit + ',');
}

/// The least n = p^e m, with m > 1 prime to p, at which a(n) is not a(p^e) a(m). Only plain
/// integers are compared.
std::optional<std::size_t> first_not_multiplicative(const Entries& a) {
  for (std::size_t n = 6; n <= a.size(); ++n) {
    const auto [p, e] = *prime_factors(static_cast<long>(n)).begin();
    const std::size_t power = n_pow(p, e);
    const Entries values = {a[power - 1], a[n / power - 1], a[n - 1]};
    if (!std::ranges::all_of(values, is_plain_rational)) continue;
    if (plain_rational(values[0]) * plain_rational(values[1]) != plain_rational(values[2])) {
      return n;
    }
  }
  return std::nullopt;
}

} // namespace

bool begins_a_bare_list(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of("[({ \t"), line.size()));
  return line.empty() || is_among(line.substr(0, line.find_first_of(",; \t")), "0 1 Mod(0 Mod(1");
}

std::optional<WholeForm> read_bare_list(std::string_view text, const LayoutOptions& options) {
  Entries a = entries_of(text);
  if (!a.empty() && is_constant(a[0], "0")) a.erase(a.begin());
  if (a.size() < 2 || !is_constant(a[0], "1")) return std::nullopt;
  if (!options.flag_for(Role::p).empty()) {
    throw Error("a bare list is read as a(1), a(2), ..., which does not go with -p; give the Euler "
                "factor at one prime as 'spinor=[1, ...]'");
  }
  limit::require("the length of a bare list", static_cast<double>(a.size()), limit::rows_by_index);
  const std::optional<std::size_t> fault = first_not_multiplicative(a);
  if (fault == 6) { // a list of the a(p) may begin with 1 too
    throw Error("a bare list is read as a(1), a(2), ..., but here a(6) is not a(2) a(3); give "
                "eigenvalues at the primes in turn as {\"ap\": [...]}");
  }
  WholeForm form{.layout = "a bare list of the Dirichlet coefficients a(1), a(2), ..."};
  if (fault) {
    form.remarks.push_back(fmt::format("a({}) is not the product of the a(p^e) of its prime "
                                       "powers, and only those are used",
                                       *fault));
  }
  const Column column{.name = "the list", .role = Role::a_m};
  for (std::size_t n = 2; n <= a.size(); ++n) {
    form.add_at_index(column, static_cast<long>(n), std::string(a[n - 1]), options.meanings);
  }
  return form;
}

} // namespace satake
