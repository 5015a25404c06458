// I2C transfers that the host spells out, for chips that the firmware knows nothing of.
#pragma once

#include <stdint.h>

namespace plain_i2c {

// A tag, an address, a count to read, and each byte to write as two. There is no RAM to copy the message to, so no
// other may be read while isWaiting().
bool transfer(const uint8_t* message, uint8_t length);
bool isWaiting();
// A place in the table of safe writes, an address, and each byte as two.
bool setSafeWrite(const uint8_t* message, uint8_t length);

// True until what the last transfer read has been reported.
bool holdsBus();
// Starts a transfer, if one waits.
bool useBus();
void report();
void makeSafe();
void reset();

}  // namespace plain_i2c
