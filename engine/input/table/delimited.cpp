// Tables with a header line: CSV, TSV, and columns between bars, ampersands or spaces.
#include "core/text.hpp"
#include "input/row/column.hpp"
#include "input/row/header.hpp"
#include "input/syntax/cells.hpp"
#include "input/syntax/text_source.hpp"
#include "input/table/table.hpp"
#include "satake/error.hpp"
#include "satake/types/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace satake {
namespace {

struct Line {
  long number = 0;
  std::string text;
};

/// The length of the mark that makes this line a comment, or 0.
std::size_t comment_mark(std::string_view line) {
  if (line.starts_with("//") || (line.starts_with("\\\\") && line.size() > 2)) return 2;
  return line.starts_with('#') || line.starts_with('%') ? 1 : 0;
}

/// Without the rules and the row ends of a LaTeX tabular.
std::string without_tabular_marks(std::string_view line) {
  std::string text(line);
  for (const auto* mark : {"\\hline", "\\toprule", "\\midrule", "\\bottomrule"}) {
    text = replaced(text, mark, "");
  }
  line = trimmed(text);
  if (line.starts_with("\\end{")) return {};
  if (line.ends_with("\\\\")) line.remove_suffix(2);
  return replaced(line, "\\&", "\uff06");
}

/// Blank, a row of empty cells, or Markdown's fence or rule.
bool is_empty(std::string_view line) {
  if (line.starts_with("```")) return true;
  return trimmed(line).find_first_not_of(" \t,;|&\"-=+:_\x1a") == std::string_view::npos;
}

/// Whether most of it is words, as in "computed in 2020".
bool is_prose(std::string_view line) {
  const std::vector<Span> parts = split_at_blanks(line, 1);
  const auto is_a_word = [](const Span& part) {
    return part.text.size() > 1 && std::ranges::all_of(part.text, is_letter);
  };
  return 2 * std::ranges::count_if(parts, is_a_word) >= std::ssize(parts);
}

/// How a table separates its cells, and what its header names.
struct Dialect {
  char delimiter;
  Header header;
  std::vector<Span> spans; ///< if the delimiter is a space

  [[nodiscard]] Cells split(std::string_view line) const {
    if (delimiter == ' ') return cells_under(spans, line);
    return delimiter == '&' ? split_at('&', without_tabular_marks(line))
                            : split_at(delimiter, line);
  }

  [[nodiscard]] bool has_plain_eigenvalues() const {
    return std::ranges::any_of(header.columns, &Column::is_plain);
  }

  /// As "Spinor" or "Eigenvalues T(2) and T(4)" may.
  [[nodiscard]] bool may_be_a_title() const {
    const bool has_other_words = delimiter == ' ' && !header.ignored().empty();
    return !has_plain_eigenvalues() && (has_other_words || header.columns.size() == 1);
  }

