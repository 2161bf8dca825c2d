// Formulas for Magma, in a field of rational functions.
#include "core/text.hpp"
#include "emit/document.hpp"

#include <fmt/core.h>

namespace satake {
namespace {

class Magma : public Language {
public:
  std::string document(const Document& document) override {
    const Variables variables(document.value);
    std::string text = preamble(document, "// ");
    text += variables.plain.empty()
                ? "Coefficients := Rationals();\n"
                : fmt::format("Coefficients<{}> := FunctionField(Rationals(), {});\n",
                              joined(variables.plain, ", "), variables.plain.size());
    std::string value = block_value(document.value);
    if (GiNaC::is_a<GiNaC::matrix>(document.value)) value = "Matrix(Coefficients, " + value + ")";
    // Magma has no symbolic exponents, so a formula with them is a function.
    if (!variables.in_exponents.empty()) {
      value = fmt::format("func<{} | {}>", joined(variables.in_exponents, ", "), value);
    }
    text += "value := " + value + ";\n";
    return text;
  }
};

} // namespace

std::unique_ptr<Language> magma_language() { return std::make_unique<Magma>(); }

} // namespace satake
