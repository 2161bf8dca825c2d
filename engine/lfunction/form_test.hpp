// The L-function of one form, with the test of its own functional equation.
#pragma once

#include "core/algebraic.hpp"
#include "core/eigenform.hpp"
#include "core/representation.hpp"
#include "lfunction/certified/functional_equation.hpp"
#include "lfunction/certified/verdict.hpp"
#include "lfunction/exact/form_data.hpp"
#include "lfunction/ldata/ldata.hpp"
#include "lfunction/lifts.hpp"

#include <optional>
#include <string>
#include <vector>

namespace satake {

/// A test, and what it has shown. The data must outlive it.
struct FinishedTest {
  FinishedTest(const LData& data, const std::vector<int>& embeddings)
      : test(data, embeddings), verdict(verdict_of(test)), gave_up(test.is_exhausted()) {}

  FunctionalEquationTest test;
  Verdict verdict;
  bool gave_up;
};

class FormTest {
public:
  /// `is_alone` is false for a form that is to be twisted or multiplied.
  FormTest(const Eigenform& form, const Representation& type, const FormFacts& facts,
           bool is_alone);
  FormTest(const FormTest&) = delete;
  FormTest& operator=(const FormTest&) = delete;

  FormData source;
  bool is_testable = true; ///< false if the conductor of `source` only stands in for the true one

  /// Why no L-function that is made from this one can be tested, if the rows show a reason.
  [[nodiscard]] const std::optional<std::string>& obstacle(int embedding) const {
    return obstacles_[embedding];
  }
  /// Whether the test could find a sign or a bad factor, or show that the form is a lift.
  [[nodiscard]] bool has_a_gap() const;
  [[nodiscard]] LiftFactors factors_as_a_lift(int embedding) const;
  /// See `Changed`.
  [[nodiscard]] std::vector<Algebraic> changed(long p, int change, int last) const;

  /// Tests the form once, in all the embeddings in which that applies.
  void run();

  // These say what the test has shown, if it has run.

  [[nodiscard]] const std::optional<FinishedTest>& finished() const { return finished_; }
  [[nodiscard]] bool is_refuted(int embedding) const;
  [[nodiscard]] bool is_an_oldform() const {
    return source.newness == Newness::is_old || as_an_oldform_.has_value();
  }
  /// A reason why a test of this form, or of one that is made from it, does not apply after all.
  [[nodiscard]] std::optional<std::string> late_obstacle(int embedding, bool was_refuted) const;
  /// The data with the bad factors that are recovered or evident.
  [[nodiscard]] LData with_bad_factors() const;
  /// The same with the sign, if it is recovered in every embedding.
  [[nodiscard]] LData completed() const;
  /// What may be wrong with a refuted form.
  [[nodiscard]] Suspects suspects() const;

private:
  bool is_alone_;
  std::vector<std::optional<std::string>> obstacles_;
  std::optional<FinishedTest> finished_;
  Suspects suspects_;
  std::optional<std::string> as_an_oldform_;
};

} // namespace satake
