// Counts encoders' detents. The count is what is reported, so a busy line delays clicks but loses none.
#pragma once

#include <stdint.h>

#include "debouncer.h"

namespace encoders {

// A contact is a pin's number, or 128 + 8 * bank + bit. Both must be pins, or both in banks. With more than the
// quickest setting they are debounced as switches are, and in a bank they must then be among its contacts.
bool setUp(uint8_t index, uint8_t stepsPerDetent, uint16_t a, uint16_t b, Debounce debounce);

// Runs in the tick interrupt.
void tick();
void poll();
// Call after fresh samples have gone into banks.
void readBanks();
void report();
void reportAll();
void beat();
void reset();

}  // namespace encoders
