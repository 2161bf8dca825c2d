#pragma once

#include <chrono>
#include <functional>

namespace satake {

/// While it lives, the long computations of its thread call `check` up to 20 times a second. An
/// exception from there, of any type but Error, ends the computation and reaches its caller.
class InterruptCheck {
public:
  explicit InterruptCheck(std::function<void()> check);
  InterruptCheck(const InterruptCheck&) = delete;
  InterruptCheck& operator=(const InterruptCheck&) = delete;
  ~InterruptCheck();

private:
  friend void allow_interrupt();

  std::function<void()> check_;
  InterruptCheck* outer_;
  std::chrono::steady_clock::time_point next_;
};

} // namespace satake
