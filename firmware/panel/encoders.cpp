#include "encoders.h"

#include <util/atomic.h>

#include "banks.h"
#include "bits.h"
#include "board.h"
#include "encoder.h"
#include "inputs.h"
#include "jitter.h"
#include "line.h"
#include "pins.h"
#include "replies.h"
#include "table.h"
#include "work.h"

// Time for a pull-up to charge a long wire.
constexpr uint8_t SETTLE_BEATS = 3;

static Table<Encoder, board::ENCODERS, QUICK> table;
// Those that have found their first detent. Until then their counts are thrown away.
static Bits<board::ENCODERS> started;
static uint8_t settleBeats;
static volatile bool anyOwed;
// Some encoder has moved lately, and needs ticks and beats; some encoder's pins need another look soon.
static volatile bool lively, restless;
static volatile uint8_t tickAt;
static bool anyDebounced;
static bool mayReport;
static uint8_t nextReport;
static uint8_t seenSamples;

static void owe(Encoder& encoder) {
  anyOwed = encoder.owed = true;
  work::wake();
}

#ifdef __AVR_ATmega328P__
static volatile bool missedEdges;

// True if an edge has its own interrupt on the way.
static HOT bool hearsEdges() { return PCICR != 0 && !missedEdges; }
#else
static HOT bool hearsEdges() { return false; }
#endif

static HOT_OR_SHARED void lookCloser(Encoder& encoder, Encoder::Occasion occasion) {
  if (occasion >= Encoder::TICK && hearsEdges() && encoder.read() != encoder.seen) return;
  if (encoder.look(occasion, tickAt)) owe(encoder);
  if (encoder.trial == Encoder::OVER) return;
  lively = restless = true;
  work::wake();
}

static HOT void lookAt(Encoder& encoder, Encoder::Occasion occasion) {
  if (encoder.needsLook()) lookCloser(encoder, occasion);
}

static HOT void lookFromTick() {
  tickAt = TCNT0;
  for (Encoder& encoder : table) {
    if (encoder.source == Encoder::PINS) ATOMIC_BLOCK(ATOMIC_FORCEON) lookAt(encoder, Encoder::TICK);
  }
}

#ifdef __AVR_ATmega328P__
// Every pin of this chip can interrupt, which follows faster encoders than the tick can. Noise could then take all of
// the processor's time, so only so many edges are heard in a tick, and between two passes of the loop.
constexpr uint8_t MOST_IN_A_PASS = 24;
// Each edge costs time for every encoder.
static HOT uint8_t mostInATick() { return table.size() <= 2 ? 8 : table.size() <= 4 ? 3 : 2; }
constexpr uint8_t ALL_PORTS = _BV(PCIE0) | _BV(PCIE1) | _BV(PCIE2);
static volatile uint8_t edgesInTick, edgesInPass;
static uint8_t lastEdgeAt;

ISR(PCINT0_vect) {
  const uint8_t now = TCNT0;
  const bool wasQuiet = !missedEdges && static_cast<uint8_t>(now - lastEdgeAt) >= Encoder::SHORTEST_STATE;
  lastEdgeAt = now;
  missedEdges = false;
  for (Encoder& encoder : table) {
    if (encoder.source == Encoder::PINS) lookAt(encoder, wasQuiet ? Encoder::EDGE : Encoder::EDGE_AFTER_NOISE);
  }
  // This interrupt comes before the serial line's, and a bouncing contact would keep that waiting until a byte is lost.
  line::takeWaitingByte();
  // It also comes before the tick, so it has to stand back for it.
  const bool tickWaits = edgesInTick > 2 && (TIFR0 & _BV(OCF0B));
  edgesInPass++;
  if (++edgesInTick >= mostInATick() || tickWaits || edgesInPass >= MOST_IN_A_PASS) PCICR = 0;
  lively = true;
  work::wake();
}
ISR(PCINT1_vect, ISR_ALIASOF(PCINT0_vect));
ISR(PCINT2_vect, ISR_ALIASOF(PCINT0_vect));

static void watch(uint8_t pin) { *digitalPinToPCMSK(pin) |= _BV(digitalPinToPCMSKbit(pin)); }

static void stopWatching() { PCMSK0 = PCMSK1 = PCMSK2 = 0; }

static HOT void noteLoopPass() { edgesInPass = 0; }

void encoders::tick() {
  if (!lively && PCICR != 0) return;
  lookFromTick();
  edgesInTick = 0;
  if (PCICR != 0 || edgesInPass >= MOST_IN_A_PASS) return;
  missedEdges = PCIFR != 0;
  PCICR = ALL_PORTS;
}
#else
// The encoders' pins on one chip port, so that a tick at which none has moved costs little.
struct EncoderPort {
  FastPin pins;
  uint8_t levels;
};

static Table<EncoderPort, board::CHIP_PORTS, QUICK> ports;

static void watch(uint8_t pin) {
  const FastPin wanted = FastPin::of(pin);
  EncoderPort* port = ports.begin();
  while (port != ports.end() && port->pins.in != wanted.in) port++;
  // There is a place for every port that the chip has.
  if (port == ports.end()) {
    ports.prepare(ports.size())->pins.in = wanted.in;
    ports.add();
  }
  port->pins.mask |= wanted.mask;
}

static void stopWatching() { ports.clear(); }

static void noteLoopPass() {}

void encoders::tick() {
  for (EncoderPort& port : ports) {
    const uint8_t levels = *port.pins.in & port.pins.mask;
    if (levels != port.levels) lively = true;
    port.levels = levels;
  }
  if (lively) lookFromTick();
}
#endif

