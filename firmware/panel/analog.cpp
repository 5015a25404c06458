#include "analog.h"

#include "board.h"
#include "line.h"
#include "multiplexers.h"
#include "pins.h"
#include "replies.h"
#include "table.h"
#include "tick.h"
#include "work.h"

using protocol::NOTHING;

struct Slot {
  uint8_t pin BITS(7);
  // The multiplexers' channel, or nothing.
  uint8_t channel BITS(7);
  uint8_t band BITS(7);
  uint8_t samples BITS(7);
  uint8_t samplesLeft BITS(7);
  uint16_t anchor BITS(14);
  uint16_t value BITS(10);
  bool plain BITS(1);
  bool enabled BITS(1);
  bool due BITS(1);
  bool owed BITS(1);
  bool known BITS(1);
};

// Firmata's usual 19 ms.
constexpr uint16_t DEFAULT_INTERVAL = tick::beatsIn(19);
// How near the first two readings must be.
constexpr uint8_t FIRST_BAND = 24;
// Farther from any reading than any band.
constexpr uint16_t NO_ANCHOR = 0x2000;

static Table<Slot, board::ANALOGS> slots;
static uint16_t interval = DEFAULT_INTERVAL;
static uint16_t elapsed;
static Slot* converting;
// Where the search for the next direct conversion goes on from.
static uint8_t nextDirect;
static uint8_t nextReport;
static bool anyOwed;

ISR(ADC_vect) { work::wake(); }

// Going to sleep with the ADC on starts a conversion, whose result would pass for the next pin's. So it
// is on only while it converts for us.
static void switchOff() { ADCSRA &= ~_BV(ADEN); }

static void convert(Slot& slot) {
  const uint8_t channel = board::adcChannelOf(slot.pin);
#ifdef MUX5
  ADCSRB = channel >= 8 ? _BV(MUX5) : 0;
#endif
  ADMUX = _BV(REFS0) | (channel % 8);
  ADCSRA |= _BV(ADEN) | _BV(ADSC) | _BV(ADIE);
  slot.due = false;
  converting = &slot;
}

static bool isNear(uint16_t value, uint16_t anchor, uint8_t band) {
  return static_cast<uint16_t>(value - anchor + band) <= 2U * band;
}

static void take(Slot& slot, uint16_t value) {
  if (!slot.known && !slot.plain) {
    // The first report is where it stands, and no movement. It could be synced, so one stray reading must not make it.
    slot.known = isNear(value, slot.anchor, FIRST_BAND);
    slot.samplesLeft = slot.known;
    slot.anchor = value;
  } else if (slot.plain || !isNear(value, slot.anchor, slot.band)) {
    slot.samplesLeft = slot.samples;
    slot.anchor = value;
  }
  if (slot.samplesLeft == 0) return;
  // Anchored where it comes to rest, it takes the whole band of noise to wake it.
  if (--slot.samplesLeft == 0) slot.anchor = value;
  slot.value = value;
  anyOwed = slot.owed = true;
}

static Slot* add(uint8_t index, uint8_t pin, uint8_t channel) {
  Slot* slot = board::isAnalog(pin) ? slots.prepare(index) : nullptr;
  if (!slot) return nullptr;
  slot->pin = pin;
  slot->channel = channel;
  slot->anchor = NO_ANCHOR;
  slot->samples = 1;
  slot->enabled = slot->due = slots.add();
  return slot;
}

namespace analog {

bool setUp(uint8_t index, const Input& input) {
  const bool direct = input.multiplexer == NOTHING;
  if (input.samples == 0 || !(direct || (multiplexers::exists(input.multiplexer) && input.channel < 16))) return false;
  Slot* slot = add(index, input.pin, direct ? NOTHING : input.channel);
  if (!slot) return false;
  slot->band = input.band;
  slot->samples = input.samples;
  if (direct) pins::setMode(input.pin, protocol::MODE_ANALOG);
  return true;
}

void setReporting(uint8_t channel, bool on) {
  const uint8_t pin = board::FIRST_ANALOG + channel;
  Slot* found = nullptr;
  for (Slot& slot : slots) {
    if (slot.plain && slot.pin == pin) found = &slot;
  }
  if (!found && on) found = add(slots.size(), pin, NOTHING);
  if (!found) return;
  found->plain = true;
  found->enabled = found->due = on;
  nextDirect = 0;
}

void setInterval(uint16_t milliseconds) { interval = tick::beatsIn(milliseconds); }

bool readMultiplexed(uint8_t channel) {
  if (converting && converting->channel == channel) return true;
  for (Slot& slot : slots) {
    if (!slot.due || slot.channel != channel) continue;
    if (!converting) convert(slot);
    return true;
  }
  return false;
}

void poll() {
  if (converting) {
    if (ADCSRA & _BV(ADSC)) return;
    take(*converting, ADC);
    switchOff();
    converting = nullptr;
    work::wake();
    return;
  }
  while (nextDirect < slots.size()) {
    Slot& slot = slots[nextDirect++];
    if (slot.due && slot.channel == NOTHING) return convert(slot);
  }
}

// Each input gets its turn, and sends its newest value.
void report() {
  if (!anyOwed || !line::isQuiet()) return;
  for (uint8_t left = slots.size(); left > 0; left--) {
    if (++nextReport >= slots.size()) nextReport = 0;
    Slot& slot = slots[nextReport];
    if (!slot.owed) continue;
    slot.owed = false;
    if (!slot.plain) return replies::report(protocol::ANALOG_INPUT, nextReport, slot.value);
    line::write(protocol::ANALOG_VALUE | (slot.pin - board::FIRST_ANALOG));
    return line::writePair(slot.value);
  }
  anyOwed = false;
}

// Each is read afresh, and goes on as after a move, since the host's smoothing may have missed its end.
void reportAll() {
  for (Slot& slot : slots) slot.samplesLeft = slot.samples;
}

void beat() {
  if (++elapsed < interval || nextDirect < slots.size()) return;
  elapsed = 0;
  nextDirect = 0;
  for (Slot& slot : slots) {
    slot.due = slot.enabled && (!slot.plain || pins::modeOf(slot.pin) == protocol::MODE_ANALOG);
  }
}

void reset() {
  switchOff();
  slots.clear();
  converting = nullptr;
  nextDirect = 0;
  interval = DEFAULT_INTERVAL;
}

}  // namespace analog
