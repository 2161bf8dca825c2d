#include "satake/types/formula.hpp"

#include "api/internal.hpp"
#include "cli/command.hpp"
#include "cli/destination.hpp"
#include "cli/flag.hpp"
#include "core/text.hpp"
#include "emit/formula/document.hpp"
#include "emit/formula/layout.hpp"
#include "hecke/formulas.hpp"

#include <memory>
#include <string>
#include <vector>

namespace satake::cli {

namespace {

class FormulaCommand : public Command {
public:
  Description describe() override {
    Flag genus = genus_flag({.read = [this](const std::string& flag, const std::string& text) {
      if (text != "n") genus_ = positive_number(flag, text);
    }});
    genus.help = "The genus. Leave it out, or give n, for a formula valid in every genus";
    std::vector<Flag> flags = {
        {.names = "name",
         .help = "The formula: " + listed(formula_names(), "or"),
         .reader = into(name_, formula_names()),
         .required = true},
        genus,
        prime_flag(options_.p, "Substitute this prime for p"),
        weight_flag(options_.weight, "The weight, which fixes Tn(p^2): 20, (14,13,5) or k"),
        {.names = "--character",
         .value = "NAME",
         .help = "With -k, the character's value at p: a symbol such as chi, or -1",
         .reader = into(options_.character)},
        {.names = "--in",
         .value = "SYMBOLS",
         .help = "The symbols of the formula: eigenvalues, constants for c1 ... cn, or a list of "
                 "operators such as 'T(p),T(p^2)'",
         .reader = into(options_.in, {"eigenvalues", "constants"})},
        {.names = "--expand",
         .help = "Expand orbit sums in x0 ... xn",
         .reader = into(options_.expand)},
        representation_flag(options_.representation,
                            "The representation for formula euler or tensor"),
        {.names = "--with",
         .value = "N",
         .help = "For formula tensor, the genus of the second form, whose symbols are U, U1, ...",
         .reader = into(options_.with)},
        {.names = "--with-representation",
         .value = "NAME",
         .help = "The second form's representation; the spinor by default",
         .reader = into(options_.with_representation)},
        {.names = "--with-weight",
         .value = "K",
         .help = "The second form's weight",
         .reader = into(options_.with_weight)},
        {.names = "--with-character",
         .value = "NAME",
         .help = "The second form's character",
         .reader = into(options_.with_character)},
        {.names = "--order",
         .value = "J",
         .help = "Give an Euler factor or the Hecke series only up to X^J",
         .reader = unless_empty(into(options_.order))},
        {.names = "--layout",
         .value = "NAME",
         .help = "Write a polynomial inline, or as coefficients with one equation for each",
         .reader = into(style_.layout, {"inline", "coefficients"})},
        notation_flag(style_.notation),
        equation_label_flag(style_.label),
    };
    destination_.add_flags(flags, language_names());
    return {.name = "formula",
            .summary = "Print a formula in symbols, for one genus or for every genus",
            .examples = {"satake formula palindromic -n 3 --format latex",
                         "satake formula standard --format latex",
                         "satake formula hecke-series -n 4 --layout coefficients --notation short",
                         "satake formula spinor -n 2 -k k --in 'T(p),T(p^2)' --notation lambda",
                         "satake formula tensor -n 2 --with 1",
                         "satake formula euler -n 2 --representation '(3/2,1/2)'",
                         "satake formula hecke-series -n 9 --order 3",
                         "satake formula krieg -n 4 -p 2 --format gp"},
            .flags = flags};
  }

  int run() override {
    require_known(style_);
    destination_.write_document([&](const std::string& language, const Progress& progress) {
      options_.progress = progress;
      return document_of(formula_to_print(name_, genus_, options_), language, style_);
    });
    return 0;
  }

private:
  std::string name_;
  int genus_ = 0; ///< 0 for every genus
  FormulaOptions options_;
  Style style_;
  Destination destination_;
};

} // namespace

std::unique_ptr<Command> formula_command() { return std::make_unique<FormulaCommand>(); }

} // namespace satake::cli
