// Scans chains of 74HC165s into banks. The chip nearest the board is the first bank.
#pragma once

#include <stdint.h>

namespace shift_in {

// The pins are data, clock and load.
bool setUp(uint8_t index, const uint8_t* pins, uint8_t firstBank, uint8_t chips);
void poll();
void patrol();
void reset();

}  // namespace shift_in
