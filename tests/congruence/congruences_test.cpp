#include "congruence/modulus.hpp"
#include "core/algebraic.hpp"
#include "core/integer.hpp"
#include "core/integer_polynomial.hpp"
#include "core/polynomial.hpp"
#include "core/rational.hpp"
#include "core/ring.hpp"
#include "core/text.hpp"
#include "satake/congruence.hpp"
#include "satake/forms.hpp"
#include "support/records.hpp"
#include "support/support.hpp"
#include "support/typeset.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

namespace satake::test {
namespace {

std::vector<Json> congruences_in(const std::string& forms, const std::string& flags = "") {
  return records_of(Scratch().output_of(
      fmt::format("satake forms {} | satake congruences - --format jsonl {}", forms, flags)));
}

bool has_factor(const Json& record, const std::string& prime, int exponent) {
  return std::ranges::count(record["factors"], Json::array({prime, exponent})) == 1;
}

TEST_CASE("the published congruences are found from the weight alone") {
  const auto [forms, kind, prime, exponent] =
      GENERATE(table<std::string, std::string, std::string, int>(
          {{"-n 2 -k 10 --sym 4 -p 2..20", "harder", "41", 1},
           {"-n 2 -k 9 --sym 8 -p 2..20", "harder", "179", 1},
           {"-n 2 -k 7 --sym 12 -p 2..20", "harder", "73", 1},
           {"-n 2 -k 20 -p 2..20", "saito-kurokawa", "11", 1},
           {"-n 2 -k 22 -p 2..20", "saito-kurokawa", "1423", 1},
           {"-n 2 -k 20 -p 2..20", "klingen", "71", 2},
           {"-n 3 -k 16 -p 2..3", "lift", "107", 1},
           {"-n 1 -k 12 -p 2..700", "eisenstein", "691", 1}}));
  CAPTURE(forms, kind);
  const std::vector<Json> found = congruences_in(forms + " --only non-lifts", "--with lifts");
  CHECK(std::ranges::any_of(found, [&, k = kind, l = prime, e = exponent](const Json& record) {
    return record["kind"] == k && has_factor(record, l, e);
  }));
}

TEST_CASE("a wrong eigenvalue destroys a congruence, and a wrong one at the modulus does not") {
  const Scratch scratch;
  scratch.output_of("satake forms -n 2 -k 10 --sym 4 -p 2..43 --squares-to 0 >rows");
  const auto has_41_after_a_change_at = [&](int p) {
    return contains(
        scratch.output_of(fmt::format("sed -E 's/,{0},([-0-9]+),$/,{0},\\1+1,/' rows | satake "
                                      "congruences - --with lifts --format jsonl",
                                      p)),
        R"(["41",1])");
  };
  CHECK_FALSE(has_41_after_a_change_at(43));
  CHECK(has_41_after_a_change_at(41));
}

TEST_CASE("the modulus is the index that PARI finds by its definition") {
  Random random;
  const std::vector<Polynomial<Rational>> polynomials = {{0, 1},    {-2, 0, 1},    {-18, 0, 1},
                                                         {5, 1, 2}, {-2, 0, 0, 1}, {1, 0, 0, 0, 1}};
  std::string script;
  std::string ours;
  for (int round = 0; round < 60; ++round) {
    const auto& f = polynomials[random.between(0, 5)];
    const auto& g = round % 3 == 0 ? f : polynomials[random.between(0, 5)];
    const auto field_of = [](const Polynomial<Rational>& h) {
      return degree(h) == 1 ? nullptr : std::make_shared<const NumberField>(h, "a");
    };
    const Field first = field_of(f);
    const Field second = field_of(g);
    const long step = random.between(1, 12);
    const auto element = [&](const Field& field) {
      Algebraic sum = step * random.between(-9, 9);
      for (int i = 1; field && i < field->degree(); i += round % 5 == 0 ? 2 : 1) {
        const Algebraic integral = Algebraic::generator(field) * field->polynomial.back();
        sum += raise(integral, round % 5 == 0 ? i + 1 : i) * random.between(-3, 3) * step;
      }
      return sum;
    };
    std::vector<ComparedValues> values;
    std::vector<std::string> rows;
    for (const long p : {2, 2, 3, 5, 5, 7}) {
      const Algebraic a = element(first) + p * p;
      values.push_back({p, a, element(second) + p * p + (round % 4 == 0 && p == 2 ? 1 : 0)});
      rows.push_back(fmt::format("[{}, {}, {}]", p, to_string(a), to_string(values.back().second)));
    }
    std::vector<long> moduli;
    for (const CongruenceModulus& one : moduli_of(first, second, values)) {
      moduli.push_back(*to_long(one.modulus));
    }
    std::ranges::sort(moduli);
    ours += fmt::format("[{}]\n", fmt::join(moduli, ", "));
    script += fmt::format("print(moduli({}, {}, [{}]))\n", to_string(f, "a"), to_string(g, "a"),
                          joined(rows, ", "));
  }
  const Scratch scratch;
  scratch.write("script", script);
  CHECK(scratch.output_of("gp -q -f " + source_path("tests/congruence/modulus.gp") + " <script") ==
        ours);
}

TEST_CASE("a common factor of the norms is no congruence if it comes from different primes") {
  // 7 = (3 + a)(3 - a), and these two differences generate the unit ideal.
  const Scratch scratch;
  scratch.write("rows", "label,field,p,T(p)\nf,a^2-2,11,3+a\nf,a^2-2,13,3-a\nf,a^2-2,17,7\ng,,11,"
                        "0\ng,,13,0\ng,,17,0\n");
  CHECK(scratch.output_of("satake congruences rows -n 2") == "No congruence was found.\n");
  CHECK_CONTAINS(
      scratch.output_of("sed s/3-a/-3-a/ rows | satake congruences - -n 2 --format jsonl"),
      R"("modulus":"7")");
}

TEST_CASE("forms that agree have the modulus 0, in the field in which they do") {
  std::vector<std::string> moduli;
  for (const Json& record : congruences_in("-n 2 -k 16 -p 2..7", "--with lifts")) {
    if (record["kind"] == "saito-kurokawa") moduli.push_back(record["modulus"]);
    if (record["modulus"] == "0") CHECK_CONTAINS(record["note"], "agree");
  }
  CHECK(moduli.size() == 2);
  CHECK(std::ranges::count(moduli, "0") == 1);
}

TEST_CASE("a bad row costs only its prime") {
  const Scratch scratch;
  const Run run = scratch.run("satake forms -n 1 -k 12 --space full -p 2..13 | sed "
                              "'s/,4830/,4830.5/' | satake congruences - --format jsonl");
  CHECK(run.status == 1);
  CHECK_CONTAINS(run.err, "p = 5: 9661/2 is no algebraic integer");
  const Json record = records_of(run.out).at(0);
  CHECK(record["primes"] == Json{2, 3, 7, 11, 13});
  CHECK(record["kind"] == "forms");
  CHECK(has_factor(record, "691", 1));
}

TEST_CASE("the table of congruences says what it is, and is typeset with any label") {
  const Form upsilon = forms({.genus = 2, .weight = "20", .p = "2..7", .only = "non-lifts"}).at(0);
  std::vector<Congruence> found = congruences(upsilon, {.with = "lifts"});
  for (Congruence& one : found) one.labels[0] = "50% \\input{x} & more_";
  CHECK_CONTAINS(report_congruences(found), "evidence, and not a proof");
  CHECK_CONTAINS(report_congruences(found, "latex"), "71^{2}");
  CHECK_CONTAINS(typeset(report_congruences(found, "latex", true)), "50%");
}

} // namespace
} // namespace satake::test
