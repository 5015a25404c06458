// An Uno is short of RAM, and a Leonardo of flash, where its USB code and its bootloader take 8 kB.
#pragma once

// The width of a field. Packing saves RAM, and costs flash and time.
#ifdef __AVR_ATmega328P__
#define BITS(count) : count
#else
#define BITS(count)
#endif

// For a small function with many callers, and for one that is otherwise put in place for speed.
#ifdef __AVR_ATmega32U4__
#define SHARED __attribute__((noinline))
#define HOT_OR_SHARED SHARED
#else
#define SHARED
#define HOT_OR_SHARED __attribute__((always_inline)) inline
#endif
