#include "satake/lfunction.hpp"

#include "core/flint.hpp"
#include "core/lfunction_input.hpp"
#include "emit/lfunction/format.hpp"
#include "input/row/form_row.hpp"
#include "input/row/record.hpp"
#include "lfunction/exact/forms.hpp"
#include "lfunction/lfunction.hpp"

#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

namespace satake {

std::vector<LFunction> lfunction(const std::vector<Row>& rows, const LFunctionOptions& options) {
  free_caches_when_thread_ends();
  const LFunctionRequest request = read_request(options);
  const RowOptions reading{.reversed_order = options.reversed_order, .takes_bad_primes = true};
  std::vector<LFunction> results;
  for (const FormRows& form : gather_forms(read_form_rows(rows, reading))) {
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
