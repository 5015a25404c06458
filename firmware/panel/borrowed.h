// An Uno has no RAM left for some parts, so there they take that of its last banks, which few rigs use.
#pragma once

#include <string.h>

#include "banks.h"
#include "board.h"

// A State that lies in the banks from FIRST_BANK up to END_BANK. Other boards give it memory of its own.
template <typename State, uint8_t FIRST_BANK, uint8_t END_BANK>
class Borrowed {
 public:
  // The state is there only while this is true.
  bool isTaken() const { return taken; }

  // False if those banks are in use. The state starts blank.
  bool take() {
    if (taken) return true;
    if (!board::LARGE && !banks::limitTo(FIRST_BANK)) return false;
    memset(static_cast<void*>(&**this), 0, sizeof(State));
    return taken = true;
  }

  __attribute__((always_inline)) State* operator->() { return &**this; }

  // Goes with banks::reset().
  void giveBack() { taken = false; }

#if defined(__AVR_ATmega328P__) && defined(__AVR__)
  static_assert(sizeof(State) <= (END_BANK - FIRST_BANK) * banks::LEAST_BYTES, "it must fit in its banks");
  __attribute__((always_inline)) State& operator*() { return *static_cast<State*>(banks::memoryOf(FIRST_BANK)); }
#else
  State& operator*() { return state; }

 private:
  State state;
#endif

 private:
  bool taken;
};
