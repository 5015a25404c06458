// The parts of one kind. The host numbers them from 0, with no gaps, and sets each up once.
#pragma once

#include <stdint.h>
#include <string.h>

#include "room.h"

#ifdef __AVR__
using PartSize = uint8_t;
#else
// Pointers are wider where the firmware is fuzzed.
using PartSize = uint16_t;
#endif

// Shared by all tables, to save flash.
__attribute__((noinline)) inline void* blankPart(void* parts, uint8_t index, PartSize size) {
  return memset(static_cast<uint8_t*>(parts) + index * size, 0, size);
}

// For a table that an interrupt reads, or a scan that is short of time. On an Uno the others save flash instead.
constexpr bool QUICK = true;

template <typename Part, uint8_t CAPACITY, bool IS_QUICK = false>
class Table {
 public:
  Part* begin() { return parts; }
  uint8_t size() const { return count; }
#ifdef __AVR_ATmega328P__
  HOT Part* end() { return IS_QUICK ? parts + count : sharedEnd(); }
  HOT Part& operator[](uint8_t index) { return IS_QUICK ? parts[index] : sharedAt(index); }
#else
  SHARED Part* end() { return parts + count; }
  SHARED Part& operator[](uint8_t index) { return parts[index]; }
#endif

  // Null if there is no such part.
  COLD Part* find(uint8_t index) { return index < count ? parts + index : nullptr; }

  // A blank part if this is the next number and there is room, or else null. An interrupt does
  // not see it until add().
  Part* prepare(uint8_t index) {
    return index == count && index < CAPACITY ? static_cast<Part*>(blankPart(parts, index, sizeof(Part))) : nullptr;
  }

  bool add() {
    asm volatile("" ::: "memory");
    count = count + 1;
    return true;
  }

  void clear() { count = 0; }

 private:
  static_assert(sizeof(Part) == static_cast<PartSize>(sizeof(Part)), "blankPart() takes its size");

  COLD Part* sharedEnd() { return parts + count; }
  COLD Part& sharedAt(uint8_t index) { return parts[index]; }

  Part parts[CAPACITY];
  volatile uint8_t count;
};
