// Tests whether the Euler factors can satisfy the functional equation, in several embeddings.
#pragma once

#include "core/algebraic.hpp"
#include "core/ball.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/relations.hpp"
#include "lfunction/certified/search.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <cstddef>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace satake {

/// "The functional equation has this sign, with one of these candidates at each of some primes."
struct Hypothesis {
  int sign = 1;
  Candidates candidates;
  int sign_product = 0; ///< what the candidates' local signs must multiply to, or 0 for either

  /// The hypothesis with this sign and the candidates at each bad prime whose factor is unknown. If
  /// the data have the opposite sign, their local signs are ignored.
  static Hypothesis of_sign(const LData& data, int sign);
  [[nodiscard]] std::set<long> primes() const;
};

/// The sign of the functional equation, or both signs if it is unknown.
std::vector<int> possible_signs(const LData& data);

/// The candidates at one prime that are not refuted in one embedding.
struct Unrefuted {
  std::set<std::size_t> families;
  std::vector<RealBall> ranges; ///< of their parameter x
  bool is_complete = true;      ///< false if the search gave up
};

struct SearchOptions {
  bool seeks_suspects = false;
  long doubted = 0; ///< a prime that counts as known and tempered, whatever its factor is
};

class FunctionalEquationTest {
public:
  FunctionalEquationTest(const LData& data, std::vector<int> embeddings,
                         SearchOptions search_options = {});

  [[nodiscard]] const LData& data() const { return *data_; }
  [[nodiscard]] const std::vector<int>& embeddings() const { return embeddings_; }
  [[nodiscard]] const Relations& relations() const { return relations_; }
  /// The real parts of the b(n), with 0 at the multiples of the primes that have candidates.
  [[nodiscard]] const std::vector<Reals>& parts(int embedding) const { return b_.at(embedding); }

  /// The search among the data's own candidates, with its table.
  struct WholeTable {
    Search search;
    Search::Table table;
  };
  [[nodiscard]] const WholeTable& whole_table(int embedding, int sign) const;

  /// False proves that the hypothesis is wrong.
  [[nodiscard]] bool may_hold(const Hypothesis& hypothesis, int embedding) const;
  /// False proves the hypothesis wrong. Adds the unrefuted candidates at each prime to `all`.
  bool add_survivors(const Hypothesis& hypothesis, int embedding,
                     std::map<long, Unrefuted>& all) const;

  /// The algebraic integers that have a conjugate in each embedding's ranges.
  struct Parameters {
    std::vector<Algebraic> few;
    bool may_be_many = false;
  };
  [[nodiscard]] Parameters parameters_in(const std::vector<Unrefuted>& in_each) const;

  /// Whether the searches have reached their limit of steps.
  [[nodiscard]] bool is_exhausted() const { return steps_ <= 0; }

private:
  [[nodiscard]] Survivors run(const Search& search, const Hypothesis& hypothesis, int embedding,
                              std::size_t most) const;

  const LData* data_;
  std::vector<int> embeddings_;
  std::set<long> searched_;
  Relations relations_;
  std::map<int, std::vector<Reals>> b_;
  std::map<int, std::vector<long>> impossible_;
  mutable std::map<std::pair<int, int>, WholeTable> tables_; ///< by embedding and sign
  mutable long steps_;
};

} // namespace satake
