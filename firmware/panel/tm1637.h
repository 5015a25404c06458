// Writes TM1637 displays, an edge at a time and all of them side by side. Many modules have 10 nF and 10 kOhm on each
// line, which then takes 120 us to rise, so a transfer of the digits lasts about 25 ms.
#pragma once

#include <stdint.h>

namespace tm1637 {

constexpr uint8_t DIGITS = 6;

// The pins are clock and data. It is dark until it is written.
bool setUp(uint8_t index, const uint8_t* pins);
// `brightness` is 0 to 7. There is a pair of bytes for each of the chip's digits.
bool write(uint8_t index, uint8_t brightness, const uint8_t* pairs);
void poll();
void beat();
// Switches the displays off.
void makeSafe();
void reset();

}  // namespace tm1637
