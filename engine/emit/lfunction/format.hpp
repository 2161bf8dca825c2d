// L-functions in each output format. None of this touches GiNaC, so threads may call it.
#pragma once

#include "core/eigenform.hpp"
#include "core/request.hpp"
#include "emit/rows/format.hpp"
#include "lfunction/lfunction.hpp"
#include "lfunction/one_field.hpp"
#include "satake/types/lfunction.hpp"

#include <optional>
#include <string>
#include <vector>

namespace satake {

/// One LFunction for each embedding. This is the one place where an L-function becomes text.
/// `pair` is null unless the form is the first of a tensor product.
std::vector<LFunction> written(const TestedLFunction& tested, const Eigenform& form,
                               const FormPair* pair, const LFunctionRequest& request);

std::vector<std::string> lfunction_format_names();
/// Throws for an unknown name.
LFunctionFormat lfunction_format(const std::string& name, bool standalone);

LFunctionFormat text_lfunctions();
LFunctionFormat latex_lfunctions(bool standalone);
LFunctionFormat gp_lfunctions();
LFunctionFormat sage_lfunctions();
LFunctionFormat magma_lfunctions();
LFunctionFormat svg_lfunctions();

/// As "spinor L-function, genus 2, weight 3, level 61", without the label.
std::string description_of(const LFunction& lfunction);
/// The verdict with its reason, as a sentence without its stop.
std::string verdict_in_words(const LFunction& lfunction);

/// The suspects that differ only in their value.
struct SuspectGroup {
  std::optional<long> p;
  std::string name;
  std::string verb;
  std::vector<std::string> values;
  bool is_of_the_second = false;
};
std::vector<SuspectGroup> suspect_groups(const LFunction& lfunction);

/// As "L", "L'", "L''" or "L^(4)".
std::string name_of_derivative(int order);

/// As "s - 1".
std::string shifted_argument(long shift);

/// Gamma_R(s + shift)^power, or Gamma_C(s + shift)^power if `is_complex`.
struct GammaPower {
  bool is_complex = false;
  long shift = 0;
  int power = 1;
};
/// The gamma factors, with pairs joined by Gamma_C(s) = Gamma_R(s) Gamma_R(s + 1) where possible.
std::vector<GammaPower> gamma_powers(const LFunction& lfunction);

} // namespace satake
