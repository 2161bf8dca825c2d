// Tables through the program, with the form Upsilon 20 as the known answer.
#pragma once

#include "support/records.hpp"
#include "support/support.hpp"

#include <cstddef>
#include <string>

namespace satake::test {

inline const Json upsilon = {"-1117895/2097152", "1719/2048"}; // its constants at 2

inline Run solve_table(const std::string& text, const std::string& flags = "") {
  const Scratch scratch;
  scratch.write("table", text);
  return scratch.run("satake solve table --format jsonl " + flags);
}

inline Run solve_saved(const std::string& name, const std::string& flags = "") {
  return Scratch().run("satake solve --format jsonl tests/data/saved/" + name + " " + flags);
}

inline void check_is_upsilon(const Run& run, std::size_t rows = 1) {
  INFO(run.err);
  CHECK(run.status == 0);
  const auto records = records_of(run.out);
  CHECK(records.size() == rows);
  for (const Json& record : records) CHECK(record["c"] == upsilon);
}

/// "p: 1 a b; ..." for the spinor factors of a run that must succeed.
inline std::string factors_of(const Run& run) {
  INFO(run.err);
  CHECK(run.status == 0);
  std::string text;
  for (const Json& record : records_of(run.out)) {
    CHECK_FALSE(record.contains("note"));
    text += record["p"].dump() + ":";
    for (const Json& a : record["spinor"]) text += " " + a.get<std::string>();
    text += "; ";
  }
  return text;
}

} // namespace satake::test
