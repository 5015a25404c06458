#include "inputs.h"

#include <util/atomic.h>

#include "board.h"
#include "fast_pin.h"
#include "jitter.h"
#include "line.h"
#include "protocol.h"
#include "work.h"

// The watched pins of one chip port.
struct Port {
  PinRegister pins;
  uint8_t watched;
  // Just made inputs.
  uint8_t settling;
  uint16_t firmataPorts;
  Debouncer debouncer;
};

// A new input's first sample may be of a glitch, or of a wire that the pull-up has yet to charge. So it is reported
// only after the debouncer has had time to correct that, and has settled, unless noise keeps it from settling.
constexpr uint8_t LEAST_SETTLE_BEATS = 4, MOST_SETTLE_BEATS = 60;
// In rounds of three cycles: 2.6 us, which a spike from switching does not last.
constexpr uint8_t REREAD_DELAY = 14;
constexpr uint8_t NO_PORT = 0xFF;

static Port ports[board::CHIP_PORTS];
static volatile uint8_t portCount;
// Counts down from the most.
static uint8_t settleBeats;
// Some pin is not at its debounced level, so the loop has to sample it.
static volatile bool restless;
static SampleClock sampleClock;

// One bit for each Firmata port.
static uint16_t reporting;
static uint16_t requested;
static uint16_t due;
static uint16_t changed;

static uint8_t lastSent[board::FIRMATA_PORTS];
// For each pin, in half a byte: its chip port plus one, or 0 when it is not watched.
static uint8_t chipPorts[board::FIRMATA_PORTS * 4];
static_assert(board::CHIP_PORTS < 16, "a chip port must fit in half a byte");

static HOT_OR_SHARED Port* endOfPorts() { return ports + portCount; }

static uint8_t chipPortOf(uint8_t pin) { return pin & 1 ? chipPorts[pin / 2] >> 4 : chipPorts[pin / 2] & 0x0F; }

static void setChipPort(uint8_t pin, uint8_t port) {
  uint8_t& both = chipPorts[pin / 2];
  both = pin & 1 ? (both & 0x0F) | port << 4 : (both & 0xF0) | port;
}

static uint8_t findOrAddPort(volatile uint8_t* pins) {
  for (uint8_t index = 0; index < portCount; index++) {
    if (ports[index].pins == pins) return index;
  }
  if (portCount == board::CHIP_PORTS) return NO_PORT;
  memset(static_cast<void*>(ports + portCount), 0, sizeof(Port));
  ports[portCount].pins = pins;
  return portCount++;
}

static uint8_t readPort(uint8_t port) {
  uint8_t value = 0;
  for (uint8_t pin = port * 8, bit = 1; bit != 0; pin++, bit <<= 1) {
    const uint8_t chipPort = chipPortOf(pin);
    if (chipPort != 0 && (ports[chipPort - 1].debouncer.levels & digitalPinToBitMask(pin))) value |= bit;
  }
  return value;
}

static void sample(Port& port, Interval interval) {
  uint8_t first, second;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    first = *port.pins;
    _delay_loop_1(REREAD_DELAY);
    second = *port.pins;
  }
  if (port.debouncer.sample(first, port.watched & ~(first ^ second), interval)) changed |= port.firmataPorts;
  if (!(port.debouncer.unsettled() & port.watched)) return;
  restless = true;
  work::wake();
}

static void settle() {
  const uint8_t waited = MOST_SETTLE_BEATS - --settleBeats;
  uint8_t unsettled = 0;
  for (Port *port = ports, *end = endOfPorts(); port != end; port++) {
    if (waited == 1) port->debouncer.adopt(*port->pins, port->settling);
    unsettled |= port->debouncer.unsettled() & port->settling & port->watched;
  }
  if (settleBeats > 0 && (waited < LEAST_SETTLE_BEATS || unsettled)) return;
  settleBeats = 0;
  for (Port *port = ports, *end = endOfPorts(); port != end; port++) {
    port->settling = 0;
    changed |= port->firmataPorts;
  }
  work::wake();
}

namespace inputs {

void watch(uint8_t pin, bool watched) {
  if (!watched && chipPortOf(pin) == 0) return;
  const uint8_t mask = digitalPinToBitMask(pin);
  const uint16_t portBit = 1U << (pin / 8);
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    const uint8_t index = findOrAddPort(portInputRegister(digitalPinToPort(pin)));
    if (index == NO_PORT) return;
    Port& chipPort = ports[index];
    chipPort.watched = watched ? chipPort.watched | mask : chipPort.watched & ~mask;
    chipPort.settling |= mask;
    chipPort.firmataPorts |= portBit;
    setChipPort(pin, watched ? index + 1 : 0);
  }
  setDebounce(pin, Debounce::MS_1_5);
  settleBeats = MOST_SETTLE_BEATS;
  restless = true;
}

bool setDebounce(uint8_t pin, Debounce debounce) {
  if (!board::isDigital(pin) || chipPortOf(pin) == 0) return false;
  ports[chipPortOf(pin) - 1].debouncer.setDebounce(digitalPinToBitMask(pin), debounce);
  return true;
}

volatile uint8_t* levelsOf(uint8_t pin) { return &ports[chipPortOf(pin) - 1].debouncer.levels; }

bool isSettling() { return settleBeats > 0; }

void setReporting(uint8_t port, bool on) {
  if (port >= board::FIRMATA_PORTS) return;
  const uint16_t portBit = 1U << port;
  reporting = on ? reporting | portBit : reporting & ~portBit;
  requested = on ? requested | portBit : requested & ~portBit;
}

void reset() {
  portCount = 0;
  reporting = 0;
  requested = due = 0;
  memset(chipPorts, 0, sizeof chipPorts);
}

void tick() {
  for (Port *port = ports, *end = endOfPorts(); port != end; port++) {
    if (!((*port->pins ^ port->debouncer.levels) & port->watched)) continue;
    restless = true;
    work::wake();
  }
}

bool isRestless() { return restless; }

void poll() {
  if (!restless) return;
  // New pins are sampled all the time, in case their first sample was wrong.
  restless = settleBeats > 0;
  if (restless) work::wake();
  jitter();
  const Interval interval = sampleClock.take();
  for (Port *port = ports, *end = endOfPorts(); port != end; port++) {
    if (((*port->pins ^ port->debouncer.raw) | port->debouncer.unsettled()) & port->watched) sample(*port, interval);
  }
}

void beat() {
  if (settleBeats > 0) settle();
  for (Port *port = ports, *end = endOfPorts(); port != end; port++) {
    // The last sample that was taken during a hold may be out of date.
    if (port->debouncer.beat()) restless = true;
  }
}

void reportAll() { requested = reporting; }

void report() {
  if ((changed | requested | due) == 0 || settleBeats > 0) return;
  due |= (changed & reporting) | requested;
  changed = 0;
  uint16_t bit = 1;
  for (uint8_t port = 0; due != 0; port++, bit <<= 1) {
    if (!(due & bit)) continue;
    if (!line::hasRoom(3)) return;
    const uint8_t value = readPort(port);
    if (value != lastSent[port] || (requested & bit)) {
      line::write(protocol::DIGITAL_PORT | port);
      line::writePair(value);
    }
    lastSent[port] = value;
    due &= ~bit;
    requested &= ~bit;
  }
}

}  // namespace inputs
