// One thing is changed in a true table, and must be named.
#include "core/text.hpp"
#include "lfunction/known.hpp"
#include "support/records.hpp"
#include "support/support.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace satake::test {
namespace {

/// The example of conductor 277, whose rows end with p, T(p) and T(p^2).
class Curve {
public:
  static constexpr std::size_t p_column = 4;

  Curve() {
    for (const std::string& line :
         lines_of(read_file(source_path("examples/lfunctions/277.csv")))) {
      std::vector<std::string>& row = cells.emplace_back(1);
      for (const char c : line) {
        if (c == ',') {
          row.emplace_back();
        } else {
          row.back() += c;
        }
      }
    }
  }

  [[nodiscard]] std::string table() const {
    std::string text;
    for (const auto& row : cells) text += joined(row, ",") + '\n';
    return text;
  }

  [[nodiscard]] std::string changed(std::size_t row, std::size_t column, long by) const {
    Curve other = *this;
    other.cells[row][column] = std::to_string(std::stol(cells[row][column]) + by);
    return other.table();
  }

  std::vector<std::vector<std::string>> cells;
};

Json only_suspect(const Json& p, const std::string& name, const std::string& value) {
  return Json::array({{{"p", p}, {"operator", name}, {"value", value}}});
}

TEST_CASE("a wrong eigenvalue is named with its right value") {
  const Curve curve;
  Random random;
  for (int round = 0; round < 10; ++round) {
    const bool is_t_p = round % 3 != 0;
    const std::size_t row = random.between(1, is_t_p ? 45 : 5);
    const std::size_t column = Curve::p_column + (is_t_p ? 1 : 2);
    const long by = (round % 2 == 0 ? 1 : -1) * random.between(1, round < 7 ? 3 : 1000);
    CAPTURE(row, column, by);
    const Json found = lfunction_of(curve.changed(row, column, by), "", 1);
    CHECK(found["verdict"] == "refuted");
    CHECK(found["values"].empty());
    CHECK(found["suspects"] == only_suspect(std::stol(curve.cells[row][Curve::p_column]),
                                            is_t_p ? "T(p)" : "T(p^2)", curve.cells[row][column]));
  }
}

TEST_CASE("tested_to is the last prime at which a change of 1 is refuted") {
  const Curve curve;
  const long tested = lfunction_of(curve.table())["tested_to"];
  CHECK(tested > 300);
  std::size_t row = 1;
  while (curve.cells[row][Curve::p_column] != std::to_string(tested)) ++row;
  const auto refuted = [&](std::size_t at, long by) {
    return run_lfunction(curve.changed(at, Curve::p_column + 1, by)).status == 1;
  };
  CHECK((refuted(row, 1) && refuted(row, -1)));
  CHECK_FALSE((refuted(row + 1, 1) && refuted(row + 1, -1)));
}

TEST_CASE("a wrong sign is named, however it is given") {
  const std::string flag =
      GENERATE(as<std::string>(), "--sign -1", "--atkin-lehner=-", "--atkin-lehner '[[277,-1]]'");
  CHECK(lfunction_of(Curve().table(), flag, 1)["suspects"] == only_suspect(nullptr, "sign", "1"));
}

TEST_CASE("the LMFDB's root_number is the sign, and a flag overrules it") {
  const std::string table = "p,T(p),root_number\n2,-24,-1.000\n3,252,\n";
  CHECK(lfunction_of(table, "-n 1 -k 12", 1)["suspects"][0]["operator"] == "sign");
  CHECK(lfunction_of(table, "-n 1 -k 12 --sign 1")["verdict"] == "consistent");
}

TEST_CASE("wrong Atkin-Lehner signs are named by their primes") {
  const std::string table =
      table_of("elliptic([1, 0, 1, 1, 2])", 100); // a(p) is -1, 1, -1 at 2, 3, 5
  CHECK(lfunction_of(table, "--atkin-lehner +-+")["verdict"] == "consistent");
  CHECK_CONTAINS(lfunction_of(table, "--atkin-lehner=--+", 1)["note"], "sign is +1 at 2");
  CHECK_CONTAINS(lfunction_of(table, "--atkin-lehner ++-", 1)["note"], "-1 at 3 and +1 at 5");
}

TEST_CASE("a wrong conductor does not hide the good rows at its primes") {
  CHECK(lfunction_of(Curve().table(), "--conductor 2000", 1)["verdict"] == "refuted");
}

TEST_CASE("a wrong bad factor is named") {
  const std::string table = table_of(curve_277, 500);
  const auto with_row = [&](const std::string& cells) {
    return table + "f,2,2,277,,277," + cells + '\n';
  };
  CHECK(lfunction_of(with_row("7,"))["bad_factors"]["277"]["factor"][2] == "269");
  CHECK(lfunction_of(with_row(R"(,"[1,-7,269,277]")"))["bad_factors"]["277"]["source"] == "given");
  CHECK(lfunction_of(with_row("6,"), "", 1)["suspects"] == only_suspect(277, "T(p)", "7"));
  CHECK(lfunction_of(with_row(R"(,"[1,7,269,277]")"), "", 1)["suspects"] ==
        only_suspect(277, "spinor", "[1, -7, 269, 277]"));
}

TEST_CASE("a wrong value over a number field is named") {
  // From PARI's mfeigenbasis, whose generator depends on its version.
  const std::string table = "p,T(p)\n2,24*y + 528\n3,-1152*y + 170316\n5,-360960*y + 36714990\n"
                            "7,-23659776*y - 667762312\n11,928118400*y + 427936924932\n";
  const std::string flags = "-n 1 -k 24 --field y^2-y-36042";
  CHECK(lfunction_of(table, flags)["verdict"] == "consistent");
  CHECK(lfunction_of(replaced(table, "-360960*y", "-360961*y"), flags, 1)["suspects"] ==
        only_suspect(5, "T(p)", "-360960*y + 36714990"));
}

TEST_CASE("what no single change mends has no suspect") {
  const Curve curve;
  Curve twice = curve;
  twice.cells[4][Curve::p_column + 1] = "0";
  for (const std::string& table :
       {twice.changed(9, Curve::p_column + 1, 2), replaced(curve.table(), ",2,2,277,", ",2,2,503,"),
        replaced(curve.table(), "T(p^2)", "a(p^2)")}) {
    const Json found = lfunction_of(table, "", 1);
    CHECK(found["verdict"] == "refuted");
    CHECK(found["suspects"].empty());
  }
}

} // namespace
} // namespace satake::test
