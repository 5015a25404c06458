// Cockpit's display firmware for the ESP32 and the Mega 2560. It only shows pixels and reports
// touches. Upload it as it is: the host sends the pins, the chip's set-up and every picture.
// docs/developer/firmware.md describes the protocol.

#include <Arduino.h>

#include "app.h"

void setup() { app::begin(); }

void loop() { app::poll(); }
