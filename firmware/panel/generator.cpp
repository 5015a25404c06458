#include "generator.h"

#include <util/atomic.h>

#include "board.h"
#include "pins.h"
#include "pwm.h"
#include "servos.h"
#include "sine.h"
#include "tick.h"

using generator::PHASES;

// A step is what the 32-bit phase gains in one tick. Both factors are scaled by 2^32.
constexpr uint32_t STEPS_PER_MICROHERTZ = (tick::CYCLES * (1ULL << 52) / F_CPU << 12) / 1000000;
constexpr uint32_t STEPS_PER_BEAT_PER_SLEW =
    1000ULL * STEPS_PER_MICROHERTZ * tick::CYCLES * tick::PER_BEAT / F_CPU;

constexpr uint32_t scaled(uint32_t value, uint32_t factor) {
  return (static_cast<uint64_t>(value) * factor) >> 32;
}

// The same at run time, without the 64-bit shift, which takes a routine of its own.
__attribute__((noinline)) static uint32_t scale(uint32_t value, uint32_t factor) {
  const uint64_t product = static_cast<uint64_t>(value) * factor;
  uint32_t high;
  memcpy(&high, reinterpret_cast<const uint8_t*>(&product) + sizeof high, sizeof high);
  return high;
}

// Slower than this is as good as DC to a winding, so the drive is off instead.
constexpr uint32_t SLOWEST_STEP = scaled(500000, STEPS_PER_MICROHERTZ);
// Of the step's upper half.
constexpr uint8_t EIGHTH_STEPS_PER_HERTZ = scaled(8000000, STEPS_PER_MICROHERTZ) >> 16;
constexpr uint32_t MAX_MICROHERTZ = 200000000;
constexpr uint16_t THIRD_OF_A_TURN = 0x5555;
constexpr uint8_t MID_DUTY = 128;

struct Generator {
  // The interrupt reads these; a step of 0 is off.
  uint32_t phase;
  uint32_t step;
  uint8_t gain;
  pwm::Channel channels[PHASES];

  uint32_t target;
  uint32_t slewPerBeat;
  uint8_t pins[PHASES];
  FastPin enable;
  uint8_t startGain, fullGain;
  // What the gain grows by for each 2^16 of the step, in 256ths.
  uint16_t gainSlope;

  bool isSetUp() const { return channels[0].exists(); }
};

static Generator generators[board::GENERATORS];
// One past the last that is set up.
static Generator* volatile end = generators;

static uint8_t gainOf(uint8_t percent) { return percent * 255 / 100; }

static void setStep(Generator& wave, uint32_t step) {
  if (step < SLOWEST_STEP) step = 0;
  const uint32_t gain = wave.startGain + (static_cast<uint32_t>(static_cast<uint16_t>(step >> 16)) * wave.gainSlope >> 8);
  wave.gain = gain < wave.fullGain ? gain : wave.fullGain;
  if (step == 0) wave.enable.write(false);
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    if (step == 0) {
      for (const pwm::Channel& channel : wave.channels) channel.disconnect();
    } else if (wave.step == 0) {
      for (const pwm::Channel& channel : wave.channels) {
        *channel.duty = MID_DUTY;
        channel.connect();
      }
    }
    wave.step = step;
  }
  if (step != 0) wave.enable.write(true);
}

static void slew(Generator& wave) {
  const uint32_t from = wave.step == 0 ? SLOWEST_STEP : wave.step;
  const uint32_t distance = wave.target > from ? wave.target - from : from - wave.target;
  if (wave.slewPerBeat == 0 || distance <= wave.slewPerBeat) {
    setStep(wave, wave.target);
  } else {
    setStep(wave, wave.target > from ? from + wave.slewPerBeat : from - wave.slewPerBeat);
  }
}

