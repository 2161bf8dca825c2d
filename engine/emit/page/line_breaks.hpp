#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace satake {

/// The width of text for a terminal, and of generated code.
constexpr std::size_t text_columns = 100;

/// What follows a place where a line may break.
enum class Break { term, factor, digits };

/// Marks such a place, this many brackets deep.
void append_break_mark(std::string& text, int depth, Break kind = Break::term);

/// The text from one mark to the next, with what the first says.
struct Piece {
  std::string_view text;
  int depth = 0;
  Break kind = Break::term;
};

std::vector<Piece> pieces_of(std::string_view marked);

/// Fills the columns of a terminal in one pass, with each further line indented by `indent`. It
/// gives up some length of a line to break less deep. A piece that is too wide stays whole.
std::string wrapped(std::string_view marked, std::size_t columns, std::size_t indent);
void append_wrapped(std::string& text, std::string_view marked, std::size_t columns,
                    std::size_t indent);

/// Prose in lines of at most `columns`, each with the prefix and a line end.
std::string wrapped_prose(std::string_view text, std::string_view prefix,
                          std::size_t columns = text_columns);

} // namespace satake
