// One encoder's two wires. On the board's own pins a state counts only once it has lasted 24 us. Spikes are shorter,
// and so is the time between the two wires' edges in a glitch that is common to both.
#pragma once

#include "fast_pin.h"
#include "quadrature.h"

// A bit of a port, or of a byte in RAM.
struct Contact {
  volatile uint8_t* in;
  uint8_t mask;

  HOT bool read() const { return *in & mask; }
};

struct Encoder {
  // What its contacts point at.
  enum Source : uint8_t { PINS, BANK_SAMPLES, DEBOUNCED_PINS, DEBOUNCED_BANKS };
  // Why its pins are read. Only at an edge after quiet is it known that the state before has lasted until now.
  enum Occasion : uint8_t { EDGE, EDGE_AFTER_NOISE, TICK, LOOP };
  enum Trial : uint8_t { OVER, BEGUN, BEGUN_BY_LAST_TICK };

  // In counts of timer 0.
  static constexpr uint8_t SHORTEST_STATE = 48;
#ifdef __AVR_ATmega328P__
  static constexpr uint8_t SHORTEST_SAMPLED_STATE = SHORTEST_STATE;
#else
  // With no interrupt at each edge, a state may go and come back between two looks, so it takes several.
  static constexpr uint8_t SHORTEST_SAMPLED_STATE = 120;
#endif

  Contact a, b;
  Source source;
  // The latest state, and how far it is in proving that it lasts.
  uint8_t seen;
  uint8_t seenAt;
  Trial trial;
  volatile bool owed;
  Quadrature quadrature;

  HOT_OR_SHARED uint8_t read() const { return (a.read() ? 1 : 0) | (b.read() ? 2 : 0); }

  // For contacts in RAM. True when the count has changed.
  bool follow() {
    const uint8_t contacts = read();
    if (contacts == seen) return false;
    seen = contacts;
    return quadrature.update(contacts);
  }

  HOT bool needsLook() const { return read() != seen || trial != OVER; }

  // For pins, with interrupts off. `tickAt` is timer 0's count at the last look from the tick. True when the count has changed.
  HOT bool look(Occasion occasion, uint8_t tickAt) {
    const uint8_t contacts = read();
    if (quadrature.isRacing()) {
      // There is no time for trials, and no noise gets a knob up to this speed.
      const bool counted = trial != OVER && quadrature.update(seen);
      seen = contacts;
      trial = OVER;
      return quadrature.update(contacts) || counted;
    }
    // An interrupt can come in step with spikes, so the same state seen from one proves nothing.
    if (occasion == EDGE_AFTER_NOISE && contacts == seen) return false;
    const uint8_t now = TCNT0, age = now - seenAt;
    // The timer wraps once in a tick, so an age that has gone down since the last tick is a long one.
    const bool wrapped = trial == BEGUN_BY_LAST_TICK && (occasion == TICK || age < static_cast<int8_t>(tickAt - seenAt));
    // A quick spin has no time for a second look at each state, and glitches cannot start a spin or keep one going.
    const bool trusted = occasion == EDGE || quadrature.isSpinning();
    const bool longEnough = wrapped || age >= (trusted ? SHORTEST_STATE : SHORTEST_SAMPLED_STATE);
    const bool proved = trial != OVER && longEnough && (trusted || contacts == seen);
    const bool counted = proved && quadrature.update(seen);
    if (proved) trial = OVER;
    if (contacts != seen) {
      seen = contacts;
      seenAt = now;
      trial = BEGUN;
    }
    if (occasion == TICK && trial != OVER) trial = BEGUN_BY_LAST_TICK;
    return counted;
  }
};
