#pragma once

#include "satake/satake.hpp"

#include <ginac/ginac.h>

#include <algorithm>
#include <sstream>
#include <string>
#include <vector>

namespace satake::test {

/// Reads a formula of ours or of a paper with GiNaC's own parser, which we do not otherwise use.
inline GiNaC::ex parsed(const std::string& text) {
  GiNaC::parser parser;
  const GiNaC::ex value = parser(text);
  GiNaC::exmap ours;
  for (const auto& [name, theirs] : parser.get_syms()) ours[theirs] = symbol(name);
  return value.subs(ours);
}

inline bool equal(const GiNaC::ex& a, const GiNaC::ex& b) {
  return (a - b).expand().normal().is_zero();
}

inline std::string text_of(const GiNaC::ex& number) {
  std::ostringstream text;
  text << number;
  return text.str();
}

/// Sends T and each Ti to its spherical image, expanded in x0 ... xn.
inline GiNaC::exmap spherical_images(int n, const std::string& p = "") {
  const GiNaC::ex images = formula("spherical", n, {.expand = true, .p = p}).value;
  GiNaC::exmap map = {{symbol("T"), images.op(0)}};
  for (int i = 0; i <= n; ++i) map[symbol("T", i)] = images.op(i + 1);
  return map;
}

inline std::string coset_text(const std::vector<int>& a, int d) {
  std::string text;
  for (const int a_i : a) text += (text.empty() ? "T(" : ",") + std::to_string(a_i);
  return text + ";" + std::to_string(d) + ")";
}

/// Each 0 <= a_1 <= ... <= a_n <= d/2, for the double cosets of similitude p^d.
inline std::vector<std::vector<int>> coset_exponents(int n, int d) {
  std::vector<std::vector<int>> all;
  std::vector<int> a(n);
  for (;;) {
    all.push_back(a);
    const auto full = std::find(a.begin(), a.end(), d / 2);
    if (full == a.begin()) return all;
    std::fill(full - 1, a.end(), full[-1] + 1);
  }
}

/// T(p^d), written as the sum of its double cosets.
inline std::string sum_of_cosets(int n, int d) {
  std::string text;
  for (const auto& a : coset_exponents(n, d)) text += (text.empty() ? "" : "+") + coset_text(a, d);
  return text;
}

} // namespace satake::test
