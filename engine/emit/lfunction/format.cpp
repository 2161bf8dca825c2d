#include "emit/lfunction/format.hpp"

#include "core/eigenform.hpp"
#include "core/text.hpp"
#include "emit/rows/format.hpp"
#include "satake/error.hpp"
#include "satake/types/lfunction.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <string>
#include <vector>

namespace satake {

std::vector<std::string> lfunction_format_names() {
  return {"text", "jsonl", "latex", "gp", "sage", "magma", "svg"};
}

LFunctionFormat lfunction_format(const std::string& name, bool standalone) {
  if (name == "text") return text_lfunctions();
  if (name == "jsonl") return jsonl_lfunctions();
  if (name == "latex") return latex_lfunctions(standalone);
  if (name == "gp") return gp_lfunctions();
  if (name == "sage") return sage_lfunctions();
  if (name == "magma") return magma_lfunctions();
  if (name == "svg") return svg_lfunctions();
  throw Error(fmt::format("{} is not a format of lfunction; choose {}", in_quotes(name),
                          listed(lfunction_format_names(), "or")));
}

std::string description_of(const LFunction& lfunction) {
  std::string text = fmt::format("{} L-function, genus {}, weight {}", lfunction.type,
                                 lfunction.genus, weight_text(lfunction.weight));
  if (lfunction.level) text += ", level " + *lfunction.level;
  if (const auto& other = lfunction.tensor) {
    text += fmt::format(", times the {} one of genus {}, weight {}", other->type, other->genus,
                        weight_text(other->weight));
    if (other->level) text += ", level " + *other->level;
  }
  if (lfunction.twist) text += ", twisted by " + lfunction.twist->label;
  if (lfunction.field) text += fmt::format(", embedding {}", lfunction.embedding_index);
  return text;
}

std::string verdict_in_words(const LFunction& lfunction) {
  if (lfunction.verdict == "refuted") return "refuted: no such L-function has these data";
  if (lfunction.verdict == "consistent") {
    return "consistent: the functional equation is not refuted, and with the opposite sign it is";
  }
  if (lfunction.verdict == "not-applicable") {
    std::vector<std::string> parts;
    for (const LFunction& one : lfunction.constituents) {
      if (one.degree > 1) parts.push_back(one.label + " is " + one.verdict);
    }
    if (parts.empty()) return "not applicable: nothing is tested";
    return "not applicable to the product: of its factors, " + listed(parts);
  }
  return fmt::format(
      "undecided: the data are too few to refute either sign. All primes up to about {} would do{}",
      lfunction.primes_needed.value_or(0),
      lfunction.genus > 1 ? ", with whole rows up to its square root" : "");
}

std::vector<SuspectGroup> suspect_groups(const LFunction& lfunction) {
  std::vector<SuspectGroup> groups;
  for (const auto& [p, name, value, is_of_the_second] : lfunction.suspects) {
    if (groups.empty() || groups.back().p != p || groups.back().name != name ||
        groups.back().is_of_the_second != is_of_the_second) {
      groups.push_back({p,
                        name,
                        lfunction.suspects.size() == 1 ? "would have to be" : "could be",
                        {},
                        is_of_the_second});
    }
    if (value) groups.back().values.push_back(*value);
  }
  return groups;
}

std::string name_of_derivative(int order) {
  return order <= 3 ? 'L' + std::string(order, '\'') : fmt::format("L^({})", order);
}

std::string shifted_argument(long shift) {
  return shift == 0 ? "s" : fmt::format("s {} {}", shift < 0 ? '-' : '+', std::abs(shift));
}

std::vector<GammaPower> gamma_powers(const LFunction& lfunction) {
  std::map<long, int> counts;
  for (const long shift : lfunction.gamma) ++counts[shift];
  std::vector<GammaPower> powers;
  for (auto entry = counts.rbegin(); entry != counts.rend(); ++entry) {
    const auto& [shift, count] = *entry;
    const auto below = counts.find(shift - 1);
    const int pairs = below != counts.end() ? std::min(count, below->second) : 0;
    if (count > pairs) powers.push_back({false, shift, count - pairs});
    if (pairs == 0) continue;
    powers.push_back({true, shift - 1, pairs});
    below->second -= pairs;
  }
  return powers;
}

} // namespace satake
