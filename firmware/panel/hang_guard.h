// The chip's own watchdog. If the firmware hangs, the timers go on making three fixed duties, which is DC across a
// gauge's windings. A quarter of a second later this resets the chip, and every pin lets go.
#pragma once

namespace hang_guard {

// First of all: after such a reset it is still running, with 16 ms to go.
void begin();
// For a board that has a motor. The others do without, since the old Nano bootloader does not survive such a reset:
// it then needs its power cycled, where the host would have reset a hung board by opening its port again.
void arm();
// Only the loop, woken by the tick, gets here.
void beat();

}  // namespace hang_guard
