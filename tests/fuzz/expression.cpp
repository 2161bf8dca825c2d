// Any text as a value, a factor, a field, a column's name or an option must be read, or give an
// Error.
#include "input/forms/read_forms.hpp"
#include "input/row/form_row.hpp"
#include "input/row/record.hpp"
#include "input/value/parser.hpp"
#include "satake/error.hpp"
#include "satake/solve.hpp"
#include "satake/types/forms.hpp"
#include "satake/types/lfunction.hpp"

#include <cstddef>
#include <cstdint>
#include <string>

namespace {

template <class Read>
void read_or_refuse(const Read& read) {
  try {
    read();
  } catch (const satake::Error&) { // a refusal is a right answer
  }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) { // NOLINT
  const std::string text(data, data + size);
  const satake::Row form = {{"genus", "1"}, {"p", "2"}};
  for (const satake::Row& cells :
       {satake::Row{{"T(p)", text}}, satake::Row{{"T(p)", text}, {"field", "x^3 - 2"}},
        satake::Row{{"field", text}}, satake::Row{{"weight", text}}, satake::Row{{"spinor", text}},
        satake::Row{{"c", text}, {"field", "x^2 + 1"}}, satake::Row{{text, "1"}}}) {
    read_or_refuse(
        [&] { read_row(satake::Record::of(cells), {.defaults = satake::Record::of(form)}); });
  }
  using Options = satake::LFunctionOptions;
  for (const Options& options :
       {Options{.at = {text}}, Options{.zeros = text}, Options{.conductor = text},
        Options{.atkin_lehner = text}, Options{.representation = text}, Options{.twist = text}}) {
    read_or_refuse([&] { satake::read_request(options); });
  }
  read_or_refuse([&] { satake::read_request(satake::FormsOptions{.genus = 2, .weight = text}); });
  read_or_refuse([&] { satake::read_primes(text); });
  read_or_refuse([&] { satake::read_arthur_parameter(text); });
  return 0;
}
