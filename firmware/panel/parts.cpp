#include "parts.h"

#include "analog.h"
#include "banks.h"
#include "board.h"
#include "digits.h"
#include "encoders.h"
#include "expanders.h"
#include "generator.h"
#include "i2c.h"
#include "inputs.h"
#include "jitter.h"
#include "lcds.h"
#include "matrices.h"
#include "motion.h"
#include "multiplexers.h"
#include "pins.h"
#include "plain_i2c.h"
#include "replies.h"
#include "servos.h"
#include "shift_in.h"
#include "shift_out.h"
#include "steppers.h"
#include "tm1637.h"
#include "work.h"

constexpr uint8_t BEATS_BETWEEN_PATROLS = 8;

static uint8_t beatsSincePatrol;
static UnevenPause patrolPause;

// Still contacts are read in step with the tick, and noise in step with that could hide an edge for good. So now and
// then they are read at an odd moment too.
static void pollPatrol() {
  if (beatsSincePatrol < BEATS_BETWEEN_PATROLS) return;
  work::wake();
  if (!patrolPause.isOver()) return;
  beatsSincePatrol = 0;
  inputs::tick();
  shift_in::patrol();
  expanders::patrol();
}

// The chips take turns, so that neither a busy display nor the host can starve the switches.
static void pollI2c() {
  static bool outputsFirst;
  if (!i2c::poll() || plain_i2c::holdsBus() || motion::useBus() || expanders::followEdge()) return;
  if (!outputsFirst && expanders::useBus()) {
    outputsFirst = true;
  } else if (plain_i2c::useBus() || lcds::useBus()) {
    outputsFirst = false;
  } else {
    expanders::useBus();
  }
}

namespace parts {

void tick() {
  inputs::tick();
  encoders::tick();
  generator::tick();
  steppers::tick();
}

void poll() {
  pollPatrol();
  encoders::poll();
  shift_in::poll();
  followSwitches();
  shift_out::poll();
  multiplexers::poll();
  if (board::MATRICES) matrices::poll();
  if (board::TM1637S) tm1637::poll();
  followSwitches();
  analog::poll();
  pollI2c();
}

void pollSwitches() {
  inputs::poll();
  if (!replies::inMidMessage()) inputs::report();
}

// In order of urgency.
void report() {
  banks::report();
  encoders::report();
  motion::report();
  analog::report();
  plain_i2c::report();
}

void reportAll() {
  inputs::reportAll();
  banks::reportAll();
  encoders::reportAll();
  analog::reportAll();
  replies::owe(replies::FAULTS);
}

void beat() {
  if (++beatsSincePatrol == BEATS_BETWEEN_PATROLS) patrolPause.start();
  inputs::beat();
  banks::beat();
  encoders::beat();
  followSwitches();
  analog::beat();
  generator::beat();
  followSwitches();
  steppers::beat();
  shift_out::beat();
  i2c::beat();
  expanders::beat();
  lcds::beat();
  if (board::TM1637S) tm1637::beat();
  motion::beat();
}

void makeSafe() {
  generator::makeSafe();
  pins::makeSafe();
  banks::makeSafe();
  servos::makeSafe();
  steppers::makeSafe();
  digits::makeSafe();
  if (board::TM1637S) tm1637::makeSafe();
  lcds::makeSafe();
  plain_i2c::makeSafe();
}

void reset() {
  generator::reset();
  steppers::reset();
  servos::reset();
  encoders::reset();
  inputs::reset();
  analog::reset();
  multiplexers::reset();
  shift_in::reset();
  shift_out::reset();
  i2c::reset();
  expanders::reset();
  lcds::reset();
  motion::reset();
  plain_i2c::reset();
  digits::reset();
  if (board::TM1637S) tm1637::reset();
  if (board::MATRICES) matrices::reset();
  banks::reset();
  pins::reset();
  replies::clearFaults();
}

}  // namespace parts
