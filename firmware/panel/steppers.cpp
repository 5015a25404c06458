#include "steppers.h"

#include <util/atomic.h>

#include "board.h"
#include "motor.h"
#include "parts.h"
#include "pins.h"
#include "ramp.h"
#include "replies.h"
#include "table.h"
#include "tick.h"

// A step pulse takes one tick and its gap another.
constexpr uint16_t MAX_STEPS_A_SECOND = 3900;
// Under a step a beat, so that the sensor is seen at the very step at which it closes.
constexpr uint16_t SEEKING_SPEED = 7000;
constexpr uint8_t BEATS_BEFORE_REST = 250;

enum Stage : uint8_t { LEAVING_SENSOR, HOMING, FOLLOWING };

struct Stepper {
  // The interrupt uses these. A speed of 0 is standing still.
  uint16_t speed;
  uint16_t fraction;
  int32_t remaining;
  bool forward;
  bool pulsing;
  Ramp ramp;
  Motor motor;

  FastPin sensor;
  uint8_t stage BITS(2);
  bool parks BITS(1);
  bool inUse BITS(1);
  uint8_t restIn;
  uint16_t fastest;
  int32_t target;
  uint32_t homeSteps;
};

static Table<Stepper, board::STEPPERS, QUICK> table;
// False while every motor is at rest, when a tick has nothing to do.
static volatile bool anyAwake;

COLD static void restart(Stepper& stepper, Stage stage, int32_t steps) {
  stepper.stage = stage;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    stepper.speed = 0;
    stepper.remaining = steps;
  }
}

static void home(Stepper& stepper, uint8_t index, bool spent) {
  const bool sensed = stepper.sensor.exists() && !stepper.sensor.read();
  if (stepper.stage == LEAVING_SENSOR) {
    // Zero is always met from above, since a sensor is many steps wide.
    if (!sensed) return restart(stepper, HOMING, -stepper.homeSteps);
    if (!spent) return;
  } else if (!sensed && !spent) {
    return;
  }
  replies::setFault(replies::NO_HOME, index, stepper.sensor.exists() && !(sensed && stepper.stage == HOMING));
  restart(stepper, FOLLOWING, stepper.target);
  stepper.restIn = BEATS_BEFORE_REST;
}

static void plan(Stepper& stepper, uint8_t index) {
  int32_t remaining;
  uint16_t speed;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    remaining = stepper.remaining;
    speed = stepper.speed;
  }
  const uint8_t stage = stepper.stage;
  const bool still = speed == 0 && remaining == 0;
  if (stage != FOLLOWING) home(stepper, index, still);
  if (stage != stepper.stage) return;
  if (still) {
    if (stepper.restIn > 0 && --stepper.restIn == 0) stepper.motor.rest(stepper.inUse);
    return;
  }
  stepper.restIn = BEATS_BEFORE_REST;
  if (speed == 0) {
    stepper.forward = remaining > 0;
    stepper.fraction = 0;
    stepper.motor.start(stepper.forward);
  }
  uint16_t fastest = stepper.fastest;
  if (stage != FOLLOWING) fastest = stepper.sensor.exists() ? min(fastest / 2, SEEKING_SPEED) : fastest - fastest / 4;
  const uint16_t next = stepper.ramp.next(speed, stepper.forward ? remaining : -remaining, fastest);
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    // The interrupt may have stopped it on the target meanwhile.
    if (stepper.speed == speed) stepper.speed = next;
  }
}

COLD static void setTarget(Stepper& stepper, int32_t target) {
  if (stepper.stage == FOLLOWING) ATOMIC_BLOCK(ATOMIC_RESTORESTATE) stepper.remaining += target - stepper.target;
  stepper.target = target;
  stepper.restIn = BEATS_BEFORE_REST;
}

