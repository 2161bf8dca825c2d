#pragma once

#include "core/representation.hpp"
#include "hecke/series.hpp"
#include "hecke/specialisation.hpp"
#include "satake/types/formula.hpp"

#include <optional>
#include <string>
#include <vector>

namespace satake {

enum class Symbols { eigenvalues, constants };

struct FormulaRequest {
  int n = 0;
  std::optional<Symbols> in;
  bool expand = false;
  std::optional<HighestWeight> representation;
  std::optional<int> order;
  Specialisation values;
  Progress progress;
};

/// What the formulas spinor, euler and hecke-series ask of derive_series.
SeriesRequest series_request(const std::string& name, const FormulaRequest& request);

/// Throws for an unknown name, symbols that the formula does not have, or a genus past its limit.
Formula derive_formula(const std::string& name, FormulaRequest request);

std::vector<std::string> formula_names();

/// The note that says what T, T1 ... Tn are.
std::string note_on_eigenvalues(int n);

} // namespace satake