  /// Whether the cell under p, or else under an eigenvalue, holds a digit and is not a name.
  [[nodiscard]] bool is_data(const Cells& cells) const {
    for (std::size_t i = 0; i < std::min(cells.texts.size(), header.columns.size()); ++i) {
      const Column& column = header.columns[i];
      const std::string& text = cells.texts[i];
      if ((column.role == Role::p || column.role == Role::index || column.is_eigenvalue()) &&
          std::any_of(text.begin(), text.end(), is_digit) &&
          text.find_first_of(column.holds_a_list() ? "pP" : "pPT") == std::string::npos) {
        return true;
      }
    }
    return false;
  }
};

/// The reading of a line as a header that names the most columns, if one names an eigenvalue.
std::optional<Dialect> as_header(std::string line, const Row& meanings) {
  constexpr std::size_t longest_header = 100'000;
  if (line.size() > longest_header) return std::nullopt;
  const std::size_t mark = comment_mark(line);
  line.replace(0, mark, mark, ' ');

  std::optional<Dialect> best;
  const auto consider = [&](char delimiter, const std::vector<std::string>& names,
                            std::vector<Span> spans) {
    Header header(names, meanings);
    header.dot_may_group = delimiter == ';' || delimiter == '\t';
    // Prose can name a column or two.
    const bool may_be_prose = delimiter == ' ' || mark > 0;
    const int known = header.count_known();
    if (!header.has_eigenvalues() || (may_be_prose && 2 * known < static_cast<int>(names.size()))) {
      return;
    }
    if (best && best->header.count_known() >= known) return;
    best = {delimiter, std::move(header), std::move(spans)};
  };
  for (const char delimiter : {',', ';', '\t', '|'}) {
    consider(delimiter, split_at(delimiter, line).texts, {});
  }
  consider('&', split_at('&', without_tabular_marks(line)).texts, {});
  for (const std::size_t gap : {2, 1}) {
    std::vector<Span> spans = split_at_blanks(line, gap);
    std::vector<std::string> names;
    names.reserve(spans.size());
    for (const Span& span : spans) names.push_back(span.text);
    if (!best || best->delimiter == ' ' || best->header.count_known() < 2) {
      consider(' ', names, std::move(spans));
    }
  }
  return best;
}

/// A script that prints Mod(y, y^2 - 2) or [1, 2, 4] puts no quotes around it.
void rejoin_brackets(std::vector<std::string>& texts, char delimiter) {
  const auto count_open = [](std::string_view text) {
    const auto count = [&](char c) { return std::ranges::count(text, c); };
    return count('(') + count('[') - count(')') - count(']');
  };
  std::vector<std::string> whole;
  long open = 0;
  for (const std::string& text : texts) {
    if (open > 0) {
      whole.back() += std::string{delimiter, ' '} + text;
    } else {
      whole.push_back(text);
    }
    open = std::max(open + count_open(text), 0L);
  }
  if (open == 0) texts = std::move(whole);
}

class DelimitedReader {
public:
  DelimitedReader(TextSource& text, RecordQueue& queue) : text_(&text), queue_(&queue) {}

  bool operator()() {
    if (!dialect_ && !find_header()) return false;
    std::optional<Line> line = take_line();
    if (!line) return false;
    if (is_empty(line->text)) return true;
    if (comment_mark(trimmed(line->text)) > 0) {
      skip_comment(*line);
      return true;
    }
    if (dialect_->delimiter == '&' && is_empty(without_tabular_marks(line->text))) return true;

    Cells cells = split_with_continuations(line->text);
    if (!dialect_->is_data(cells)) { // a new header, where tables were joined?
      auto dialect = as_header(line->text, queue_->meanings());
      if (dialect && dialect->header.count_known() >= std::min(2, header_->count_known())) {
        adopt(std::move(*dialect), line->number);
        return true;
      }
    }
    add_row(line->number, std::move(cells));
    return true;
  }

private:
  std::optional<Line> take_line() {
    if (!put_back_.empty()) {
      Line line = std::move(put_back_.front());
      put_back_.pop_front();
      return line;
    }
    const long number = text_->line();
    std::optional<std::string> text = text_->take_line();
    if (!text) return std::nullopt;
    if (text->starts_with("\ufeff")) text->erase(0, 3);
    return Line{number, std::move(*text)};
  }

  void adopt(Dialect dialect, long line) {
    dialect_ = std::move(dialect);
    header_ = queue_->accept(dialect_->header, line);
  }

