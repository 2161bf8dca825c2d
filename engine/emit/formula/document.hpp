// Formulas in each output language.
#pragma once

#include "core/expression.hpp"
#include "emit/formula/notation.hpp"
#include "emit/formula/printer.hpp"

#include <ginac/ginac.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <variant>
#include <vector>

namespace satake {

/// left = sides[0] = sides[1] = ... A side is a formula to arrange, a matrix, or already arranged.
struct Equation {
  using Side = std::variant<GiNaC::ex, Expression>;

  GiNaC::ex left;
  std::vector<Side> sides;
  std::vector<Expression> ranges; ///< the ranges of its indices, from range_of
  std::string words;              ///< a line of prose before the equation
};

/// A formula ready to print. Text and LaTeX show the equations, and other languages the value.
struct Document {
  std::string title;
  int genus = 0;
  std::string function; ///< the function's name, for a formula for every genus; else empty
  std::vector<std::string> notes;
  std::vector<Equation> equations;
  GiNaC::ex value;
  std::string json; ///< the whole JSON form, if it is asked for
  bool standalone = false;
  OperatorNotation notation;
  std::string label;                 ///< of the equation, in LaTeX
  std::vector<std::string> warnings; ///< on options that have no effect
};

class Language : public Printer {
public:
  virtual std::string document(const Document& document) = 0;
  /// An expression, list or matrix on one line.
  virtual std::string inline_value(const GiNaC::ex& value);
  /// A warning about the output so far, such as of renamed variables. Empty if there is none.
  [[nodiscard]] virtual std::string warning() const;

protected:
  [[nodiscard]] virtual bool factors_coefficients() const { return false; }
  struct Brackets {
    std::string open;
    std::string close;
  };
  /// The brackets around a list or a matrix.
  [[nodiscard]] virtual Brackets brackets(const GiNaC::ex& /*value*/) const { return {"[", "]"}; }
  /// Whether the language has its own use for a name, so that no variable can have it.
  [[nodiscard]] virtual bool is_reserved(std::string_view /*name*/) const { return false; }
  /// The language's spelling of a name. safe_name calls it after renaming a reserved one.
  [[nodiscard]] virtual std::string spelled(const std::string& name) const { return name; }
  /// The name as it is printed. A reserved name gains a final underscore, which no other name has.
  const std::string& safe_name(const std::string& name);
  std::vector<std::string> safe_names(std::vector<std::string> names);
  /// The argument list "n, k" of a function of the genus n and the given names.
  std::string arguments_with_n(std::vector<std::string> names);
  void symbol(const std::string& name) override;

  virtual std::string scalar(const GiNaC::ex& value);
  /// An expression, list or matrix, with one item or one row on each line.
  std::string block_value(const GiNaC::ex& value);
  /// An expression broken into lines of code, each indented by at least `indent`.
  std::string in_lines(const GiNaC::ex& value, std::size_t indent);
  Expression arranged(const Equation::Side& side) const;
  /// The opening comment: title, notes and the variables renamed so far, each line with the prefix.
  [[nodiscard]] std::string preamble(const Document& document, std::string_view prefix) const;

private:
  std::string each_inline(const GiNaC::exvector& items, std::string_view separator);

  std::unordered_map<std::string, std::string> safe_names_;
  std::string safe_p_; ///< which most terms of a long formula have
  std::set<std::string> renamed_;
};

std::vector<std::string> language_names();
/// Throws for an unknown name.
std::unique_ptr<Language> language_named(const std::string& name);

std::unique_ptr<Language> text_language();
std::unique_ptr<Language> latex_language();
std::unique_ptr<Language> json_language();
std::unique_ptr<Language> c_language();
std::unique_ptr<Language> gp_language();
std::unique_ptr<Language> sage_language();
std::unique_ptr<Language> magma_language();
std::unique_ptr<Language> mathematica_language();

/// The items of a list, or the rows of a matrix as lists. Nothing for anything else.
std::optional<GiNaC::exvector> items_of(const GiNaC::ex& value);

/// The nonzero entries of a matrix, as equations of their own.
std::vector<Equation> entries_of(const GiNaC::ex& name, const GiNaC::matrix& matrix);

/// The symbols in a value: x, y and X first, and p last. Those in an exponent are listed apart.
struct Variables {
  explicit Variables(const GiNaC::ex& value);

  std::vector<std::string> plain;
  std::vector<std::string> in_exponents;
};

/// What a formula for every genus depends on, besides n.
struct Signature {
  explicit Signature(const GiNaC::ex& value);

  std::vector<std::string> variables; ///< x, y or X, and p
  std::vector<std::string> weights;
  std::string stem; ///< "c" or "T" if the formula has the symbols c_i or T_i, or else empty
  bool has_binomial = false;
  bool has_gaussian_binomial = false;
};

} // namespace satake
