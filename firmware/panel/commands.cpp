#include "commands.h"

#include "analog.h"
#include "checks.h"
#include "inputs.h"
#include "line.h"
#include "own_commands.h"
#include "parser.h"
#include "parts.h"
#include "pins.h"
#include "plain_i2c.h"
#include "replies.h"
#include "servos.h"
#include "watchdog.h"
#include "work.h"

using namespace protocol;

static Parser parser;

static void handleSysex(uint8_t id, const uint8_t* data, uint8_t length) {
  switch (id) {
    case COCKPIT:
      if (length > 0 && !own_commands::handle(data[0], data + 1, length - 1)) {
        replies::refuse(data[0], length > 1 ? data[1] : 0);
      }
      return;
    case REPORT_FIRMWARE:
      // A new host, which may know nothing of checks, and whose first question went unheard.
      if (checks::areOn()) replies::owe(replies::VERSION);
      checks::end();
      return replies::owe(replies::FIRMWARE);
    case CAPABILITY_QUERY:
      return replies::owe(replies::CAPABILITIES);
    case ANALOG_MAPPING_QUERY:
      return replies::owe(replies::ANALOG_MAPPING);
    case PIN_STATE_QUERY:
      if (length == 1) replies::owePinState(data[0]);
      return;
    case EXTENDED_ANALOG:
      if (length == 2 || length == 3) pins::writeAnalog(data[0], septets(data + 1, length - 1));
      return;
    case SERVO_CONFIG:
      if (length != 5) return;
      pins::setMode(data[0], MODE_SERVO);
      return servos::setLimits(data[0], pair(data + 1), pair(data + 3));
    case SAMPLING_INTERVAL:
      if (length == 2) analog::setInterval(pair(data));
      return;
  }
}

static void handle(uint8_t command, const uint8_t* data, uint8_t length) {
  const uint8_t index = command & 0x0F;
  switch (command < START_SYSEX ? command & 0xF0 : command) {
    case START_SYSEX:
      return handleSysex(data[0], data + 1, length - 1);
    case DIGITAL_PORT:
      return pins::writePort(index, pair(data));
    case ANALOG_VALUE:
      return pins::writeAnalog(index, pair(data));
    case REPORT_ANALOG:
      return analog::setReporting(index, data[0]);
    case REPORT_DIGITAL:
      return inputs::setReporting(index, data[0]);
    case SET_PIN_MODE:
      return pins::setMode(data[0], data[1]);
    case SET_PIN_VALUE:
      return pins::writeDigital(data[0], data[1]);
    case REPORT_VERSION:
      return replies::owe(replies::VERSION);
    case SYSTEM_RESET:
      parts::reset();
      return watchdog::reset();
  }
}

// The two messages that switch the checks on and off have none themselves.
static bool needsCheck() {
  if (!checks::areOn()) return false;
  if (parser.command != START_SYSEX) return true;
  if (parser.length == 1) return parser.data[0] != REPORT_FIRMWARE;
  return !(parser.length == 2 && parser.data[0] == COCKPIT && parser.data[1] == CHECK);
}

static bool completes(uint8_t byte) {
  if (checks::take(byte)) return true;
  if (!parser.push(byte)) return false;
  if (!needsCheck()) return true;
  checks::expect();
  return false;
}

namespace commands {

// A busy line must not keep the loop from reporting a switch, so a pass takes only a few bytes.
void poll() {
  for (uint8_t count = 0; count < 12; count++) {
    if (!line::hasByte() || plain_i2c::isWaiting()) return;
    if (!completes(line::read())) continue;
    watchdog::feed();
    handle(parser.command, parser.data, parser.length);
    if (inputs::isRestless()) break;
  }
  if (line::hasByte()) work::wake();
}

}  // namespace commands
