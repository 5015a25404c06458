// Three sine waves, 120 degrees apart, as PWM: the drive for a tachometer's synchronous motor.
#pragma once

#include <stdint.h>

namespace generator {

constexpr uint8_t PHASES = 3;

// The amplitude is in percent and the slew in mHz a second, 0 for no limit. Sent again with the
// same pins, it changes those two and leaves the waves running. False when anything is out of range.
bool setUp(uint8_t index, const uint8_t* pins, uint8_t amplitude, uint32_t slew);
// A slow winding is a plain resistor. So the amplitude starts from a lower percent, and reaches that of the set-up at
// a frequency. The enable pin, which may be nothing, is high only while the waves run. Once for each set-up.
bool protect(uint8_t index, uint8_t enablePin, uint8_t startAmplitude, uint16_t fullHertz);
bool run(uint8_t index, uint32_t microhertz);
// Takes all three pins low at once, with no slew.
bool stop(uint8_t index);
// True if a generator is using the timer with this TCCRnA.
bool hasTimer(const volatile uint8_t* control);
void makeSafe();
void reset();

// Runs in the tick interrupt.
void tick();
void beat();

}  // namespace generator
