#include "cli/row_source.hpp"

#include "cli/flag.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "input/layout/layouts.hpp"
#include "input/row/column.hpp"
#include "input/row/record.hpp"
#include "input/row/whole_form.hpp"
#include "input/syntax/text_source.hpp"
#include "input/table/table.hpp"
#include "input/value/parser.hpp"
#include "input/value/weight.hpp"
#include "satake/error.hpp"
#include "satake/solve.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/types.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <filesystem>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

namespace satake::cli {
namespace {

std::string name_of(const std::string& path) {
  return path == "-" ? "standard input" : printable(path);
}

[[noreturn]] void refuse_file(int cause) {
  throw Error("cannot read it: " + std::generic_category().message(cause), Error::Kind::file);
}

ByteSource open_bytes(const std::string& path) {
  const int descriptor = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) refuse_file(errno);
  const std::shared_ptr<void> closer(nullptr, [descriptor](void*) { close(descriptor); });
  return [descriptor, closer](char* buffer, std::size_t size) {
    for (;;) {
      const ssize_t count = ::read(descriptor, buffer, size);
      if (count >= 0) return static_cast<std::size_t>(count);
      if (errno != EINTR) refuse_file(errno);
    }
  };
}

template <class Read>
auto in_file(const std::string& path, const Read& read) {
  try {
    return read();
  } catch (const Error& error) {
    throw Error(name_of(path) + ": " + error.what(), error.kind());
  }
}

Row defaults_of(const RowInput& input) {
  return {{"label", input.label}, {"genus", input.genus},        {"weight", input.weight},
          {"sym", input.sym},     {"level", input.level},        {"p", input.prime},
          {"field", input.field}, {"character", input.character}};
}

RowOptions row_options_of(const RowInput& input) {
  // What is wrong in a flag is wrong for every row, so it is bad usage.
  const int genus = input.genus.empty() ? 0 : positive_number("--genus", input.genus);
  if (genus > 0) limit::require_genus("solve", genus, limit::solve_genus);
  if (!input.weight.empty()) {
    in_context("--weight", input.weight, [&] { read_weight(input.weight, genus); });
  }
  return {.defaults = Record::of(defaults_of(input)),
          .reversed_order = input.reversed_order,
          .decimal_mark = input.decimal_mark,
          .takes_bad_primes = input.takes_bad_primes};
}

LayoutOptions layout_options_of(const RowInput& input) {
  return {.meanings = assignments(input.columns), .defaults = defaults_of(input)};
}

Reader into_decimal_mark(char& mark) {
  const auto read = [&mark](const std::string& flag, const std::string& text) {
    if (text != "." && text != ",") throw Error(flag + " is '.' or ',', not " + in_quotes(text));
    mark = text[0];
  };
  return {.read = read, .choices = {".", ","}};
}

} // namespace

std::vector<Flag> RowInput::flags() {
  return {
      {.names = "inputs",
       .help = "Tables (- is standard input), or one row as 'T(p)=VALUE' ...",
       .reader = into(inputs, Reader::Arity::rest)},
      genus_flag(into(genus)),
      prime_flag(prime,
                 "The prime. Like the next flags, it fills the cells that a row leaves empty"),
      weight_flag(weight, "The weight: 20, or (14,13,5)"),
      {.names = "--sym",
       .value = "J",
       .help = "Make a genus 2 weight k into (k+J, k)",
       .reader = into(sym)},
      {.names = "--level",
       .value = "N",
       .help = "The level, which p must not divide",
       .reader = into(level)},
      {.names = "--field",
       .value = "POLYNOMIAL",
       .help = "The number field of the values",
       .reader = into(field)},
      {.names = "--character",
       .value = "VALUE",
       .help = "The value chi(p)",
       .reader = into(character)},
      {.names = "--label", .value = "TEXT", .help = "The name of the form", .reader = into(label)},
      {.names = "--column",
       .value = "NAME=MEANING",
       .help = "Say what a column means, such as 'T1(p^2)/p', or 'ignore' it",
       .reader = into(columns, Reader::Arity::repeated)},
      {.names = "--index-order",
       .value = "ORDER",
       .help = "standard, where Tn(p^2) is the scalar coset, or reversed",
       .reader = unless_empty(one_of(reversed_order, {{"standard", false}, {"reversed", true}}))},
      {.names = "--decimal-mark",
       .value = "MARK",
       .help = "'.' or ',', for values such as 1,500",
       .reader = unless_empty(into_decimal_mark(decimal_mark))},
      {.names = "--encoding",
       .value = "NAME",
       .help = "The table's code page, such as cp1250",
       .reader = into(encoding)},
      {.names = "--skip-incomplete",
       .help = "Leave out the rows with too few eigenvalues, with a note and no failure",
       .reader = into(skip_incomplete)},
      {.names = "-j,--jobs",
       .value = "N",
       .help = "Threads; by default one for each core",
       .reader = unless_empty(into(jobs))},
  };
}

RowSource::RowSource(const RowInput& input, const std::string& output)
    : row_options_(row_options_of(input)),
      table_options_{.layout = layout_options_of(input), .encoding = input.encoding} {
  const Row& meanings = table_options_.layout.meanings;
  require_known_meanings(meanings);
  std::vector<std::string> cells;
  for (const std::string& text : input.inputs) {
    const bool is_cell = text.find('=') != std::string::npos && access(text.c_str(), F_OK) != 0;
    if (is_cell) {
      cells.push_back(text);
    } else {
      paths_.push_back(text);
    }
  }
  if (!cells.empty() && !paths_.empty()) {
    throw Error(fmt::format("give tables such as {} or one row's cells such as {}, not both",
                            in_quotes(paths_[0]), in_quotes(cells[0])));
  }
  if (!cells.empty()) {
    std::ranges::move(rows_of(Record::of(assignments(cells), meanings)),
                      std::back_inserter(own_rows_));
  }
  if (input.inputs.empty()) {
    if (isatty(STDIN_FILENO) != 0) {
      throw Error("give a table, or eigenvalues as 'T(p)=VALUE'; see --help");
    }
    paths_.emplace_back("-");
  }
  for (const std::string& path : paths_) in_file(path, [&] { require_readable(path, output); });
}

void RowSource::require_readable(const std::string& path, const std::string& output) {
  if (path != "-" && access(path.c_str(), R_OK) != 0) refuse_file(errno);
  std::error_code ignored;
  if (std::filesystem::is_regular_file(output, ignored) &&
      std::filesystem::equivalent(path == "-" ? "/dev/stdin" : path, output, ignored)) {
    throw Error("-o names this table too, and would replace it");
  }
}

std::optional<Record> RowSource::read(bool may_wait) {
  if (!own_rows_.empty()) {
    Record record = std::move(own_rows_.front());
    own_rows_.pop_front();
    return record;
  }
  if (!may_wait && !(table_ && table_->is_ready())) return std::nullopt;
  while (table_ || opened_ < paths_.size()) {
    if (!table_) ++opened_;
    const std::string& path = paths_[opened_ - 1];
    std::optional<Record> record = in_file(path, [&] {
      if (!table_) table_ = std::make_unique<Table>(open_bytes(path), table_options_);
      return table_->next();
    });
    if (record) {
      record->table = opened_ - 1;
      return record;
    }
    table_.reset();
  }
  return std::nullopt;
}

std::string RowSource::file_of(const Record& record) const {
  return paths_.empty() ? "" : name_of(paths_[record.table]);
}

std::string RowSource::place_of(const Record& record) const {
  std::string name = file_of(record);
  return record.line > 0 ? fmt::format("{}, line {}", name, record.line) : name;
}

} // namespace satake::cli
