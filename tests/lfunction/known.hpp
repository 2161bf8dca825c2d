// Tables and answers from PARI/GP, for an expression in the functions of known.gp.
#pragma once

#include "support/records.hpp"
#include "support/support.hpp"

#include <fmt/format.h>

#include <string>
#include <vector>

namespace satake::test {

inline const std::string curve_277 = "genus2(-x^2 - x, x^3 + x^2 + x + 1)";
inline const std::string curve_11 = "elliptic([0, -1, 1, -10, -20])";
inline const std::string form_13 = "with_character(13, 2, 4)";
inline const std::string over_a_field = "product(newform(23, 2), " + curve_11 + ")";

inline std::string from_pari(const std::string& code) {
  const Scratch scratch;
  scratch.write("script", code + '\n');
  const Run run =
      scratch.run("gp -q -f -s 200M " + source_path("tests/lfunction/known.gp") + " <script");
  INFO(run.err);
  REQUIRE_FALSE(contains(run.err, "at top-level"));
  return run.out;
}

/// With the columns label, genus, weight, level, field, p, T(p), and a factor.
inline std::string table_of(const std::string& form, long last_prime) {
  const char* writer = form.starts_with("with_character") ? "write_character" : "write_table";
  return from_pari(fmt::format("{}({}, {})", writer, form, last_prime));
}

inline Run run_lfunction(const std::string& table, const std::string& flags = "") {
  const Scratch scratch;
  scratch.write("table", table);
  return scratch.run("satake lfunction table " + flags);
}

/// The first record, of a run that has this exit status.
inline Json lfunction_of(const std::string& table, const std::string& flags = "", int status = 0) {
  const Run run = run_lfunction(table, "--format jsonl " + flags);
  INFO(run.err);
  CHECK(run.status == status);
  const std::vector<Json> records = records_of(run.out);
  REQUIRE_FALSE(records.empty());
  return records[0];
}

/// Checks that a ball holds PARI's [re, im], and has so many digits unless it is about 0.
inline void check_value(const Json& ours, const Json& theirs, int digits = 13) {
  CAPTURE(ours, theirs);
  CHECK(encloses(ball_of(ours), theirs[0], theirs[1], "1e-22"));
  if (digits > 0) CHECK((ours["radius"] == "0" || has_digits(ball_of(ours), digits)));
}

/// PARI's value at s, from our export of the first L-function.
inline Json exported_value(const Scratch& scratch, const std::string& arguments,
                           const std::string& s) {
  const std::string code = scratch.output_of("satake lfunction --format gp " + arguments);
  return Json::parse(from_pari(
      fmt::format("default(realbitprecision, 160);\nL = {};\nprint(parts(lfun(L[1], {})))",
                  code.substr(code.find('{'), code.rfind('}') - code.find('{') + 1), s)));
}

/// The same for a file of tests/data/reported.
inline Json reported_lfunction(const std::string& name, const std::string& flags = "",
                               int status = 0) {
  return lfunction_of(read_file(source_path("tests/data/reported/" + name)), flags, status);
}

} // namespace satake::test
