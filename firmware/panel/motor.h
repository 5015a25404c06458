// The pins of one stepper motor.
#pragma once

#include "fast_pin.h"
#include "room.h"

class Motor {
 public:
  enum Type : uint8_t { X27, HALF_STEP, STEP_AND_DIRECTION, TYPES };

  // Four coil pins; or step, direction and an enable that is active low.
  FastPin pins[4];
  uint8_t type BITS(2);
  bool reversed BITS(1);
  uint8_t phase;

  // Sets the direction, well ahead of the first step, and powers the motor where it stands.
  void start(bool forward) {
    up = forward != reversed;
    if (type == STEP_AND_DIRECTION) {
      pins[1].write(up);
      pins[2].write(false);
    } else {
      energise(pattern());
    }
  }

  void step() {
    if (type == STEP_AND_DIRECTION) return pins[0].write(true);
    const uint8_t last = type == X27 ? 5 : 7;
    phase = up ? (phase == last ? 0 : phase + 1) : (phase == 0 ? last : phase - 1);
    energise(pattern());
  }

  // A step pulse lasts until the next tick.
  void endStep() { pins[0].write(false); }

  // A driver is left on while in use: without power, a motor falls from a microstep to a whole step.
  void rest(bool inUse) {
    if (type != STEP_AND_DIRECTION) return energise(0);
    pins[2].write(!inUse);
  }

 private:
  uint8_t energised;
  bool up;

  // A bit for each pin, the first lowest.
  HOT uint8_t pattern() const {
    static const uint8_t X27_STATES[] PROGMEM = {0x9, 0x1, 0x7, 0x6, 0xE, 0x8};
    static const uint8_t HALF_STEPS[] PROGMEM = {0x1, 0x3, 0x2, 0x6, 0x4, 0xC, 0x8, 0x9};
    return pgm_read_byte((type == X27 ? X27_STATES : HALF_STEPS) + phase);
  }

  HOT void energise(uint8_t bits) {
    const uint8_t changed = bits ^ energised;
    energised = bits;
    if (changed & 1) pins[0].toggle();
    if (changed & 2) pins[1].toggle();
    if (changed & 4) pins[2].toggle();
    if (changed & 8) pins[3].toggle();
  }
};
