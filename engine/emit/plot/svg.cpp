#include "emit/plot/svg.hpp"

#include "emit/page/escape.hpp"

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <vector>

namespace satake::svg {

std::string text_at(double x, double y, std::string_view text, std::string_view anchor) {
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\">{}</text>\n", x, y, anchor,
                     xml_text(text));
}

std::string line(double x1, double y1, double x2, double y2, std::string_view colour) {
  return fmt::format(
      "<line x1=\"{:.1f}\" y1=\"{:.1f}\" x2=\"{:.1f}\" y2=\"{:.1f}\" stroke=\"{}\"/>\n", x1, y1, x2,
      y2, colour);
}

std::string circle(double x, double y, double radius, std::string_view style) {
  return fmt::format("<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{:.2f}\" {}/>\n", x, y, radius,
                     style);
}

std::string polyline(const std::vector<Point>& points, std::string_view style) {
  std::string list;
  for (const auto& [x, y] : points) {
    list += fmt::format("{}{:.1f},{:.1f}", list.empty() ? "" : " ", x, y);
  }
  return fmt::format("<polyline points=\"{}\" {}/>\n", list, style);
}

std::string picture(int width, int height, std::string_view title, std::string_view elements) {
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" font-family="sans-serif" font-size="13">
<title>{2}</title>
<rect width="{0}" height="{1}" fill="white"/>
{3}</svg>
)",
      width, height, title, elements);
}

} // namespace satake::svg
