// The line to the host: a UART, or USB. Arduino's Serial blocks when its buffer is full; this never does.
#pragma once

#include <stdint.h>

namespace line {

void begin();
// Moves bytes that no interrupt moves.
void poll();

// For an interrupt that may keep the UART's own from running.
void takeWaitingByte();

bool hasByte();
uint8_t read();

// Ask first, so that a message is queued whole or not at all. It allows for a check.
bool hasRoom(uint8_t bytes);
// Reports that can wait do so until this is true, which keeps the line free for switches.
bool isQuiet();
// A byte of a message. On a checked line, its last one brings the check with it.
void write(uint8_t byte);
void put(uint8_t byte);

// Writes 14 bits as two bytes.
inline void writePair(uint16_t value) {
  write(value & 0x7F);
  write((value >> 7) & 0x7F);
}

}  // namespace line
