// Twists, characters, products, representations and derivatives. PARI builds each L-function in its
// own way, and judges both our values and our export.
#include "core/text.hpp"
#include "lfunction/known.hpp"
#include "support/records.hpp"
#include "support/support.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace satake::test {
namespace {

const std::string of_delta = "symmetric_lfunction(1)";

/// Tables d12.csv, d16.csv and d24.csv of elliptic forms, and 11a.csv without its bad prime.
struct Tables : Scratch {
  Tables() {
    output_of("for k in 12 16 24; do satake forms -n 1 -k $k -p 2..700 >d$k.csv; done");
    write("11a.csv", table_of(curve_11, 700));
  }

  [[nodiscard]] std::vector<Json> records(const std::string& arguments, int status = 0) const {
    const Run found = run("satake lfunction --format jsonl " + arguments);
    INFO(found.err);
    CHECK(found.status == status);
    return records_of(found.out);
  }
};

TEST_CASE("our balls hold the values, derivatives and root numbers of PARI's L-functions") {
  const Tables tables;
  tables.write("13.csv", table_of(form_13, 300));
  tables.write("7.csv", table_of("with_character(7, 3, 6)", 100));
  const std::string rankin = "rankin_selberg(p -> hecke_factor(ramanujantau(p), p^11), p -> "
                             "hecke_factor(weight_16(p), p^15), "
                             "[-11, -10, 0, 1], 27, 1)";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"d12.csv --twist -4", "lfuntwist(" + of_delta + ", -4)"},
      {"d12.csv --twist 7.3", "lfuntwist(" + of_delta + ", Mod(3, 7))"},
      {"d12.csv --type standard --twist -3", "odd_twist_of_sym_2(Mod(2, 3))"},
      {"d12.csv --type standard --twist 5.2", "odd_twist_of_sym_2(Mod(2, 5))"},
      {"d12.csv --representation 3/2", "lfunshift(symmetric_lfunction(3), -11)"},
      {"d12.csv --tensor d16.csv", rankin},
      {"11a.csv --twist -7", "lfuncreate(elltwist(ellinit([0, -1, 1, -10, -20]), -7))"},
      {"11a.csv --twist 9.2", "lfuntwist(" + curve_11 + "[1], Mod(2, 9))"},
      {"13.csv", form_13 + "[1]"},
      {"13.csv --twist 5.2", "lfuntwist(" + form_13 + "[1], Mod(2, 5))"},
      {"7.csv", "with_character(7, 3, 6)[1]"}};
  for (const auto& [arguments, theirs] : cases) {
    CAPTURE(arguments);
    const Json truth = Json::parse(from_pari("default(realbitprecision, 192); write_derivatives(" +
                                             theirs + ", [0, -3/2 + 2*I], 2)"));
    std::string flags = " --derivative 2 --digits 15";
    for (const Json& s : truth["points"]) flags += " --at=" + s.dump();
    const Json ours = tables.records(arguments + flags).at(0);
    CHECK(ours["verdict"] == "consistent");
    CHECK(ours["conductor"] == truth["conductor"]);
    CHECK(ours["gamma"] == truth["gamma"]);
    check_value(ours["root_number"], truth["root_number"]);
    CHECK(ours["sign"].is_null() == (ours["root_number"]["im"] != "0"));
    REQUIRE(ours["values"].size() == 6);
    for (int i = 0; i < 6; ++i) {
      CHECK(ours["values"][i]["derivative"] == i % 3);
      check_value(ours["values"][i], truth["values"][i]);
    }
    check_value(ours["values"][3], exported_value(tables, arguments, truth["points"][1]));
  }
}

TEST_CASE("what a short table claims of a complex L-function is true") {
  Random random;
  for (const std::string twist : {"1", "5.2"}) {
    const std::string theirs =
        fmt::format("lfuntwist({}[1], Mod({}))", form_13, twist == "1" ? "1, 1" : "2, 5");
    const Json truth = Json::parse(from_pari("write_derivatives(" + theirs + ", [I], 1)"));
    const std::vector<std::string> lines = lines_of(table_of(form_13, 100));
    for (const long kept : {1L, random.between(2, 5), random.between(6, 20)}) {
      CAPTURE(twist, kept);
      const Json ours = lfunction_of(joined({lines.begin(), lines.begin() + kept + 1}, "\n"),
                                     "--at 1+i --derivative 1 --twist " + twist);
      CHECK(ours["verdict"] != "refuted");
      if (!ours["root_number"].is_null()) check_value(ours["root_number"], truth["root_number"], 0);
      for (const Json& value : ours["values"]) {
        check_value(value, truth["values"][value["derivative"].get<int>()], 0);
      }
    }
  }
}

