#include "replies.h"

#include "bits.h"
#include "board.h"
#include "name.h"
#include "pins.h"
#include "line.h"
#include "watchdog.h"
#include "work.h"

using namespace protocol;

// The longest thing written in one go is the identity.
constexpr uint8_t LONGEST_PIECE = 6 + name::MAX_LENGTH;
static const char FIRMWARE_NAME[] PROGMEM = "CockpitPanel";
static_assert(5 + 2 * (sizeof FIRMWARE_NAME - 1) <= LONGEST_PIECE, "the firmware reply must fit");

static uint16_t owed;
// One bit for each index.
static uint16_t faults[replies::FAULT_KINDS];
static Bits<board::PINS> owedPinStates;
static uint8_t refused[2];
// A reply that lists every pin is longer than the queue, so it goes out a pin at a time.
static void (*listPin)(uint8_t pin);
static uint8_t nextPin;

static void begin(uint8_t id) {
  line::write(START_SYSEX);
  line::write(id);
}

static void sendOwn(uint8_t message, const uint8_t* bytes, uint8_t length) {
  replies::beginOwn(message);
  while (length-- > 0) line::write(*bytes++);
  line::write(END_SYSEX);
}

static void sendVersion() {
  line::write(REPORT_VERSION);
  line::write(FIRMATA_MAJOR);
  line::write(FIRMATA_MINOR);
}

static void sendFirmware() {
  begin(REPORT_FIRMWARE);
  line::write(FIRMWARE_MAJOR);
  line::write(FIRMWARE_MINOR);
  for (uint8_t at = 0; at < sizeof FIRMWARE_NAME - 1; at++) line::writePair(pgm_read_byte(FIRMWARE_NAME + at));
  line::write(END_SYSEX);
}

static void sendIdentity() {
  uint8_t bytes[2 + name::MAX_LENGTH] = {FIRMWARE_MAJOR, FIRMWARE_MINOR};
  memcpy(bytes + 2, name::text(), name::length());
  sendOwn(IDENTITY, bytes, 2 + name::length());
}

static void sendHeartbeat() {
  const uint8_t lost = watchdog::outputsLost();
  sendOwn(HEARTBEAT, &lost, 1);
}

static void sendFaults() {
  replies::beginOwn(FAULTS);
  for (const uint16_t indexes : faults) line::writePair(indexes);
  line::write(END_SYSEX);
}

static void sendNextPinState() {
  for (uint8_t pin = 0; pin < board::PINS; pin++) {
    if (!owedPinStates.has(pin)) continue;
    owedPinStates.set(pin, false);
    begin(PIN_STATE_REPLY);
    line::write(pin);
    line::write(pins::modeOf(pin));
    line::writePair(pins::stateOf(pin));
    line::write(END_SYSEX);
    owed |= replies::PIN_STATES;
    return;
  }
}

static void listCapabilities(uint8_t pin) {
  static const uint8_t MODES_AND_BITS[][2] PROGMEM = {
      {MODE_INPUT, 1},   {MODE_PULLUP, 1}, {MODE_OUTPUT, 1},
      {MODE_ANALOG, 10}, {MODE_PWM, 8},    {MODE_SERVO, 14}};
  for (const uint8_t* entry : MODES_AND_BITS) {
    const uint8_t mode = pgm_read_byte(entry);
    if (!pins::supports(pin, mode)) continue;
    line::write(mode);
    line::write(pgm_read_byte(entry + 1));
  }
  line::write(NOTHING);
}

static void listChannel(uint8_t pin) {
  line::write(board::isAnalog(pin) ? pin - board::FIRST_ANALOG : NOTHING);
}

static void beginList(uint8_t id, void (*writer)(uint8_t pin)) {
  begin(id);
  listPin = writer;
  nextPin = 0;
}

static void continueList() {
  listPin(nextPin);
  if (++nextPin < board::PINS) return;
  line::write(END_SYSEX);
  listPin = nullptr;
}

namespace replies {

void owe(uint16_t replies) {
  owed |= replies;
  work::wake();
}

void setFault(Fault fault, uint8_t index, bool present) {
  const uint16_t bit = 1U << index;
  if (static_cast<bool>(faults[fault] & bit) == present) return;
  faults[fault] ^= bit;
  owe(FAULTS);
}

void clearFaults() { memset(faults, 0, sizeof faults); }

void beginOwn(uint8_t message) {
  begin(COCKPIT);
  line::write(message);
}

void report(uint8_t message, uint8_t index, uint16_t value) {
  beginOwn(message);
  line::write(index);
  line::writePair(value);
  line::write(END_SYSEX);
}

void owePinState(uint8_t pin) {
  if (pin >= board::PINS) return;
  owedPinStates.set(pin, true);
  owed |= PIN_STATES;
}

void refuse(uint8_t message, uint8_t firstArgument) {
  refused[0] = message;
  refused[1] = firstArgument;
  owed |= REFUSAL;
}

bool inMidMessage() { return listPin != nullptr; }

void poll() {
  if ((owed == 0 && !inMidMessage()) || !line::hasRoom(LONGEST_PIECE)) return;
  work::wake();
  if (inMidMessage()) return continueList();
  const uint16_t next = owed & -owed;
  owed &= ~next;
  switch (next) {
    case VERSION:
      return sendVersion();
    case FIRMWARE:
      return sendFirmware();
    case IDENTITY:
      return sendIdentity();
    case REFUSAL:
      return sendOwn(REFUSED, refused, sizeof refused);
    case DAMAGE:
      return sendOwn(DAMAGED, nullptr, 0);
    case HEARTBEAT:
      return sendHeartbeat();
    case CAPABILITIES:
      return beginList(CAPABILITY_REPLY, listCapabilities);
    case ANALOG_MAPPING:
      return beginList(ANALOG_MAPPING_REPLY, listChannel);
    case PIN_STATES:
      return sendNextPinState();
    case FAULTS:
      return sendFaults();
  }
}

}  // namespace replies
