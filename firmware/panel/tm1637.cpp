#include "tm1637.h"

#include "board.h"
#include "borrowed.h"
#include "pins.h"
#include "replies.h"
#include "table.h"
#include "tick.h"

constexpr uint8_t WRITE_IN_ORDER = 0x40, FIRST_ADDRESS = 0xC0, DARK = 0x80, LIT = 0x88;
constexpr uint8_t BRIGHTEST = 7;
// The three transfers, in their order, as bits of a display's `stale`. The fourth bit says that it is in the present one.
constexpr uint8_t MODE = 1, SEGMENTS = 2, CONTROL = 4, ALL = MODE | SEGMENTS | CONTROL, SENDING = 8;
// In steps of 4 us. Data may go on rising while the clock does, so the clock's low half can be the shorter.
constexpr uint8_t SHORT_WAIT = 25, LONG_WAIT = 50;
// A wait is over by then, though the fine count may have wrapped.
constexpr uint8_t TICKS_PAST_ANY_WAIT = 3;
// The chip forgets all at a dip in its supply, and has no check against noise.
constexpr uint16_t REFRESH_BEATS = tick::beatsIn(1000);
constexpr uint8_t ACKNOWLEDGE_BIT = 8;

// What is to be done next.
enum class Step : uint8_t { START, CLOCK_LOW, CLOCK_HIGH, STOP };

struct Display {
  FastPin clock, data;
  uint8_t segments[tm1637::DIGITS];
  uint8_t control;
  uint8_t stale;
  // What is left of the byte on its way, which a new value must not change.
  uint8_t shifting;
};

struct Sender {
  Table<Display, board::TM1637S> displays;
  Step step;
  uint8_t transfer;
  // Which byte of the transfer is next, times 16, and which bit of it.
  uint8_t position;
  uint8_t steppedAtTick, steppedAt;
  uint16_t beats;
};

static Borrowed<Sender, board::BANKS_BESIDE_TM1637, board::BANKS> sender;

static uint8_t endPosition() { return sender->transfer == SEGMENTS ? 16 * (1 + tm1637::DIGITS) : 16; }

static uint8_t byteOf(const Display& display, uint8_t number) {
  if (number > 0) return display.segments[number - 1];
  return sender->transfer == MODE ? WRITE_IN_ORDER : sender->transfer == SEGMENTS ? FIRST_ADDRESS : display.control;
}

// Begins the next transfer that any display needs, if there is one.
static bool start() {
  uint8_t stale = 0;
  for (const Display& display : sender->displays) stale |= display.stale;
  // In turn, so that digits which never rest do not keep the brightness waiting.
  const uint8_t later = stale & -(sender->transfer << 1);
  if (later != 0) stale = later;
  const uint8_t transfer = sender->transfer = stale & -stale;
  if (transfer == 0) return false;
  for (Display& display : sender->displays) {
    if (!(display.stale & transfer)) continue;
    display.stale ^= transfer | SENDING;
    pins::pullLow(display.data, true);
  }
  sender->position = 0;
  return true;
}

static void lowerClock(Display& display, uint8_t index) {
  const uint8_t position = sender->position;
  const bool ending = position == endPosition();
  // Until this edge, the chip holds its acknowledgement of the last byte.
  if (ending && sender->transfer == MODE) replies::setFault(replies::TM1637_SILENT, index, display.data.read());
  pins::pullLow(display.clock, true);
  if (position % 16 == 0) display.shifting = ending ? 0 : byteOf(display, position / 16);
  // Two microseconds, to empty the clock's capacitor before the data moves.
  _delay_loop_1(11);
  pins::pullLow(display.data, !(display.shifting & 1));
  // The ones that come in let go of the line for the acknowledgement.
  display.shifting = display.shifting >> 1 | 0x80;
}

static void advance() {
  const Step step = sender->step;
  uint8_t index = 0;
  for (Display& display : sender->displays) {
    if (display.stale & SENDING) {
      if (step == Step::CLOCK_LOW) {
        lowerClock(display, index);
      } else {
        pins::pullLow(step == Step::STOP ? display.data : display.clock, false);
        if (step == Step::STOP) display.stale &= ALL;
      }
    }
    index++;
  }
  if (step != Step::CLOCK_HIGH) {
    sender->step = step == Step::STOP ? Step::START : Step::CLOCK_HIGH;
    return;
  }
  const uint8_t position = sender->position;
  sender->step = position == endPosition() ? Step::STOP : Step::CLOCK_LOW;
  sender->position = position + (position % 16 == ACKNOWLEDGE_BIT ? 16 - ACKNOWLEDGE_BIT : 1);
}

COLD static void noteTime() {
  sender->steppedAtTick = tick::count();
  sender->steppedAt = tick::fineCount();
}

static bool hasWaited() {
  if (static_cast<uint8_t>(tick::count() - sender->steppedAtTick) >= TICKS_PAST_ANY_WAIT) return true;
  const uint8_t waited = tick::fineCount() - sender->steppedAt;
  return waited >= (sender->step == Step::CLOCK_HIGH ? SHORT_WAIT : LONG_WAIT);
}

namespace tm1637 {

bool setUp(uint8_t index, const uint8_t* pins) {
  if (!pins::areFree(pins, 2) || !sender.take()) return false;
  Display* display = sender->displays.prepare(index);
  if (!display) return false;
  display->clock = pins::takeInput(pins[0]);
  display->data = pins::takeInput(pins[1]);
  display->control = DARK;
  display->stale = ALL;
  // Its lines may have been low until now.
  noteTime();
  return sender->displays.add();
}

bool write(uint8_t index, uint8_t brightness, const uint8_t* pairs) {
  Display* display = sender.isTaken() ? sender->displays.find(index) : nullptr;
  if (!display || brightness > BRIGHTEST) return false;
  if (display->control != (LIT | brightness)) display->stale |= CONTROL;
  display->control = LIT | brightness;
  for (uint8_t& segments : display->segments) {
    const uint8_t wanted = protocol::pair(pairs);
    if (segments != wanted) display->stale |= SEGMENTS;
    segments = wanted;
    pairs += 2;
  }
  return true;
}

COLD void poll() {
  if (!sender.isTaken()) return;
  if (hasWaited()) {
    if (sender->step != Step::START) {
      advance();
    } else if (start()) {
      sender->step = Step::CLOCK_LOW;
    } else {
      return;
    }
    noteTime();
  }
  tick::wakeAfter(1);
}

void beat() {
  if (!sender.isTaken() || ++sender->beats < REFRESH_BEATS) return;
  sender->beats = 0;
  for (Display& display : sender->displays) display.stale |= ALL;
}

void makeSafe() {
  if (!sender.isTaken()) return;
  for (Display& display : sender->displays) {
    display.control = DARK;
    // Or the old digits would show for a moment when it is next lit.
    memset(display.segments, 0, DIGITS);
    display.stale |= SEGMENTS | CONTROL;
  }
}

void reset() {
  if (!sender.isTaken()) return;
  for (const Display& display : sender->displays) {
    pins::pullLow(display.clock, false);
    pins::pullLow(display.data, false);
  }
  sender.giveBack();
}

}  // namespace tm1637
