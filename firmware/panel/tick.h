// The one time base. Timer 0 ticks every 128 us, and eight ticks make a beat of 1.024 ms.
// Arduino's millis() and delay() do not work beside it.
#pragma once

#include <Arduino.h>

namespace tick {

constexpr uint32_t CYCLES = 2048;
constexpr uint8_t PER_BEAT = 8;

// 256 over the golden ratio. Its multiples spread over a byte as evenly as any can, in no short pattern.
constexpr uint8_t GOLDEN_STEP = 157;

constexpr uint16_t beatsIn(uint16_t milliseconds) {
  return static_cast<uint32_t>(milliseconds) * (F_CPU / 1000) / (CYCLES * PER_BEAT);
}

void begin();
// True once for each beat that has passed.
bool takeBeat();
// Ticks so far; it wraps.
uint8_t count();
// These two are for the loop only. The same count, but it moves on at a different point in each tick.
uint8_t unevenCount();
// In steps of 4 us; it wraps at every beat.
uint8_t fineCount();

// True in the last quarter of a tick.
bool isAboutToTick();

// The loop is woken at every beat. These ask for more: once after some ticks, or for good.
void wakeAfter(uint8_t ticks);
void wakeAtEveryTick();

}  // namespace tick
