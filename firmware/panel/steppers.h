// Moves stepper gauges to positions, with acceleration, after finding their zero.
#pragma once

#include <stdint.h>

namespace steppers {

enum Flag : uint8_t { REVERSED = 1, PARKS = 2 };

struct Settings {
  uint8_t type;
  const uint8_t* pins;
  // A contact that closes at zero, or nothing.
  uint8_t homePin;
  uint8_t flags;
  // How far to go back for the sensor or, with none, against the stop. 0 takes zero to be where it is.
  uint32_t homeSteps;
  // Steps a second, and steps a second squared.
  uint16_t speed;
  uint32_t acceleration;
};

bool setUp(uint8_t index, const Settings& settings);
bool move(uint8_t index, int32_t position);
// Goes to zero if it parks, and then takes the power off.
bool park(uint8_t index);
// Homes as at its set-up, and then goes back to its position.
bool findZero(uint8_t index);

// Runs in the tick interrupt.
void tick();
void beat();
void makeSafe();
void reset();

}  // namespace steppers
