// Uneven pauses, which keep samples from falling in step with periodic noise.
#pragma once

#include <stdint.h>
#include <util/delay_basic.h>

#include "tick.h"

// Lets up to 6 us pass, which moves a sample off a narrow spike.
inline void jitter() {
  static uint8_t share;
  share += tick::GOLDEN_STEP;
  _delay_loop_1(1 + share / 8);
}

// A pause of up to a quarter of a millisecond, which the loop works through.
class UnevenPause {
 public:
  void start() {
    startedAt = tick::fineCount();
    startTick = tick::count();
    share += tick::GOLDEN_STEP;
  }

  bool isOver() const {
    // The fine count wraps in a beat, so a busy loop that asks once a beat would never see it move.
    if (static_cast<uint8_t>(tick::count() - startTick) >= tick::PER_BEAT / 2) return true;
    return static_cast<uint8_t>(tick::fineCount() - startedAt) >= share / 4;
  }

 private:
  uint8_t startedAt;
  uint8_t startTick;
  uint8_t share;
};
