#include <Arduino.h>

#include "hal.h"

#if !defined(ARDUINO_ARCH_ESP32) && !defined(__AVR_ATmega2560__)
#error "Choose ESP32 Dev Module or Arduino Mega 2560 under Tools > Board."
#endif

namespace hal {

void setPin(uint8_t pin, bool high) { digitalWrite(pin, high ? HIGH : LOW); }

uint32_t milliseconds() { return millis(); }

}  // namespace hal
