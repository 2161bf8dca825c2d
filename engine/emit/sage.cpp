// Formulas for SageMath, in its symbolic ring.
#include "core/text.hpp"
#include "emit/document.hpp"

#include <fmt/core.h>

namespace satake {
namespace {

class Sage : public Language {
public:
  std::string document(const Document& document) override {
    const Variables variables(document.value);
    std::vector<std::string> names = variables.plain;
    names.insert(names.end(), variables.in_exponents.begin(), variables.in_exponents.end());
    std::string text = preamble(document, "# ");
    if (!names.empty())
      text += fmt::format("{} = var('{}')\n", joined(names, ", "), joined(names, " "));
    const std::string value = block_value(document.value);
    text += "value = " +
            (GiNaC::is_a<GiNaC::matrix>(document.value) ? "matrix(" + value + ")" : value) + '\n';
    return text;
  }

private:
  [[nodiscard]] std::size_t longest_sum() const override { return 100; }
};

} // namespace

std::unique_ptr<Language> sage_language() { return std::make_unique<Sage>(); }

} // namespace satake
