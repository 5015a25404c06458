#include "debouncer.h"

#include "bits.h"

void Debouncer::count(uint8_t up, uint8_t down) {
  uint8_t carry = up | down;
  for (uint8_t* bit = counter; carry != 0 && bit != counter + sizeof counter; bit++) {
    const uint8_t before = *bit;
    *bit = before ^ carry;
    carry &= before ^ down;
  }
}

void Debouncer::clear(uint8_t contacts) {
  if (contacts == 0) return;
  for (uint8_t& bit : counter) bit &= ~contacts;
}

uint8_t Debouncer::step(uint8_t contacts) {
  if (contacts == 0) return 0;
  const uint8_t up = contacts & (raw ^ levels);
  count(up, contacts & ~up & counting());
  const uint8_t edges = up & (quick() | (counter[1] & counter[2] & counter[3]));
  levels ^= edges;
  held |= edges;
  clear(edges);
  return edges;
}

uint8_t Debouncer::sample(uint8_t read, uint8_t contacts, Interval interval) {
  const uint8_t moved = (read ^ raw) & contacts;
  raw ^= moved;
  // Only the hold keeps bounce from a quick contact, so its hold starts again at each movement.
  clear(moved & held & quick());

  const uint8_t steady = contacts & ~moved & unsettled();
  const uint8_t usual = ~(setting[0] | setting[1]);
  uint8_t due = quick();
  if (interval.ticks > 0) due |= usual;
  if (interval.fourth) due |= setting[1] & ~setting[0];
  if (interval.sixteenth) due |= setting[1] & setting[0];
  const uint8_t edges = step(steady & due);
  return interval.ticks > 1 ? edges | step(steady & usual & ~edges) : edges;
}

bool Debouncer::beat() {
  if (held == 0) return false;
  count(held, 0);
  const uint8_t atSeven = held & counter[0] & counter[1] & counter[2];
  held &= ~atSeven;
  clear(atSeven);
  return true;
}

void Debouncer::adopt(uint8_t read, uint8_t contacts) {
  copyBits(levels, read, contacts);
  copyBits(raw, read, contacts);
  held &= ~contacts;
  clear(contacts);
}

void Debouncer::setDebounce(uint8_t contacts, Debounce debounce) {
  const uint8_t number = static_cast<uint8_t>(debounce);
  copyBits(setting[0], number & 1 ? 0xFF : 0, contacts);
  copyBits(setting[1], number & 2 ? 0xFF : 0, contacts);
  clear(contacts);
}
