// Scans key matrices. One row at a time is pulled low; the other rows and the columns have only their pull-ups, so
// no two keys can join a high output to a low one. The keys fill banks, along the rows.
#pragma once

#include <stdint.h>

namespace matrices {

struct Shape {
  uint8_t rows, columns;
  // True if every key has a diode.
  bool diodes;
};

// The pins are the rows and then the columns.
bool setUp(uint8_t index, Shape shape, uint8_t firstBank, const uint8_t* pins);
void poll();
void reset();

}  // namespace matrices
