#include "parts.h"

#include "analog.h"
#include "banks.h"
#include "digits.h"
#include "encoders.h"
#include "expanders.h"
#include "generator.h"
#include "i2c.h"
#include "inputs.h"
#include "jitter.h"
#include "lcds.h"
#include "motion.h"
#include "multiplexers.h"
#include "pins.h"
#include "replies.h"
#include "servos.h"
#include "shift_in.h"
#include "shift_out.h"
#include "steppers.h"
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

// Displays and expanders take turns, so that a busy display cannot starve the switches.
static void pollI2c() {
  static bool lcdsFirst;
  if (!i2c::poll() || motion::useBus() || expanders::followEdge()) return;
  if (lcdsFirst && lcds::useBus()) {
    lcdsFirst = false;
  } else if (expanders::useBus()) {
    lcdsFirst = true;
  } else {
    lcds::useBus();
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
  motion::beat();
}

void makeSafe() {
  generator::makeSafe();
  pins::makeSafe();
  banks::makeSafe();
  servos::makeSafe();
  steppers::makeSafe();
  digits::makeSafe();
  lcds::makeSafe();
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
  digits::reset();
  banks::reset();
  pins::reset();
  replies::clearFaults();
}

}  // namespace parts