TEST_CASE("wrong data are refuted after each operation") {
  const Tables tables;
  tables.write("wrong.csv", replaced(tables.read("11a.csv"), ",101,2,", ",101,3,"));
  for (const std::string flags : {"--twist -3", "--twist 5.2", "--tensor d12.csv"}) {
    const Json l = tables.records("wrong.csv " + flags, 1).at(0);
    CHECK(l["suspects"] == Json::parse(R"x([{"p": 101, "operator": "T(p)", "value": "2"}])x"));
  }
  CHECK(tables.records("d12.csv --tensor wrong.csv", 1).at(0)["suspects"].at(0)["table"] == 2);

  // This form needs no test of its own, so the twist's test must find the fault.
  tables.write("wrong.csv", replaced(tables.read("d12.csv"), ",5,4830", ",5,4831"));
  CHECK(tables.records("wrong.csv --twist 7.3", 1).at(0)["suspects"].at(0)["value"] == "4830");

  // A sign keeps a row tempered, so only the functional equation shows it.
  const std::string with_character = table_of(form_13, 100);
  CHECK(lfunction_of(replaced(with_character, ",2,-t - 1,", ",2,t + 1,"), "", 1)["verdict"] ==
        "refuted");
  CHECK(lfunction_of(with_character, "--conductor 39", 1)["verdict"] == "refuted");
  CHECK(lfunction_of(with_character, "--sign 1", 1)["verdict"] == "refuted");
}

TEST_CASE("a change at the last prime that a complex twist has tested is refuted by its own test") {
  const Tables tables;
  const long p = tables.records("d12.csv --twist 7.3").at(0)["tested_to"];
  CHECK(p > 100);
  tables.output_of(
      fmt::format("awk -F, -v OFS=, '$5 == {} {{ $6 = $6 \"+1\" }} 1' d12.csv >wrong.csv", p));
  CHECK(tables.records("wrong.csv --twist 7.3", 1).at(0)["verdict"] == "refuted");
}

TEST_CASE("a twist has exact coefficients, and the factor 1 at its own primes") {
  const Tables tables;
  const Json l = tables.records("d12.csv --twist 5.2 --coefficients 5").at(0);
  CHECK(l["coefficients"] == Json{"1", "-24*e(1/4)", "252*e(3/4)", "1472", "0"});
  CHECK(l["bad_factors"]["5"]["factor"] == Json{"1"});
  CHECK(tables.records("d12.csv --twist 8").at(0)["twist"]["label"] == "8.5");
  CHECK(tables.records("d12.csv --twist -8").at(0)["twist"]["label"] == "8.3");
  CHECK(tables.records("11a.csv --twist -3").at(0)["bad_factors"]["11"] ==
        Json::parse(R"({"factor": ["1", "1"], "source": "recovered"})"));
}

TEST_CASE("the zeros of a complex twist are PARI's") {
  const Json ours = Tables().records("d12.csv --twist 5.2 --zeros 6").at(0)["zeros"];
  const Json theirs = Json::parse(from_pari("print([decimal(t) | t <- lfunzeros(lfuntwist(" +
                                            of_delta + ", Mod(2, 5)), [1/10, 6])])"));
  REQUIRE(ours.size() == theirs.size());
  for (std::size_t i = 0; i < ours.size(); ++i) {
    CHECK(encloses({ours[i]["t"], "0", ours[i]["radius"]}, theirs[i], "0", "1e-25"));
  }
}

TEST_CASE("the gamma factors and signs of representations and products satisfy their equations") {
  const Tables tables;
  tables.write("cube.csv", table_of("symmetric(3)", 2));
  CHECK(tables.records("d12.csv --type standard --tensor 11a.csv").at(0)["sign"] == -1);
  for (const std::string arguments :
       {"d12.csv --representation 2", "d12.csv --representation 5/2", "d12.csv --representation 3",
        "d12.csv --representation 2 --twist -3", "d12.csv --type standard --tensor 11a.csv",
        "d12.csv --tensor d16.csv --with-representation standard", "d12.csv --tensor d24.csv",
        "d12.csv --tensor d16.csv --twist -3"}) {
    CAPTURE(arguments);
    for (const Json& l : tables.records(arguments)) CHECK(l["verdict"] == "consistent");
  }
  // For the symmetric cube, (2,0) is Sym^8 + Sym^4, and (3/2,1/2) is Sym^7 + Sym^5 + Sym^1.
  for (const auto& [weight, powers] : {std::pair("2,0", "[8, 4]"), {"3/2,1/2", "[7, 5, 1]"}}) {
    const Json ours = tables.records(fmt::format("cube.csv --representation {}", weight)).at(0);
    CHECK(ours["gamma"] ==
          Json::parse(from_pari(fmt::format("w = {}; print(vecsort(concat([[mu + (lfunparams(L)[2] "
                                            "- 1 - w) / 2 | mu <- lfunparams(L)[3]]"
                                            " | L <- apply(symmetric_lfunction, {})])))",
                                            ours["motivic_weight"].dump(), powers))));
  }
}

