#include "hang_guard.h"

#include <Arduino.h>
#include <avr/wdt.h>

constexpr uint8_t ARMED = _BV(WDE) | WDTO_250MS;

namespace hang_guard {

void begin() {
  MCUSR = 0;
  wdt_disable();
}

void arm() {
  if (!(WDTCSR & _BV(WDE))) wdt_enable(WDTO_250MS);
}

// A Leonardo goes to its bootloader by setting a shorter time, which must be left to run out.
void beat() {
  if (WDTCSR == ARMED) wdt_reset();
}

}  // namespace hang_guard
