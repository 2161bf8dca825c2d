// Any bytes as a table must give rows, Fourier coefficients or an Error, and the small rows must be
// solved or refused.
#include "input/table/table.hpp"

#include "core/eigenform.hpp"
#include "emit/rows/format.hpp"
#include "emit/rows/solution.hpp"
#include "input/forms/read_forms.hpp"
#include "input/row/form_row.hpp"
#include "input/row/record.hpp"
#include "satake/error.hpp"
#include "satake/types/forms.hpp"
#include "solve/solve.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace {

bool is_quick(const satake::Eigenform& row) {
  const auto is_small = [](const auto& value) { return !value || bit_size(*value) < 2000; };
  const auto are_small = [&](const auto& given) {
    for (const auto& description : given.descriptions) {
      for (const auto& value : description.values) {
        if (bit_size(value) >= 2000) return false;
      }
    }
    return is_small(given.t_p) && is_small(given.t_p2) &&
           std::all_of(given.t.begin(), given.t.end(), is_small);
  };
  return row.genus <= 5 && std::abs(satake::motivic_weight(row.weight)) < 500 &&
         (!row.field || row.field->degree() <= 6) && are_small(row.primes[0]);
}

void read_as_coefficients(std::string bytes) {
  satake::FormsOptions options{.weight = "10"};
  options.from.read = [&] { return std::exchange(bytes, {}); };
  try {
    satake::read_expansion(options);
  } catch (const satake::Error&) { // a refusal is a right answer
  }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) { // NOLINT
  const std::string bytes(data, data + size);
  read_as_coefficients(bytes);
  std::string_view rest = bytes;
  const auto in_short_reads = [&](char* buffer, std::size_t room) {
    const std::size_t count = rest.copy(buffer, std::min<std::size_t>(room, 61));
    rest.remove_prefix(count);
    return count;
  };
  try {
    satake::TableReader table(in_short_reads, {.layout = {.meanings = {{"scaled", "T1(p^2)/(p-2)"}},
                                                          .defaults = {{"weight", "3"}}}});
    std::vector<satake::Eigenform> rows;
    while (const auto record = table.next()) {
      try {
        rows.push_back(read_form_row(*record, {}, "a row"));
        const satake::Eigenform row = read_row(*record, {});
        if (is_quick(row)) {
          std::string page;
          for (const auto& s : solutions_of(solve_prime(row, {}))) {
            satake::text_rows(20, false).write(page, s);
          }
        }
      } catch (const satake::Error&) { // the other rows go on
      }
    }
    gather_forms(std::move(rows));
  } catch (const satake::Error&) { // a refusal is a right answer
  }
  return 0;
}
