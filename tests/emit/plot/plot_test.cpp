#include "support/support.hpp"

#include <array>
#include <cmath>
#include <numbers>
#include <sstream>
#include <string>

namespace satake::test {
namespace {

TEST_CASE("a plot shows the circles of a lift, or a histogram of many rows") {
  const Scratch scratch;
  const std::string plane =
      scratch.output_of("satake lift ikeda -n 4 -k 8 -p 2 --ap 0 | satake plot");
  // The radii are 220 for 2^(3/2), 110 for 2^(1/2) and 77.78 for 1. The parameters are imaginary.
  for (const auto* part : {"r=\"220.00\"", "r=\"110.00\"", "r=\"77.78\"",
                           R"(cx="255.00" cy="35.00" r="5.00")", ">3/2<"}) {
    CHECK_CONTAINS(plane, part);
  }
  const std::string histogram =
      scratch.output_of("(echo 'T(p)'; yes 0 | head -n 30; true) | satake plot -n 1 -k 2 -p 2");
  CHECK_CONTAINS(
      histogram,
      R"(<rect x="711.0" y="55.00" width="16" height="400.00" fill="#0072b2"><title>30</title>)");
}

// In SO(2n + 1) the trace of g has the mean 0, and that of g^2 the mean 1.
TEST_CASE("the Sato-Tate curve has the moments of the Haar measure") {
  const std::string picture = Scratch().output_of(
      "(echo 'T(p),T(p^2)'; yes 0,-1 | head -n 30; true) | satake plot -n 2 -k 2 -p 2");
  const std::string start = "<polyline points=\"";
  std::istringstream points(picture.substr(picture.find(start) + start.size()));
  std::array<double, 3> moments{};
  double x = 0;
  double y = 0;
  for (char comma = 0; points >> x >> comma >> y;) {
    const double theta = (x - 80) / 648 * std::numbers::pi;
    for (int j = 0; j < 3; ++j) moments[j] += (455 - y) * std::cos(j * theta);
  }
  const auto mean_trace = [&](int j) { return 1 + 4 * moments[j] / moments[0]; };
  CHECK(std::abs(mean_trace(1)) < 0.02);
  CHECK(std::abs(mean_trace(2) - 1) < 0.02);
}

} // namespace
} // namespace satake::test
