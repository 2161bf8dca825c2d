#include "lfunction/one_field.hpp"

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "core/compositum.hpp"
#include "core/eigenform.hpp"
#include "core/flint.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "numeric/embedding.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <vector>

namespace satake {
namespace {

Eigenform mapped_into(Eigenform form, const Field& field, const Algebraic& generator) {
  const auto map = [&](std::optional<Algebraic>& value) {
    if (value) value = image_of(*value, generator);
  };
  form.field = field;
  for (PrimeData& row : form.primes) {
    allow_interrupt();
    for (std::optional<Algebraic>* value : {&row.t_p, &row.t_p2, &row.character}) map(*value);
    std::ranges::for_each(row.t, map);
    for (Description& other : row.descriptions) {
      for (Algebraic& value : other.values) value = image_of(value, generator);
    }
  }
  return form;
}

/// Whether the form asks for the embedding of its field that `larger` extends.
bool is_asked_for(const Eigenform& form, const Algebraic& generator, const Embedding& larger) {
  if (form.embeddings.empty() || !form.field) return true;
  const Embeddings own(form.field);
  for (slong precision = 128;; precision = doubled(precision)) {
    const ComplexBall image = larger(generator, precision);
    std::vector<int> fitting;
    for (int i = 0; i < own.count(); ++i) {
      if (acb_overlaps(own.generator(i, precision).get(), image.get()) != 0) fitting.push_back(i);
    }
    if (fitting.size() == 1) return form.asks_for(fitting[0]);
  }
}

} // namespace

std::vector<FormPair> in_one_field(const Eigenform& first, const Eigenform& second) {
  limit::require("the product of the degrees of the two fields",
                 1.0 * first.field_degree() * second.field_degree(), limit::field_degree);
  std::vector<FormPair> pairs;
  for (const auto& [field, a, b] : composita(first.field, second.field, true)) {
    const Embeddings all(field);
    std::set<int> asked;
    for (int i = 0; i < all.count(); ++i) {
      if (is_asked_for(first, a, {&all, i}) && is_asked_for(second, b, {&all, i})) asked.insert(i);
    }
    if (asked.empty()) continue;
    pairs.push_back({mapped_into(first, field, a), mapped_into(second, field, b)});
    pairs.back().first.embeddings = asked;
    if (first.field && second.field) pairs.back().generators = {a, b};
  }
  return pairs;
}

} // namespace satake
