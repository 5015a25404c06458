#include "motion.h"

#include <string.h>

#include "board.h"
#include "i2c.h"
#include "line.h"
#include "protocol.h"
#include "replies.h"

enum Register : uint8_t { CONFIG = 0x1A, ACCELERATIONS = 0x3B, POWER = 0x6B };
enum Job : uint8_t { WAKE, CONFIGURE, READ, REST };
enum Owed : uint8_t { NONE, READINGS, SILENCE };

// Three accelerations, the temperature and three rates, each with its high byte first.
constexpr uint8_t BURST_BYTES = 14;
constexpr uint8_t BEATS_A_READING = 4;

static_assert(board::MOTION_SENSORS == 1, "there is state for one");
// 0 while there is no sensor.
static uint8_t sensor;
static Job job;
static Owed owed;
static bool silent;
// The host times the readings by this, so one that is left out does no harm.
static uint8_t count, countRead;
static uint8_t beats;
static uint8_t readings[12];

static void done(bool answered) {
  if (!answered) {
    owed = SILENCE;
  } else if (job == READ) {
    memcpy(readings, i2c::buffer, 6);
    memcpy(readings + 6, i2c::buffer + 8, 6);
    countRead = count;
    owed = READINGS;
  }
  silent = !answered;
  job = silent ? REST : static_cast<Job>(job + 1);
}

namespace motion {

bool setUp(uint8_t index, uint8_t address) {
  if (index != 0 || sensor != 0 || (address & ~1) != 0x68) return false;
  i2c::begin();
  sensor = address;
  job = WAKE;
  return true;
}

bool useBus() {
  if (sensor == 0 || job == REST) return false;
  uint8_t* const bytes = i2c::buffer;
  bytes[0] = job == WAKE ? POWER : job == CONFIGURE ? CONFIG : ACCELERATIONS;
  // The gyro's clock; or else a filter of 94 Hz, and the two ranges.
  bytes[1] = job == WAKE ? 0x01 : 0x02;
  bytes[2] = 0x08;
  bytes[3] = 0x00;
  i2c::start(sensor, job == WAKE ? 2 : job == CONFIGURE ? 4 : 1, job == READ ? BURST_BYTES : 0, done);
  return true;
}

void report() {
  if (owed == NONE || !line::isQuiet()) return;
  replies::beginOwn(protocol::MOTION);
  if (owed == READINGS) line::write(countRead & 0x7F);
  for (uint8_t at = 0; owed == READINGS && at < sizeof readings; at += 2) {
    line::writePair((readings[at] << 8 | readings[at + 1]) & 0x3FFF);
    line::write(readings[at] >> 6);
  }
  line::write(protocol::END_SYSEX);
  owed = NONE;
}

// A sensor that browns out goes back to sleep and says nothing, so it is woken again once a second.
void beat() {
  if (sensor == 0 || ++beats % BEATS_A_READING != 0) return;
  count++;
  if (job == REST && (count == 0 || !silent)) job = count == 0 ? WAKE : READ;
}

void reset() {
  sensor = 0;
  owed = NONE;
}

}  // namespace motion
