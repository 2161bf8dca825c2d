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

TEST_CASE("results stored by version 1.0 open whole") {
  const auto stored = records_of(read_file(source_path("tests/data/stored-1.0.jsonl")));
  for (const std::string format : {"jsonl", "csv"}) {
    const auto found = records_of(
        Scratch().output_of("satake solve --format jsonl tests/data/stored-1.0." + format));
    REQUIRE(found.size() == stored.size());
    for (std::size_t i = 0; i < stored.size(); ++i) {
      CHECK(found[i].contains("note") == stored[i].contains("note"));
      for (const auto& item : stored[i].items()) CHECK(found[i][item.key()] == item.value());
    }
  }
}

} // namespace
} // namespace satake::test
