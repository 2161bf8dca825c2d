// The fields of each result, listed once. JSON, CSV and GP walk these lists, and Python reads the
// JSON. A plain string is an exact value or a decimal.
#pragma once

#include "core/eigenform.hpp"
#include "core/text.hpp"
#include "satake/types/congruence.hpp"
#include "satake/types/forms.hpp"
#include "satake/types/lfunction.hpp"
#include "satake/types/solve.hpp"

#include <optional>
#include <string>
#include <vector>

namespace satake {

/// A row or a form that has no result.
struct Failure {
  std::string label;
  long line = 0;
  std::string message;
};

namespace field {

/// Any text, which needs escapes.
struct Text {
  std::optional<std::string> text;
};

/// A number that no format puts in quotes, such as an integer of any length.
struct Number {
  const std::string& digits;
};

/// The polynomial of a number field.
struct Modulus {
  const std::string& polynomial;
};

/// A list that is null in JSON if it is empty.
template <class Entry>
struct ListOrNull {
  const std::vector<Entry>& entries;
};

struct Eigenvalues {
  const Solution& solution;
};

struct BadFactors {
  const std::vector<LFunction::BadFactor>& factors;
};

struct FactorOfALift {
  const LFunction& own;
};

/// A zero on the critical line, by its height.
struct Zero {
  Ball height;
};

void for_each(const Ball& z, auto& visit) {
  visit("re", z.re);
  visit("im", z.im);
  visit("radius", z.radius);
}

void for_each(const Failure& failure, auto& visit) {
  visit("label", Text{failure.label});
  visit("line", failure.line);
  visit("error", Text{failure.message});
}

void for_each(const ArthurSign& sign, auto& visit) {
  visit("summand", Text{sign.summand});
  visit("sign", sign.sign);
  visit("needed", sign.needed);
}

void for_each(const ArthurBlock& block, auto& visit) {
  visit("d", block.d);
  visit("rank", block.rank);
  visit("factor", block.factor);
}

/// JSON has a key for each T_i(p^2), and the other formats have one list.
void for_each(const Eigenvalues& eigenvalues, auto& visit, bool as_a_list = false) {
  const Solution& s = eigenvalues.solution;
  visit("T(p)", s.t_p);
  visit("T(p^2)", s.t_p2);
  if (as_a_list) visit("Ti(p^2)", s.t);
  for (int i = 0; !as_a_list && i < std::ssize(s.t); ++i) visit(t_name(i), s.t[i]);
}

void for_each(const Form::Coefficient& a, auto& visit) {
  visit("index", a.index);
  visit("value", a.value);
}

void for_each(const Form& form, auto& visit) {
  visit("label", Text{form.label});
  visit("genus", form.genus);
  visit("weight", form.weight);
  visit("field", form.field);
  visit("dimension", form.dimension);
  visit("cuspidal", form.cuspidal);
  visit("lift", form.lift);
  visit("parameter", Text{form.parameter});
  if (!form.fourier.empty()) visit("fourier", form.fourier);
  if (form.note) visit("note", Text{form.note});
}

void for_each(const Solution& s, auto& visit) {
  visit("label", Text{s.label});
  visit("genus", s.genus);
  visit("p", Number{s.p});
  visit("weight", ListOrNull<long>{s.weight});
  if (s.level) visit("level", Number{*s.level});
  if (s.character) visit("character", s.character);
  if (s.field) {
    visit("field", Modulus{*s.field});
    visit("embedding", s.embedding);
    visit("embedding_index", s.embedding_index);
  }
  visit("eigenvalues", Eigenvalues{s});
  visit("c", s.c);
  visit("palindromic", s.palindromic);
  visit("standard", s.standard);
  visit("spinor", ListOrNull<std::string>{s.spinor});
  if (!s.highest_weight.empty()) {
    visit("highest_weight", Text{s.highest_weight});
    visit("euler", ListOrNull<std::string>{s.euler});
  }
  visit("tempered", s.tempered);
  visit("shape", Text{s.shape});
  visit("ap", s.ap);
  if (s.arthur) {
    visit("arthur", ListOrNull<ArthurBlock>{*s.arthur});
    visit("parameter", Text{s.parameter});
    visit("cusp_form", s.cusp_form);
    visit("signs", s.signs);
  }
  visit("alpha", s.alpha);
  if (s.note) visit("note", Text{s.note});
}

void for_each(const LFunction::BadFactor& bad, auto& visit) {
  visit("factor", bad.factor);
  visit("source", Text{bad.is_recovered ? "recovered" : "given"});
}

void for_each(const BadFactors& all, auto& visit) {
  for (const LFunction::BadFactor& bad : all.factors) {
    visit(std::to_string(bad.p), bad.factor.empty() ? std::nullopt : std::optional(bad));
  }
}

void for_each(const LFunction::Shifted& factor, auto& visit) {
  visit("of", Text{factor.of});
  visit("shift", factor.shift);
}

void for_each(const LFunction::Suspect& suspect, auto& visit) {
  visit("p", suspect.p);
  visit("operator", Text{suspect.name});
  visit("value", suspect.value);
  if (suspect.is_of_the_second) visit("table", 2);
}

void for_each(const LFunction::Value& at, auto& visit) {
  visit("s", Text{at.s});
  if (at.derivative) visit("derivative", at.derivative);
  for_each(at.value, visit);
}

void for_each(const LFunction::Pole& pole, auto& visit) {
  visit("s", Text{pole.s});
  visit("order", pole.order);
  visit("leading", pole.leading);
}

void for_each(const LFunction::Twist& chi, auto& visit) {
  visit("label", Text{chi.label});
  visit("conductor", chi.conductor);
  visit("order", chi.order);
}

void for_each(const LFunction::Tensor& other, auto& visit) {
  visit("label", Text{other.label});
  visit("genus", other.genus);
  visit("weight", other.weight);
  if (other.level) visit("level", Number{*other.level});
  visit("type", Text{other.type});
  if (!other.generators.empty()) visit("generators", other.generators);
}

void for_each(const FactorOfALift& factor, auto& visit) {
  visit("name", Text{factor.own.label});
  visit("degree", factor.own.degree);
  if (factor.own.degree > 1) visit("verdict", Text{factor.own.verdict});
}

void for_each(const Zero& zero, auto& visit) {
  visit("t", zero.height.re);
  visit("radius", zero.height.radius);
}

void for_each(const LFunction& l, auto& visit) {
  visit("label", Text{l.label});
  visit("genus", l.genus);
  visit("weight", l.weight);
  if (l.level) visit("level", Number{*l.level});
  if (l.field) {
    visit("field", Modulus{*l.field});
    visit("embedding", l.embedding);
    visit("embedding_index", l.embedding_index);
  }
  visit("type", Text{l.type});
  if (l.tensor) visit("tensor", l.tensor);
  if (l.twist) visit("twist", l.twist);
  visit("degree", l.degree);
  visit("conductor", l.conductor);
  visit("motivic_weight", l.motivic_weight);
  visit("gamma", l.gamma);
  visit("sign", l.sign);
  if (l.sign) visit("sign_source", Text{l.is_sign_recovered ? "recovered" : "given"});
  visit("root_number", l.root_number);
  visit("coefficients", l.coefficients);
  visit("bad_factors", BadFactors{l.bad_factors});
  if (l.parameter) visit("parameter", Text{l.parameter});
  if (l.parameter || !l.product.empty()) visit("product", l.product);
  if (!l.constituents.empty()) {
    visit("constituents", std::vector<FactorOfALift>(l.constituents.begin(), l.constituents.end()));
  }
  visit("verdict", Text{l.verdict});
  visit("tested_to", l.tested_to);
  if (l.primes_needed) visit("primes_needed", l.primes_needed);
  visit("suspects", l.suspects);
  visit("values", l.values);
  if (!l.poles.empty()) visit("poles", l.poles);
  if (l.zeros) visit("zeros", std::vector<Zero>(l.zeros->begin(), l.zeros->end()));
  visit("hypotheses", std::vector<Text>(l.hypotheses.begin(), l.hypotheses.end()));
  if (!l.notes.empty()) visit("note", Text{joined(l.notes, "; ")});
}

void for_each(const Congruence& c, auto& visit) {
  visit("labels", std::vector<Text>(c.labels.begin(), c.labels.end()));
  visit("weights", c.weights);
  visit("kind", Text{c.kind});
  if (c.field) visit("field", Modulus{*c.field});
  visit("degree", c.degree);
  visit("modulus", c.modulus);
  visit("factors", c.factors);
  visit("cofactor", c.cofactor);
  visit("primes", c.primes);
  visit("squares", c.squares);
  visit("note", Text{c.note});
}

} // namespace field

} // namespace satake
