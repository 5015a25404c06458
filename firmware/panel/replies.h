// Answers to the host. Each is noted as owed and goes out when the send queue has room, so no
// flood of questions can block the loop or overrun a buffer.
#pragma once

#include <stdint.h>

#include "board.h"

namespace replies {

// In the order in which they go out.
enum Reply : uint16_t {
  VERSION = 1 << 0,
  FIRMWARE = 1 << 1,
  IDENTITY = 1 << 2,
  REFUSAL = 1 << 3,
  DAMAGE = 1 << 4,
  HEARTBEAT = 1 << 5,
  CAPABILITIES = 1 << 6,
  ANALOG_MAPPING = 1 << 7,
  PIN_STATES = 1 << 8,
  FAULTS = 1 << 9,
};

// What can go wrong with hardware that the host has declared.
enum Fault : uint8_t { EXPANDER_SILENT, LCD_SILENT, NO_HOME, TM1637_SILENT };
// A board with no TM1637s leaves out their field.
constexpr uint8_t FAULT_KINDS = board::TM1637S ? TM1637_SILENT + 1 : TM1637_SILENT;

void owe(uint16_t replies);
// Tells the host when this differs from what it was last told.
void setFault(Fault fault, uint8_t index, bool present);
void clearFaults();
void owePinState(uint8_t pin);
void refuse(uint8_t message, uint8_t firstArgument);

// Writes the first three bytes of one of our messages.
void beginOwn(uint8_t message);
// Writes one of our reports at once. It takes seven bytes, for which the caller has made sure of room.
void report(uint8_t message, uint8_t index, uint16_t value);

// While a long reply is partly sent, nothing else may write.
bool inMidMessage();
void poll();

}  // namespace replies
