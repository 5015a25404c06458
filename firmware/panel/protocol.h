// The numbers on the wire.
#pragma once

#include <stdint.h>

namespace protocol {

// Exact at 16 MHz. At twice this, a full line would bring messages faster than they are carried out.
constexpr uint32_t BAUD = 250000;

constexpr uint8_t FIRMATA_MAJOR = 2;
constexpr uint8_t FIRMATA_MINOR = 5;
// The major number changes when an existing message does, the minor when one is added.
constexpr uint8_t FIRMWARE_MAJOR = 1;
constexpr uint8_t FIRMWARE_MINOR = 3;

enum Command : uint8_t {
  DIGITAL_PORT = 0x90,
  REPORT_ANALOG = 0xC0,
  REPORT_DIGITAL = 0xD0,
  ANALOG_VALUE = 0xE0,
  START_SYSEX = 0xF0,
  SET_PIN_MODE = 0xF4,
  SET_PIN_VALUE = 0xF5,
  END_SYSEX = 0xF7,
  REPORT_VERSION = 0xF9,
  SYSTEM_RESET = 0xFF,
};

enum Sysex : uint8_t {
  COCKPIT = 0x0C,
  ANALOG_MAPPING_QUERY = 0x69,
  ANALOG_MAPPING_REPLY = 0x6A,
  CAPABILITY_QUERY = 0x6B,
  CAPABILITY_REPLY = 0x6C,
  PIN_STATE_QUERY = 0x6D,
  PIN_STATE_REPLY = 0x6E,
  EXTENDED_ANALOG = 0x6F,
  SERVO_CONFIG = 0x70,
  REPORT_FIRMWARE = 0x79,
  SAMPLING_INTERVAL = 0x7A,
};

// The byte after COCKPIT.
enum Own : uint8_t {
  IDENTITY = 0x00,
  STORE_NAME = 0x01,
  HEARTBEAT = 0x02,
  SAFE_VALUE = 0x03,
  MAKE_SAFE = 0x04,
  CHECK = 0x05,
  DAMAGED = 0x06,
  GENERATOR_SETUP = 0x10,
  GENERATOR_RUN = 0x11,
  GENERATOR_STOP = 0x12,
  GENERATOR_PROTECT = 0x13,
  ENCODER = 0x20,
  ANALOG_INPUT = 0x21,
  DEBOUNCE = 0x22,
  SHIFT_IN = 0x30,
  SHIFT_OUT = 0x31,
  MULTIPLEXER = 0x32,
  EXPANDER = 0x33,
  BANK_SETUP = 0x34,
  BANK = 0x35,
  MATRIX = 0x36,
  STEPPER_SETUP = 0x40,
  STEPPER_MOVE = 0x41,
  STEPPER_PARK = 0x42,
  STEPPER_HOME = 0x43,
  DIGITS_SETUP = 0x50,
  DIGITS_WRITE = 0x51,
  LCD_SETUP = 0x52,
  LCD_WRITE = 0x53,
  TM1637_SETUP = 0x54,
  TM1637_WRITE = 0x55,
  MOTION = 0x60,
  I2C_TRANSFER = 0x70,
  I2C_SAFE_WRITE = 0x71,
  FAULTS = 0x7E,
  REFUSED = 0x7F,
};

enum Mode : uint8_t {
  MODE_INPUT = 0x00,
  MODE_OUTPUT = 0x01,
  MODE_ANALOG = 0x02,
  MODE_PWM = 0x03,
  MODE_SERVO = 0x04,
  MODE_PULLUP = 0x0B,
  // Firmata's "ignore": the pin is unused, or one of our parts has it.
  MODE_NONE = 0x7F,
};

// No pin, no channel or no chip. It also ends a pin in the capability reply.
constexpr uint8_t NOTHING = 0x7F;

// A contact on a chip is this, plus eight times its bank, plus its bit.
constexpr uint16_t FIRST_IN_BANKS = 128;

// Reads a number sent as groups of seven bits, the lowest first.
__attribute__((noinline)) inline uint32_t septets(const uint8_t* bytes, uint8_t count) {
  uint32_t value = 0;
  while (count-- > 0) value = (value << 7) | bytes[count];
  return value;
}

__attribute__((noinline)) inline uint16_t pair(const uint8_t* bytes) { return bytes[0] | bytes[1] << 7; }

}  // namespace protocol
