#include "app.h"

#include "finger.h"
#include "glass.h"
#include "hal.h"
#include "packets.h"
#include "picture.h"
#include "sign.h"

// It changes when an existing message does.
constexpr uint8_t VERSION = 1;
// It goes up when an update is worth a builder's while. Revision 0 does not send it.
constexpr uint8_t REVISION = 1;
constexpr uint16_t SILENCE_MS = 1500;
constexpr uint8_t NO_PIN = 0xFF;

// Those from SET_UP on are numbered, and taken only in their turn.
enum Type : uint8_t { GREET, ASK, LEAVE, SET_UP, SET_RESET, COMMAND, PIXELS };
enum Flag : uint8_t { GREETED = 1, MISSED = 2, REFUSED = 4, TOUCHED = 8 };

static bool greeted, missed, refused;
static bool stateOwed = true;
// False while the glass shows the sign, or nothing of ours.
static bool showsHost;
static uint8_t expected, tag;
static uint8_t resetPin = NO_PIN;
static uint32_t heardAt;
static uint8_t pauseMs;

static void giveUp() {
  greeted = false;
  stateOwed = true;
  if (showsHost) sign::start();
  showsHost = false;
}

// Clock, in, out, select, data or command, reset, touch; megahertz, bytes a pixel, width and height.
static bool setUp(const uint8_t* data) {
  glass::forget();
  finger::setUp(NO_PIN, 0);
  picture::reset();
  resetPin = NO_PIN;
  if (!hal::beginSpi(data[0], data[1], data[2])) return false;
  if (!glass::setUp({data[3], data[4], data[7], data[8], packets::wordAt(data + 9), packets::wordAt(data + 11)})) return false;
  if (hal::canDrive(data[5])) hal::takePin(resetPin = data[5]);
  finger::setUp(data[6], data[7]);
  showsHost = true;
  return true;
}

static bool carryOut(uint8_t type, const uint8_t* data, uint8_t length) {
  if (type == SET_UP) return length == 13 && setUp(data);
  if (type == PIXELS) {
    picture::start(data, length);
    return true;
  }
  if (length < 2 || type > PIXELS) return false;
  if (type == COMMAND) glass::command(data[1], data + 2, length - 2);
  if (type == SET_RESET && resetPin != NO_PIN) hal::setPin(resetPin, data[1]);
  pauseMs = data[0];
  return true;
}

static void handle(const uint8_t* packet, uint8_t length) {
  if (length < 2) return;
  const uint8_t type = packet[0], number = packet[1];
  stateOwed = true;
  if (type == GREET) {
    greeted = true;
    missed = refused = false;
    expected = 0;
  }
  if (type <= ASK) {
    tag = number;
  } else if (type == LEAVE) {
    giveUp();
  } else if (greeted && number == expected) {
    expected++;
    if (!carryOut(type, packet + 2, length - 2)) refused = true;
  } else {
    missed = true;
  }
  heardAt = hal::milliseconds();
}

static void report() {
  const finger::State& touch = finger::state();
  const uint8_t flags = (greeted ? GREETED : 0) | (missed ? MISSED : 0) | (refused ? REFUSED : 0) | (touch.down ? TOUCHED : 0);
  const uint8_t state[] = {
      VERSION, hal::BOARD, hal::WINDOW, flags, expected, tag, touch.presses,
      static_cast<uint8_t>(touch.x >> 8), static_cast<uint8_t>(touch.x),
      static_cast<uint8_t>(touch.y >> 8), static_cast<uint8_t>(touch.y), REVISION,
  };
  if (packets::send(state, sizeof state)) stateOwed = missed = false;
}

static bool pausing() {
  if (pauseMs > 0 && hal::milliseconds() - heardAt > pauseMs) pauseMs = 0;
  return pauseMs > 0;
}

namespace app {

void begin() { hal::beginLine(); }

void poll() {
  if (finger::poll()) stateOwed = true;
  if (stateOwed) report();
  // Many steps at a time, since most are a single pixel.
  for (uint8_t steps = 0; sign::step() || picture::step(); steps++) {
    if (steps == 15) return;
  }
  const packets::Result result = pausing() ? packets::NOTHING_YET : packets::receive();
  if (result == packets::WHOLE) return handle(packets::bytes(), packets::length());
  if (result == packets::DAMAGED) missed = stateOwed = true;
  if ((greeted || showsHost) && hal::milliseconds() - heardAt > SILENCE_MS) return giveUp();
  if (result != packets::NOTHING_YET) return;
  glass::release();
  hal::idle();
}

}  // namespace app
