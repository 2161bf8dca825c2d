#include "lfunction/values.hpp"

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "core/rational.hpp"
#include "core/request.hpp"
#include "lfunction/certified/hardy_z.hpp"
#include "lfunction/certified/kernel.hpp"
#include "lfunction/certified/product.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/ldata/gamma_factor.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/tempered_factor.hpp"
#include "lfunction/lfunction.hpp"
#include "numeric/embedding.hpp"
#include "satake/error.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace satake {
namespace {

using InEmbedding = TestedLFunction::InEmbedding;

/// The integers s at which neither gamma(s) nor gamma(w + 1 - s) has a pole. Each Gamma_C(s + l)
/// keeps them within l of the centre.
std::vector<ComplexPoint> critical_points(const LData& data) {
  const GammaFactor& gamma = data.gamma;
  if (gamma.pairs.empty() && gamma.even * gamma.odd == 0) {
    throw Error("this L-function has infinitely many critical points; name some with --at");
  }
  const long w = data.motivic_weight;
  const long reach = gamma.pairs.empty() ? 0 : std::ranges::min(gamma.pairs);
  std::vector<ComplexPoint> points;
  for (long s = (w - reach) / 2; s <= (w + reach) / 2 + 1; ++s) {
    if (gamma.has_a_pole_at(2 * s - w) || gamma.has_a_pole_at(w + 2 - 2 * s)) continue;
    points.push_back({.re = s, .text = std::to_string(s)});
  }
  limit::require("the number of critical points", static_cast<double>(points.size()),
                 limit::critical_points);
  return points;
}

std::vector<ComplexPoint> points_of(const LFunctionRequest& request, const LData& data,
                                    std::vector<std::string>& notes) {
  std::vector<ComplexPoint> points = request.points;
  if (request.with_critical_points) {
    const std::vector<ComplexPoint> critical = critical_points(data);
    if (critical.empty()) notes.emplace_back("it has no critical points");
    for (const ComplexPoint& s : critical) {
      if (std::ranges::count(request.points, s.text, &ComplexPoint::text) == 0) points.push_back(s);
    }
  } else if (points.empty()) {
    const Rational centre(data.motivic_weight + 1, 2);
    points.push_back({.re = centre, .text = to_string(centre)});
  }
  return points;
}

/// What the values come from, which is nothing if the verdict allows none.
std::vector<TemperedFactor> evaluated_in(const InEmbedding& result, const LData& data) {
  if (!result.signs.empty()) return {{.data = data, .signs = result.signs}};
  const auto has_a_sign = [](const TemperedFactor& one) { return !one.signs.empty(); };
  if (!std::ranges::all_of(result.constituents, has_a_sign)) return {};
  return result.constituents;
}

std::string about_a_pole(const Product::Expansion& found, const ComplexPoint& s) {
  if (acb_contains_zero(found.values[0].get()) == 0) {
    return fmt::format("L has a pole of order {} at {}", found.order, s.text);
  }
  return fmt::format("L may have a pole at {}: zeta has one, and the other factors may vanish",
                     s.text);
}

void add_values_at(const ComplexPoint& s, const Product& product, const LFunctionRequest& request,
                   InEmbedding& result) {
  const Product::Expansion found = product.at(s, request.derivative.value_or(0), request.digits);
  if (found.order > 0) {
    result.notes.push_back(about_a_pole(found, s));
    if (acb_contains_zero(found.values[0].get()) != 0) return;
    result.poles.push_back({s.text, found.order, found.values[0]});
    return;
  }
  const std::string cause = product.cause_of_width(s, request.digits);
  for (int r = 0; const ComplexBall& value : found.values) {
    if (acb_is_finite(value.get()) == 0) {
      result.notes.push_back("the data are too few to bound L(" + s.text + "): " + cause);
      return;
    }
    result.values.push_back({s.text, value, cause, r++});
  }
}

void add_critical_line(InEmbedding& result, const Series& series, const LFunctionRequest& request) {
  const HardyZ z(series, result.signs[0], request.height, request.digits);
  if (request.with_zeros) {
    auto [heights, seen_to] = z.sign_changes();
    result.zeros = std::move(heights);
    if (!series.data().is_self_dual) {
      result.notes.emplace_back(
          "the zeros below the real axis are those of the conjugate L-function");
    }
    if (seen_to) {
      result.notes.push_back(
          fmt::format("the data show the sign of Z only up to about t = {:.1f}", *seen_to));
    }
  }
  constexpr int density = 24;
  for (const RealBall& t : request.with_samples ? z.grid(density) : std::vector<RealBall>()) {
    allow_interrupt();
    const RealBall value = z(t);
    if (arb_is_finite(value.get()) == 0) return;
    result.hardy_z.push_back(
        {to_double(t.get()), to_double(value.get()), mag_get_d(arb_radref(value.get()))});
  }
}

} // namespace

void add_values(InEmbedding& result, const LData& data, const LFunctionRequest& request,
                const std::shared_ptr<const Kernel>& kernel) {
  const std::vector<TemperedFactor> constituents = evaluated_in(result, data);
  if (constituents.empty()) {
    const bool are_wanted = !request.points.empty() || request.with_critical_points ||
                            request.derivative || request.with_zeros;
    if (are_wanted && result.verdict != "refuted") {
      result.notes.emplace_back("so no values or zeros are given");
    }
    return;
  }
  const Product product(constituents, result.index, kernel);
  for (const ComplexPoint& s : points_of(request, data, result.notes)) {
    add_values_at(s, product, request, result);
  }
  if (result.signs.size() == 1 && (request.with_zeros || request.with_samples)) {
    add_critical_line(result, Series(data, result.index), request);
  } else if (request.with_zeros) {
    result.notes.emplace_back(result.signs.empty()
                                  ? "zeros are not looked for in a product"
                                  : "zeros are looked for only once the sign is known");
  }
}

ComplexBall value_of(const TestedLFunction& tested, int embedding, const ComplexPoint& s,
                     int derivative, int digits) {
  const InEmbedding& result = *std::ranges::find(tested.embeddings, embedding, &InEmbedding::index);
  std::vector<TemperedFactor> constituents = evaluated_in(result, tested.data);
  if (constituents.empty()) {
    throw Error(fmt::format("an L-function whose verdict is {} has no values", result.verdict));
  }
  // No two threads may share embeddings.
  const auto own = std::make_shared<const Embeddings>(tested.data.embeddings->field());
  for (TemperedFactor& one : constituents) one.data.embeddings = own;
  const Product product(constituents, embedding);
  const Product::Expansion found = product.at(s, derivative, digits);
  if (found.order > 0) throw Error(about_a_pole(found, s));
  if (acb_is_finite(found.values.back().get()) != 0) return found.values.back();
  throw Error("the data are too few to bound L(" + s.text +
              "): " + product.cause_of_width(s, digits));
}

} // namespace satake
