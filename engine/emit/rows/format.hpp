// The formats of solutions, and what they share with those of L-functions. Nothing here touches
// GiNaC, so threads may call it.
#pragma once

#include "core/eigenform.hpp"
#include "core/message.hpp"
#include "emit/page/frame.hpp"
#include "emit/rows/fields.hpp"
#include "satake/types/congruence.hpp"
#include "satake/types/forms.hpp"
#include "satake/types/lfunction.hpp"
#include "satake/types/solve.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace satake {

/// How solutions or L-functions are written. The default format writes nothing, and keeps them.
template <class Result>
struct Format {
  Frame frame;
  std::function<void(std::string& out, const Result& result)> write;
  /// Null where a failure is told only in a message.
  std::function<void(std::string& out, const Failure& failure)> write_failure;
  bool lists_incomplete_rows = true; ///< whether rows with too few eigenvalues count as failures
  /// Gives a warning about writing this result in this format, if there is one. It may be null.
  std::optional<Message> (*doubt)(const Result& result) = nullptr;

  [[nodiscard]] std::string document(const std::vector<Result>& results) const {
    std::string records;
    for (const Result& result : results) write(records += frame.separator, result);
    std::string text;
    FrameWriter writer(frame);
    writer.add(records, [&](std::string_view piece) { text += piece; });
    return text + writer.end(!results.empty());
  }
};

using RowFormat = Format<Solution>;
using LFunctionFormat = Format<LFunction>;

std::vector<std::string> row_format_names();
/// Throws for an unknown name.
RowFormat row_format(const std::string& name, const SolveOptions& options, bool standalone);

RowFormat text_rows(int digits, bool with_euler);
RowFormat jsonl_rows();
LFunctionFormat jsonl_lfunctions();
RowFormat csv_rows(const SolveOptions& options);
RowFormat latex_rows(int digits, bool standalone);
RowFormat gp_rows();

/// One JSON object, without a line end.
void append_json(std::string& out, const Solution& solution);
void append_json(std::string& out, const Form& form);
void append_json(std::string& out, const Congruence& congruence);

/// As "0.5 - 1.25 i". `unit` is what follows the imaginary part.
std::string complex_text(const Ball& z, std::string_view unit);
/// The shape as people write it: "Saito-Kurokawa".
std::string shape_text(const std::string& shape);
/// LaTeX for "3/4*a^10 - 5". In running text, a number may break after each 40 digits.
std::string as_math(std::string_view value);

/// An exact value for math mode, with theta for the generator of its field. A fraction is
/// stacked or in brackets wherever a factor may follow it.
std::string exact_math(const std::string& value, bool is_a_factor = false);

/// An Arthur parameter or one of its names, for math mode.
std::string parameter_in_latex(std::string_view text);
/// The row that `solve` reads, for a form with one prime and all its eigenvalues.
Row row_of(const Eigenform& form, bool with_field);
/// The names of a row's columns, and its cells, each as a line of CSV.
std::string csv_header(const Row& row);
std::string csv_line(const Row& row);

constexpr std::size_t name_width = 12;

/// An indented name, and beside it a text with marks for line breaks.
void add_line(std::string& out, std::string_view name, std::string_view marked);

/// The text, with a mark before it at which a line may break.
std::string breakable(std::string_view text);

/// 1 + a X + ..., with marks for line breaks.
std::string polynomial_text(const std::vector<std::string>& coefficients, char variable);
/// X, unless the field's generator has that name.
char free_variable(const std::optional<std::string>& field);

/// An exact value with another name for the generator, since the user's may mean something else.
std::string with_generator(std::string_view value, std::string_view name);

} // namespace satake
