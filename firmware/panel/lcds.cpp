#include "lcds.h"

#include "bits.h"
#include "board.h"
#include "i2c.h"
#include "protocol.h"
#include "replies.h"
#include "table.h"

constexpr uint8_t MAX_CELLS = 80;
// The backpack's pins. The top four carry half a byte.
constexpr uint8_t DATA_REGISTER = 0x01, ENABLE = 0x04, BACKLIGHT = 0x08;
constexpr uint8_t SET_CURSOR = 0x80;

// The first four are half bytes, which bring it to 4-bit mode from any state. Then two lines,
// display on, left to right, home.
static const uint8_t START_UP[] PROGMEM = {0x30, 0x30, 0x30, 0x20, 0x28, 0x0C, 0x06, 0x02};
constexpr uint8_t HALF_BYTES = 4, TWO_LINES_STEP = 4;
constexpr uint8_t POWER_UP_BEATS = 60, START_UP_BEATS = 7, CHECK_BEATS = 250;
// One stray pulse on the enable line puts the half bytes out of step for good, and the display cannot say so. So
// after this many checks it is started and written again, which clears nothing and does not show.
constexpr uint8_t CHECKS_BEFORE_REFRESH = 8;
constexpr uint8_t NOWHERE = 0xFF;

struct Lcd {
  uint8_t address, columns, cells;
  uint8_t startUpStep;
  // It stays at its full count through a refresh.
  uint8_t checks;
  // Beats until its next start-up step, or until it is asked whether it is still there.
  uint8_t wait;
  // The cell that the next character would land in, and the one to look at next.
  uint8_t cursor, next;
  uint8_t staleCells;
  Bits<MAX_CELLS> stale;
  uint8_t text[MAX_CELLS];

  bool isUp() const { return startUpStep > sizeof START_UP; }
};

static Table<Lcd, board::LCDS> table;
static uint8_t current;

static void markStale(Lcd& lcd, uint8_t cell) {
  if (!lcd.stale.has(cell)) lcd.staleCells++;
  lcd.stale.set(cell, true);
}

COLD static void put(Lcd& lcd, uint8_t cell, uint8_t character) {
  if (lcd.text[cell] != character) markStale(lcd, cell);
  lcd.text[cell] = character;
}

COLD static void startUp(Lcd& lcd, uint8_t wait) {
  lcd.startUpStep = 0;
  lcd.wait = wait;
  lcd.cursor = NOWHERE;
  for (uint8_t cell = 0; cell < lcd.cells; cell++) markStale(lcd, cell);
}

static void done(bool answered) {
  replies::setFault(replies::LCD_SILENT, current, !answered);
  if (answered) return;
  table[current].checks = 0;
  startUp(table[current], CHECK_BEATS);
}

// Sends the lowest `count` half bytes, the highest first. The register line is set before enable rises, and each half
// byte is taken as enable falls.
static void send(const Lcd& lcd, uint32_t halves, uint8_t lines, uint8_t count) {
  uint8_t levels = lines | BACKLIGHT;
  for (uint8_t* pulse = i2c::buffer + 2 * count; pulse != i2c::buffer; pulse -= 2, halves >>= 4) {
    levels = halves << 4 | lines | BACKLIGHT;
    pulse[-1] = levels | ENABLE;
    pulse[0] = levels;
  }
  i2c::buffer[0] = levels;
  i2c::start(lcd.address, 1 + 2 * count, 0, done);
}

static void sendStaleCell(Lcd& lcd) {
  while (!lcd.stale.has(lcd.next)) {
    if (++lcd.next == lcd.cells) lcd.next = 0;
  }
  const uint8_t cell = lcd.next, row = cell / lcd.columns, column = cell % lcd.columns;
  if (lcd.cursor != cell) {
    lcd.cursor = cell;
    // Rows 3 and 4 carry on from rows 1 and 2.
    return send(lcd, SET_CURSOR | ((row & 1 ? 0x40 : 0) + (row & 2 ? lcd.columns : 0) + column), 0, 2);
  }
  lcd.stale.set(cell, false);
  lcd.staleCells--;
  lcd.cursor = column + 1 < lcd.columns ? cell + 1 : NOWHERE;
  if (++lcd.next == lcd.cells) lcd.next = 0;
  send(lcd, lcd.text[cell], DATA_REGISTER, 2);
}

static void sendStartUpStep(Lcd& lcd) {
  const uint8_t step = lcd.startUpStep++;
  lcd.wait = START_UP_BEATS;
  if (step == 1 && lcd.checks == CHECKS_BEFORE_REFRESH) {
    // From here until it is told of two lines it shows only one, so on a lit display these steps go in one transfer.
    lcd.startUpStep = TWO_LINES_STEP + 1;
    return send(lcd, 0x33228, 0, 5);
  }
  const uint8_t byte = pgm_read_byte(START_UP + step);
  step < HALF_BYTES ? send(lcd, byte >> 4, 0, 1) : send(lcd, byte, 0, 2);
}

static bool serve(Lcd& lcd) {
  if (lcd.wait > 0) {
    if (!lcd.isUp() || lcd.staleCells == 0) return false;
    sendStaleCell(lcd);
    return true;
  }
  if (lcd.startUpStep < sizeof START_UP) {
    sendStartUpStep(lcd);
    return true;
  }
  if (!lcd.isUp()) {
    lcd.startUpStep++;
    lcd.checks = 0;
  }
  lcd.wait = CHECK_BEATS;
  if (++lcd.checks == CHECKS_BEFORE_REFRESH) startUp(lcd, 0);
  // It is asked whether it is still there.
  send(lcd, 0, 0, 0);
  return true;
}

namespace lcds {

bool setUp(uint8_t index, uint8_t address, uint8_t columns, uint8_t rows) {
  Lcd* lcd = table.prepare(index);
  if (!lcd || columns == 0 || columns > 40 || rows == 0 || rows > 4 || columns * rows > MAX_CELLS) return false;
  i2c::begin();
  lcd->address = address;
  lcd->columns = columns;
  lcd->cells = columns * rows;
  memset(lcd->text, ' ', MAX_CELLS);
  startUp(*lcd, POWER_UP_BEATS);
  return table.add();
}

bool write(uint8_t index, uint8_t firstCell, const uint8_t* pairs, uint8_t count) {
  Lcd* lcd = table.find(index);
  if (!lcd || firstCell + count > lcd->cells) return false;
  for (uint8_t cell = firstCell; count-- > 0; pairs += 2) put(*lcd, cell++, protocol::pair(pairs));
  return true;
}

bool useBus() {
  for (uint8_t left = table.size(); left > 0; left--) {
    if (++current >= table.size()) current = 0;
    if (serve(table[current])) return true;
  }
  return false;
}

void beat() {
  for (Lcd& lcd : table) {
    if (lcd.wait > 0) lcd.wait--;
  }
}

void makeSafe() {
  for (Lcd& lcd : table) {
    for (uint8_t cell = 0; cell < lcd.cells; cell++) put(lcd, cell, ' ');
  }
}

void reset() { table.clear(); }

}  // namespace lcds