static bool takePins(Generator& wave, const uint8_t* pins) {
  if (!pins::areFree(pins, PHASES)) return false;
  pwm::Channel channels[PHASES];
  for (uint8_t phase = 0; phase < PHASES; phase++) {
    channels[phase] = pwm::channelOf(pins[phase]);
    if (!channels[phase].canRunFast() || servos::haveTimer(channels[phase].control)) return false;
  }
  for (uint8_t phase = 0; phase < PHASES; phase++) pins::takeOutput(pins[phase]);
  // Started together, the carriers of different timers stay nearly in step.
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    for (const pwm::Channel& channel : channels) channel.runFast();
  }
  memcpy(wave.channels, channels, sizeof channels);
  memcpy(wave.pins, pins, PHASES);
  wave.enable = FastPin::none();
  wave.startGain = gainOf(100);
  return true;
}

static bool exists(uint8_t index) { return index < board::GENERATORS && generators[index].isSetUp(); }

static HOT void drive(const pwm::Channel& channel, uint16_t angle, uint8_t gain) {
  const int8_t value = pgm_read_byte(&sine::TABLE[angle >> 8]);
  *channel.duty = MID_DUTY + ((value * gain + 128) >> 8);
}

namespace generator {

bool setUp(uint8_t index, const uint8_t* pins, uint8_t amplitude, uint32_t slew) {
  if (index >= board::GENERATORS || amplitude > 100) return false;
  Generator& wave = generators[index];
  if (wave.isSetUp() ? memcmp(wave.pins, pins, PHASES) != 0 : !takePins(wave, pins)) return false;
  if (&wave >= end) ATOMIC_BLOCK(ATOMIC_RESTORESTATE) end = &wave + 1;
  wave.fullGain = gainOf(amplitude);
  setStep(wave, wave.step);
  wave.slewPerBeat = slew == 0 ? 0 : scale(slew, STEPS_PER_BEAT_PER_SLEW) + 1;
  return true;
}

bool protect(uint8_t index, uint8_t enablePin, uint8_t startAmplitude, uint16_t fullHertz) {
  if (!exists(index) || startAmplitude > 100 || fullHertz == 0 || fullHertz > MAX_MICROHERTZ / 1000000) return false;
  Generator& wave = generators[index];
  if (wave.enable.exists() || (enablePin != protocol::NOTHING && !pins::areFree(&enablePin, 1))) return false;
  wave.enable = pins::takeOutput(enablePin);
  wave.startGain = min(gainOf(startAmplitude), wave.fullGain);
  const uint16_t fullStep = fullHertz * EIGHTH_STEPS_PER_HERTZ / 8;
  wave.gainSlope = (wave.fullGain - wave.startGain) * 256U / fullStep + 1;
  setStep(wave, wave.step);
  return true;
}

bool run(uint8_t index, uint32_t microhertz) {
  if (!exists(index) || microhertz > MAX_MICROHERTZ) return false;
  Generator& wave = generators[index];
  const uint32_t step = scale(microhertz, STEPS_PER_MICROHERTZ);
  wave.target = step < SLOWEST_STEP ? 0 : step;
  if (wave.slewPerBeat == 0 && wave.step != wave.target) setStep(wave, wave.target);
  return true;
}

bool stop(uint8_t index) {
  if (!exists(index)) return false;
  generators[index].target = 0;
  setStep(generators[index], 0);
  return true;
}

bool hasTimer(const volatile uint8_t* control) {
  for (const Generator& wave : generators) {
    for (const pwm::Channel& channel : wave.channels) {
      if (wave.isSetUp() && channel.control == control) return true;
    }
  }
  return false;
}

void makeSafe() {
  for (uint8_t index = 0; index < board::GENERATORS; index++) stop(index);
}

void reset() {
  makeSafe();
  for (Generator& wave : generators) wave.channels[0].control = nullptr;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) end = generators;
}

void tick() {
  for (Generator *next = generators, *last = end; next != last; next++) {
    Generator& wave = *next;
    if (wave.step == 0) continue;
    wave.phase += wave.step;
    // Offsets of 16 bits average out to 120 degrees; a third of 256 table steps would not.
    const uint16_t angle = wave.phase >> 16;
    drive(wave.channels[0], angle, wave.gain);
    drive(wave.channels[1], angle - THIRD_OF_A_TURN, wave.gain);
    drive(wave.channels[2], angle + THIRD_OF_A_TURN, wave.gain);
  }
}

void beat() {
  for (Generator* wave = generators; wave != end; wave++) {
    if (wave->step != wave->target) slew(*wave);
  }
}

}  // namespace generator
