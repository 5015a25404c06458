#include "own_commands.h"

#include "analog.h"
#include "banks.h"
#include "board.h"
#include "checks.h"
#include "digits.h"
#include "encoders.h"
#include "expanders.h"
#include "generator.h"
#include "hang_guard.h"
#include "inputs.h"
#include "lcds.h"
#include "matrices.h"
#include "motion.h"
#include "multiplexers.h"
#include "name.h"
#include "parts.h"
#include "pins.h"
#include "plain_i2c.h"
#include "replies.h"
#include "shift_in.h"
#include "shift_out.h"
#include "steppers.h"
#include "tm1637.h"
#include "watchdog.h"

using namespace protocol;

static bool setUpStepper(const uint8_t* data) {
  return steppers::setUp(data[0], {data[1], data + 2, data[6], data[7], septets(data + 8, 3),
                                   pair(data + 11), septets(data + 13, 3)});
}

static bool setDebounce(uint16_t contact, Debounce debounce) {
  if (debounce >= Debounce::COUNT) return false;
  return contact < FIRST_IN_BANKS ? inputs::setDebounce(contact, debounce) : banks::setDebounce(contact, debounce);
}

static bool setUpEncoder(const uint8_t* data, uint8_t length) {
  const Debounce debounce = length == 7 ? static_cast<Debounce>(data[6]) : Debounce::SPIKES_ONLY;
  return encoders::setUp(data[0], data[1], pair(data + 2), pair(data + 4), debounce);
}

static bool setUpMatrix(const uint8_t* data, uint8_t length) {
  return length > 5 && length == 5 + data[1] + data[2] &&
         matrices::setUp(data[0], {data[1], data[2], data[3] != 0}, data[4], data + 5);
}

bool own_commands::handle(uint8_t message, const uint8_t* data, uint8_t length) {
  const uint8_t index = data[0];
  switch (message) {
    case IDENTITY:
      replies::owe(replies::IDENTITY);
      return true;
    case STORE_NAME:
      return name::store(data, length);
    case HEARTBEAT:
      watchdog::arm();
      replies::owe(replies::HEARTBEAT);
      return true;
    case SAFE_VALUE:
      if (length == 3) pins::setSafeValue(index, pair(data + 1));
      return length == 3;
    case MAKE_SAFE:
      watchdog::trip();
      return true;
    case CHECK:
      if (length != 0) return false;
      checks::begin();
      parts::reportAll();
      return true;
    case GENERATOR_SETUP:
      hang_guard::arm();
      return length == 8 && generator::setUp(index, data + 1, data[4], septets(data + 5, 3));
    case GENERATOR_PROTECT:
      return length == 5 && generator::protect(index, data[1], data[2], pair(data + 3));
    case GENERATOR_RUN:
      // No host may leave a motor running behind it.
      watchdog::arm();
      return length == 5 && generator::run(index, septets(data + 1, 4));
    case GENERATOR_STOP:
      return length == 1 && generator::stop(index);
    case ENCODER:
      return (length == 6 || length == 7) && setUpEncoder(data, length);
    case DEBOUNCE:
      return length == 3 && setDebounce(pair(data), static_cast<Debounce>(data[2]));
    case ANALOG_INPUT:
      return length == 6 && analog::setUp(index, {data[1], data[2], data[3], data[4], data[5]});
    case SHIFT_IN:
      return length == 6 && shift_in::setUp(index, data + 1, data[4], data[5]);
    case SHIFT_OUT:
      return length == 7 && shift_out::setUp(index, data + 1, data[5], data[6]);
    case MULTIPLEXER:
      return length == 10 && multiplexers::setUp(index, data[1], data + 2, data[6], septets(data + 7, 3));
    case EXPANDER:
      return length == 7 && expanders::setUp(index, data[1], data[2], data[3], septets(data + 4, 3));
    case BANK_SETUP:
      return length == 5 && banks::setUp(index, pair(data + 1), pair(data + 3));
    case BANK:
      return length == 3 && banks::write(index, pair(data + 1));
    case MATRIX:
      return board::MATRICES && setUpMatrix(data, length);
    case TM1637_SETUP:
      return board::TM1637S && length == 3 && tm1637::setUp(index, data + 1);
    case TM1637_WRITE:
      return board::TM1637S && length == 2 + 2 * tm1637::DIGITS && tm1637::write(index, data[1], data + 2);
    case STEPPER_SETUP:
      hang_guard::arm();
      return length == 16 && setUpStepper(data);
    case STEPPER_MOVE:
      // 28 bits, in two's complement.
      return length == 5 && steppers::move(index, static_cast<int32_t>(septets(data + 1, 4) << 4) >> 4);
    case STEPPER_PARK:
      return length == 1 && steppers::park(index);
    case STEPPER_HOME:
      return length == 1 && steppers::findZero(index);
    case DIGITS_SETUP:
      return length == 5 && digits::setUp(index, data + 1, data[4]);
    case DIGITS_WRITE:
      return length == 5 && digits::write(index, data[1], data[2], pair(data + 3));
    case LCD_SETUP:
      return length == 4 && lcds::setUp(index, data[1], data[2], data[3]);
    case LCD_WRITE:
      return length >= 2 && length % 2 == 0 && lcds::write(index, data[1], data + 2, length / 2 - 1);
    case MOTION:
      return length == 2 && motion::setUp(index, data[1]);
    case I2C_TRANSFER:
      return plain_i2c::transfer(data, length);
    case I2C_SAFE_WRITE:
      return plain_i2c::setSafeWrite(data, length);
    default:
      return false;
  }
}
