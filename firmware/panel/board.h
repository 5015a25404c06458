// What differs between the supported boards. The host's descriptions of parts, in plugins/lib/parts, have the same limits.
#pragma once

#include <Arduino.h>

#if F_CPU != 16000000L
#error "This firmware needs a 16 MHz board."
#endif

namespace board {

#if defined(__AVR_ATmega2560__)
constexpr bool LARGE = true;
constexpr uint8_t CHIP_PORTS = 11;
constexpr uint8_t FIRST_DIGITAL = 2;
constexpr uint8_t DIGITAL_PINS = 70;
#elif defined(__AVR_ATmega328P__)
constexpr bool LARGE = false;
constexpr uint8_t CHIP_PORTS = 3;
// Pins 0 and 1 carry the serial line.
constexpr uint8_t FIRST_DIGITAL = 2;
constexpr uint8_t DIGITAL_PINS = 20;
#elif defined(__AVR_ATmega32U4__)
constexpr bool LARGE = false;
constexpr uint8_t CHIP_PORTS = 5;
constexpr uint8_t FIRST_DIGITAL = 0;
// The numbers above these are A6 to A11, second names of pins that have a number already.
constexpr uint8_t DIGITAL_PINS = 24;
#else
#error "Choose Arduino Uno, Nano (ATmega328P), Mega 2560 or Leonardo under Tools > Board."
#endif

constexpr uint8_t GENERATORS = LARGE ? 4 : 1;
constexpr uint8_t ENCODERS = LARGE ? 32 : 8;
constexpr uint8_t ANALOGS = LARGE ? 48 : 16;
constexpr uint8_t SERVOS = LARGE ? 24 : 8;
constexpr uint8_t STEPPERS = LARGE ? 10 : 4;
// Bytes of pins on other chips.
constexpr uint8_t BANKS = LARGE ? 48 : 20;
// Of each kind: 74HC165, 74HC595 and MAX7219.
constexpr uint8_t CHAINS = LARGE ? 4 : 2;
constexpr uint8_t MULTIPLEXERS = LARGE ? 12 : 4;
constexpr uint8_t EXPANDERS = LARGE ? 8 : 4;
constexpr uint8_t LCDS = LARGE ? 4 : 1;
constexpr uint8_t PLAIN_I2C_CHIPS = LARGE ? 8 : 2;
constexpr uint8_t MOTION_SENSORS = 1;

// A Leonardo has no flash left for these.
#ifdef __AVR_ATmega32U4__
constexpr uint8_t MATRICES = 0, TM1637S = 0;
#else
constexpr uint8_t MATRICES = LARGE ? 4 : 1;
constexpr uint8_t TM1637S = LARGE ? 12 : 4;
#endif
// On an Uno they take the memory of the banks from these on.
constexpr uint8_t BANKS_BESIDE_MATRIX = 9;
constexpr uint8_t BANKS_BESIDE_TM1637 = 15;

constexpr uint8_t FIRST_ANALOG = PIN_A0;
constexpr uint8_t ANALOG_PINS = NUM_ANALOG_INPUTS;
constexpr uint8_t PINS = FIRST_ANALOG + ANALOG_PINS;
// Firmata groups pins by eight in number order, whatever chip port they are on.
constexpr uint8_t FIRMATA_PORTS = (DIGITAL_PINS + 7) / 8;

inline bool isDigital(uint8_t pin) {
  return static_cast<uint8_t>(pin - FIRST_DIGITAL) < DIGITAL_PINS - FIRST_DIGITAL;
}

inline bool isAnalog(uint8_t pin) { return pin >= FIRST_ANALOG && pin < PINS; }

// The ADC's own number for an analog pin.
inline uint8_t adcChannelOf(uint8_t pin) {
#ifdef analogPinToChannel
  return analogPinToChannel(pin - FIRST_ANALOG);
#else
  return pin - FIRST_ANALOG;
#endif
}

}  // namespace board
