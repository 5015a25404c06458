#include "finger.h"

#include "glass.h"
#include "hal.h"

constexpr uint8_t READ_Z1 = 0xB1, READ_Z2 = 0xC1, READ_X = 0xD1, READ_Y = 0x91, POWER_DOWN = 0xD0;
constexpr uint8_t MOST_MEGAHERTZ = 2;
constexpr uint16_t FULL_SCALE = 4095;
// Two levels, so that a light finger does not press again and again.
constexpr uint16_t PRESSURE_TO_LAND = 300, PRESSURE_TO_STAY = 150;
constexpr uint8_t INTERVAL_MS = 8, LANDING_INTERVAL_MS = 4;
// Noise, and a finger that lands or lifts, read as anywhere. So a press takes several samples in a row that are this close.
constexpr uint16_t STEADY = 80;
constexpr uint8_t SAMPLES_TO_LAND = 4, SAMPLES_TO_LIFT = 4;

static uint8_t selectPin, megahertz;
static bool present;
static finger::State now;
static uint32_t readAt;
// The samples in a row that differ from the state.
static uint8_t streak;
static uint16_t lastX, lastY;

static uint16_t read(uint8_t channel) {
  hal::exchangeSpi(channel);
  const uint16_t high = hal::exchangeSpi(0);
  return (high << 8 | hal::exchangeSpi(0)) >> 3 & FULL_SCALE;
}

static bool near(uint16_t a, uint16_t b) { return (a > b ? a - b : b - a) <= STEADY; }

// Under a finger, Z2 is above Z1 by what the contact drops. With no controller, both read the same.
static bool pressed(uint16_t leastPressure) {
  const uint16_t z1 = read(READ_Z1), z2 = read(READ_Z2);
  return z1 > 0 && z2 > z1 && z1 + FULL_SCALE - z2 >= leastPressure;
}

// The median of three readings. False if no two agree, or if it is at a rail, where an untouched plate rests.
static bool readAxis(uint8_t channel, uint16_t& median) {
  // The plates have not settled for the first.
  read(channel);
  const uint16_t a = read(channel), b = read(channel), c = read(channel);
  median = (a < b) == (b < c) ? b : (b < a) == (a < c) ? a : c;
  return (near(a, b) || near(b, c) || near(a, c)) && median > 0 && median < FULL_SCALE;
}

static bool isLanding() {
  uint16_t x = 0, y = 0;
  const bool firm = pressed(PRESSURE_TO_LAND) && readAxis(READ_X, x) && pressed(PRESSURE_TO_LAND) && readAxis(READ_Y, y) &&
                    pressed(PRESSURE_TO_LAND);
  if (!near(x, lastX) || !near(y, lastY)) streak = 0;
  lastX = x;
  lastY = y;
  return firm;
}

static bool isLifting() { return !pressed(PRESSURE_TO_STAY) && !pressed(PRESSURE_TO_STAY) && !pressed(PRESSURE_TO_STAY); }

// True if the glass reads otherwise than the state has it.
static bool sample() {
  glass::release();
  hal::openSpi(megahertz);
  hal::setPin(selectPin, false);
  const bool differs = now.down ? isLifting() : isLanding();
  read(POWER_DOWN);
  hal::setPin(selectPin, true);
  hal::closeSpi();
  return differs;
}

namespace finger {

void setUp(uint8_t select, uint8_t busMegahertz) {
  selectPin = select;
  megahertz = busMegahertz < MOST_MEGAHERTZ ? busMegahertz : MOST_MEGAHERTZ;
  present = hal::canDrive(select);
  now.down = false;
  streak = 0;
  if (present) hal::takePin(select);
}

bool poll() {
  const uint8_t interval = streak > 0 && !now.down ? LANDING_INTERVAL_MS : INTERVAL_MS;
  if (!present || hal::milliseconds() - readAt < interval) return false;
  readAt = hal::milliseconds();
  const bool differs = sample();
  streak = differs ? streak + 1 : 0;
  if (streak < (now.down ? SAMPLES_TO_LIFT : SAMPLES_TO_LAND)) return false;
  streak = 0;
  if (now.down) {
    now.down = false;
  } else {
    now = {true, static_cast<uint8_t>(now.presses + 1), lastX, lastY};
  }
  return true;
}

const State& state() { return now; }

}  // namespace finger
