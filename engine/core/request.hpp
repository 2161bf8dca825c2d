// The options of the public functions, once they are read.
#pragma once

#include "core/dirichlet_character.hpp"
#include "core/eigenform.hpp"
#include "core/rational.hpp"
#include "core/representation.hpp"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace satake {

struct SolveRequest {
  int digits = 20;
  std::optional<bool> spinor; ///< whether to give the spinor factor; by default if it is short
  std::optional<Representation> euler; ///< whose Euler factor to give
  bool arthur = false;
  bool skip_incomplete = false;
  bool keeps_incomplete =
      false; ///< a row with too few eigenvalues gives a result with no embeddings
};

/// FormsOptions, for the forms of level 1.
struct FormsRequest {
  std::vector<std::vector<long>> weights;
  bool with_non_cusp_forms = false;
  bool with_lifts = true;
  bool with_non_lifts = true;
  std::optional<int> fourier;
};

struct ComplexPoint {
  Rational re;
  Rational im;
  std::string text;
};

/// LFunctionOptions, read once for all forms.
struct LFunctionRequest {
  Representation type = {Representation::Name::spinor};
  std::shared_ptr<const DirichletCharacter> twist; ///< primitive; null if there is none
  std::vector<Eigenform> tensor;                   ///< each form is multiplied by each of these
  Representation tensor_type = {Representation::Name::spinor};
  std::vector<ComplexPoint> points; ///< with no critical points either, the centre is taken
  bool with_critical_points = false;
  std::optional<int> derivative; ///< the highest order
  Rational height;               ///< up to which zeros and samples go
  bool with_zeros = false;
  bool with_samples = false;
  int digits = 20;
  std::optional<int> coefficients;
  FormFacts facts; ///< they overrule the rows
};

} // namespace satake
