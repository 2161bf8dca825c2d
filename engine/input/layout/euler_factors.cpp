// The LMFDB's Euler factors of an L-function, as downloaded or as its table holds them.
#include "core/text.hpp"
#include "input/layout/form_reader.hpp"
#include "input/layout/layouts.hpp"
#include "input/row/column.hpp"
#include "input/syntax/literal.hpp"
#include "satake/error.hpp"

#include <algorithm>
#include <string>

namespace satake {
namespace {

/// An L-function that is not rational has each coefficient as a pair of doubles.
void require_exact(const Literal* factors) {
  if (factors == nullptr) return;
  for (const Literal& entry : factors->items) {
    const bool has_its_prime =
        entry.items.size() == 2 && entry.items[0].kind == Literal::Kind::scalar;
    const Literal& factor = has_its_prime ? entry.items[1] : entry;
    if (std::ranges::count(factor.items, Literal::Kind::list, &Literal::kind) == 0) continue;
    throw Error(in_quotes(factors->key) +
                " has complex numbers in floating point, which are not exact");
  }
}

} // namespace

bool read_euler_factors(FormReader& reader) {
  const auto holds_factors = [&](const char* key) {
    return reader.has_list(key) || is_a_map_of_numbers(reader.object.find(key));
  };
  if (!holds_factors("first_lfactors") && !holds_factors("euler_factors")) return false;
  if (reader.has_any("lambda_p ap T(p)") || reader.has_plain_lists()) return false;
  reader.form.layout = "the LMFDB's Euler factors of an L-function";
  // Where --column says what the good factors are, the bad ones are of that kind too.
  std::string meaning = "spinor";
  for (const char* key : {"first_lfactors", "euler_factors"}) {
    require_exact(reader.object.find(key));
    meaning = given_meaning(key, reader.options.meanings).value_or(meaning);
    reader.take_by_primes(key, "spinor");
  }
  if (meaning == "spinor") reader.form.layout += ", taken as spinor factors";
  if (const Literal* bad = reader.object.find("bad_lfactors");
      bad != nullptr && meaning != "ignore") {
    reader.take_by_primes("bad_lfactors", meaning);
    for (const Literal& pair : bad->items) {
      if (!pair.items.empty()) reader.form.mark_as_bad(pair.items[0].text);
    }
  }
  reader.pass_over("degree"); // of the L-function, and not the genus
  reader.take_the_rest();
  return true;
}

} // namespace satake
