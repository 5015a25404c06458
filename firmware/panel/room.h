// An Uno is short of RAM, and a Leonardo of flash, where its USB code and its bootloader take 8 kB.
#pragma once

// The width of a field. Packing saves RAM, and costs flash and time.
#ifdef __AVR_ATmega328P__
#define BITS(count) : count
#else
#define BITS(count)
#endif

// For a function with several callers, none of which is in a hurry. A Nano's old bootloader leaves it 30 kB.
#ifdef __AVR_ATmega2560__
#define COLD
#else
#define COLD __attribute__((noinline))
#endif

// HOT is for a function that an interrupt calls. The compiler is told to save space, which there costs more time than
// there is. SHARED is for a small function with many callers.
#ifdef __AVR_ATmega32U4__
#define HOT inline
#define SHARED __attribute__((noinline))
#define HOT_OR_SHARED SHARED
#else
#define HOT __attribute__((always_inline)) inline
#define SHARED
#define HOT_OR_SHARED HOT
#endif
