// Small helpers for bits.
#pragma once

#include <stdint.h>

#include "room.h"

inline void copyBits(uint8_t& to, uint8_t from, uint8_t mask) { to ^= (to ^ from) & mask; }

// One bit for each of COUNT things.
template <uint8_t COUNT>
class Bits {
 public:
  bool has(uint8_t index) const { return bytes[index / 8] & maskOf(index); }

  void set(uint8_t index, bool on) {
    if (on) {
      bytes[index / 8] |= maskOf(index);
    } else {
      bytes[index / 8] &= ~maskOf(index);
    }
  }

 private:
  uint8_t bytes[(COUNT + 7) / 8];

  COLD static uint8_t maskOf(uint8_t index) { return 1 << (index % 8); }
};
