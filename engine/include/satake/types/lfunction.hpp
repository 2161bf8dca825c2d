// The plain values that `lfunction` takes and gives.
#pragma once

#include "satake/types/solve.hpp" // IWYU pragma: export
#include "satake/types/table.hpp" // IWYU pragma: export

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace satake {

struct TestedLFunction;

/// The L-function of one form in one embedding, with Lambda(s) = N^(s/2) gamma(s) L(s) and
/// Lambda(s) = root_number conj Lambda(w + 1 - conj s). Exact values are written as in a Solution.
/// After a complex twist they may end in a factor e(x), which is exp(2 pi i x).
struct LFunction {
  struct BadFactor {
    long p = 0;
    std::vector<std::string> factor; ///< empty if the factor is unknown
    bool is_recovered = false;       ///< by the functional equation, and not given
  };

  /// A single change after which the data are not refuted.
  struct Suspect {
    std::optional<long> p; ///< absent for the sign
    std::string name;      ///< "sign", an operator such as "T(p)", or "spinor" for a bad factor
    std::optional<std::string> value; ///< absent if the data do not determine it
    bool is_of_the_second = false;    ///< of the two forms in a tensor product
  };

  struct Value {
    std::string s;
    Ball value;
    std::optional<int> derivative; ///< its order, if LFunctionOptions::derivative is given
  };

  /// L(s + x) = leading x^-order + ...
  struct Pole {
    std::string s;
    int order = 0;
    Ball leading;
  };

  struct Twist {
    std::string label; ///< Conrey's, as "5.2"
    long conductor = 1;
    long order = 1;
    /// For a complex character, the x in root_number = e(x) (tau(chi) / sqrt conductor)^degree.
    /// Empty if no formula gives the root number.
    std::string turn;
  };

  /// The second form of a tensor product.
  struct Tensor {
    std::string label;
    int genus = 0;
    std::vector<long> weight;
    std::optional<std::string> level;
    std::string type;
    /// If neither form is rational, `field` holds both. Then these are their two generators.
    std::vector<Ball> generators;
  };

  /// L(of, s + shift). `of` is a name such as "Delta_11", or "1" for Riemann's zeta function.
  struct Shifted {
    std::string of;
    long shift = 0;
  };

  /// Hardy's Z at t, for pictures. The doubles are rounded to nearest.
  struct Sample {
    double t = 0;
    double z = 0;
    double radius = 0;
  };

  std::string label;
  int genus = 0;
  std::vector<long> weight;
  std::optional<std::string> level;
  std::optional<std::string> field;
  std::optional<Ball> embedding;
  int embedding_index = 0;

  std::string type; ///< spinor, standard, adjoint, or a highest weight such as "(2,0)"
  int degree = 0;
  std::string conductor;
  long motivic_weight = 0;
  std::vector<long> gamma; ///< the shifts mu of the factors Gamma_R(s + mu), increasing
  std::optional<int> sign;
  bool is_sign_recovered = false;
  bool is_self_dual = true; ///< if not, the right side of the equation has the conjugate a(n)
  std::vector<std::optional<std::string>> coefficients; ///< a(1), a(2), ...
  bool has_chosen_length = false; ///< whether LFunctionOptions::coefficients was given
  std::vector<BadFactor> bad_factors;

  std::string verdict;                 ///< refuted, consistent, undecided or not-applicable
  std::vector<std::string> hypotheses; ///< on which the verdict and all that follows rest
  std::optional<long> tested_to;
  std::optional<long> primes_needed; ///< if undecided, about how far a table would have to go
  std::vector<Suspect> suspects;
  std::vector<Value> values;
  std::optional<std::vector<Ball>> zeros; ///< their heights, if they were asked for
  std::vector<Sample> hardy_z;
  std::vector<std::string> notes;

  // For a lift of level 1:
  std::optional<std::string> parameter; ///< its Arthur parameter, with the standard L-function
  std::vector<Shifted> product;         ///< L(s) is the product of these
  // For the exports to other systems:
  /// The a(n) after `coefficients`, up to the last prime with an a(p). Empty for a chosen length.
  std::vector<std::optional<std::string>> later_coefficients;
  std::string why_not_exported; ///< such as "it may have poles"; empty if it can be exported
  bool is_tempered = true;      ///< as far as the rows show

  /// The numbers from which this text was written, for `value_at`.
  std::shared_ptr<const TestedLFunction> numbers;

  std::optional<Ball> root_number; ///< absent if it is open. `sign` is absent unless it is 1 or -1.
  std::optional<Twist> twist;
  std::optional<Tensor> tensor;
  std::vector<Pole> poles; ///< among the points that were asked for
  /// If the values come from `product`, its L-functions. Each has its name as its label, its own
  /// verdict unless its degree is 1, and its own shifts in `product`.
  std::vector<LFunction> constituents;
};

struct LFunctionOptions {
  std::string type = "spinor";
  std::vector<std::string> at; ///< points such as "1/2+3*i", or "critical"; by default the centre
  std::string zeros;           ///< the height up to which to look for sign changes
  int digits = 20;             ///< at most, since the data decide
  std::optional<int> coefficients; ///< how many; by default up to the first that is unknown
  bool hardy_z = false;            ///< sample Z up to the height of `zeros`, or to 20
  bool reversed_order = false;     ///< read T_i(p^2) as T_(n-i)(p^2)
  // If they are not empty, these overrule the columns of their names.
  std::string conductor;
  std::string sign;
  std::string atkin_lehner;

  std::string representation;      ///< in place of `type`, also a highest weight such as "(2,0)"
  std::string twist;               ///< a discriminant such as "-4", or a Conrey label such as "5.2"
  Table tensor;                    ///< each form is multiplied by each form of this table
  std::string with_representation; ///< of the forms in `tensor`; by default the spinor one
  std::optional<int> derivative;   ///< give the derivatives up to this order too
};

} // namespace satake
