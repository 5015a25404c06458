#include "banks.h"

#include "bits.h"
#include "board.h"
#include "line.h"
#include "replies.h"
#include "table.h"

// The first sample may be of a glitch. So a bank is reported only after the debouncer has had time to correct that,
// and has settled, unless noise keeps it from settling.
constexpr uint8_t LEAST_SETTLE_BEATS = 16, MOST_SETTLE_BEATS = 60;
constexpr uint8_t UNSAMPLED = MOST_SETTLE_BEATS + 1;
constexpr uint8_t REPORT_BYTES = 7;
// Longer than the debouncer holds a contact.
constexpr uint8_t LIVELY_BEATS = 8;

struct Bank {
  // RAM is short, so the levels of the pins that are not contacts are those of the outputs.
  Debouncer debouncer;
  uint8_t contacts;
  uint8_t safe;
  // Counts down from the first sample.
  uint8_t settleBeats BITS(6);
  bool owed BITS(1);
  // True if a sample that is the same as the last can be passed over.
  bool calm BITS(1);

  void write(uint8_t levels) { copyBits(debouncer.levels, levels, ~contacts); }
  // Of the pins that are not contacts, those whose last sample did not bear out the one before.
  uint8_t& unconfirmed() { return debouncer.spareBits(); }
  uint8_t unsettled() const { return debouncer.unsettled() & contacts; }
};

static Table<Bank, board::BANKS, QUICK> table;
static_assert(sizeof(Bank) >= banks::LEAST_BYTES, "a borrower counts on this");
constexpr bool LENDS = !board::LARGE && board::MATRICES + board::TM1637S > 0;
// How many banks, from the last, cannot be set up.
static uint8_t lent;
static uint8_t version;
static uint8_t samples;
static bool anyOwed;
// Counts down from the last movement, so that a still panel costs nothing at a beat.
static uint8_t lively;

static void owe(Bank& bank) {
  if (bank.settleBeats == 0 && bank.contacts != 0) anyOwed = bank.owed = true;
}

static void settle(Bank& bank) {
  const uint8_t waited = MOST_SETTLE_BEATS - --bank.settleBeats;
  if (waited >= LEAST_SETTLE_BEATS && !bank.unsettled()) bank.settleBeats = 0;
  lively = LIVELY_BEATS;
  owe(bank);
}

__attribute__((noinline)) static bool takeSample(Bank& bank, uint8_t read, Interval interval, uint8_t pins) {
  if (bank.settleBeats == UNSAMPLED) {
    bank.debouncer.adopt(read, bank.contacts);
    bank.settleBeats = MOST_SETTLE_BEATS;
  }
  samples++;
  lively = LIVELY_BEATS;
  const uint8_t othersMoved = (read ^ bank.debouncer.raw) & pins & ~bank.contacts;
  bank.debouncer.raw ^= othersMoved;
  copyBits(bank.unconfirmed(), bank.settleBeats == 0 ? othersMoved : 0xFF, ~bank.contacts);
  if (bank.debouncer.sample(read, pins & bank.contacts, interval)) owe(bank);
  bank.calm = (bank.unsettled() | othersMoved) == 0 && bank.settleBeats == 0;
  return !bank.calm;
}

namespace banks {

bool setUp(uint8_t index, uint8_t contacts, uint8_t safe) {
  if (LENDS && index >= board::BANKS - lent) return false;
  const bool again = index < table.size();
  Bank* bank = again ? table.find(index) : table.prepare(index);
  if (!bank) return false;
  const uint8_t changed = again ? bank->contacts ^ contacts : 0xFF;
  bank->debouncer.adopt(contacts | safe, changed);
  bank->debouncer.setDebounce(changed, Debounce::MS_1_5);
  bank->contacts = contacts;
  bank->safe = safe;
  forget(index);
  return again || table.add();
}

bool exist(uint8_t first, uint8_t count) { return count > 0 && first + count <= table.size(); }

bool write(uint8_t index, uint8_t levels) {
  Bank* bank = table.find(index);
  if (!bank) return false;
  bank->write(levels);
  version++;
  return true;
}

bool limitTo(uint8_t count) {
  if (table.size() > count) return false;
  if (lent < board::BANKS - count) lent = board::BANKS - count;
  return true;
}

void* memoryOf(uint8_t index) { return &table[index]; }

bool have(uint16_t contact) {
  return contact >= protocol::FIRST_IN_BANKS && contact < protocol::FIRST_IN_BANKS + 8U * table.size();
}

bool setDebounce(uint16_t contact, Debounce debounce) {
  if (have(contact)) table[bankOf(contact)].debouncer.setDebounce(1 << (contact % 8), debounce);
  return have(contact);
}

bool sample(uint8_t index, uint8_t read, Interval interval, uint8_t pins) {
  Bank& bank = table[index];
  return (!bank.calm || ((read ^ bank.debouncer.raw) & pins)) && takeSample(bank, read, interval, pins);
}

bool isCalm(uint8_t index) { return table[index].calm; }

bool isConfirmed(const volatile uint8_t* raw, uint8_t mask) {
  // This spares the division that finding the bank's index takes.
  return !(raw[&table[0].unconfirmed() - &table[0].debouncer.raw] & mask);
}

uint8_t unsettledContacts(uint8_t index) { return isCalm(index) ? 0 : table[index].unsettled(); }

bool isKnown(uint8_t index) { return table[index].settleBeats == 0; }

bool hasSample(uint8_t index) { return table[index].settleBeats != UNSAMPLED; }

void putOffFirstReport(uint8_t index) {
  if (hasSample(index) && !isKnown(index)) table[index].settleBeats = MOST_SETTLE_BEATS;
}

void forget(uint8_t index) {
  table[index].settleBeats = UNSAMPLED;
  table[index].owed = table[index].calm = false;
}

uint8_t output(uint8_t index) { return table[index].debouncer.levels & ~table[index].contacts; }

volatile uint8_t* raw(uint8_t index) { return &table[index].debouncer.raw; }

volatile uint8_t* levels(uint8_t index) { return &table[index].debouncer.levels; }

uint8_t indexOf(const volatile uint8_t* byte) { return static_cast<uint16_t>(byte - levels(0)) / sizeof(Bank); }

uint8_t inputVersion() { return samples; }

uint8_t outputVersion() { return version; }

void report() {
  if (!anyOwed) return;
  uint8_t index = 0;
  for (Bank& bank : table) {
    if (bank.owed) {
      if (!line::hasRoom(REPORT_BYTES)) return;
      bank.owed = false;
      replies::report(protocol::BANK, index, bank.debouncer.levels & bank.contacts);
    }
    index++;
  }
  anyOwed = false;
}

void reportAll() {
  for (Bank& bank : table) owe(bank);
}

void beat() {
  if (lively == 0) return;
  lively--;
  for (Bank& bank : table) {
    if (bank.debouncer.beat()) bank.calm = false;
    if (bank.settleBeats > 0 && bank.settleBeats != UNSAMPLED) settle(bank);
  }
}

void makeSafe() {
  for (Bank& bank : table) bank.write(bank.safe);
  version++;
}

void reset() {
  table.clear();
  if (LENDS) lent = 0;
}

}  // namespace banks
