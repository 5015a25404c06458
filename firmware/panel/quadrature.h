// Turns an encoder's two contacts into a count of detents. Bounce only rocks it between two neighbouring states.
// A glitch on one wire or both can fake two steps at most, so a detent is counted once the knob has gone farther than
// that, or has come to rest.
#pragma once

#include <stdint.h>

#include "room.h"

class Quadrature {
 public:
  // It wraps.
  uint16_t count;

  void begin(uint8_t stepsPerDetent) { steps = stepsPerDetent; }

  // Takes the contacts, A as bit 0 and B as bit 1, to be on a detent.
  void rest(uint8_t contacts) {
    place = placeOf(contacts);
    offset = 0;
  }

  // True when the count has changed.
  bool update(uint8_t contacts) {
    const uint8_t moved = (placeOf(contacts) - place) & 3;
    if (moved == 0) return false;
    still = 0;
    const int8_t travel = moved == 2 ? jump() : moved == 1 ? 1 : -1;
    if (travel == 0) return false;
    if (moved != 2) jumped = false;
    place = placeOf(contacts);
    offset += travel;
    if (!countDetents(steps == 4 ? 4 : steps + MOST_FAKED)) return false;
    // Only detents with every state in them keep it spinning, so glitches cannot.
    if (!hasJumped) {
      racing = spinning >= SPIN_BEATS - 1;
      spinning = SPIN_BEATS;
    }
    hasJumped = false;
    return true;
  }

  // True when the count has changed.
  bool beat(uint8_t contacts) {
    if (spinning > 0 && --spinning < SPIN_BEATS - 2) racing = false;
    if (still == SETTLE_BEATS || ++still < SETTLE_BEATS) return false;
    if (placeOf(contacts) != place) {
      // A jump that lasts is a state that was missed. Which way it went is not known, so it counts for nothing.
      place = placeOf(contacts);
      offset = steps != 4 ? 0 : offset > 0 ? offset - 2 : offset + 2;
    }
    return countDetents(steps);
  }

  bool isSpinning() const { return spinning > 0; }
  // Detents under 2 ms apart.
  bool isRacing() const { return racing; }
  bool isStill() const { return still == SETTLE_BEATS && spinning == 0; }
  // True if a detent will be counted unless the contacts move again.
  bool holdsDetent() const { return offset >= steps || offset <= -steps; }
  bool clicksAtEveryStep() const { return steps == 1; }

 private:
  static constexpr uint8_t SETTLE_BEATS = 6;
  static constexpr uint8_t SPIN_BEATS = 30;
  static constexpr int8_t MOST_FAKED = 2;

  uint8_t steps BITS(3);
  uint8_t still BITS(3);
  // The way that the last detent went, and whether there has been a jump since.
  bool backward BITS(1);
  bool hasJumped BITS(1);
  uint8_t place;
  // True if the last move was a jump forward or back, as the spin went.
  bool jumped BITS(1);
  bool racing BITS(1);
  uint8_t spinning BITS(5);
  // Steps from the last detent that was counted.
  int8_t offset;

  // Forward is A closing, and so going low, before B does.
  static uint8_t placeOf(uint8_t contacts) { return contacts ^ (contacts >> 1); }

  // The steps to make of both wires changing at once. In a spin that is a missed state, unless another follows at once.
  // Otherwise it is a glitch, or the end of one, and is followed only back to the detent.
  int8_t jump() {
    const int8_t onward = backward ? -2 : 2;
    const bool undoes = jumped && !racing;
    hasJumped = true;
    jumped = !undoes && spinning > 0;
    if (undoes) return -onward;
    if (jumped) return onward;
    return offset == 2 || offset == -2 ? -offset : 0;
  }

  bool countDetents(int8_t travel) {
    if (offset < travel && offset > -travel) return false;
    backward = offset < 0;
    do {
      count += backward ? -1 : 1;
      offset += backward ? steps : -steps;
    } while (offset >= travel || offset <= -travel);
    return true;
  }
};