namespace steppers {

bool setUp(uint8_t index, const Settings& settings) {
  if (index >= board::STEPPERS) return false;
  const Stepper before = table[index];
  Stepper* stepper = table.prepare(index);
  const bool driver = settings.type == Motor::STEP_AND_DIRECTION;
  const uint8_t wired = !driver ? 4 : settings.pins[2] == protocol::NOTHING ? 2 : 3;
  const bool sensorFits = settings.homePin == protocol::NOTHING ||
                          (pins::areFree(&settings.homePin, 1) && !memchr(settings.pins, settings.homePin, wired));
  if (!stepper || settings.type >= Motor::TYPES || !pins::areFree(settings.pins, wired) || !sensorFits) return false;
  if (settings.speed == 0 || settings.speed > MAX_STEPS_A_SECOND) return false;

  for (uint8_t pin = 0; pin < 4; pin++) {
    stepper->motor.pins[pin] = pins::takeOutput(pin < wired ? settings.pins[pin] : protocol::NOTHING, driver && pin == 2);
  }
  stepper->motor.type = settings.type;
  stepper->motor.reversed = settings.flags & REVERSED;
  stepper->sensor = pins::takeInput(settings.homePin);
  stepper->parks = settings.flags & PARKS;
  // A step a second is 8.389 units of speed, and a beat is 1.024 ms.
  stepper->fastest = settings.speed * 2147UL >> 8;
  stepper->ramp.setAcceleration((settings.acceleration * 563 >> 16) + 1);
  stepper->homeSteps = settings.homeSteps;
  stepper->remaining = settings.homeSteps;
  const FastPin first = stepper->motor.pins[0];
  const bool same = before.motor.pins[0].in == first.in && before.motor.pins[0].mask == first.mask;
  if (same && before.homeSteps == 0 && settings.homeSteps == 0) {
    // It has no way to find its zero again, so it goes on from where the reset stopped it.
    stepper->stage = FOLLOWING;
    stepper->target = before.target;
    stepper->motor.phase = before.motor.type == settings.type ? before.motor.phase : 0;
  }
  return table.add();
}

bool move(uint8_t index, int32_t position) {
  Stepper* stepper = table.find(index);
  if (!stepper) return false;
  stepper->inUse = true;
  setTarget(*stepper, position);
  return true;
}

bool park(uint8_t index) {
  Stepper* stepper = table.find(index);
  if (!stepper) return false;
  stepper->inUse = false;
  setTarget(*stepper, stepper->parks ? 0 : stepper->target);
  return true;
}

bool findZero(uint8_t index) {
  Stepper* stepper = table.find(index);
  if (!stepper || stepper->homeSteps == 0) return false;
  restart(*stepper, LEAVING_SENSOR, stepper->homeSteps);
  return true;
}

void tick() {
  if (!anyAwake) return;
  for (Stepper& stepper : table) {
    if (stepper.pulsing) {
      stepper.motor.endStep();
      stepper.pulsing = false;
    }
    if (stepper.speed == 0) continue;
    const uint16_t fraction = stepper.fraction + stepper.speed;
    stepper.fraction = fraction;
    if (fraction >= stepper.speed) continue;
    stepper.motor.step();
    stepper.pulsing = stepper.motor.type == Motor::STEP_AND_DIRECTION;
    stepper.remaining += stepper.forward ? -1 : 1;
    // From a speed that would lose steps, it runs on and comes back.
    if (stepper.remaining == 0 && stepper.ramp.canStopFrom(stepper.speed)) stepper.speed = 0;
  }
}

void beat() {
  uint8_t index = 0;
  bool awake = false;
  for (Stepper& stepper : table) {
    if (stepper.restIn > 0 || stepper.stage != FOLLOWING) {
      awake = true;
      plan(stepper, index);
      parts::followSwitches();
    }
    index++;
  }
  anyAwake = awake;
}

void makeSafe() {
  for (uint8_t index = 0; index < table.size(); index++) park(index);
}

void reset() {
  for (Stepper& stepper : table) {
    ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
      stepper.target = stepper.stage == FOLLOWING ? stepper.target - stepper.remaining : 0;
      restart(stepper, FOLLOWING, 0);
    }
    stepper.motor.endStep();
    stepper.motor.rest(false);
  }
  table.clear();
}

}  // namespace steppers
