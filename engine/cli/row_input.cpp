#include "cli/row_input.hpp"

#include "cli/flag.hpp"
#include "core/eigenform.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "input/row/record.hpp"
#include "input/table/row_source.hpp"
#include "input/table/text_input.hpp"
#include "input/value/parser.hpp"
#include "input/value/weight.hpp"
#include "satake/error.hpp"
#include "satake/types/solve.hpp"
#include "satake/types/table.hpp"

#include <fmt/format.h>
#include <sys/stat.h>
#include <sys/types.h>
#include <unistd.h>

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace satake::cli {
namespace {

/// What is wrong in a flag is wrong for every row, so it is bad usage.
void require_good_flags(const RowInput& input) {
  const int genus = input.genus.empty() ? 0 : positive_number("--genus", input.genus);
  if (genus > 0) limit::require_genus("solve", genus, limit::solve_genus);
  if (!input.weight.empty()) {
    in_context("--weight", input.weight, [&] { read_weight(input.weight, genus); });
  }
}

using FileId = std::pair<dev_t, ino_t>;

std::optional<FileId> id_if_regular(int failure, const struct stat& file) {
  if (failure != 0 || !S_ISREG(file.st_mode)) return std::nullopt;
  return FileId(file.st_dev, file.st_ino);
}

std::optional<FileId> regular_file(int descriptor) {
  struct stat file{};
  return id_if_regular(fstat(descriptor, &file), file);
}

std::optional<FileId> regular_file(const std::string& path) {
  struct stat file{};
  return id_if_regular(stat(path.c_str(), &file), file);
}

/// A reader for a flag that has one of two values.
Reader either(const std::string& first, const std::string& second,
              const std::function<void(const std::string&)>& take) {
  const auto read = [=](const std::string& flag, const std::string& text) {
    if (text != first && text != second) {
      throw Error(flag + " is '" + first + "' or '" + second + "', not " + in_quotes(text));
    }
    take(text);
  };
  return {.read = read, .choices = {first, second}};
}

} // namespace

std::vector<Flag> RowInput::flags() {
  return {
      {.names = "inputs",
       .help = "The tables to read (- is standard input), or one row as 'T(p)=VALUE' ...",
       .reader = into(inputs, Reader::Arity::rest)},
      genus_flag(into(genus)),
      prime_flag(prime, "The prime p, for rows that give none"),
      weight_flag(weight, "The weight, as 20 or (14,13,5), for rows that give none"),
      {.names = "--sym",
       .value = "J",
       .help = "The J of det^k Sym^J in genus 2, which makes the weight (k+J, k)",
       .reader = into(sym)},
      {.names = "--level",
       .value = "N",
       .help = takes_bad_primes ? "The level, for rows that give none. p may divide it"
                                : "The level, for rows that give none. p must not divide it",
       .reader = into(level)},
      {.names = "--field",
       .value = "POLYNOMIAL",
       .help = "The polynomial that defines the number field of the eigenvalues",
       .reader = into(field)},
      {.names = "--character",
       .value = "VALUE",
       .help = "The value chi(p) of the character, for rows that give none",
       .reader = into(character)},
      {.names = "--label", .value = "TEXT", .help = "The form's label", .reader = into(label)},
      {.names = "--column",
       .value = "NAME=MEANING",
       .help = "Say what a column means, such as 'T1(p^2)/p', or 'ignore' it",
       .reader = into(columns, Reader::Arity::repeated)},
      {.names = "--header",
       .value = "NAMES",
       .help = "Name the columns of a table that has no header, as in 'p,a1,a2'",
       .reader = into(header)},
      {.names = "--index-order",
       .value = "ORDER",
       .help =
           "The numbering of the Ti(p^2): standard if Tn is the scalar coset, reversed if T0 is",
       .reader = unless_empty(
           either("standard", "reversed",
                  [this](const std::string& order) { reversed_order = order == "reversed"; }))},
      {.names = "--decimal-mark",
       .value = "MARK",
       .help = "The decimal mark, '.' or ',', for ambiguous values such as 1,500",
       .reader = unless_empty(
           either(".", ",", [this](const std::string& mark) { decimal_mark = mark[0]; }))},
      {.names = "--encoding",
       .value = "NAME",
       .help = "The table's code page, such as cp1250",
       .reader = into(encoding)},
      {.names = "--skip-incomplete",
       .help = takes_bad_primes ? "No effect: this command always uses what incomplete rows give"
                                : "Skip rows with too few eigenvalues, with a note, not an error",
       .reader = into(skip_incomplete)},
      {.names = "-j,--jobs",
       .value = "N",
       .help = "The number of threads; by default one for each core",
       .reader = unless_empty(into(jobs))},
  };
}

std::optional<Eigenform> RowInput::form_of_the_flags() const {
  std::string any_genus = sym.empty() ? "1" : "2";
  if (list_entries(weight).size() > 1) any_genus.clear();
  try {
    const Row row = {{"genus", genus.empty() ? any_genus : genus},
                     {"weight", weight},
                     {"sym", sym},
                     {"level", level},
                     {"p", prime.empty() ? "2" : prime},
                     {"field", field}};
    return read_row(Record::of(row), {});
  } catch (const Error& error) {
    if (error.kind() == Error::Kind::limit) throw;
    return std::nullopt; // any other fault is that of the rows that take the flag
  }
}

RowSource RowInput::source(const std::string& output) const {
  require_good_flags(*this);
  limit::require("the number of jobs", jobs, limit::jobs);
  static_cast<void>(form_of_the_flags());
  Table table{.defaults = {{"label", label},
                           {"genus", genus},
                           {"weight", weight},
                           {"sym", sym},
                           {"level", level},
                           {"p", prime},
                           {"field", field},
                           {"character", character}},
              .columns = assignments(columns),
              .decimal_mark = decimal_mark,
              .encoding = encoding,
              .header = header};
  std::vector<std::string> cells;
  for (const std::string& text : inputs) {
    const bool is_cell = text.find('=') != std::string::npos && access(text.c_str(), F_OK) != 0;
    (is_cell ? cells : table.paths).push_back(text);
  }
  if (!cells.empty() && !table.paths.empty()) {
    throw Error(fmt::format("give tables such as {} or one row's cells such as {}, not both",
                            in_quotes(table.paths[0]), in_quotes(cells[0])));
  }
  if (inputs.empty()) {
    if (isatty(STDIN_FILENO) != 0) {
      throw Error("give a table, or eigenvalues as 'T(p)=VALUE'; see --help");
    }
    table.paths.emplace_back("-");
  }
  RowSource rows(table, {.reversed_order = reversed_order, .takes_bad_primes = takes_bad_primes});
  if (!cells.empty()) rows.add_own_row(assignments(cells));
  require_other_files(table.paths, output);
  return rows;
}

void require_other_files(const std::vector<std::string>& tables, const std::string& output) {
  const bool is_standard = output.empty() || output == "-";
  const std::optional<FileId> written =
      is_standard ? regular_file(STDOUT_FILENO) : regular_file(output);
  for (const std::string& path : tables) {
    const std::optional<FileId> table =
        path == "-" ? regular_file(STDIN_FILENO) : regular_file(path);
    if (!table) continue;
    if (table == written && !is_standard) {
      throw Error(name_of_file(path) + ": -o names this table too, and would replace it");
    }
    if (table == written || table == regular_file(STDERR_FILENO)) {
      throw Error(name_of_file(path) +
                  ": the output goes to this table too, and would be read again");
    }
  }
}

} // namespace satake::cli
