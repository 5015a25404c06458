// Each pin's mode and output. Every function accepts any pin number.
#pragma once

#include "fast_pin.h"
#include "protocol.h"

namespace pins {

// Every pin starts as an input: an output would fight a switch that is wired to it.
void begin();

bool supports(uint8_t pin, uint8_t mode);
void setMode(uint8_t pin, uint8_t mode);
uint8_t modeOf(uint8_t pin);
// What the host last wrote.
uint8_t stateOf(uint8_t pin);

void writeDigital(uint8_t pin, bool high);
void writePort(uint8_t port, uint8_t levels);
// A PWM duty, or a servo's position.
void writeAnalog(uint8_t pin, uint16_t value);

// True if these are all digital pins, all different, and no part has taken any.
bool areFree(const uint8_t* pins, uint8_t count);
// Each keeps Firmata's messages off the pin until reset(). What is not a digital pin gives no pin.
FastPin takeOutput(uint8_t pin, bool high = false);
FastPin takeInput(uint8_t pin, bool pullUp = true);
// For a line that is never driven high, taken as an input: pulls it low, or leaves it to its pull-up.
void pullLow(FastPin line, bool low);

// The level that an output starts at and falls back to, low unless set; or a servo's parked pulse.
void setSafeValue(uint8_t pin, uint16_t value);
void makeSafe();
// Forgets all modes. Outputs stay driven at their safe level, so that no driver's input floats.
void reset();

}  // namespace pins
