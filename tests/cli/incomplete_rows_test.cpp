#include "support/records.hpp"
#include "support/support.hpp"
#include "support/tables.hpp"

#include <string>

namespace satake::test {
namespace {

constexpr auto two_forms =
    "label,p,T(p),T1(p^2)\nf,2,-7,7\nf,11,-4,\ng,2,15,30\ng,11,1464,\nf,13,-3,\n";

TEST_CASE("incomplete rows keep their records and the status, and draw one note for each form") {
  const Run run = solve_table(two_forms, "-n 2 -k 3");
  CHECK(run.status == 1);
  const auto records = records_of(run.out);
  REQUIRE(records.size() == 5);
  CHECK_CONTAINS(records[4]["error"], "too few eigenvalues");
  const auto notes = lines_of(run.err);
  REQUIRE(notes.size() == 2);
  CHECK_CONTAINS(notes[0], "line 3 (f): at p = 11 and 13, too few eigenvalues");
  CHECK_CONTAINS(notes[1], "line 5 (g): at p = 11, too few eigenvalues");

  const Run none = Scratch().run("satake solve tests/data/layouts/no_usable_prime.dat -k 3 "
                                 "--column 'lambda_p_square=T1(p^2)' 2>&1 | grep 'too few'");
  CHECK(lines_of(none.out).size() == 1);
  CHECK_CONTAINS(none.out, "p = 11 and 13");
}

TEST_CASE("--skip-incomplete leaves them out, and no other bad row") {
  const Run run = solve_table(two_forms, "-n 2 -k 3 --skip-incomplete");
  CHECK(run.status == 0);
  CHECK(records_of(run.out).size() == 2);
  CHECK_CONTAINS(run.err, "(f): skipping p = 11 and 13");
  CHECK(solve_table(two_forms + std::string("f,4,1,\n"), "-n 2 -k 3 --skip-incomplete").status ==
        1);

  const Scratch scratch;
  const std::string nothing = "satake solve -n 2 -k 3 -p 2 T=1 --skip-incomplete --format ";
  CHECK(scratch.output_of(nothing + "jsonl").empty());
  CHECK_CONTAINS(scratch.output_of(nothing + "gp"), "{[\n\n]}\n");
}

TEST_CASE("many forms draw one note for the file") {
  const Run run =
      Scratch().run("(echo 'label,p,T(p)'; for p in 101 7; do seq -f %g,$p,1 5000; done) | "
                    "satake solve -n 2 -k 3 --jobs 2");
  CHECK(run.status == 1);
  CHECK(run.out.empty());
  CHECK(lines_of(run.err).size() == 1);
  CHECK_CONTAINS(run.err, "line 2 and 9999 more rows of several forms: at p = 7 and 101, too few");
}

} // namespace
} // namespace satake::test
