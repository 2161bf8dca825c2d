// The L-function of a form, with all that the test of its functional equation shows, as numbers.
#pragma once

#include "core/arthur_parameter.hpp"
#include "core/ball.hpp"
#include "core/eigenform.hpp"
#include "core/message.hpp"
#include "core/request.hpp"
#include "lfunction/ldata/inputs.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/tempered_factor.hpp"
#include "satake/types/lfunction.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satake {

struct TestedLFunction {
  struct Value {
    std::string s;
    ComplexBall value;
    std::string cause_of_width;
    int derivative = 0;
  };

  struct Pole {
    std::string s;
    int order = 0;
    ComplexBall leading;
  };

  /// The results in one embedding. Each member means what its namesake in LFunction means.
  struct InEmbedding {
    int index = 0;
    std::string_view verdict;
    int sign = 0; ///< 0 if unknown
    bool is_sign_recovered = false;
    std::optional<ComplexBall> root_number;
    std::vector<int> signs; ///< that are not refuted; empty if the test does not apply
    std::vector<std::string> hypotheses;
    std::optional<long> tested_to;
    std::optional<long> primes_needed;
    std::vector<Suspect> suspects;
    std::vector<Value> values;
    std::vector<Pole> poles;
    std::vector<RealBall> zeros;
    std::vector<LFunction::Sample> hardy_z;
    std::vector<std::string> notes;
    ArthurParameter parameter;
    /// Of a lift. They have signs only if they were tested, and all are then unrefuted.
    std::vector<TemperedFactor> constituents;
    std::string why_not_exported;
    bool is_tempered = true;
  };

  LData data; ///< with the bad factors that were recovered
  std::vector<InEmbedding> embeddings;
  std::vector<Message> failed_rows; ///< their primes count as unknown
};

/// `other` is the second form of a tensor product, over the field of the first, or null. Throws if
/// the rows disagree, or lack what the L-function needs. It touches neither GiNaC nor CLN, so
/// threads may call it.
TestedLFunction lfunction_of(const Eigenform& form, const Eigenform* other,
                             const LFunctionRequest& request);

/// One more value or derivative, in the embedding with this index. Throws if the verdict allows
/// none, and at a pole.
ComplexBall value_of(const TestedLFunction& tested, int embedding, const ComplexPoint& s,
                     int derivative, int digits);

} // namespace satake
