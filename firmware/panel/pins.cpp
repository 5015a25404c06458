#include "pins.h"

#include <util/atomic.h>

#include "bits.h"
#include "board.h"
#include "inputs.h"
#include "pwm.h"
#include "servos.h"

using namespace protocol;

static uint8_t modes[board::PINS];
static uint8_t states[board::PINS];
static Bits<board::PINS> safeHigh;
static Bits<board::PINS> reserved;

static void setLevel(uint8_t pin, bool high) { FastPin::of(pin).write(high); }

static void setDriven(uint8_t pin, bool driven) {
  const FastPin fast = FastPin::of(pin);
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { fast.in[1] = driven ? fast.in[1] | fast.mask : fast.in[1] & ~fast.mask; }
}

static void stopPwm(uint8_t pin) {
  if (modes[pin] == MODE_PWM) pwm::channelOf(pin).disconnect();
}

static FastPin take(uint8_t pin, bool driven, bool high) {
  // Whatever it was doing ends first.
  if (modes[pin] == MODE_SERVO) servos::detach(pin);
  inputs::watch(pin, false);
  stopPwm(pin);
  if (!driven) setDriven(pin, false);
  setLevel(pin, high);
  setDriven(pin, driven);
  modes[pin] = MODE_NONE;
  reserved.set(pin, true);
  return FastPin::of(pin);
}

static void driveSafe(uint8_t pin) {
  const bool high = safeHigh.has(pin);
  setLevel(pin, high);
  stopPwm(pin);
  states[pin] = !high ? 0 : modes[pin] == MODE_PWM ? 255 : 1;
}

static bool isOutput(uint8_t mode) { return mode == MODE_OUTPUT || mode == MODE_PWM; }

namespace pins {

void begin() {
  for (uint8_t pin = 0; pin < board::PINS; pin++) {
    modes[pin] = board::isAnalog(pin) ? MODE_ANALOG : MODE_NONE;
  }
}

bool supports(uint8_t pin, uint8_t mode) {
  if (mode == MODE_ANALOG) return board::isAnalog(pin);
  if (mode == MODE_PWM) return pwm::channelOf(pin).exists();
  return board::isDigital(pin) &&
         (mode == MODE_INPUT || mode == MODE_OUTPUT || mode == MODE_PULLUP || mode == MODE_SERVO);
}

void setMode(uint8_t pin, uint8_t mode) {
  if (!supports(pin, mode) || reserved.has(pin)) return;
  if (mode == MODE_SERVO && !servos::attach(pin)) return;
  if (mode != MODE_SERVO && modes[pin] == MODE_SERVO) servos::detach(pin);
  stopPwm(pin);
  modes[pin] = mode;
  if (!board::isDigital(pin)) return;
  if (mode == MODE_SERVO) {
    setLevel(pin, false);
    setDriven(pin, true);
  } else if (isOutput(mode)) {
    driveSafe(pin);
    setDriven(pin, true);
  } else {
    setDriven(pin, false);
    states[pin] = mode == MODE_PULLUP;
    setLevel(pin, states[pin]);
  }
  inputs::watch(pin, mode == MODE_INPUT || mode == MODE_PULLUP);
}

uint8_t modeOf(uint8_t pin) { return pin < board::PINS ? modes[pin] : uint8_t{MODE_NONE}; }

uint8_t stateOf(uint8_t pin) { return pin < board::PINS ? states[pin] : 0; }

void writeDigital(uint8_t pin, bool high) {
  const uint8_t mode = modeOf(pin);
  // Older hosts, johnny-five's Button among them, write 1 to an input to get its pull-up.
  if (mode != MODE_OUTPUT && !(mode == MODE_INPUT && high)) return;
  if (states[pin] == high) return;
  states[pin] = high;
  setLevel(pin, high);
}

void writePort(uint8_t port, uint8_t levels) {
  for (uint8_t pin = port * 8, bit = 1; bit != 0 && pin < board::PINS; pin++, bit <<= 1) {
    const bool high = levels & bit;
    if (states[pin] != high) writeDigital(pin, high);
  }
}

void writeAnalog(uint8_t pin, uint16_t duty) {
  if (modeOf(pin) == MODE_SERVO) return servos::write(pin, duty);
  if (modeOf(pin) != MODE_PWM) return;
  const pwm::Channel channel = pwm::channelOf(pin);
  if (servos::haveTimer(channel.control)) return;
  states[pin] = duty > 255 ? 255 : duty;
  // Timer 0 leaves a sliver of a pulse at 0, so the ends of the range are plain levels.
  if (duty == 0 || duty >= 255) {
    setLevel(pin, duty != 0);
    channel.disconnect();
  } else {
    *channel.duty = duty;
    channel.connect();
  }
}

bool areFree(const uint8_t* pins, uint8_t count) {
  for (uint8_t index = 0; index < count; index++) {
    const uint8_t pin = pins[index];
    if (!board::isDigital(pin) || reserved.has(pin) || memchr(pins, pin, index)) return false;
  }
  return true;
}

FastPin takeOutput(uint8_t pin, bool high) {
  return board::isDigital(pin) ? take(pin, true, high) : FastPin::none();
}

FastPin takeInput(uint8_t pin, bool pullUp) {
  return board::isDigital(pin) ? take(pin, false, pullUp) : FastPin::none();
}

void pullLow(FastPin line, bool low) {
  volatile uint8_t* const registers = line.in;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    // In this order, it is never an output while its level is high.
    if (low) {
      registers[2] &= ~line.mask;
      registers[1] |= line.mask;
    } else {
      registers[1] &= ~line.mask;
      registers[2] |= line.mask;
    }
  }
}

void setSafeValue(uint8_t pin, uint16_t value) {
  if (modeOf(pin) == MODE_SERVO) return servos::setPark(pin, value);
  if (board::isDigital(pin)) safeHigh.set(pin, value != 0);
}

void makeSafe() {
  for (uint8_t pin = 0; pin < board::PINS; pin++) {
    if (isOutput(modes[pin])) driveSafe(pin);
  }
}

void reset() {
  makeSafe();
  safeHigh = {};
  reserved = {};
  begin();
}

}  // namespace pins
