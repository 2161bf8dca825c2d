#include "lfunction/known.hpp"
#include "support/records.hpp"
#include "support/support.hpp"
#include "support/tables.hpp"

#include <string>

namespace satake::test {
namespace {

// The form 7.3.b.a, whose character is the Legendre symbol modulo 7.
std::string odd_form() {
  return read_file(source_path("tests/data/reported/odd_weight_no_character.json"));
}

TEST_CASE("in an odd weight chi(p) comes from a(p^2), or is missing") {
  const Run run = solve_table(odd_form(), "-n 1");
  CHECK(factors_of(run) == "2: 1 3 4; 3: 1 0 -9; ");
  CHECK_CONTAINS(run.err, "skipping p = 5, 11 and 13, where the character is missing");
  CHECK(factors_of(solve_table(run.out)) == factors_of(run));
}

TEST_CASE("an L-function has no a(p^2) where the character is missing") {
  const Json l = lfunction_of(odd_form(), "-n 1 --coefficients 81");
  CHECK(l["verdict"] == "consistent");
  CHECK(l["coefficients"][80] == "81");
  CHECK(l["coefficients"][10] == "-6");
  CHECK(l["coefficients"][24].is_null());
  CHECK_CONTAINS(l["note"], "the character is missing");
}

TEST_CASE("in an even weight one prime shows that the others lack the character") {
  const std::string a = from_pari("print(Vec(mfcoefs(mfeigenbasis(mfinit([9, 4], 0))[1], 7)))");
  CHECK(factors_of(solve_table(a, "-n 1 -k 4 --level 9")) ==
        "2: 1 0 8; 5: 1 0 125; 7: 1 -20 343; ");
  // 5.6.b.a, with a(2)^2 = -44 and the character (5/p).
  const std::string twisted = "a(2),a(3),a(4)\nsqrt(-44),-3*sqrt(-44),-12\n";
  const Run run = solve_table(twisted, "-n 1 -k 6 --level 5");
  CHECK(records_of(run.out).size() == 2);
  CHECK(records_of(run.out).at(0)["character"] == "-1");
  CHECK_CONTAINS(run.err, "skipping p = 3, where the character is missing");
  CHECK_CONTAINS(solve_table(twisted, "-n 1 -k 6 --label 5.6.a.a").err, "disagrees");
}

TEST_CASE("a plain row of odd weight needs its character if it has a level") {
  const std::string row = "genus,weight,p,T(p)\n1,3,13,0\n";
  CHECK_CONTAINS(records_of(solve_table(row).out).at(0)["note"], "chi(p) is taken to be 1");
  const Run run = solve_table(row, "--level 7");
  CHECK(run.status == 1);
  CHECK_CONTAINS(run.err, "the character is missing");
  CHECK(factors_of(solve_table(row, "--level 7 --character=-1")) == "13: 1 0 -169; ");
  CHECK_CONTAINS(solve_table("p,T(p),T(p^2),T1(p^2)\n2,1,1,1\n", "-n 3 -k 5 --level 7").err,
                 "the character is missing");
}

TEST_CASE("an a(p) that is not real shows that the character is missing") {
  // 13.2.e.a, with a sixth root of unity z.
  const std::string form = "-n 1 -k 2 --level 13 --field 'z^2 - z + 1'";
  CHECK_CONTAINS(solve_table("a(2),a(3),a(7)\n-1-z,-2+2*z,0\n", form).err,
                 "at p = 2, 3 and 7, the character is missing");
  CHECK_CONTAINS(solve_table("p,T(p)\n2,-1-z\n", form).err, "the character is missing");
}

TEST_CASE("a wrong a(p^2) does not pass for a character") {
  const Run run = solve_table("a(2),a(3),a(4)\n-2,-1,6\n", "-n 1 -k 2 --level 11");
  CHECK_CONTAINS(run.err, "column 'a(4)' disagrees");
  CHECK(records_of(run.out).size() == 2);
  CHECK_CONTAINS(solve_table("a(2),a(4)\n-3,6\n", "-n 1 -k 3 --level 7").err,
                 "a(p)^2 - a(p^2) is not p^(k-1) times a root of unity");
}

} // namespace
} // namespace satake::test
