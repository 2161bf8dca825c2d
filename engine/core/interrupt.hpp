#pragma once

namespace satake {

/// Lets the thread's InterruptCheck, if it has one, throw from here. Loops that may run for a
/// second call it, where every cache is whole.
void allow_interrupt();

} // namespace satake
