// The L-function that a request makes from one form or two: a representation of each, their tensor
// product, and a twist.
#pragma once

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/representation.hpp"
#include "core/request.hpp"
#include "lfunction/form_test.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/ldata/tempered_factor.hpp"
#include "lfunction/lifts.hpp"

#include <deque>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace satake {

/// No formula is used at a prime that two of the levels and the twist share. If there is one, the
/// request's conductor and sign, and the first form's `bad_factor` there, are those of the result.
class Construction {
public:
  /// `other` is null, or has the field of `form`. All three must outlive the construction. A form
  /// that lacks its sign or a bad factor is tested by itself first, to recover those.
  Construction(const Eigenform& form, const Eigenform* other, const LFunctionRequest& request);

  std::deque<FormTest> forms;

  [[nodiscard]] bool is_plain() const { return !has_two_forms_ && !request_->twist; }
  [[nodiscard]] const LData& data() const { return is_plain() ? forms[0].source.data : data_; }
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }
  /// What is assumed of the forms' own L-functions, where those were tested.
  [[nodiscard]] std::vector<std::string> hypotheses() const;
  [[nodiscard]] bool has_a_recovered_sign() const { return has_a_recovered_sign_; }

  /// Why the result cannot be tested, if the rows show a reason.
  [[nodiscard]] std::optional<std::string> obstacle(int embedding) const;
  /// Why the result may have a pole, though neither form is a lift.
  [[nodiscard]] std::optional<std::string> reason_for_a_pole(int embedding) const;
  /// The result as a product, if one of the forms is a lift and no factor but zeta has a pole.
  [[nodiscard]] LiftFactors factors(int embedding) const;
  /// See `Changed`. The input is that of the first form.
  [[nodiscard]] std::vector<Algebraic> changed(long p, int change, int last) const;

private:
  void add_form(const Eigenform& form, const Representation& type, const FormFacts& facts);
  void take_given_part(const Eigenform& form);
  [[nodiscard]] LData combined(const LData& first, const LData* second) const;
  [[nodiscard]] std::optional<TemperedFactor> combined(const TemperedFactor& first,
                                                       const TemperedFactor* second, int embedding,
                                                       std::vector<std::string>& notes) const;

  const LFunctionRequest* request_;
  bool has_two_forms_;
  std::set<long> shared_primes_;
  std::deque<Eigenform> without_shared_primes_;
  LData data_;
  std::vector<std::string> notes_;
  bool has_a_recovered_sign_ = false;
};

} // namespace satake
