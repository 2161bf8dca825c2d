#include "core/interrupt.hpp"

#include "satake/interrupt.hpp"

#include <chrono>
#include <functional>
#include <utility>

namespace satake {
namespace {

constexpr std::chrono::milliseconds between_checks(50);

InterruptCheck*& innermost_check() {
  thread_local InterruptCheck* check = nullptr;
  return check;
}

} // namespace

InterruptCheck::InterruptCheck(std::function<void()> check)
    : check_(std::move(check)), outer_(std::exchange(innermost_check(), this)),
      next_(std::chrono::steady_clock::now() + between_checks) {}

InterruptCheck::~InterruptCheck() { innermost_check() = outer_; }

void allow_interrupt() {
  InterruptCheck* current = innermost_check();
  if (current == nullptr) return;
  const auto now = std::chrono::steady_clock::now();
  if (now < current->next_) return;
  current->next_ = now + between_checks;
  current->check_();
}

} // namespace satake
