#pragma once

#include <stdexcept>
#include <string>

namespace satake {

/// The one exception that the library throws. Its message is fit to show to a user.
class Error : public std::runtime_error {
public:
  enum class Kind {
    input, ///< The request is wrong: unreadable, inconsistent or incomplete.
    limit, ///< The request is past one of the documented limits.
    file,  ///< A file could not be read or written.
  };

  explicit Error(const std::string& message, Kind kind = Kind::input)
      : std::runtime_error(message), kind_(kind) {}

  [[nodiscard]] Kind kind() const noexcept { return kind_; }

private:
  Kind kind_;
};

} // namespace satake
