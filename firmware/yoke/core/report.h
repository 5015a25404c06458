// The HID joystick's report, which docs/developer/yoke_firmware.md describes.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "tilt.h"

enum { REPORT_BYTES = 9, REPORT_DESCRIPTOR_BYTES = 54 };

extern const uint8_t REPORT_DESCRIPTOR[];

void report_pack(uint8_t* report, Tilt tilt, uint16_t throttle, uint16_t rudder, uint8_t buttons, bool fault);
