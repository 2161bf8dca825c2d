// A JSON object on each line, for solutions and for L-functions.
#include "emit/page/escape.hpp"
#include "emit/rows/fields.hpp"
#include "emit/rows/format.hpp"
#include "satake/types/congruence.hpp"
#include "satake/types/forms.hpp"
#include "satake/types/lfunction.hpp"
#include "satake/types/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satake {
namespace {

using namespace std::string_view_literals;

/// Writes one record, growing its buffer once for several pieces, which is faster than appending.
class JsonWriter {
public:
  static void append(std::string& out, const auto& record) {
    JsonWriter writer;
    writer.write(record);
    out.append(writer.text_.data(), writer.text_.size());
  }

  [[gnu::always_inline]] void operator()(std::string_view key, const auto& value) {
    put("\""sv, key, "\":"sv);
    write(value);
    put(","sv);
  }

private:
  template <class... Pieces>
  [[gnu::always_inline]] void put(Pieces... pieces) {
    const std::size_t used = text_.size();
    text_.resize((used + ... + pieces.size()));
    char* end = text_.data() + used;
    ((end = std::copy(pieces.begin(), pieces.end(), end)), ...);
  }

  /// The bracket takes the place of the last comma.
  void close(std::string_view bracket) {
    if (text_[text_.size() - 1] == ',') text_.resize(text_.size() - 1);
    put(bracket);
  }

  void write(bool value) { put(value ? "true"sv : "false"sv); }
  void write(long value) { put(std::string_view(fmt::format_int(value).c_str())); }
  void write(int value) { write(long{value}); }
  void write(const std::string& exact) { put("\""sv, std::string_view(exact), "\""sv); }
  void write(const field::Number& value) { put(std::string_view(value.digits)); }
  void write(const field::Modulus& value) { write(value.polynomial); }

  void write(const Congruence::Factor& factor) {
    put(std::string_view(fmt::format(R"(["{}",{}])", factor.prime, factor.exponent)));
  }

  void write(const field::Text& value) {
    std::string escaped;
    if (value.text) append_json(escaped, *value.text);
    put(value.text ? std::string_view(escaped) : "null"sv);
  }

  template <class Value>
  void write(const std::optional<Value>& value) {
    if (value) {
      write(*value);
    } else {
      put("null"sv);
    }
  }

  template <class Entry>
  void write(const field::ListOrNull<Entry>& list) {
    if (list.entries.empty()) {
      put("null"sv);
    } else {
      write(list.entries);
    }
  }

  template <class Entry>
  void write(const std::vector<Entry>& entries) {
    put("["sv);
    for (const Entry& entry : entries) {
      write(entry);
      put(","sv);
    }
    close("]"sv);
  }

  void write(const auto& record) {
    put("{"sv);
    field::for_each(record, *this);
    close("}"sv);
  }

  fmt::basic_memory_buffer<char, 1U << 14U> text_;
};

template <class Record>
void append_json_line(std::string& out, const Record& record) {
  JsonWriter::append(out, record);
  out += '\n';
}

} // namespace

void append_json(std::string& out, const Solution& solution) { JsonWriter::append(out, solution); }

void append_json(std::string& out, const Form& form) { JsonWriter::append(out, form); }

void append_json(std::string& out, const Congruence& congruence) {
  JsonWriter::append(out, congruence);
}

RowFormat jsonl_rows() {
  return {.write = append_json_line<Solution>, .write_failure = append_json_line<Failure>};
}

LFunctionFormat jsonl_lfunctions() {
  return {.write = append_json_line<LFunction>, .write_failure = append_json_line<Failure>};
}

} // namespace satake
