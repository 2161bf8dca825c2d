#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace satake::cli {

/// A line on standard error, if that is a terminal, once the work has taken half a second.
class ProgressLine {
public:
  /// `unit` names what is counted, as in "rows".
  explicit ProgressLine(std::string unit);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  /// A total of 0 is unknown.
  void update(long done, long total) {
    done_ = done;
    total_ = total;
  }

  /// Clears the line, and keeps it clear while the lock is held.
  [[nodiscard]] std::unique_lock<std::mutex> hide();

private:
  void run();

  std::string unit_;
  std::atomic<long> done_ = 0;
  std::atomic<long> total_ = 0;
  std::mutex mutex_;
  std::condition_variable wake_;
  bool shown_ = false;
  bool stopped_ = false;
  std::thread thread_;
};

} // namespace satake::cli
