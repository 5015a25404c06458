#include <Arduino.h>

#ifndef USBCON

#include <util/atomic.h>

#include "board.h"
#include "checks.h"
#include "line.h"
#include "protocol.h"
#include "ring.h"
#include "room.h"
#include "work.h"

#ifndef USART0_RX_vect
#define USART0_RX_vect USART_RX_vect
#define USART0_TX_vect USART_TX_vect
#endif

// Stands in the received stream where bytes were lost or damaged. It is a command byte that
// Firmata does not use, so the parser drops the message around it.
constexpr uint8_t GAP = 0xFD;

static Ring<board::LARGE ? 256 : 128> received;
static Ring<64> toSend;
static volatile bool sending;

static HOT void takeByte() {
  const bool damaged = UCSR0A & (_BV(FE0) | _BV(DOR0));
  const uint8_t byte = UDR0;
  const uint8_t room = received.room();
  // The last free place is kept for the mark.
  if (room > 0) received.push(damaged || room == 1 ? GAP : byte);
  work::wake();
}

ISR(USART0_RX_vect) { takeByte(); }

ISR(USART0_TX_vect) {
  if (toSend.isEmpty()) {
    sending = false;
    work::wake();
  } else {
    UDR0 = toSend.pop();
  }
}

namespace line {

void takeWaitingByte() {
  if (UCSR0A & _BV(RXC0)) takeByte();
}

void begin() {
  // Without double speed the receiver samples twice as often, and 16 MHz still divides exactly.
  UCSR0A = 0;
  UBRR0 = F_CPU / 16 / protocol::BAUD - 1;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0) | _BV(TXCIE0);
}

void poll() {}

bool hasByte() { return !received.isEmpty(); }

uint8_t read() { return received.pop(); }

bool hasRoom(uint8_t bytes) { return toSend.room() >= bytes + checks::BYTES; }

bool isQuiet() { return !sending; }

void put(uint8_t byte) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    if (!sending) {
      sending = true;
      UDR0 = byte;
    } else if (toSend.room() > 0) {
      toSend.push(byte);
    }
  }
}

}  // namespace line

#endif
