// Passes each occasion on to every kind of part that needs it.
#pragma once

#include "inputs.h"

namespace parts {

// In the tick interrupt.
void tick();
// At every pass of the loop: one first of all, since it also reports the board's own switches, and one later.
void pollSwitches();
void poll();
// Between the longer jobs of a busy board's pass, so that an edge does not wait for them all.
inline void followSwitches() {
  if (inputs::isRestless()) pollSwitches();
}
// At every pass in which the line is not in the middle of a message.
void report();
// For a host that may have missed something.
void reportAll();
void beat();

void makeSafe();
// Makes safe, and forgets the wiring.
void reset();

}  // namespace parts