TEST_CASE("each pair of embeddings has a product, and a form times its dual is not tested") {
  const Tables tables;
  std::vector<std::string> verdicts;
  for (const Json& l : tables.records("d24.csv --tensor d24.csv")) {
    const Json& generators = l["tensor"]["generators"];
    CHECK((l["verdict"] == "not-applicable") == (generators[0] == generators[1]));
    verdicts.push_back(l["verdict"]);
  }
  CHECK(std::ranges::count(verdicts, "consistent") == 2);
  CHECK(verdicts.size() == 4);

  tables.output_of("satake forms -n 2 -k 20 --only non-lifts -p 2..50 --squares-to 0 >only_t.csv");
  CHECK_CONTAINS(tables.records("only_t.csv --tensor only_t.csv").at(0)["note"], "times its dual");
  // A form with complex multiplication has zeta in its Sym^4, and in a twist of its Sym^2.
  tables.write("cm.csv", table_of("elliptic([0, 0, 0, -1, 0])", 300));
  for (const std::string flags : {"--representation 2", "--type standard --twist -4"}) {
    CHECK_CONTAINS(tables.records("cm.csv --conductor 64 " + flags).at(0)["note"], "zeta function");
  }
}

TEST_CASE("where two parts are ramified, the conductor and the factor must be given") {
  const Tables tables;
  CHECK_CONTAINS(tables.run("satake lfunction 11a.csv --twist -11").err, "ramified at 11");
  const Json open = tables.records("11a.csv --twist 11.2 --conductor 121").at(0);
  CHECK(open["root_number"].is_null());
  CHECK_CONTAINS(open["note"], "the factor at 11 would help");
  tables.write("bad.csv", "label,genus,weight,level,p,T(p),bad_factor\nf,1,2,11,11,,[1]\n");
  const Json l = tables.records("11a.csv bad.csv --twist -11 --conductor 121").at(0);
  check_value(
      l["values"][0],
      Json::parse(from_pari("print(parts(lfun(elltwist(ellinit([0, -1, 1, -10, -20]), -11), 1)))")),
      19);
  CHECK(tables.records("11a.csv bad.csv --twist -11 --conductor 1331", 1).at(0)["verdict"] ==
        "refuted");
}

TEST_CASE("the critical points are those where no gamma factor has a pole") {
  const Scratch scratch;
  scratch.output_of(
      "satake forms -n 2 -k 20 --only non-lifts -p 2..5 >u; satake forms -n 1 -k 12 -p 2..5 >d");
  const auto points = [&](const std::string& arguments) {
    std::vector<std::string> all;
    const Json l =
        records_of(scratch.output_of("satake lfunction --at critical --format jsonl " + arguments))
            .at(0);
    for (const Json& value : l["values"]) all.push_back(value["s"]);
    return joined(all, " ");
  };
  CHECK(points("u") == "19");
  CHECK(points("u --representation 2,0").empty());
  CHECK(points("u --type standard") == "-17 -15 -13 -11 -9 -7 -5 -3 -1 2 4 6 8 10 12 14 16 18");
  CHECK(points("d") == "1 2 3 4 5 6 7 8 9 10 11");
  CHECK(points("d --type standard") == "-10 -8 -6 -4 -2 0 1 3 5 7 9 11");
  CHECK(points("d --type standard --twist -3") == "-9 -7 -5 -3 -1 2 4 6 8 10");
  CHECK(points(source_path("examples/lfunctions/277.csv") + " --twist -3") == "1");
}

TEST_CASE("a bad operation is refused with its cause") {
  const Scratch scratch;
  scratch.output_of("satake forms -n 1 -k 12 -p 2..5 >d");
  for (const auto& [flags, cause] : std::vector<std::pair<std::string, std::string>>{
           {"--twist 9", "not a fundamental discriminant"},
           {"--twist -1", "not a fundamental discriminant"},
           {"--twist 0", "not a fundamental discriminant"},
           {"--twist 15.11", "induced by 3.2"},
           {"--twist 6.3", "prime to it"},
           {"--twist chi", "Conrey label such as 5.2"},
           {"--twist 100003.2", "past the limit of 100000"},
           {"--twist 99991.2 --representation 3/2", "digits in the conductor"},
           {"--derivative 31", "past the limit of 30"},
           {"--representation 64", "past the limit of 128"},
           {"--representation 1,1", "is for genus 2"},
           {"--representation 2 --type standard", "not both"},
           {"--representation 0 --at critical", "infinitely many"},
           {"--with-representation standard", "needs a second table"},
           {"--tensor absent.csv", "absent.csv"}}) {
    const Run run = scratch.run("satake lfunction d " + flags);
    CHECK(run.status != 0);
    CHECK_CONTAINS(run.err, cause);
  }
}

} // namespace
} // namespace satake::test
