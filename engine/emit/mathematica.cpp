// Formulas for Mathematica, whose `Get` returns the value.
#include "core/text.hpp"
#include "emit/document.hpp"

namespace satake {
namespace {

class Mathematica : public Language {
public:
  std::string document(const Document& document) override {
    return "(*\n" + replaced(preamble(document, "  "), "*", "* ") + "*)\n" +
           block_value(document.value) + '\n';
  }

private:
  [[nodiscard]] std::string_view list_brackets() const override { return "{}"; }
  /// An underscore would make a pattern.
  void symbol(const std::string& name) override { out += replaced(name, "_", "$"); }
};

} // namespace

std::unique_ptr<Language> mathematica_language() { return std::make_unique<Mathematica>(); }

} // namespace satake
