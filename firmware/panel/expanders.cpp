#include "expanders.h"

#include "banks.h"
#include "board.h"
#include "encoders.h"
#include "i2c.h"
#include "jitter.h"
#include "pins.h"
#include "replies.h"
#include "table.h"
#include "work.h"

enum Register : uint8_t { IODIR = 0x00, GPIO = 0x12, OLAT = 0x14 };
// One interrupt for both ports, on an open-drain line.
constexpr uint8_t MIRROR_AND_OPEN_DRAIN = 0x44;

// In the order in which they are done. Levels go first, so that a new output starts at its own.
enum Job : uint8_t { WRITE = 1, CONFIGURE = 2, READ = 4, EVERYTHING = 7 };

constexpr uint8_t MOST_TURNS_IN_A_ROW = 3;

struct Expander {
  FastPin interrupt;
  uint8_t address;
  uint8_t firstBank;
  uint16_t outputs;
  uint16_t written;
  uint8_t jobs;
  bool silent;
  SampleClock sampleClock;

  uint16_t wanted() const { return banks::output(firstBank) | banks::output(firstBank + 1) << 8; }
};

static Table<Expander, board::EXPANDERS> table;
// The chip that has the bus, and where the two rounds of the chips have got to.
static uint8_t current, lastServed, lastFollowed;
static uint8_t currentJob;
static uint8_t seenVersion;
static bool anyJobs;
// Some chip may have an unsettled contact.
static bool restless;
static uint8_t turnsInARow;
static UnevenPause pause;

static void addJobs(Expander& chip, uint8_t jobs) {
  chip.jobs |= jobs;
  anyJobs = true;
}

static bool isUnsettled(const Expander& chip) {
  return banks::hasSample(chip.firstBank) && !(banks::isCalm(chip.firstBank) && banks::isCalm(chip.firstBank + 1));
}

// One that is unsettled is read by followEdge().
static void readIfChanged(Expander& chip) {
  if (isUnsettled(chip)) {
    restless = true;
  } else if (chip.outputs != 0xFFFF && !chip.interrupt.read()) {
    addJobs(chip, READ);
  }
}

static void done(bool answered) {
  Expander& chip = table[current];
  replies::setFault(replies::EXPANDER_SILENT, current, !answered);
  if (!answered) {
    // It is left alone until its next check, and then set up afresh.
    chip.jobs = 0;
    chip.silent = true;
    for (uint8_t port = 0; port < 2; port++) banks::forget(chip.firstBank + port);
  } else if (currentJob == READ) {
    const Interval interval = chip.sampleClock.take();
    for (uint8_t port = 0; port < 2; port++) banks::sample(chip.firstBank + port, i2c::buffer[port], interval);
    encoders::readBanks();
    pause.start();
    if (chip.interrupt.exists() || isUnsettled(chip)) readIfChanged(chip);
  }
}

static void startWrite(uint8_t address, Register first, const uint16_t* pairs, uint8_t count) {
  i2c::buffer[0] = first;
  memcpy(i2c::buffer + 1, pairs, 2 * count);
  i2c::start(address, 1 + 2 * count, 0, done);
}

static void startJob(Expander& chip, uint8_t job) {
  currentJob = job;
  chip.jobs &= ~currentJob;
  const uint16_t inputs = ~chip.outputs;
  if (currentJob == WRITE) {
    chip.written = chip.wanted();
    startWrite(chip.address, OLAT, &chip.written, 1);
  } else if (currentJob == CONFIGURE) {
    // Direction, polarity, interrupt enable, default, interrupt control, IOCON twice, pull-ups.
    const uint16_t registers[] = {inputs, 0, inputs, 0, 0, MIRROR_AND_OPEN_DRAIN * 0x101U, inputs};
    startWrite(chip.address, IODIR, registers, 7);
  } else {
    i2c::buffer[0] = GPIO;
    i2c::start(chip.address, 1, 2, done);
  }
}

namespace expanders {

bool setUp(uint8_t index, uint8_t address, uint8_t interruptPin, uint8_t firstBank, uint16_t outputs) {
  Expander* chip = table.prepare(index);
  if (!chip || (address & ~7) != 0x20 || !banks::exist(firstBank, 2)) return false;
  i2c::begin();
  chip->interrupt = pins::takeInput(interruptPin);
  chip->address = address;
  chip->firstBank = firstBank;
  chip->outputs = outputs;
  addJobs(*chip, EVERYTHING);
  return table.add();
}

bool followEdge() {
  if (!restless) return false;
  // The loop comes back here even if nothing else takes its turn.
  work::wake();
  if (turnsInARow == MOST_TURNS_IN_A_ROW) {
    turnsInARow = 0;
    return false;
  }
  if (!pause.isOver()) return true;
  for (uint8_t left = table.size(); left > 0; left--) {
    if (++lastFollowed >= table.size()) lastFollowed = 0;
    if (!isUnsettled(table[lastFollowed])) continue;
    turnsInARow++;
    current = lastFollowed;
    startJob(table[current], READ);
    return true;
  }
  restless = false;
  return false;
}

bool useBus() {
  if (seenVersion != banks::outputVersion()) {
    seenVersion = banks::outputVersion();
    for (Expander& chip : table) {
      if (!chip.silent && chip.written != chip.wanted()) addJobs(chip, WRITE);
    }
  }
  if (!anyJobs) return false;
  for (uint8_t left = table.size(); left > 0; left--) {
    if (++lastServed >= table.size()) lastServed = 0;
    if (table[lastServed].jobs == 0) continue;
    current = lastServed;
    startJob(table[current], table[current].jobs & -table[current].jobs);
    return true;
  }
  anyJobs = false;
  return false;
}

// A chip that browns out forgets its set-up and says nothing, so each gets it four times a second.
void beat() {
  static uint8_t beats;
  uint8_t turn = ++beats;
  for (Expander& chip : table) {
    if (turn == 0) {
      chip.silent = false;
      addJobs(chip, EVERYTHING);
    } else if (!chip.silent) {
      readIfChanged(chip);
    }
    turn += 32;
  }
}

void patrol() {
  for (Expander& chip : table) {
    if (!chip.silent) readIfChanged(chip);
  }
}

void reset() { table.clear(); }

}  // namespace expanders
