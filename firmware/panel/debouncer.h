// Filters eight contacts at once. Each has a counter, which goes up for every tick that the contact spends at the
// other level, and down for every tick at its own. An edge counts when that reaches 14, so neither a glitch of 1.5 ms
// nor a train of spikes gets there. The contact is then ignored for seven beats, while it bounces.
//
// Samples that came at even intervals could all fall on the spikes of a periodic train. So while a contact is
// unsettled its driver samples it at uneven ones, and only two samples in a row that agree move the counter.
#pragma once

#include <stdint.h>

#include "tick.h"

// The longest glitch that a contact ignores. These are also the numbers on the wire.
enum class Debounce : uint8_t { MS_1_5, SPIKES_ONLY, MS_6, MS_25, COUNT };

// The time between two samples of a contact.
struct Interval {
  // Two at most, however long it was, so that a few samples can never make an edge.
  uint8_t ticks;
  // Whether it holds a fourth or a sixteenth tick, at which the slower counters move.
  bool fourth, sixteenth;
};

class SampleClock {
 public:
  // The interval since the last call.
  Interval take() {
    const uint8_t now = tick::unevenCount();
    const uint8_t passed = now - last;
    // The count goes back by one when the tick's phase moves, which it does with the PWM on one pin.
    if (passed == 0xFF) return {};
    const uint8_t flipped = now ^ last;
    last = now;
    return {passed > 2 ? uint8_t{2} : passed, flipped >= 4, flipped >= 16};
  }

 private:
  uint8_t last;
};

// Every member has a bit for each contact.
class Debouncer {
 public:
  // Debounced.
  uint8_t levels;
  // The latest sample.
  uint8_t raw;

  // The contacts that need more samples soon, to confirm or dismiss an edge.
  uint8_t unsettled() const { return ((raw ^ levels) | counting()) & ~held; }

  // Takes a sample of some contacts, and returns those whose level has changed.
  uint8_t sample(uint8_t read, uint8_t contacts, Interval interval);
  // True if any contact was held.
  bool beat();
  // Takes a sample of some contacts for their level, with no edge.
  void adopt(uint8_t read, uint8_t contacts);
  void setDebounce(uint8_t contacts, Debounce debounce);
  // A pin that is never sampled needs no counter, so its bit in this byte is the caller's to use.
  uint8_t& spareBits() { return counter[0]; }

 private:
  // Just after an edge. The counter then counts beats.
  uint8_t held;
  // Eight four-bit counters, and eight two-bit settings: a byte holds the same bit of each.
  uint8_t counter[4];
  uint8_t setting[2];

  uint8_t counting() const { return counter[0] | counter[1] | counter[2] | counter[3]; }
  uint8_t quick() const { return setting[0] & ~setting[1]; }
  void count(uint8_t up, uint8_t down);
  void clear(uint8_t contacts);
  uint8_t step(uint8_t contacts);
};
