#include "support/records.hpp"
#include "support/support.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace satake::test {
namespace {

TEST_CASE("our own output reads back to the same records") {
  const Scratch scratch;
  scratch.write("labels.csv", "label,T(p)\n=1+1,-24\n\"#a, \"\"b\"\"\",-24\n''-x,-24\n");
  const std::string solve = "satake solve examples/data/*.csv tests/data/saved/fields.jsonl "
                            "labels.csv -n 1 -k 12 -p 2 --format ";
  const std::string records = scratch.output_of(solve + "jsonl");
  CHECK(scratch.output_of(solve + "jsonl | satake solve --format jsonl") == records);
  CHECK(scratch.output_of(solve + "csv | satake solve --format jsonl") == records);
}

/// `solve` has the flags with which the files were written.
void check_stored(const std::string& stem, const std::string& solve) {
  const auto stored = records_of(read_file(source_path(stem + ".jsonl")));
  const std::string command = solve + " --format jsonl " + stem;
  for (const std::string extension : {".jsonl", ".csv"}) {
    const auto found = records_of(Scratch().output_of(command + extension));
    REQUIRE(found.size() == stored.size());
    for (std::size_t i = 0; i < stored.size(); ++i) {
      CHECK(found[i].contains("note") == stored[i].contains("note"));
      for (const auto& item : stored[i].items()) {
        const bool is_renamed =
            item.value() == "pi_{26,4} + Sym^2 Delta_11"; // this pi is now known
        CHECK(found[i][item.key()] ==
              (is_renamed ? Json("Delta_15 x Delta_11 + Sym^2 Delta_11") : item.value()));
      }
    }
  }
}

TEST_CASE("results stored by each release open whole") {
  check_stored("tests/data/stored-1.0", "satake solve");
  check_stored("tests/data/stored-1.1", "satake solve --arthur --representation adjoint");
  check_stored("tests/data/stored-1.2", "satake solve --arthur");
}

/// A later release may add keys, and may give another ball around the same number.
void check_kept(const Json& stored, const Json& found) {
  if (stored.is_object() && stored.contains("radius") && stored.contains("re")) {
    CHECK(encloses(ball_of(stored), found.at("re"), found.at("im"), found.at("radius")));
  } else if (stored.is_object()) {
    for (const auto& item : stored.items()) check_kept(item.value(), found.at(item.key()));
  } else if (stored.is_array()) {
    REQUIRE(found.size() == stored.size());
    for (std::size_t i = 0; i < stored.size(); ++i) check_kept(stored[i], found[i]);
  } else {
    CHECK(found == stored);
  }
}

TEST_CASE("the commands of release 1.2 still give the results that it stored") {
  const auto [name, command] = GENERATE(table<std::string, std::string>(
      {{"forms", "forms -n 2 -k 20 --space full --fourier 16"},
       {"lfunction", "lfunction tests/data/stored-1.2.rows.csv --twist 5.2 --derivative 1"},
       {"congruences", "congruences tests/data/stored-1.2.rows.csv --with lifts"}}));
  CAPTURE(command);
  const auto stored =
      records_of(read_file(source_path("tests/data/stored-1.2." + name + ".jsonl")));
  REQUIRE_FALSE(stored.empty());
  check_kept(stored, records_of(Scratch().output_of("satake " + command + " --format jsonl")));
}

TEST_CASE("the tables that release 1.2 stored open whole") {
  const Scratch scratch;
  const std::string solve = " | satake solve --format jsonl";
  const auto rows = records_of(scratch.output_of("cat tests/data/stored-1.2.rows.csv" + solve));
  CHECK(rows ==
        records_of(scratch.output_of("satake forms -n 2 -k 20 --only non-lifts -p 2..50" + solve)));
  const auto from_coefficients = records_of(scratch.output_of(
      "satake forms --from tests/data/stored-1.2.fourier.csv -n 2 -k 20 -p 2" + solve));
  CHECK(from_coefficients.at(0).at("eigenvalues") == rows.at(0).at("eigenvalues"));
}

} // namespace
} // namespace satake::test
