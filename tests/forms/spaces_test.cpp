#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "forms/catalogue.hpp"
#include "forms/computed_source.hpp"
#include "forms/forms_support.hpp"
#include "forms/hecke_action.hpp"
#include "forms/pullback.hpp"
#include "forms/spanned_space.hpp"
#include "lift/dimension.hpp"
#include "lift/orbit.hpp"
#include "satake/forms.hpp"
#include "satake/lfunction.hpp"
#include "satake/solve.hpp"
#include "satake/table.hpp"
#include "support/support.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <set>
#include <sstream>
#include <string>
#include <tuple>
#include <vector>

namespace satake::test {
namespace {

/// The eigenvalues of each row of a table, with all that they determine.
std::set<std::string> solved_rows(const Table& table) {
  std::set<std::string> rows;
  const SolutionStream next = solve_table(table);
  while (const auto s = next()) {
    rows.insert(
        fmt::format("{} {} {} {}", weight_text(s->weight), s->p, s->t_p.value_or(""), s->t_p2));
  }
  return rows;
}

TEST_CASE("the dimensions are those of Tsushima's table") {
  const std::vector<std::string> lines =
      lines_of(read_file(source_path("tests/data/dimensions_genus2.csv")));
  REQUIRE(lines.size() > 1700);
  for (std::size_t i = 1; i < lines.size(); ++i) {
    long k = 0;
    long j = 0;
    long dimension = 0;
    char comma = 0;
    std::istringstream(lines[i]) >> k >> comma >> j >> comma >> dimension;
    CAPTURE(k, j);
    CHECK(cusp_form_dimension({k + j, k}) == dimension);
    if (2 * k + j <= 40 || (j == 0 && k <= 41)) {
      CHECK(dimension_of(forms({.weight = fmt::format("({},{})", k + j, k)})) == dimension);
    }
  }
}

TEST_CASE("the first cusp form of weight det^3 Sym^j has j = 36, as Ibukiyama found") {
  for (long j = 0; j <= 36; ++j) CHECK(cusp_form_dimension({3 + j, 3}) == (j == 36 ? 1 : 0));
}

TEST_CASE("the published eigenvalues of genus 2 are computed") {
  std::set<std::string> computed;
  for (const std::string weight : {"20..26", "(14,8)", "(14,10)", "(16,8)", "(18,6)"}) {
    for (const Form& form : non_lifts(2, weight, "2..7")) computed.merge(solved_rows(form));
  }
  const std::set<std::string> published =
      solved_rows({.paths = {source_path("examples/data/genus2.csv"),
                             source_path("examples/data/genus2_small.csv")}});
  CHECK(published.size() == 23);
  CHECK(std::ranges::includes(computed, published));
  // Two odd weights: det^7 Sym^12 as in Assaf's CovariantsBinarySextics, and Igusa's chi_35.
  CHECK(value_in(non_lifts(2, "(19,7)", "2").at(0).rows.at(0), "T(p)") == "-480");
  CHECK(value_in(non_lifts(2, "35", "2").at(0).rows.at(0), "T(p)") == "-25073418240");
}

TEST_CASE("the known forms of genus 3 are computed") {
  const std::set<std::string> published =
      solved_rows({.paths = {source_path("examples/data/genus3.csv")}});
  CHECK(std::ranges::includes(published,
                              solved_rows(forms({.genus = 3, .weight = "12", .p = "2"}).at(0))));
  const std::vector<Form> all = forms({.genus = 3, .weight = "16", .p = "2..3"});
  REQUIRE(all.size() == 2);
  CHECK(all[0].dimension == 2);
  CHECK(all[1].parameter == "pi_{30,28,26,0}");
  CHECK(value_in(all[1].rows[0], "T(p)") == "-115200");
  CHECK(value_in(all[1].rows[0], "T1(p^2)") == "-1062815662080");
  CHECK(value_in(all[1].rows[0], "T2(p^2)") == "-352724189184");
  CHECK(solve(all[1].rows[1]).at(0).tempered);
}

// Miyawaki's lifts number dim S_(2k-4) dim S_k + dim S_(2k-2) dim S_(k-2), in elliptic cusp forms.
TEST_CASE("genus 3 has Tsuyumine's dimensions, with all the lifts among its forms", "[large]") {
  for (const auto& [weight, lifts, others] : {std::tuple("18", 4, 0), {"20", 5, 1}, {"22", 6, 3}}) {
    CHECK(dimension_of(forms({.genus = 3, .weight = weight, .only = "lifts"})) == lifts);
    const std::vector<Form> found = non_lifts(3, weight, "2");
    CHECK(dimension_of(found) == others);
    for (const Form& form : found) {
      for (const Solution& s : solve(form.rows.at(0))) CHECK(s.tempered);
    }
  }
}

TEST_CASE("the L-functions of computed forms satisfy their functional equations") {
  const auto [weight, primes, squares] =
      GENERATE(std::tuple("20", "2..100", 60), std::tuple("35", "2..31", 13),
               std::tuple("(14,8)", "2..60", 37), std::tuple("(19,7)", "2..40", 23),
               std::tuple("28", "2..60", 31));
  CAPTURE(weight);
  const std::vector<Form> all = forms({.genus = 2,
                                       .weight = weight,
                                       .p = primes,
                                       .squares_to = squares,
                                       .only = "non-lifts",
                                       .jobs = 2});
  for (const std::string type : {"spinor", "standard"}) {
    CAPTURE(type);
    const std::vector<LFunction> found = lfunction(all.at(0), {.type = type, .digits = 3});
    CHECK(std::ssize(found) == all[0].dimension);
    for (const LFunction& l : found) CHECK(l.verdict == "consistent");
  }
}

TEST_CASE("a space fails unless its rank is the dimension") {
  CHECK_CONTAINS(error_of([] { SpannedSpace(harmonic_pullback(20), 4); }),
                 "the rank 3, but the dimension is 4");
  CHECK_CONTAINS(error_of([] { SpannedSpace(vector_pullback(7, 12), 2); }),
                 "the rank 1, but the dimension is 2");
  CHECK_CONTAINS(error_of([] { SpannedSpace(harmonic_pullback(20), 2); }), "not integral");
}

TEST_CASE("a lift that is not in the space is noticed") {
  std::vector<Orbit> lifts = Catalogue(2, {}).lifts({22, 22});
  const auto span = std::make_shared<SpannedSpace>(harmonic_pullback(20), 3);
  CHECK_CONTAINS(error_of([&] { computed_source(span, lifts, {}); }),
                 "lacks the lift Delta_41[2] + [1]");
}

TEST_CASE("further operators are taken where the first does not separate the forms") {
  const HeckeGenerator scalar = {2, 2};
  CHECK_CONTAINS(error_of([&] { SpannedSpace(harmonic_pullback(20), 3, {scalar}); }),
                 "do not separate");
  const auto span =
      std::make_shared<SpannedSpace>(harmonic_pullback(20), 3, std::vector{scalar, {3, 1}});
  const auto source = computed_source(span, Catalogue(2, {{5}}).lifts({20, 20}), {{5}});
  CHECK(source->at(5, false).at(0).t_p == Algebraic(-5232247240500));
}

std::string coefficients_in(const FormsOptions& options, std::size_t form, std::size_t first,
                            std::size_t count) {
  const std::vector<Form::Coefficient> all = forms(options).at(form).fourier;
  std::string text;
  for (std::size_t i = first; i < first + count; ++i) {
    text += fmt::format("{}:{} ", fmt::join(all.at(i).index, ""), all[i].value);
  }
  return text;
}

TEST_CASE("the Fourier coefficients are the published ones") {
  CHECK(coefficients_in({.genus = 1, .weight = "12", .fourier = 6}, 0, 0, 4) ==
        "0:0 1:1 2:-24 3:252 ");
  CHECK(coefficients_in({.genus = 1, .weight = "4", .space = "full", .fourier = 4}, 0, 0, 3) ==
        "0:1 1:240 2:2160 ");
  // Igusa's forms, and Resnikoff and Saldana's Klingen series.
  CHECK(coefficients_in({.genus = 2, .weight = "10", .fourier = 12}, 0, 12, 8) ==
        "0012:0 111:1 101:-2 112:-16 102:36 113:99 103:-272 222:240 ");
  CHECK(coefficients_in({.genus = 2, .weight = "4", .space = "full", .fourier = 4}, 0, 0, 7) ==
        "000:1 001:240 002:2160 003:6720 004:17520 111:13440 101:30240 ");
  CHECK(coefficients_in({.genus = 2, .weight = "12", .space = "full", .fourier = 4}, 1, 0, 7) ==
        "000:0 001:1 002:-24 003:252 004:-1472 111:92/7 101:1242/7 ");
  CHECK_CONTAINS(coefficients_in({.genus = 2, .weight = "35", .fourier = 31}, 0, 32, 24),
                 "213:1 106:0 203:0 117:0 333:0 107:0 224:0 118:0 214:-69 ");
  // Miyawaki's form, at A_3, A_1 + A_2 and 3 A_1.
  CHECK_CONTAINS(coefficients_in({.genus = 3, .weight = "12", .fourier = 8}, 0, 13, 3),
                 "111111:1 111001:18 111000:164 ");
}

} // namespace

} // namespace satake::test
