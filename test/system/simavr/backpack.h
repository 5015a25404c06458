// A PCF8574 at address 0x27, in front of simavr's HD44780.
#pragma once

#include <sim_avr.h>

void backpack_attach(avr_t* avr);
// A pulse on the enable line that the PCF8574 did not make.
void backpack_stray_pulse(void);
