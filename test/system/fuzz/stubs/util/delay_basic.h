#pragma once

#include <stdint.h>

inline void _delay_loop_1(uint8_t) {}