static Contact takePin(uint8_t pin, Debounce debounce) {
  const FastPin taken = pins::takeInput(pin);
  if (debounce == Debounce::SPIKES_ONLY) {
    watch(pin);
    return {taken.in, taken.mask};
  }
  inputs::watch(pin, true);
  inputs::setDebounce(pin, debounce);
  return {inputs::levelsOf(pin), taken.mask};
}

static Contact takeFromBank(uint16_t contact, Debounce debounce) {
  const uint8_t bank = banks::bankOf(contact);
  const uint8_t mask = 1 << (contact % 8);
  if (debounce == Debounce::SPIKES_ONLY) return {banks::raw(bank), mask};
  banks::setDebounce(contact, debounce);
  return {banks::levels(bank), mask};
}

static bool canStart(const Encoder& encoder) {
  const bool inBanks = encoder.source == Encoder::BANK_SAMPLES || encoder.source == Encoder::DEBOUNCED_BANKS;
  const auto isKnown = [](const Contact& contact) { return banks::isKnown(banks::indexOf(contact.in)); };
  if (inBanks ? !isKnown(encoder.a) || !isKnown(encoder.b) : inputs::isSettling()) return false;
  // If this kind took a glitch for its first detent, the glitch's end would be a click.
  return settleBeats == 0 && (encoder.quadrature.isStill() || !encoder.quadrature.clicksAtEveryStep());
}

static void beatOne(Encoder& encoder, uint8_t index) {
  if (encoder.source >= Encoder::DEBOUNCED_PINS && encoder.follow()) owe(encoder);
  if (encoder.quadrature.isStill() && started.has(index)) return;
  const bool starts = !started.has(index) && canStart(encoder);
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    if (starts) {
      if (encoder.source != Encoder::PINS) encoder.seen = encoder.read();
      encoder.quadrature.rest(encoder.seen);
      encoder.quadrature.count = 0;
      encoder.owed = false;
    }
    if (encoder.trial == Encoder::OVER && encoder.quadrature.beat(encoder.seen)) owe(encoder);
  }
  if (starts) started.set(index, true);
  lively = true;
}

namespace encoders {

bool setUp(uint8_t index, uint8_t steps, uint16_t a, uint16_t b, Debounce debounce) {
  Encoder* encoder = table.prepare(index);
  if (!encoder || (steps != 1 && steps != 2 && steps != 4) || debounce >= Debounce::COUNT) return false;
  const bool debounced = debounce != Debounce::SPIKES_ONLY;
  if (a >= protocol::FIRST_IN_BANKS || b >= protocol::FIRST_IN_BANKS) {
    if (!banks::have(a) || !banks::have(b)) return false;
    encoder->source = debounced ? Encoder::DEBOUNCED_BANKS : Encoder::BANK_SAMPLES;
    encoder->a = takeFromBank(a, debounce);
    encoder->b = takeFromBank(b, debounce);
  } else {
    const uint8_t pins[] = {static_cast<uint8_t>(a), static_cast<uint8_t>(b)};
    if (!pins::areFree(pins, 2)) return false;
    encoder->source = debounced ? Encoder::DEBOUNCED_PINS : Encoder::PINS;
    encoder->a = takePin(a, debounce);
    encoder->b = takePin(b, debounce);
  }
  encoder->quadrature.begin(steps);
  started.set(index, false);
  settleBeats = SETTLE_BEATS;
  anyDebounced |= debounced;
  lively = restless = true;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    encoder->seen = encoder->read();
    table.add();
  }
  return true;
}

// Between ticks, and at uneven times, so that noise in step with the tick is seen for what it is.
void poll() {
  noteLoopPass();
  if (!restless) return;
  restless = false;
  jitter();
  for (Encoder& encoder : table) {
    const bool waits = encoder.trial != Encoder::OVER || encoder.quadrature.holdsDetent();
    if (encoder.source != Encoder::PINS || !waits) continue;
    ATOMIC_BLOCK(ATOMIC_RESTORESTATE) lookCloser(encoder, Encoder::LOOP);
    lively = restless = true;
    work::wake();
  }
}

void readBanks() {
  if (seenSamples == banks::inputVersion()) return;
  seenSamples = banks::inputVersion();
  lively = true;
  for (Encoder& encoder : table) {
    if (encoder.source != Encoder::BANK_SAMPLES || encoder.read() == encoder.seen) continue;
    const bool confirmed = banks::isConfirmed(encoder.a.in, encoder.a.mask) && banks::isConfirmed(encoder.b.in, encoder.b.mask);
    if ((confirmed || encoder.quadrature.isSpinning()) && encoder.follow()) owe(encoder);
  }
}

// At most one report a beat, each encoder in its turn, which leaves most of the line free.
void report() {
  if (!anyOwed || !mayReport || !line::isQuiet()) return;
  anyOwed = false;
  for (uint8_t left = table.size(); left > 0; left--) {
    if (++nextReport >= table.size()) nextReport = 0;
    Encoder& encoder = table[nextReport];
    if (!encoder.owed || !started.has(nextReport)) continue;
    uint16_t count;
    ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
      count = encoder.quadrature.count;
      encoder.owed = false;
    }
    anyOwed = true;
    mayReport = false;
    return replies::report(protocol::ENCODER, nextReport, count);
  }
}

void reportAll() {
  for (Encoder& encoder : table) owe(encoder);
}

void beat() {
  mayReport = true;
  if (!lively && !anyDebounced) return;
  // A first step that is still on trial needs the ticks, though its encoder has not yet moved.
  lively = restless;
  if (settleBeats > 0) settleBeats--;
  uint8_t index = 0;
  for (Encoder& encoder : table) beatOne(encoder, index++);
}

void reset() {
  stopWatching();
  table.clear();
  anyDebounced = false;
}

}  // namespace encoders
