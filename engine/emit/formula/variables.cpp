// The symbols that a program must declare.
#include "core/general.hpp"
#include "core/laurent.hpp"
#include "core/packed_laurent.hpp"
#include "core/text.hpp"
#include "emit/formula/document.hpp"
#include "emit/formula/terms.hpp"
#include "satake/symbol.hpp"

#include <ginac/ginac.h>

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace satake {

using GiNaC::ex;

namespace {

void find_symbols(const ex& e, GiNaC::exset& found, GiNaC::exset& in_exponents) {
  if (GiNaC::is_a<GiNaC::symbol>(e)) found.insert(e);
  if (const Laurent* f = as_laurent(e); f != nullptr && !f->is_constant()) {
    found.insert(symbol("p"));
  }
  const bool is_power = GiNaC::is_exactly_a<GiNaC::power>(e);
  if (const auto items = items_of(e)) {
    for (const ex& item : *items) find_symbols(item, found, in_exponents);
    return;
  }
  for (std::size_t i = 0; i < e.nops(); ++i) {
    find_symbols(e.op(i), is_power && i == 1 ? in_exponents : found, in_exponents);
  }
}

std::vector<std::string> names_in_order(const GiNaC::exset& symbols) {
  std::map<std::string, std::string> by_key;
  for (const ex& s : symbols) {
    const std::string name = GiNaC::ex_to<GiNaC::symbol>(s).get_name();
    char rank = '1';
    if (name.find_first_of("xyX") == 0) rank = '0';
    if (name == "p") rank = '2';
    by_key[rank + sort_key(name)] = name;
  }
  std::vector<std::string> names;
  names.reserve(by_key.size());
  for (const auto& entry : by_key) names.push_back(entry.second);
  return names;
}

} // namespace

Variables::Variables(const ex& value) {
  GiNaC::exset found;
  GiNaC::exset exponents;
  find_symbols(value, found, exponents);
  for (const ex& s : exponents) found.erase(s);
  plain = names_in_order(found);
  in_exponents = names_in_order(exponents);
}

Signature::Signature(const ex& value) {
  GiNaC::exset symbols;
  GiNaC::exset bound;
  for (auto part = value.preorder_begin(); part != value.preorder_end(); ++part) {
    if (GiNaC::is_a<GiNaC::symbol>(*part)) symbols.insert(*part);
    const std::string function = general::function_name(*part);
    if (function == "sum" || function == "list" || function == "matrix") bound.insert(part->op(1));
    if (function == "matrix") bound.insert(part->op(2));
    if (function.starts_with("indexed")) stem = GiNaC::ex_to<GiNaC::symbol>(part->op(0)).get_name();
    has_binomial = has_binomial || function == "binomial";
    has_gaussian_binomial = has_gaussian_binomial || function == "gaussian_binomial";
  }
  for (const ex& index : bound) symbols.erase(index);
  for (const std::string& name : names_in_order(symbols)) {
    if (is_among(name, "x y X p")) {
      variables.push_back(name);
    } else if (name != "n" && name != stem) {
      weights.push_back(name);
    }
  }
}

} // namespace satake
