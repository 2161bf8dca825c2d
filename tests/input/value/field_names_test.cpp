// Fields and their elements as other systems print them.
#include "satake/solve.hpp"
#include "support/support.hpp"

#include <string>

namespace satake::test {
namespace {

/// "field: T(p)".
std::string read_in(const std::string& field, const std::string& value) {
  const Solution s =
      solve({{"genus", "1"}, {"weight", "2"}, {"p", "2"}, {"field", field}, {"T(p)", value}}).at(0);
  return s.field.value_or("Q") + ": " + s.t_p.value();
}

TEST_CASE("Sage's and Magma's names of a field are read") {
  for (const std::string field :
       {"NumberField(x^2 - 5, 'a')", "NumberField(x^2-5)", "NumberField(y**2 - 5, names=('a',))",
        "QuadraticField(5)", "QuadraticField(5, name=\"a\")", "K.<a> = NumberField(x^2 - 5)",
        "Number Field in a with defining polynomial x^2 - 5",
        "Number Field in a with defining polynomial x^2 - 5 with a = 2.236067977499790?",
        "Number Field with defining polynomial a^2 - 5 over the Rational Field"}) {
    CAPTURE(field);
    CHECK(read_in(field, "1/2*a + 1/2") == "a^2 - 5: 1/2*a + 1/2");
  }
  CHECK(read_in("QuadraticField(-1, 'i')", "i^3") == "i^2 + 1: -i");
  CHECK(read_in("CyclotomicField(6)", "zeta6^2") == "zeta6^2 - zeta6 + 1: zeta6 - 1");
  CHECK(read_in("Cyclotomic Field of order 4 and degree 2", "zeta4^2") == "zeta4^2 + 1: -1");
  CHECK(read_in("RationalField()", "3") == "Q: 3");
}

TEST_CASE("GP's polmods and polynomials are read") {
  CHECK(read_in("", "Mod(y^2, y^2 - y - 1)") == "y^2 - y - 1: y + 1");
  CHECK(read_in("", "Mod(3,2*y^2-1)^2 + 1/Mod(y,2*y^2-1)") == "2*y^2 - 1: 2*y + 9");
  CHECK(read_in("x^2 - 2", "Mod(t, t^2 - 2)") == "x^2 - 2: x");
  CHECK(read_in("", "Mod(t, t + 1)") == "Q: -1");
  CHECK(read_in("Pol([1,0,-2], 'y)", "Polrev([1,3],y)") == "y^2 - 2: 3*y + 1");
  const auto refusal = [](const std::string& field, const std::string& value) {
    return error_of([&] { read_in(field, value); });
  };
  CHECK_CONTAINS(refusal("", "Mod(3, 5)"), "a field needs a polynomial");
  CHECK_CONTAINS(refusal("", "Mod(y)"), "Mod takes a value and a polynomial");
  CHECK_CONTAINS(refusal("x^2 - 3", "Mod(y, y^2 - 2)"), "is not the row's");
  CHECK_CONTAINS(refusal("", "Mod(y + Mod(t, t^2 + 1), y^2 - 2)"), "is not the row's");
  CHECK_CONTAINS(refusal("", "Mod(y, y^2 - 1)"), "reducible");
}

} // namespace
} // namespace satake::test
