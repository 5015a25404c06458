// Pins on other chips, eight to a bank. Each chip's driver fills or empties its banks; debouncing,
// reporting and safe levels are the same for all.
#pragma once

#include <stdint.h>

#include "debouncer.h"
#include "protocol.h"

namespace banks {

// `contacts` are the bits to debounce and report. `safe` is where the outputs start and fall back to.
bool setUp(uint8_t bank, uint8_t contacts, uint8_t safe);
bool exist(uint8_t first, uint8_t count);
bool write(uint8_t bank, uint8_t levels);

// For a part that borrows the memory of the last banks, each of which has at least so many bytes.
constexpr uint8_t LEAST_BYTES = 12;
// No more than so many banks can be set up until the next reset. False if there are more already.
bool limitTo(uint8_t count);
void* memoryOf(uint8_t bank);

// These take a contact as the protocol numbers it.
inline uint8_t bankOf(uint16_t contact) { return (contact - protocol::FIRST_IN_BANKS) / 8; }
bool have(uint16_t contact);
bool setDebounce(uint16_t contact, Debounce debounce);

// These need a bank that exists. The first sample must be of all eight pins.
// True unless it is calm afterwards. It then needs another sample soon, after an uneven pause.
bool sample(uint8_t bank, uint8_t read, Interval interval, uint8_t pins = 0xFF);
// True if the last sample bore out the one before, and its levels are known and settled.
bool isCalm(uint8_t bank);
uint8_t unsettledContacts(uint8_t bank);
// True once its levels can be trusted.
bool isKnown(uint8_t bank);
bool hasSample(uint8_t bank);
// For a driver that has yet to find its first levels.
void putOffFirstReport(uint8_t bank);
// Its levels are found and reported afresh, with no edge: the chip has been away.
void forget(uint8_t bank);
uint8_t output(uint8_t bank);
// The latest sample, and the contacts' debounced levels.
volatile uint8_t* raw(uint8_t bank);
volatile uint8_t* levels(uint8_t bank);
// The bank that either of those is in.
uint8_t indexOf(const volatile uint8_t* byte);
// True if two samples in a row agree on a pin that is not a contact, whatever the rest of its bank does.
bool isConfirmed(const volatile uint8_t* raw, uint8_t mask);

// Each changes whenever any input, or any output, does.
uint8_t inputVersion();
uint8_t outputVersion();

void report();
void reportAll();
void beat();
void makeSafe();
void reset();

}  // namespace banks
