// All that the rest needs of a board. Only the hal_ files know about Arduino.
#pragma once

#include <stdint.h>

namespace hal {

// What the host may send ahead, in units of 256 bytes. The receive buffer holds one unit more.
extern const uint8_t WINDOW;
// 0 for an ESP32 and 1 for a Mega.
extern const uint8_t BOARD;

void beginLine();
// These two never wait. A write sends all of its bytes, or gives false.
uint8_t read(uint8_t* bytes, uint8_t most);
bool write(const uint8_t* bytes, uint8_t count);

// False for pins that the bus cannot be on. The input gets a pull-up, since with no touch controller nothing drives it.
bool beginSpi(uint8_t clock, uint8_t in, uint8_t out);
void openSpi(uint8_t megahertz);
void closeSpi();
// The bytes start at a multiple of four, and may be read up to the next one.
void sendSpi(const uint8_t* bytes, uint8_t count);
uint8_t exchangeSpi(uint8_t byte);

bool canDrive(uint8_t pin);
// Makes it an output, and high.
void takePin(uint8_t pin);
void setPin(uint8_t pin, bool high);

uint32_t milliseconds();
// There is nothing to do until a byte comes or a millisecond has passed.
void idle();

}  // namespace hal
