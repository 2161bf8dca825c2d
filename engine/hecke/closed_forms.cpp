#include "hecke/closed_forms.hpp"

#include "core/general.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "hecke/formulas.hpp"
#include "hecke/specialisation.hpp"
#include "hecke/unrolling.hpp"
#include "satake/algorithm_a.hpp"
#include "satake/error.hpp"
#include "satake/symbol.hpp"
#include "satake/types/formula.hpp"

#include <fmt/format.h>
#include <ginac/ginac.h>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace satake {

using GiNaC::ex;

namespace {

class ClosedForms {
public:
  explicit ClosedForms(const FormulaRequest& request)
      : values_(&request.values), in_eigenvalues_(request.in == Symbols::eigenvalues),
        p_(request.values.prime()) {}

  [[nodiscard]] Formula palindromic() const {
    return with_note(symbol("P_n(x)"), palindromic_in(symbol("x")));
  }

  [[nodiscard]] Formula reduced() const {
    const ex term = sign(j_) * m(n_ - j_) * pow(symbol("y"), n_ - j_);
    return with_note(symbol("R_n(y)"), general::sum(term, j_, 0, n_) / m_n());
  }

  [[nodiscard]] Formula standard() const {
    const ex x = symbol("X");
    const ex pair = sign(n_ - h_) * (pow(x, n_ - h_) - pow(x, n_ + h_ + 1));
    const ex value = in_eigenvalues_ ? general::sum(pair * operators(), h_, 0, n_) / m_n()
                                     : (1 - x) * palindromic_in(x);
    Formula formula = with_note(symbol("Q_st(X)"), value);
    formula.notes.emplace_back(note_on_standard);
    return formula;
  }

  [[nodiscard]] Formula constants() const {
    Formula formula = with_note(general::indexed(symbol("c"), l_ + 1),
                                general::list(m(l_) / m_n(), l_, 0, n_ - 1));
    formula.notes.emplace_back(note_on_constants);
    return formula;
  }

  [[nodiscard]] Formula krieg() const {
    const ex s = general::floor((h_ - i_) / 2);
    const ex term = sign(general::ceiling((h_ - i_) / 2)) *
                    pow(p_, s * (s + 1) - h_ * (h_ + 1) / 2) *
                    gaussian(general::floor((h_ + i_) / 2), i_) *
                    general::binomial(l_, general::floor((l_ - h_) / 2));
    return {.value = general::matrix(general::sum(term, h_, i_, l_), i_, l_, n_),
            .labels = {symbol("K[i,l]")},
            .notes = {note_on_krieg}};
  }

  [[nodiscard]] Formula krieg_inverse() const {
    const ex term = chebyshev(l_) * pow(p_, h_ * (h_ + 1) / 2) * middle_gaussian();
    return {.value = general::matrix(general::sum(term, h_, l_, i_), l_, i_, n_),
            .labels = {symbol("K^-1[l,i]")},
            .notes = {note_on_krieg_inverse}};
  }

private:
  static ex sign(const ex& exponent) { return pow(ex(-1), exponent); }

  [[nodiscard]] ex gaussian(const ex& a, const ex& b) const {
    return general::gaussian_binomial(a, b, p_ * p_);
  }

  [[nodiscard]] ex middle_gaussian() const { return gaussian(i_, general::floor((i_ - h_) / 2)); }

  /// The coefficient of y^l in (x^(h+1/2) + x^(-h-1/2)) / (x^(1/2) + x^(-1/2)), with y = x + 1/x.
  [[nodiscard]] ex chebyshev(const ex& l) const {
    return sign(general::ceiling((h_ - l) / 2)) *
           general::binomial(general::floor((h_ + l) / 2), l);
  }

  [[nodiscard]] ex character() const { return pow(values_->character, n_); }

  [[nodiscard]] ex t(const ex& index) const {
    if (!values_->scalar_exponent) return general::indexed(symbol("T"), index);
    return general::indexed_or(symbol("T"), index, n_,
                               character() * pow(p_, *values_->scalar_exponent));
  }

  [[nodiscard]] ex m_n() const {
    if (!in_eigenvalues_) return 1;
    const ex exponent = n_ * (n_ + 1) / 2;
    if (values_->scalar_exponent) {
      return character() * pow(p_, exponent + *values_->scalar_exponent);
    }
    return pow(p_, exponent) * t(n_);
  }

