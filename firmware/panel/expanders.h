// MCP23017s, each as two banks: port A and then port B.
#pragma once

#include <stdint.h>

namespace expanders {

// The pins that are not `outputs` are inputs with pull-ups. With no interrupt pin the chip is read
// at every beat. Chips may share one.
bool setUp(uint8_t index, uint8_t address, uint8_t interruptPin, uint8_t firstBank, uint16_t outputs);
// True if it takes the bus, to confirm or dismiss an edge. It leaves every fourth turn to the others.
bool followEdge();
// Starts a transfer, if a chip needs one.
bool useBus();
void patrol();
void beat();
void reset();

}  // namespace expanders
