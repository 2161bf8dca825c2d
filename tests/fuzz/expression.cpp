// Any text as a value, a factor, a field or a column's name must be read, or give an Error.
#include "input/row/record.hpp"
#include "satake/error.hpp"
#include "satake/solve.hpp"

#include <cstddef>
#include <cstdint>
#include <string>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) { // NOLINT
  const std::string text(data, data + size);
  const satake::Row form = {{"genus", "1"}, {"p", "2"}};
  for (const satake::Row& cells :
       {satake::Row{{"T(p)", text}}, satake::Row{{"T(p)", text}, {"field", "x^3 - 2"}},
        satake::Row{{"field", text}}, satake::Row{{"weight", text}}, satake::Row{{"spinor", text}},
        satake::Row{{"c", text}, {"field", "x^2 + 1"}}, satake::Row{{text, "1"}}}) {
    try {
      read_row(satake::Record::of(cells), {.defaults = satake::Record::of(form)});
    } catch (const satake::Error&) { // a refusal is a right answer
    }
  }
  return 0;
}