  /// p^(h(h+1)/2) sum_(i = h..n) [i, floor((i-h)/2)] T_i(p^2), with Gaussian binomials in p^2.
  [[nodiscard]] ex operators() const {
    return pow(p_, h_ * (h_ + 1) / 2) * general::sum(middle_gaussian() * t(i_), i_, h_, n_);
  }

  /// m_l in the T_i(p^2), or in the constants m_l / m_n, which is c_(l+1), and 1 for l = n.
  [[nodiscard]] ex m(const ex& l) const {
    if (!in_eigenvalues_) return general::indexed_or(symbol("c"), l + 1, n_ + 1, 1);
    return general::sum(chebyshev(l) * operators(), h_, l, n_);
  }

  [[nodiscard]] ex palindromic_in(const ex& x) const {
    const ex l = general::abs(j_) + 2 * r_;
    const ex last = general::floor((n_ - general::abs(j_)) / 2);
    const ex coefficient = general::sum(general::binomial(l, r_) * m(l), r_, 0, last);
    return general::sum(sign(n_ - j_) * pow(x, n_ + j_) * coefficient, j_, -n_, n_) / m_n();
  }

  [[nodiscard]] Formula with_note(const ex& label, const ex& value) const {
    const char* on_operators =
        "T_i = T_i(p^2) for i = 0, ..., n, where T_n(p^2) is the scalar coset.";
    return {.value = value,
            .labels = {label},
            .notes = {in_eigenvalues_ ? on_operators : note_on_constants}};
  }

  const Specialisation* values_;
  bool in_eigenvalues_;
  ex p_;
  ex n_ = symbol("n");
  // The indices are not from satake::symbol, so that substituting a user's h or i misses them.
  GiNaC::symbol h_{"h"};
  GiNaC::symbol i_{"i"};
  GiNaC::symbol j_{"j"};
  GiNaC::symbol l_{"l"};
  GiNaC::symbol r_{"r"};
};

struct ClosedForm {
  std::string_view name;
  Formula (ClosedForms::*state)() const;
  long largest_checked_genus;
};

constexpr std::array<ClosedForm, 6> closed_forms = {{
    {"palindromic", &ClosedForms::palindromic, limit::verify},
    {"reduced", &ClosedForms::reduced, limit::verify},
    {"standard", &ClosedForms::standard, limit::standard},
    {"constants", &ClosedForms::constants, limit::standard},
    {"krieg", &ClosedForms::krieg, limit::standard},
    {"krieg-inverse", &ClosedForms::krieg_inverse, limit::standard},
}};

} // namespace

std::vector<std::string> closed_form_names() { return names_in(closed_forms); }

Formula closed_form(const std::string& name, FormulaRequest request) {
  request.in = symbols_of(name, request.in);
  const auto* form = std::ranges::find(closed_forms, name, &ClosedForm::name);
  if (form == closed_forms.end()) {
    throw Error(fmt::format("formula {} needs a genus; those for every genus are {}", name,
                            listed(closed_form_names())));
  }
  if (request.order) throw Error("an order needs a genus");
  const ClosedForms forms(request);
  Formula formula = (forms.*form->state)();
  formula.name = name;
  return formula;
}

std::vector<rewrite::Claim> check_closed_forms(int n) {
  using Status = rewrite::Claim::Status;
  std::vector<rewrite::Claim> claims;
  for (const ClosedForm& form : closed_forms) {
    const std::string name(form.name);
    rewrite::Claim& claim = claims.emplace_back();
    claim.statement = fmt::format("formula {} for every n unrolls to that of genus {}", name, n);
    if (n > form.largest_checked_genus) {
      claim.method = fmt::format("it is checked up to genus {}", form.largest_checked_genus);
      continue;
    }
    claim.method = "both expanded, and compared term by term";
    FormulaRequest request{.n = n};
    request.values.packs = true;
    const bool holds = unrolls_to(closed_form(name, {}).value, derive_formula(name, request));
    claim.status = holds ? Status::holds : Status::fails;
  }
  return claims;
}

} // namespace satake
