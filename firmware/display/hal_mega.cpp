#ifdef __AVR_ATmega2560__

#include <Arduino.h>
#include <avr/sleep.h>
#include <util/atomic.h>

#include "hal.h"

// 16 MHz cannot make 921600.
constexpr uint32_t BAUD = 1000000;
// The core's own buffer holds only 64 bytes.
constexpr uint16_t RECEIVED_BYTES = 2048;
constexpr uint8_t TO_SEND_BYTES = 32;

static volatile uint8_t received[RECEIVED_BYTES];
static volatile uint16_t receivedHead;
static uint16_t receivedTail;
static volatile uint8_t toSend[TO_SEND_BYTES];
static volatile uint8_t sendHead, sendTail;

// A byte that overruns the buffer damages a packet, which its checksum shows.
ISR(USART0_RX_vect) {
  const uint16_t head = receivedHead;
  received[head] = UDR0;
  receivedHead = (head + 1) % RECEIVED_BYTES;
}

ISR(USART0_UDRE_vect) {
  if (sendTail == sendHead) {
    UCSR0B &= ~_BV(UDRIE0);
  } else {
    UDR0 = toSend[sendTail++ % TO_SEND_BYTES];
  }
}

namespace hal {

const uint8_t WINDOW = RECEIVED_BYTES / 256 - 1;
const uint8_t BOARD = 1;

void beginLine() {
  UCSR0A = 0;
  UBRR0 = F_CPU / 16 / BAUD - 1;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
}

uint8_t read(uint8_t* bytes, uint8_t most) {
  uint16_t head = 0;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) head = receivedHead;
  uint8_t count = 0;
  for (; count < most && receivedTail != head; receivedTail = (receivedTail + 1) % RECEIVED_BYTES) {
    bytes[count++] = received[receivedTail];
  }
  return count;
}

bool write(const uint8_t* bytes, uint8_t count) {
  if (static_cast<uint8_t>(sendHead - sendTail) + count > TO_SEND_BYTES) return false;
  for (uint8_t index = 0; index < count; index++) {
    toSend[sendHead % TO_SEND_BYTES] = bytes[index];
    sendHead++;
  }
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) UCSR0B |= _BV(UDRIE0);
  return true;
}

bool beginSpi(uint8_t clock, uint8_t in, uint8_t out) {
  if (clock != SCK || in != MISO || out != MOSI) return false;
  // As an input, SS could make it a slave.
  takePin(SS);
  SPCR = _BV(SPE) | _BV(MSTR);
  pinMode(SCK, OUTPUT);
  pinMode(MOSI, OUTPUT);
  pinMode(MISO, INPUT_PULLUP);
  return true;
}

// 8, 4, 2 or 1 MHz.
void openSpi(uint8_t megahertz) {
  SPCR = _BV(SPE) | _BV(MSTR) | (megahertz < 4 ? _BV(SPR0) : 0);
  SPSR = megahertz < 2 || (megahertz >= 4 && megahertz < 8) ? 0 : _BV(SPI2X);
}

void closeSpi() {}

// A byte takes 16 cycles, which is less than an interrupt would.
uint8_t exchangeSpi(uint8_t byte) {
  SPDR = byte;
  loop_until_bit_is_set(SPSR, SPIF);
  return SPDR;
}

void sendSpi(const uint8_t* bytes, uint8_t count) {
  for (; count > 0; count--) {
    SPDR = *bytes++;
    loop_until_bit_is_set(SPSR, SPIF);
  }
}

bool canDrive(uint8_t pin) { return pin >= 2 && pin < NUM_DIGITAL_PINS && pin != SCK && pin != MISO && pin != MOSI; }

// The level comes first, so that the pin is never driven low.
void takePin(uint8_t pin) {
  digitalWrite(pin, HIGH);
  pinMode(pin, OUTPUT);
}

void idle() { sleep_mode(); }

}  // namespace hal

#endif
