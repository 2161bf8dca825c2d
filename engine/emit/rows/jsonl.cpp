#include "core/result.hpp"
#include "core/text.hpp"
#include "emit/page/escape.hpp"
#include "emit/rows/format.hpp"
#include "satake/types/solve.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satake {
namespace {

// Exact values and decimals hold nothing that needs an escape.
void append_value(std::string& out, const std::string& value) {
  out += '"';
  out += value;
  out += '"';
}

void append_value(std::string& out, long value) { out += fmt::format_int(value).c_str(); }

void append_value(std::string& out, const Ball& z) {
  out += R"({"re":")";
  out += z.re;
  out += R"(","im":")";
  out += z.im;
  out += R"(","radius":")";
  out += z.radius;
  out += "\"}";
}

void append_value(std::string& out, const ArthurBlock& block) {
  out += fmt::format(R"({{"d":{},"rank":{},"factor":["{}"]}})", block.d, block.rank,
                     joined(block.factor, R"(",")"));
}

template <class Value>
void append_value(std::string& out, const std::optional<Value>& value) {
  if (value) {
    append_value(out, *value);
  } else {
    out += "null";
  }
}

template <class Value>
void append_value(std::string& out, const std::vector<Value>& values) {
  if (values.empty()) {
    out += "null";
    return;
  }
  for (const Value& value : values) {
    out += &value == values.data() ? '[' : ',';
    append_value(out, value);
  }
  out += ']';
}

/// The key comes with its quotes and with the punctuation before and after it.
template <class Value>
void append_member(std::string& out, std::string_view key, const Value& value) {
  out += key;
  append_value(out, value);
}

/// The same for a user's text, which needs escapes.
void append_text_member(std::string& out, std::string_view key, const std::string& text) {
  out += key;
  append_json(out, text);
}

void append_eigenvalues(std::string& out, const Solution& solution) {
  append_member(out, R"json({"T(p)":)json", solution.t_p);
  append_member(out, R"json(,"T(p^2)":)json", solution.t_p2);
  for (std::size_t i = 0; i < solution.t.size(); ++i) {
    out += ",\"T";
    append_value(out, static_cast<long>(i));
    append_member(out, "(p^2)\":", solution.t[i]);
  }
  out += '}';
}

void append_jsonl_failure(std::string& out, const Failure& failure) {
  append_text_member(out, R"({"label":)", failure.label);
  append_member(out, R"(,"line":)", failure.line);
  append_text_member(out, R"(,"error":)", failure.message);
  out += "}\n";
}

} // namespace

void append_json(std::string& out, const Solution& solution) {
  append_text_member(out, R"({"label":)", solution.label);
  append_member(out, R"(,"genus":)", solution.genus);
  out += R"(,"p":)";
  out += solution.p;
  append_member(out, R"(,"weight":)", solution.weight);
  if (solution.level) out += R"(,"level":)" + *solution.level;
  if (solution.character) append_member(out, R"(,"character":)", solution.character);
  if (solution.field) {
    append_member(out, R"(,"field":)", solution.field);
    append_member(out, R"(,"embedding":)", solution.embedding);
    append_member(out, R"(,"embedding_index":)", solution.embedding_index);
  }
  out += R"(,"eigenvalues":)";
  append_eigenvalues(out, solution);
  append_member(out, R"(,"c":)", solution.c);
  append_member(out, R"(,"palindromic":)", solution.palindromic);
  append_member(out, R"(,"standard":)", solution.standard);
  append_member(out, R"(,"spinor":)", solution.spinor);
  if (!solution.highest_weight.empty()) {
    append_member(out, R"(,"highest_weight":)", solution.highest_weight);
    append_member(out, R"(,"euler":)", solution.euler);
  }
  out += solution.tempered ? R"(,"tempered":true)" : R"(,"tempered":false)";
  append_member(out, R"(,"shape":)", solution.shape);
  append_member(out, R"(,"ap":)", solution.ap);
  if (solution.arthur) {
    append_member(out, R"(,"arthur":)", *solution.arthur);
    append_member(out, R"(,"parameter":)", solution.parameter);
  }
  append_member(out, R"(,"alpha":)", solution.alpha);
  if (solution.note) append_text_member(out, R"(,"note":)", *solution.note);
  out += '}';
}

RowFormat jsonl_rows() {
  RowFormat format;
  format.solution = [](std::string& out, const Result& result) {
    append_json(out, result);
    out += '\n';
  };
  format.failure = append_jsonl_failure;
  return format;
}

} // namespace satake
