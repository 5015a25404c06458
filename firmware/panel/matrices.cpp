#include "matrices.h"

#include "banks.h"
#include "board.h"
#include "borrowed.h"
#include "jitter.h"
#include "pins.h"
#include "table.h"
#include "tick.h"
#include "work.h"

constexpr uint8_t MOST_LINES = 9;
// So 128 us at the least, for the last row's columns to rise. One that takes longer is a glitch to the debouncer.
constexpr uint8_t SETTLE_TICKS = 2;
// The scan stays on a row that has an unsettled key. This is enough for an edge at the usual setting.
constexpr uint8_t LONGEST_STAY_TICKS = 24;
// And for so long on one whose keys are in doubt, which a very slow line may be the cause of.
constexpr uint8_t DOUBT_TICKS = 6;
// Enough to find every key that is closed from the start, before any is reported.
constexpr uint8_t YOUNG_SCANS = 5;

struct Matrix {
  // The rows, and then the columns.
  FastPin lines[2 * MOST_LINES];
  // The columns that each row had closed as the scan last left it.
  uint16_t lastClosed[MOST_LINES];
  matrices::Shape shape;
  uint8_t firstBank;
  uint8_t row, selectedAt;
  bool stayed;
  // Noise in step with the scan could hide a key for good. So the scan lingers on one row each time, and at first on all.
  uint8_t lingeringRow, youngScans;
  UnevenPause pause;
  SampleClock sampleClock;
};

static Borrowed<Table<Matrix, board::MATRICES>, board::BANKS_BESIDE_MATRIX, board::BANKS_BESIDE_TM1637> table;

static uint8_t bankCount(matrices::Shape shape) { return static_cast<uint8_t>(shape.rows * shape.columns + 7) / 8; }

static bool hasSeveral(uint16_t bits) { return bits & (bits - 1); }

// A bit for each line that is low.
__attribute__((noinline)) static uint16_t readLow(const FastPin* first, uint8_t count) {
  uint16_t low = 0;
  for (const FastPin* line = first + count; line-- != first;) {
    low <<= 1;
    if (!line->read()) low |= 1;
  }
  return low;
}

// Those of the row's closed columns that cannot be ghosts. A ghost's path leaves the row by another of its columns,
// and goes through another row.
static uint16_t certain(const Matrix& matrix, uint16_t closed) {
  if (!hasSeveral(closed)) return closed;
  // That row is then low too, which shows at the same moment, and also where a diode has been left out.
  if (hasSeveral(readLow(matrix.lines, matrix.shape.rows))) return 0;
  if (matrix.shape.diodes) return closed;
  // In case that row's pin does not show it, every other row must have had its turn, and share no column.
  for (uint8_t row = 0; row < matrix.shape.rows; row++) {
    if (row != matrix.row && (matrix.lastClosed[row] & closed)) return 0;
  }
  return closed & matrix.lastClosed[matrix.row];
}

// A key in doubt stays as it was. True if any key of the row is unsettled.
static bool sampleRow(Matrix& matrix, uint16_t closed, uint16_t sure) {
  const uint8_t firstKey = matrix.row * matrix.shape.columns;
  const uint16_t first = 1U << (firstKey % 8);
  // Nine keys from any bit on lie within two banks.
  uint16_t keys = (first << matrix.shape.columns) - first;
  sure *= first;
  uint16_t open = ~(closed * first);
  const Interval interval = matrix.sampleClock.take();
  bool unsettled = false;
  for (uint8_t bank = matrix.firstBank + firstKey / 8; keys != 0; bank++, keys >>= 8, sure >>= 8, open >>= 8) {
    const uint8_t levels = *banks::levels(bank);
    if (!banks::hasSample(bank)) {
      // A first sample is taken as it is, so it must not be one that has yet to pass the filters.
      banks::sample(bank, levels, {});
      matrix.youngScans = YOUNG_SCANS;
    }
    banks::sample(bank, open | (levels & ~sure), interval, keys);
    if (banks::unsettledContacts(bank) & keys) unsettled = true;
  }
  return unsettled;
}

static void selectNextRow(Matrix& matrix) {
  pins::pullLow(matrix.lines[matrix.row], false);
  if (++matrix.row == matrix.shape.rows) {
    matrix.row = 0;
    if (++matrix.lingeringRow == matrix.shape.rows) matrix.lingeringRow = 0;
    if (matrix.youngScans > 0) matrix.youngScans--;
  }
  pins::pullLow(matrix.lines[matrix.row], true);
  matrix.selectedAt = tick::count();
  tick::wakeAfter(SETTLE_TICKS);
  if (matrix.youngScans == 0) return;
  for (uint8_t bank = bankCount(matrix.shape); bank-- > 0;) banks::putOffFirstReport(matrix.firstBank + bank);
}

__attribute__((noinline)) static void scan(Matrix& matrix) {
  const uint8_t waited = tick::count() - matrix.selectedAt;
  if (waited < SETTLE_TICKS) return tick::wakeAfter(SETTLE_TICKS - waited);
  bool lingers = matrix.youngScans > 0 || matrix.row == matrix.lingeringRow;
  if (matrix.stayed) {
    jitter();
    lingers = lingers && !matrix.pause.isOver();
  } else if (lingers) {
    matrix.pause.start();
  }
  const uint16_t closed = readLow(matrix.lines + matrix.shape.rows, matrix.shape.columns);
  const uint16_t sure = certain(matrix, closed);
  if (sure != closed && waited < DOUBT_TICKS) lingers = true;
  matrix.stayed = (sampleRow(matrix, closed, sure) || lingers) && waited < LONGEST_STAY_TICKS;
  if (matrix.stayed) return work::wake();
  matrix.lastClosed[matrix.row] = closed;
  selectNextRow(matrix);
}

namespace matrices {

COLD bool setUp(uint8_t index, Shape shape, uint8_t firstBank, const uint8_t* pins) {
  if (shape.rows == 0 || shape.rows > MOST_LINES || shape.columns == 0 || shape.columns > MOST_LINES) return false;
  const uint8_t lines = shape.rows + shape.columns;
  if (!pins::areFree(pins, lines) || !banks::exist(firstBank, bankCount(shape)) || !table.take()) return false;
  Matrix* matrix = table->prepare(index);
  if (!matrix) return false;
  for (uint8_t line = 0; line < lines; line++) matrix->lines[line] = pins::takeInput(pins[line]);
  matrix->shape = shape;
  matrix->firstBank = firstBank;
  matrix->youngScans = YOUNG_SCANS;
  selectNextRow(*matrix);
  return table->add();
}

void poll() {
  if (!table.isTaken()) return;
  for (Matrix& matrix : *table) scan(matrix);
}

void reset() {
  if (!table.isTaken()) return;
  // The next wiring may make an output of a column.
  for (Matrix& matrix : *table) pins::pullLow(matrix.lines[matrix.row], false);
  table.giveBack();
}

}  // namespace matrices
