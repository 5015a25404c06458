// The display firmware on a board that plays a script and writes down all that is done to it.
// It needs no C library, so the same file is built for the host and for Xtensa.
#include "app.h"
#include "hal.h"

extern "C" long write(int file, const void* bytes, unsigned long count);
extern "C" const uint8_t script[], scriptEnd[];
asm(".section .rodata\nscript: .incbin \"script.bin\"\nscriptEnd:\n.text");

// Each is followed by one byte.
enum Event : uint8_t { REPLY, SPI_BYTE, PIN_LOW, PIN_HIGH, CLOCK, MILLISECOND };
constexpr uint32_t FINGER_FROM_MS = 100, FINGER_TO_MS = 200, SILENCE_MS = 2000;

static const uint8_t* next = script;
static uint32_t now, drainedAt;
static uint16_t shifter;
static uint8_t events[4096];
static uint16_t eventBytes;

static void flush() {
  write(1, events, eventBytes);
  eventBytes = 0;
}

static void note(Event event, uint8_t value) {
  events[eventBytes++] = event;
  events[eventBytes++] = value;
  if (eventBytes == sizeof events) flush();
}

static uint16_t convert(uint8_t command) {
  if (now < FINGER_FROM_MS || now > FINGER_TO_MS) return command == 0xC1 ? 4095 : 0;
  return command == 0xB1 ? 600 : command == 0xC1 ? 3300 : command == 0xD1 ? 1234 : 3210;
}

namespace hal {

const uint8_t WINDOW = 15, BOARD = 0;

void beginLine() {}

uint8_t read(uint8_t* bytes, uint8_t most) {
  uint8_t count = 0;
  for (; count < most && next < scriptEnd; drainedAt = now) bytes[count++] = *next++;
  return count;
}

bool write(const uint8_t* bytes, uint8_t count) {
  for (; count > 0; count--) note(REPLY, *bytes++);
  return true;
}

bool beginSpi(uint8_t, uint8_t, uint8_t) { return true; }

void openSpi(uint8_t megahertz) { note(CLOCK, megahertz); }

void closeSpi() {}

// An ESP32 reads these a word at a time.
void sendSpi(const uint8_t* bytes, uint8_t count) {
  if (reinterpret_cast<uintptr_t>(bytes) % 4 != 0) return;
  for (; count > 0; count--) note(SPI_BYTE, *bytes++);
}

uint8_t exchangeSpi(uint8_t byte) {
  note(SPI_BYTE, byte);
  const uint8_t reply = shifter >> 8;
  shifter = byte & 0x80 ? convert(byte) << 3 : shifter << 8;
  return reply;
}

bool canDrive(uint8_t pin) { return pin < 34; }

void takePin(uint8_t pin) { note(PIN_HIGH, pin); }

void setPin(uint8_t pin, bool high) { note(high ? PIN_HIGH : PIN_LOW, pin); }

// It wraps during the start-up.
uint32_t milliseconds() { return now - 150; }

void idle() {
  now++;
  note(MILLISECOND, 0);
}

}  // namespace hal

int main() {
  app::begin();
  while (next < scriptEnd || now - drainedAt < SILENCE_MS) app::poll();
  flush();
  return 0;
}
