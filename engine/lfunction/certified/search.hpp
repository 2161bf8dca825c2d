// Finds every choice of Euler factors at a few primes that the relations do not refute.
#pragma once

#include "core/ball.hpp"
#include "core/flint.hpp"
#include "core/integer.hpp"
#include "lfunction/certified/reals.hpp"
#include "lfunction/certified/relations.hpp"
#include "lfunction/certified/series.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <cstddef>
#include <map>
#include <vector>

namespace satake {

/// The families among which to choose at each prime.
using Candidates = std::map<long, std::vector<Family>>;

/// The members of a family in a range of grid points, which over Q are the values of x.
struct Choice {
  std::size_t family = 0;
  Integer least;
  Integer most;

  bool operator==(const Choice&) const = default;
};

struct Survivors {
  std::vector<std::map<long, Choice>> found;
  bool is_complete = true; ///< false if the search gave up, so that more may survive

  [[nodiscard]] bool may_exist() const { return !found.empty() || !is_complete; }
};

class Search {
public:
  Search(const Series& series, const Candidates& candidates, const Relations& relations);

  /// For each relation, and each product d of powers of the searched primes, the sum of b(m) W(d m)
  /// over the m prime to them. The relation's value is the sum of these entries times b(d).
  using Table = std::vector<Reals>;
  /// The table for the real parts of coefficients b that are 0 at the multiples of the searched
  /// primes. It sums b(m) W(multiple d m), and includes the tail only if `multiple` is 1.
  [[nodiscard]] Table table(const std::vector<Reals>& parts, int sign, long multiple = 1) const;

  /// The same from the table of a search that lacks one prime p, in time proportional to last / p.
  /// Here b is not 0 at the multiples of p. Requires a real series that ends before p^2.
  [[nodiscard]] Table table_from(const Search& without_p, const Table& its_table, long p,
                                 const Reals& b, int sign) const;

  /// Drops the candidates that are in none of these choices, which must be complete.
  void keep_only(const Survivors& survivors);

  /// Searches for the unrefuted choices whose local signs multiply to `sign_product`, or to either
  /// sign for 0. It counts `steps` down, and gives up at 0 or with `most` survivors.
  [[nodiscard]] Survivors run(const Table& table, int sign_product, long& steps,
                              std::size_t most) const;

  /// The values of x that a range may hold.
  [[nodiscard]] RealBall values_in(const Integer& least, const Integer& most) const;

private:
  /// A Family with its normalised coefficients as real balls.
  struct BallFamily {
    std::vector<Reals> b;          ///< b(p^e) as a polynomial in x
    std::vector<Magnitude> slopes; ///< bounds of their derivatives
    Integer least;
    Integer most;
    int local_sign = 0;
  };
  /// One column of a Table: d = p^e d', where d' is a product of the later primes.
  struct Column {
    int e = 0;
    std::size_t rest = 0; ///< the place of d' in the next table
    Magnitude bound;      ///< of b(d)
  };
  struct Stage {
    long p = 0;
    int highest = 0;
    std::vector<Column> columns;
    std::size_t later_columns = 0;
    std::vector<BallFamily> families;
  };
  class Walk;

  [[nodiscard]] BallFamily in_balls(const Series& series, const Stage& stage,
                                    const Family& family) const;

  const Relations* relations_;
  slong precision_;
  slong bits_ = 0; ///< the grid for x has the step 2^-bits_; over Q that is 1
  std::vector<long> products_ = {1};
  std::vector<Stage> stages_;
};

} // namespace satake
