#include "satake/lfunction.hpp"

#include "core/flint.hpp"
#include "core/lfunction_input.hpp"
#include "core/limits.hpp"
#include "emit/lfunction/format.hpp"
#include "input/row/form_row.hpp"
#include "input/row/record.hpp"
#include "input/row/whole_form.hpp"
#include "lfunction/exact/forms.hpp"
#include "lfunction/lfunction.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <utility>
#include <vector>

namespace satake {

std::vector<LFunction> lfunction(const std::vector<Row>& rows, const LFunctionOptions& options) {
  free_caches_when_thread_ends();
  limit::require("the number of rows", static_cast<double>(rows.size()), limit::form_rows);
  const LFunctionRequest request = read_request(options);
  const RowOptions reading{.reversed_order = options.reversed_order, .takes_bad_primes = true};
  std::vector<FormRow> all;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::string place = "row " + std::to_string(i + 1);
    try {
      for (const Record& record : rows_of(Record::of(rows[i]))) {
        all.push_back(read_form_row(record, reading, place));
      }
    } catch (const Error& error) {
      throw Error(place + ": " + error.what(), error.kind());
    }
  }
  std::vector<LFunction> results;
  for (const FormRows& form : gather_forms(std::move(all))) {
    std::vector<std::string> failed_rows;
    std::ranges::move(lfunctions_of(form, request, failed_rows), std::back_inserter(results));
    if (!failed_rows.empty()) throw Error(failed_rows[0]);
  }
  return results;
}

std::string report(const std::vector<LFunction>& lfunctions, const std::string& format,
                   bool standalone) {
  const LFunctionFormat chosen = lfunction_format(format);
  std::vector<std::string> parts(lfunctions.size());
  std::ranges::transform(lfunctions, parts.begin(), chosen.part);
  return chosen.document(parts, standalone);
}

} // namespace satake
