// A pin that is read or written in a few cycles, from an interrupt or not.
#pragma once

#include <Arduino.h>
#include <util/delay_basic.h>

#include "room.h"

#if defined(__AVR_ATmega2560__) || !defined(__AVR__)
using PinRegister = volatile uint8_t*;
#else
// On the smaller chips every port lies below 0x100, and RAM is short.
class PinRegister {
 public:
  PinRegister() = default;
  PinRegister(volatile uint8_t* pointer) : address(reinterpret_cast<uintptr_t>(pointer)) {}
  HOT operator volatile uint8_t*() const { return reinterpret_cast<volatile uint8_t*>(address); }

 private:
  uint8_t address;
};
#endif

struct FastPin {
  // PINx, which DDRx and PORTx follow. With a mask of 0 it is no pin, and using it does nothing.
  PinRegister in;
  uint8_t mask;

  __attribute__((noinline)) static FastPin of(uint8_t pin) {
    return {portInputRegister(digitalPinToPort(pin)), digitalPinToBitMask(pin)};
  }
  static FastPin none() { return {&PINB, 0}; }

  bool exists() const { return mask != 0; }
  HOT bool read() const { return *in & mask; }
  // A 1 written to PINx flips that pin alone, so no interrupt has to be held off.
  HOT void toggle() const { *in = mask; }
  // On an input, this is its pull-up.
  void write(bool high) const {
    if (static_cast<bool>(in[2] & mask) != high) toggle();
  }
  // Half a microsecond, which a few metres of ribbon cable let through.
  HOT_OR_SHARED void pulse() const {
    toggle();
    _delay_loop_1(2);
    toggle();
  }
};

// Clocks a byte out, the top bit first.
inline void shiftByteOut(FastPin data, FastPin clock, uint8_t byte) {
  for (uint8_t bit = 0; bit < 8; bit++, byte <<= 1) {
    data.write(byte & 0x80);
    clock.pulse();
  }
}
