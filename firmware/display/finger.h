// The XPT2046 touch controller. Presses are counted, so that a lost report loses none.
#pragma once

#include <stdint.h>

namespace finger {

struct State {
  bool down;
  uint8_t presses;
  // The controller's own readings, 0 to 4095, from the start of the last press.
  uint16_t x;
  uint16_t y;
};

// A pin that cannot be driven means that there is no controller. It is clocked no faster than the display, whose wires it shares.
void setUp(uint8_t select, uint8_t busMegahertz);
// True when the state has changed.
bool poll();
const State& state();

}  // namespace finger
