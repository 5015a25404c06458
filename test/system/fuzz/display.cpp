// The display firmware on a board that checks how it is used. A pause is in milliseconds.
#include <string.h>

#include "app.h"
#include "hal.h"
#include "harness.h"

constexpr uint8_t PINS = 70;

static Piece piece;
static uint16_t taken;
static uint32_t now;
static bool isOpen, isIdle, isOutput[PINS];
static uint64_t pixelBytes;

namespace hal {

const uint8_t WINDOW = 7, BOARD = 1;

void beginLine() {}

// The stream is cut anywhere.
uint8_t read(uint8_t* bytes, uint8_t most) {
  uint8_t count = 1 + below(most);
  if (count > piece.count - taken) count = piece.count - taken;
  memcpy(bytes, piece.bytes + taken, count);
  taken += count;
  return count;
}

bool write(const uint8_t* bytes, uint8_t count) { return below(8) > 0 && fwrite(bytes, count, 1, stdout); }

bool beginSpi(uint8_t clock, uint8_t in, uint8_t out) { return clock == 52 && in == 50 && out == 51; }

void openSpi(uint8_t megahertz) {
  CHECK(!isOpen && megahertz > 0 && megahertz <= 80);
  isOpen = true;
}

void closeSpi() {
  CHECK(isOpen);
  isOpen = false;
}

// Reads as far as hal.h allows.
void sendSpi(const uint8_t* bytes, uint8_t count) {
  CHECK(isOpen && reinterpret_cast<uintptr_t>(bytes) % 4 == 0);
  static uint8_t copy[256];
  memcpy(copy, bytes, (count + 3) / 4 * 4);
  pixelBytes += count;
}

// Half of the time there is a finger, under which Z2 reads higher than the rest.
uint8_t exchangeSpi(uint8_t byte) {
  CHECK(isOpen);
  static uint8_t command;
  if (byte != 0) command = byte;
  return now / 100 % 2 ? (command == 0xC1 ? 0x60 : 0x40) : below(256);
}

bool canDrive(uint8_t pin) { return pin >= 2 && pin < PINS && (pin < 50 || pin > 52); }

void takePin(uint8_t pin) {
  CHECK(canDrive(pin));
  isOutput[pin] = true;
}

void setPin(uint8_t pin, bool) { CHECK(canDrive(pin) && isOutput[pin]); }

// It wraps early in the run.
uint32_t milliseconds() { return now - 5000; }

void idle() {
  now++;
  isIdle = true;
}

}  // namespace hal

int main() {
  app::begin();
  while (read_piece(&piece)) {
    taken = 0;
    for (int left = piece.pause; left >= 0; left -= taken == piece.count) {
      for (isIdle = false; !isIdle;) app::poll();
    }
  }
  // Or the input never got as far as the picture.
  CHECK(pixelBytes > 1000000);
}
