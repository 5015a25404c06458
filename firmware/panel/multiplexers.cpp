#include "multiplexers.h"

#include "analog.h"
#include "banks.h"
#include "board.h"
#include "encoders.h"
#include "jitter.h"
#include "pins.h"
#include "table.h"
#include "tick.h"
#include "work.h"

constexpr uint8_t SELECT_PINS = 4;
constexpr uint8_t CHANNELS = 16;
constexpr uint8_t YOUNG_SCANS = 5;
// The scan stays on a channel whose contact is unsettled. This is enough for an edge at the usual setting.
constexpr uint8_t LONGEST_STAY_TICKS = 24;

struct Multiplexer {
  FastPin signal;
  // No pin where an earlier multiplexer drives it.
  FastPin select[SELECT_PINS];
  uint16_t digital;
  uint16_t levels;
  // The channels whose bank needs a sample even if they have not moved.
  uint16_t unsettled;
  uint8_t firstBank;
};

static Table<Multiplexer, board::MULTIPLEXERS> table;
static uint8_t channel;
static uint16_t channelBit;
static uint8_t selectedAt;
static uint8_t ticksToWait;
static SampleClock sampleClock;
static bool stayed;
// Noise in step with the scan could hide a level for good. So the scan lingers on one channel each time, and at first on all.
static uint8_t lingeringChannel, youngScans;
static UnevenPause pause;

static void select(uint8_t next) {
  const uint8_t changed = channel ^ next;
  channel = next;
  channelBit = next == 0 ? 1 : channelBit << 1;
  for (const Multiplexer& chip : table) {
    const FastPin* pin = chip.select;
    for (uint8_t bits = changed; bits != 0; bits >>= 1, pin++) {
      if (bits & 1) pin->toggle();
    }
    chip.signal.write(chip.digital & channelBit);
  }
  // A pull-up needs time to charge the wires.
  ticksToWait = tick::isAboutToTick() ? 2 : 1;
  selectedAt = tick::count();
}

static bool isSelectPin(uint8_t pin, uint8_t bit) {
  if (!board::isDigital(pin)) return false;
  const FastPin wanted = FastPin::of(pin);
  for (const Multiplexer& chip : table) {
    if (chip.select[bit].in == wanted.in && chip.select[bit].mask == wanted.mask) return true;
  }
  return false;
}

// True if the channel's contact is unsettled on any chip.
static bool readChannel() {
  bool stay = false;
  Interval interval = {};
  bool timed = false;
  for (Multiplexer& chip : table) {
    if (!(chip.digital & channelBit)) continue;
    const bool high = chip.signal.read();
    if (high == static_cast<bool>(chip.levels & channelBit) && !(chip.unsettled & channelBit)) continue;
    chip.levels = high ? chip.levels | channelBit : chip.levels & ~channelBit;
    const uint8_t bank = chip.firstBank + channel / 8, bit = channelBit | channelBit >> 8;
    if (!banks::hasSample(bank)) continue;
    if (!timed) interval = sampleClock.take();
    timed = true;
    banks::sample(bank, high ? 0xFF : 0, interval, bit);
    const bool unsettled = banks::unsettledContacts(bank) & bit;
    chip.unsettled = unsettled ? chip.unsettled | channelBit : chip.unsettled & ~channelBit;
    stay |= unsettled;
  }
  return stay;
}

static void finishScan() {
  for (Multiplexer& chip : table) {
    for (uint8_t half = 0; half < 2; half++) {
      if (!banks::hasSample(chip.firstBank + half)) banks::sample(chip.firstBank + half, chip.levels >> 8 * half, {});
    }
    // A contact that moved while it was held is unsettled once the hold is over.
    chip.unsettled = banks::unsettledContacts(chip.firstBank) | banks::unsettledContacts(chip.firstBank + 1) << 8;
  }
  encoders::readBanks();
  lingeringChannel = (lingeringChannel + 1) % CHANNELS;
  if (youngScans > 0) youngScans--;
}

namespace multiplexers {

bool setUp(uint8_t index, uint8_t signal, const uint8_t* selectPins, uint8_t firstBank, uint16_t digital) {
  Multiplexer* chip = table.prepare(index);
  const bool signalFits = pins::areFree(&signal, 1) || (digital == 0 && board::isAnalog(signal));
  if (!chip || !signalFits || !banks::exist(firstBank, 2)) return false;
  // Every scan starts afresh from channel 0, where a new chip's low select pins are.
  select(0);
  for (uint8_t bit = 0; bit < SELECT_PINS; bit++) {
    const bool shared = isSelectPin(selectPins[bit], bit);
    if (!shared && !pins::areFree(selectPins + bit, 1)) return false;
    chip->select[bit] = shared ? FastPin::none() : pins::takeOutput(selectPins[bit]);
  }
  chip->signal = pins::takeInput(signal, digital & 1);
  chip->digital = digital;
  youngScans = YOUNG_SCANS;
  chip->firstBank = firstBank;
  return table.add();
}

bool exists(uint8_t index) { return index < table.size(); }

// One channel a tick, so a scan of still contacts takes 2 ms.
void poll() {
  if (table.size() == 0) return;
  const uint8_t waited = tick::count() - selectedAt;
  if (waited < ticksToWait) return tick::wakeAfter(ticksToWait - waited);
  if (analog::readMultiplexed(channel)) return;
  bool lingers = youngScans > 0 || channel == lingeringChannel;
  if (stayed) {
    jitter();
    lingers = lingers && !pause.isOver();
  } else if (lingers) {
    pause.start();
  }
  stayed = (readChannel() || lingers) && waited < LONGEST_STAY_TICKS;
  if (stayed) return work::wake();
  select((channel + 1) % CHANNELS);
  if (channel == 0) finishScan();
  tick::wakeAfter(ticksToWait);
}

void reset() { table.clear(); }

}  // namespace multiplexers
