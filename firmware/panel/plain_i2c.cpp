#include "plain_i2c.h"

#include "board.h"
#include "i2c.h"
#include "line.h"
#include "protocol.h"
#include "replies.h"
#include "work.h"

constexpr uint8_t HEADER_BYTES = 3, MOST_READ = 12;
constexpr uint8_t MOST_SAFE_BYTES = 2;

struct SafeWrite {
  uint8_t address;
  uint8_t count;
  uint8_t bytes[MOST_SAFE_BYTES];
};

enum Answer : uint8_t { NONE, SILENT, ANSWERED };

static SafeWrite safeWrites[board::PLAIN_I2C_CHIPS];
static uint8_t safeWritesLeft;
// In the parser's buffer.
static const uint8_t* waiting;
static uint8_t toWrite, toRead, tag;
static Answer answer;

static void unpack(uint8_t* bytes, const uint8_t* pairs, uint8_t count) {
  for (; count > 0; count--, pairs += 2) *bytes++ = protocol::pair(pairs);
}

static void done(bool answered) { answer = answered ? ANSWERED : SILENT; }

static void ignore(bool) {}

namespace plain_i2c {

bool transfer(const uint8_t* message, uint8_t length) {
  // The parser's limit on a message keeps what is written within the bus's buffer.
  if (length < HEADER_BYTES || length % 2 == 0 || message[2] > MOST_READ) return false;
  i2c::begin();
  waiting = message;
  toWrite = (length - HEADER_BYTES) / 2;
  return true;
}

bool isWaiting() { return waiting != nullptr; }

bool setSafeWrite(const uint8_t* message, uint8_t length) {
  const uint8_t count = length / 2 - 1;
  if (length % 2 != 0 || count > MOST_SAFE_BYTES || message[0] >= board::PLAIN_I2C_CHIPS) return false;
  SafeWrite& write = safeWrites[message[0]];
  write.address = message[1];
  write.count = count;
  unpack(write.bytes, message + 2, count);
  return true;
}

bool holdsBus() { return answer != NONE; }

bool useBus() {
  if (safeWritesLeft > 0) {
    const SafeWrite& write = safeWrites[--safeWritesLeft];
    memcpy(i2c::buffer, write.bytes, MOST_SAFE_BYTES);
    if (write.count > 0) i2c::start(write.address, write.count, 0, ignore);
  } else if (waiting) {
    tag = waiting[0];
    toRead = waiting[2];
    unpack(i2c::buffer, waiting + HEADER_BYTES, toWrite);
    i2c::start(waiting[1], toWrite, toRead, done);
    waiting = nullptr;
  } else {
    return false;
  }
  work::wake();
  return true;
}

void report() {
  if (answer == NONE || !line::hasRoom(6 + 2 * MOST_READ)) return;
  replies::beginOwn(protocol::I2C_TRANSFER);
  line::write(tag);
  line::write(answer == ANSWERED);
  for (uint8_t at = 0; answer == ANSWERED && at < toRead; at++) line::writePair(i2c::buffer[at]);
  line::write(protocol::END_SYSEX);
  answer = NONE;
  work::wake();
}

void makeSafe() { safeWritesLeft = board::PLAIN_I2C_CHIPS; }

void reset() {
  memset(safeWrites, 0, sizeof safeWrites);
  answer = NONE;
}

}  // namespace plain_i2c
