// Samples and debounces digital inputs, and reports them as Firmata ports.
#pragma once

#include <stdint.h>

#include "debouncer.h"

namespace inputs {

// Needs a digital pin.
void watch(uint8_t pin, bool watched);
// False unless the pin is watched. Watching it again undoes this.
bool setDebounce(uint8_t pin, Debounce debounce);
// The debounced levels of a watched pin's chip port.
volatile uint8_t* levelsOf(uint8_t pin);
// True until the levels of pins that are newly watched can be trusted.
bool isSettling();
void setReporting(uint8_t port, bool on);
void reset();

// Runs in the tick interrupt, and now and then between ticks.
void tick();
// True while poll() has an edge to confirm or dismiss.
bool isRestless();
void poll();
void beat();
void report();
void reportAll();

}  // namespace inputs
