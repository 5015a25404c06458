#include "shift_in.h"

#include "banks.h"
#include "board.h"
#include "encoders.h"
#include "jitter.h"
#include "parts.h"
#include "pins.h"
#include "table.h"
#include "tick.h"
#include "work.h"

struct InChain {
  FastPin data, clock, load;
  uint8_t firstBank;
  uint8_t chips;
};

// 768 us, which leaves room within a millisecond for a scan that starts late.
constexpr uint8_t TICKS_BETWEEN_SCANS = 6;
constexpr uint8_t CHIPS_PER_PASS = 4;
constexpr uint8_t IDLE = 0xFF;

static Table<InChain, board::CHAINS> chains;
static uint8_t startedAt, previousStartedAt;
// Where the scan has got to.
static uint8_t chainIndex = IDLE;
static uint8_t chipIndex;
static SampleClock sampleClock;
static Interval interval;
// True if the last scan left a contact unsettled. The next then follows after a pause.
static bool hurried;
static UnevenPause pause;

// The top bit is on the data pin before the first clock.
static uint8_t shiftByteIn(const FastPin data, const FastPin clock) {
  uint8_t byte = 0;
  for (uint8_t bit = 0x80; bit != 0; bit >>= 1) {
    if (data.read()) byte |= bit;
    clock.pulse();
  }
  return byte;
}

// Displays and motors can make each pass of the loop last over a millisecond. Scans that took several such passes
// would miss an encoder's states, so one that is late, or follows a slow one, reads the rest of its chain at once.
static bool isLate() { return static_cast<uint8_t>(tick::count() - previousStartedAt) >= 2 * TICKS_BETWEEN_SCANS; }

static bool startScan() {
  const uint8_t waited = tick::count() - startedAt;
  // A scan that was due just after a beat would have to wait for all of that beat's work.
  const uint8_t intoBeat = (startedAt + TICKS_BETWEEN_SCANS) % tick::PER_BEAT;
  const uint8_t due = TICKS_BETWEEN_SCANS - (intoBeat < 2 ? intoBeat + 1 : 0);
  if (hurried) {
    work::wake();
    if (!pause.isOver()) return false;
  } else if (waited < due) {
    tick::wakeAfter(due - waited);
    return false;
  }
  previousStartedAt = startedAt;
  startedAt += waited;
  hurried = false;
  interval = sampleClock.take();
  for (const InChain& chain : chains) chain.load.pulse();
  chainIndex = 0;
  chipIndex = 0;
  return true;
}

namespace shift_in {

bool setUp(uint8_t index, const uint8_t* pins, uint8_t firstBank, uint8_t chips) {
  InChain* chain = chains.prepare(index);
  if (!chain || !pins::areFree(pins, 3) || !banks::exist(firstBank, chips)) return false;
  *chain = {pins::takeInput(pins[0]), pins::takeOutput(pins[1]), pins::takeOutput(pins[2], true), firstBank, chips};
  // A scan that is under way has not loaded this chain.
  chainIndex = IDLE;
  return chains.add();
}

void poll() {
  if (chains.size() == 0 || (chainIndex == IDLE && !startScan())) return;
  work::wake();
  const InChain chain = chains[chainIndex];
  uint8_t chip = chipIndex;
  while (true) {
    if (banks::sample(chain.firstBank + chip, shiftByteIn(chain.data, chain.clock), interval)) hurried = true;
    if (++chip == chain.chips) break;
    if (chip % CHIPS_PER_PASS != 0) continue;
    if (!isLate()) break;
    parts::followSwitches();
  }
  chipIndex = chip < chain.chips ? chip : 0;
  if (chipIndex != 0 || ++chainIndex < chains.size()) return;
  chainIndex = IDLE;
  if (hurried) pause.start();
  encoders::readBanks();
}

void patrol() {
  hurried = true;
}

void reset() { chains.clear(); }

}  // namespace shift_in
