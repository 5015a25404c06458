#include "tick.h"

#include <util/atomic.h>

#include "parts.h"
#include "work.h"

constexpr uint8_t MOST_OWED = 4;

static volatile uint8_t ticks;
static volatile uint8_t alarm;
// The loop is woken when the count has none of these bits.
static volatile uint8_t sleepyBits = tick::PER_BEAT - 1;
static uint8_t taken;

// The Arduino core owns the overflow vector; a compare match comes as often. Interrupts stay on
// in here, because servo edges and serial bytes cannot wait as long as it may take.
ISR(TIMER0_COMPB_vect, ISR_NOBLOCK) {
  static volatile uint8_t owed;
  // Another tick must not come between the counting and the test of what is owed.
  cli();
  const uint8_t now = ticks + 1;
  ticks = now;
  if (!(now & sleepyBits) || now == alarm) work::wake();
  // A tick that comes while the last is still at work is made up for, so no motor loses time.
  if (owed < MOST_OWED) owed++;
  if (owed > 1) return;
  do {
    sei();
    parts::tick();
    cli();
  } while (--owed > 0);
}

struct Moment {
  uint8_t ticks;
  // In 256ths of a tick.
  uint8_t phase;
};

// Interrupts are on, so a tick that falls between the two readings is noticed.
static Moment now() {
  Moment moment;
  do {
    moment.ticks = ticks;
    // The interrupt comes one count after the match.
    moment.phase = TCNT0 - OCR0B - 1;
  } while (moment.ticks != ticks);
  return moment;
}

namespace tick {

void begin() {
  TCCR0A = _BV(WGM01) | _BV(WGM00);
  TCCR0B = _BV(CS01);
  TIMSK0 = _BV(OCIE0B);
}

bool takeBeat() {
  if (static_cast<uint8_t>(ticks - taken) < PER_BEAT) return false;
  taken += PER_BEAT;
  // If the loop has fallen behind, it catches up without sleeping.
  if (static_cast<uint8_t>(ticks - taken) >= PER_BEAT) work::wake();
  return true;
}

uint8_t count() { return ticks; }

uint8_t unevenCount() {
  const Moment moment = now();
  return moment.ticks - (moment.phase < static_cast<uint8_t>(moment.ticks * GOLDEN_STEP));
}

uint8_t fineCount() {
  const Moment moment = now();
  return moment.ticks * 32 + moment.phase / 8;
}

bool isAboutToTick() { return static_cast<uint8_t>(TCNT0 - OCR0B) >= 192; }

void wakeAfter(uint8_t wanted) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    const uint8_t now = ticks;
    // An alarm that has gone off is the farthest away, since the count wraps.
    if (wanted <= static_cast<uint8_t>(alarm - now - 1)) alarm = now + wanted;
  }
}

void wakeAtEveryTick() { sleepyBits = 0; }

}  // namespace tick