  /// The header is the line that names the most columns before the first row of data.
  bool find_header() {
    constexpr std::size_t most_bytes = 500'000;
    std::optional<Dialect> best;
    long best_line = 0;
    bool best_is_comment = false;
    std::vector<Line> after_best;
    std::optional<Line> first;
    bool may_have_rows = false;
    for (std::size_t bytes = 0; bytes < most_bytes;) {
      std::optional<Line> line = take_line();
      if (!line) break;
      bytes += line->text.size() + 50;
      if (is_empty(line->text)) continue;
      const bool comment = comment_mark(trimmed(line->text)) > 0;
      if (!first && !comment) first = Line{line->number, abridged(line->text)};
      auto dialect = as_header(line->text, queue_->meanings());
      const bool data = best && !dialect && !comment && best->is_data(best->split(line->text));
      may_have_rows = may_have_rows || data;
      const auto is_better = [&] {
        if (!best) return true;
        if (best->may_be_a_title() && dialect->has_plain_eigenvalues()) {
          return !comment || dialect->delimiter != ' ' || dialect->header.find(Role::p) >= 0;
        }
        if (may_have_rows) return false;
        if (comment != best_is_comment) return !comment;
        return dialect->header.count_known() >= best->header.count_known();
      };
      const bool is_sure = data && !(best->may_be_a_title() && is_prose(line->text));
      if (dialect && is_better()) {
        best = std::move(dialect);
        best_line = line->number;
        best_is_comment = comment;
        may_have_rows = false;
        after_best.clear();
      } else if (best) {
        after_best.push_back(std::move(*line));
      }
      if (is_sure) break;
    }
    if (!best && first) {
      throw Error(fmt::format("no header names an eigenvalue such as T(p), T(p^2) or T1(p^2), or a "
                              "factor; line {} is '{}'; --column says what another name means",
                              first->number, first->text));
    }
    if (!best) return false;
    put_back_.assign(after_best.begin(), after_best.end());
    adopt(std::move(*best), best_line);
    return true;
  }

  /// A label may begin with a comment's mark, so a row is never dropped in silence.
  void skip_comment(const Line& line) {
    const Cells cells = dialect_->split(line.text);
    if (cells.texts.size() != header_->columns.size() || !dialect_->is_data(cells)) return;
    queue_->add_remark(line.number, "skipping a row that begins like a comment; to have it "
                                    "solved, put its first cell in quotes");
  }

  /// A quoted cell may hold line ends. A quote that never closes spoils only its own line.
  Cells split_with_continuations(const std::string& line) {
    constexpr std::size_t most_lines = 50;
    constexpr std::size_t most_bytes = 100'000;
    Cells cells = dialect_->split(line);
    if (!cells.quote_is_open) return cells;
    std::vector<Line> more;
    for (std::string whole = line; more.size() < most_lines && whole.size() < most_bytes;) {
      std::optional<Line> next = take_line();
      if (!next) break;
      whole += '\n' + next->text;
      more.push_back(std::move(*next));
      if (more.back().text.find('"') == std::string::npos) continue;
      Cells longer = dialect_->split(whole);
      if (!longer.fault.empty()) break;
      if (!longer.quote_is_open) return longer;
    }
    put_back_.insert(put_back_.begin(), more.begin(), more.end());
    cells.fault = "a quote is not closed";
    return cells;
  }

  void add_row(long line, Cells cells) {
    std::vector<std::string>& texts = cells.texts;
    const std::vector<Column>& columns = header_->columns;
    std::size_t named = columns.size();
    while (columns[named - 1].name.empty()) --named;
    if (texts.size() > named) rejoin_brackets(texts, dialect_->delimiter);
    std::size_t used = texts.size();
    while (used > 0 && texts[used - 1].empty()) --used;
    if (used > named && cells.fault.empty()) {
      cells.fault = fmt::format("the row has {} cells, but the header has {} columns; a value with "
                                "a '{}' in it needs quotes",
                                used, named, dialect_->delimiter);
    }
    texts.resize(std::min(used, columns.size()));
    if (const int at = header_->find(Role::label); at >= 0 && at < static_cast<int>(texts.size())) {
      if (dialect_->delimiter == '&') texts[at] = replaced(texts[at], "\uff06", "&");
      if (texts[at].starts_with('\'') && is_live_in_a_spreadsheet(texts[at])) texts[at].erase(0, 1);
    }
    queue_->add_row({.line = line,
                     .header = header_,
                     .cells = std::move(texts),
                     .fault = std::move(cells.fault)});
  }

  TextSource* text_;
  RecordQueue* queue_;
  std::deque<Line> put_back_;
  std::optional<Dialect> dialect_;
  std::shared_ptr<const Header> header_;
};

} // namespace

FormatReader delimited_reader(TextSource& text, RecordQueue& queue) {
  return DelimitedReader(text, queue);
}

} // namespace satake
