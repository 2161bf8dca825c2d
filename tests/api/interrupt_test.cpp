#include "satake/satake.hpp"
#include "support/support.hpp"

namespace satake::test {
namespace {

struct Stop {};

TEST_CASE("a check ends a long computation, and only while it lives") {
  int calls = 0;
  {
    const InterruptCheck check([&] {
      if (++calls == 2) throw Stop();
    });
    CHECK_THROWS_AS(hecke("T(p^8)", 8, {.basis = "cosets"}), Stop);
  }
  CHECK(to_string(hecke("T(p^8)", 8, {.p = "2"}).value).starts_with("T^8"));
  CHECK(calls == 2);
}

} // namespace
} // namespace satake::test
