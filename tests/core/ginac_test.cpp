#include "core/ginac.hpp"
#include "core/integer.hpp"
#include "satake/symbol.hpp"
#include "support/support.hpp"

#include <ginac/ginac.h>

#include <cstddef>
#include <vector>

namespace satake::test {
namespace {

// is_equal compares what is stored, pair by pair, and so would see a wrong order.
TEST_CASE("a sum that is built in one step is the one that GiNaC builds") {
  Random random;
  for (const long count : {0, 1, 2, 3, 10, 500, 5000}) {
    GiNaC::exvector powers;
    std::vector<Integer> numbers;
    for (long i = 1; i <= count; ++i) {
      powers.push_back(GiNaC::pow(symbol("p"), i % 2 == 0 ? -i / 2 : i));
      numbers.push_back(raise(Integer(-3), random.between(0, 90)));
    }
    for (const long constant : {0, 5}) {
      std::vector<Multiple> multiples;
      GiNaC::exvector terms = {constant};
      for (std::size_t i = 0; i < powers.size(); ++i) {
        multiples.push_back({numbers[i].get(), &powers[i]});
        terms.push_back(to_ginac(numbers[i].get()) * powers[i]);
      }
      const GiNaC::ex ours = sum_of(multiples, constant);
      const GiNaC::ex theirs = GiNaC::add(terms);
      CAPTURE(count, constant);
      CHECK(ours.is_equal(theirs));
      CHECK((ours - theirs).is_zero());
    }
  }
}

} // namespace
} // namespace satake::test
