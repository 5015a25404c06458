#include "servos.h"

#include <util/atomic.h>

#include "board.h"
#include "fast_pin.h"
#include "generator.h"
#include "pwm.h"
#include "table.h"

#if defined(TCCR5A)
#define TIMER(prefix, suffix) prefix##5##suffix
#elif defined(TCCR3A)
#define TIMER(prefix, suffix) prefix##3##suffix
#else
#define TIMER(prefix, suffix) prefix##1##suffix
#endif

constexpr uint16_t COUNTS_PER_MICROSECOND = F_CPU / 8 / 1000000;
constexpr uint16_t SHORTEST = 400;
constexpr uint16_t LONGEST = 2600;
// Each compare unit pulses eight servos in turn. A turn is as long as any pulse and the gap after
// it, so one servo's position never moves another's pulse.
constexpr uint8_t PER_UNIT = 8;
constexpr uint16_t TURN = 2650 * COUNTS_PER_MICROSECOND;
constexpr uint8_t UNITS = board::SERVOS / PER_UNIT;

struct Servo {
  FastPin pin;
  // In timer counts; 0 for no pulse.
  uint16_t counts;
  uint16_t shortest, longest, park;
  uint8_t number;
};

struct Unit {
  uint8_t turn;
  // The pin that is high, and for how long.
  FastPin high;
  uint16_t counts;
};

static Table<Servo, board::SERVOS, QUICK> table;
static Unit units[UNITS];

// Makes the edge that is due, and gives the time to the next.
static HOT uint16_t edge(uint8_t index) {
  Unit& unit = units[index];
  const uint16_t pulse = unit.counts;
  if (pulse != 0) {
    unit.high.toggle();
    unit.counts = 0;
    return TURN - pulse;
  }
  unit.turn = (unit.turn + 1) % PER_UNIT;
  const uint8_t number = index * PER_UNIT + unit.turn;
  // With no call, which would make the interrupt save every register.
  const Servo* servo = table.begin() + number;
  if (number >= table.size() || servo->counts == 0) return TURN;
  unit.high = servo->pin;
  unit.high.toggle();
  // Measured on the emulated clock: this edge is later in its interrupt than the falling one.
  constexpr uint16_t LATENESS = 4;
  return unit.counts = servo->counts + LATENESS;
}

ISR(TIMER(TIMER, _COMPA_vect)) { TIMER(OCR, A) += edge(0); }
#ifdef __AVR_ATmega2560__
ISR(TIMER(TIMER, _COMPB_vect)) { TIMER(OCR, B) += edge(1); }
ISR(TIMER(TIMER, _COMPC_vect)) { TIMER(OCR, C) += edge(2); }
#endif

static void startTimer() {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    TIMER(TCCR, A) = 0;
    TIMER(TCCR, B) = _BV(CS11);
    TIMER(TCNT, ) = 0;
    // Staggered, so that the units' rising edges never wait for one another.
    TIMER(OCR, A) = TURN;
    TIMER(OCR, B) = TURN + TURN / 3;
#ifdef __AVR_ATmega2560__
    TIMER(OCR, C) = TURN + 2 * TURN / 3;
#endif
    TIMER(TIMSK, ) = (_BV(UNITS) - 1) << OCIE1A;
  }
}

static Servo* find(uint8_t pin) {
  for (Servo& servo : table) {
    if (servo.number == pin) return &servo;
  }
  return nullptr;
}

static void setPulse(Servo& servo, uint16_t microseconds) {
  const uint16_t pulse = microseconds == 0 ? 0 : constrain(microseconds, servo.shortest, servo.longest);
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) servo.counts = pulse * COUNTS_PER_MICROSECOND;
}

namespace servos {

bool attach(uint8_t pin) {
  if (find(pin)) {
    detach(pin);
    return true;
  }
  Servo* servo = table.prepare(table.size());
  if (!servo || generator::hasTimer(&TIMER(TCCR, A))) return false;
  // The limits of Arduino's Servo library.
  *servo = {FastPin::of(pin), 0, 544, 2400, 0, pin};
  if (table.size() == 0) startTimer();
  return table.add();
}

void detach(uint8_t pin) {
  Servo* servo = find(pin);
  if (!servo) return;
  servo->park = 0;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    servo->counts = 0;
    servo->pin.write(false);
    for (Unit& unit : units) {
      if (unit.high.in == servo->pin.in && unit.high.mask == servo->pin.mask) unit.high.mask = 0;
    }
  }
}

void setLimits(uint8_t pin, uint16_t shortest, uint16_t longest) {
  Servo* servo = find(pin);
  if (!servo) return;
  servo->shortest = constrain(shortest, SHORTEST, LONGEST);
  servo->longest = constrain(longest, servo->shortest, LONGEST);
}

void setPark(uint8_t pin, uint16_t pulse) {
  if (Servo* servo = find(pin)) servo->park = pulse;
}

void write(uint8_t pin, uint16_t value) {
  Servo* servo = find(pin);
  if (!servo) return;
  const uint32_t span = servo->longest - servo->shortest;
  setPulse(*servo, value > 180 ? value : servo->shortest + span * value / 180);
}

bool haveTimer(const volatile uint8_t* control) { return table.size() > 0 && control == &TIMER(TCCR, A); }

void makeSafe() {
  for (Servo& servo : table) setPulse(servo, servo.park);
}

void reset() {
  if (table.size() == 0) return;
  TIMER(TIMSK, ) = 0;
  for (const Servo& servo : table) detach(servo.number);
  table.clear();
  pwm::restore(&TIMER(TCCR, A));
}

}  // namespace servos
