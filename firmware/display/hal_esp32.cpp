// For Arduino-ESP32 2 and 3. No test compiles this file, since Debian has no package with their headers.
#ifdef ARDUINO_ARCH_ESP32

#include <Arduino.h>
#include <SPI.h>
#include <driver/gpio.h>

#include "hal.h"

#if !defined(ESP_ARDUINO_VERSION_MAJOR) || ESP_ARDUINO_VERSION_MAJOR < 2
#error "Update esp32 to version 2 or later under Tools > Board > Boards Manager."
#endif

namespace hal {

const uint8_t WINDOW = 15;
const uint8_t BOARD = 0;

void beginLine() {
  // The size is refused once the port has begun.
  Serial.setRxBufferSize(256 * (WINDOW + 1));
  Serial.begin(921600);
}

uint8_t read(uint8_t* bytes, uint8_t most) { return Serial.read(bytes, static_cast<size_t>(most)); }

bool write(const uint8_t* bytes, uint8_t count) {
  return Serial.availableForWrite() >= count && Serial.write(bytes, static_cast<size_t>(count)) == count;
}

bool beginSpi(uint8_t clock, uint8_t in, uint8_t out) {
  if (!canDrive(clock) || !canDrive(out) || !(canDrive(in) || (in >= 34 && in <= 39))) return false;
  // A bus that has begun keeps its pins.
  SPI.end();
  SPI.begin(clock, in, out, -1);
  // In version 3, pinMode would take the pin from the bus. Pins 34 to 39 have no pull-up.
  if (canDrive(in)) gpio_pullup_en(static_cast<gpio_num_t>(in));
  return true;
}

void openSpi(uint8_t megahertz) { SPI.beginTransaction(SPISettings(megahertz * 1000000UL, MSBFIRST, SPI_MODE0)); }

void closeSpi() { SPI.endTransaction(); }

void sendSpi(const uint8_t* bytes, uint8_t count) { SPI.writeBytes(bytes, count); }

uint8_t exchangeSpi(uint8_t byte) { return SPI.transfer(byte); }

// 1 and 3 are the serial line, 6 to 11 the flash, 34 and up are inputs, and some numbers between are no pin.
bool canDrive(uint8_t pin) { return pin < 34 && GPIO_IS_VALID_OUTPUT_GPIO(static_cast<int>(pin)) && pin != 1 && pin != 3 && (pin < 6 || pin > 11); }

// The level comes first, so that the pin is never driven low. In version 3, digitalWrite refuses a pin before its pinMode.
void takePin(uint8_t pin) {
  gpio_set_level(static_cast<gpio_num_t>(pin), HIGH);
  pinMode(pin, OUTPUT);
}

void idle() {}

}  // namespace hal

#endif
