// A chip that the firmware knows nothing of: the host spells out each transfer.
import { messageOf } from "cockpit";
import { checkI2cBytes, type I2cChip } from "cockpit/lib/parts";
import { pairs, SYSEX, sysex } from "../codec.ts";
import type { PartIo } from "./board_io.ts";

const [TRANSFER, SAFE_WRITE] = [SYSEX.i2cTransfer, 0x71];
/** Each chip has this many tags, by which answers are told apart: one for its writes, and one for each read. */
const TAGS = 16;
/** How often a chip is asked whether it is there. */
const PROBE_MS = 1000;

export function i2cChip(part: I2cChip, io: PartIo): void {
  const { address, setUp, safe, reads, received } = part;
  const { log } = io.connection;
  const index = io.setUp(SAFE_WRITE, (index) => sysex(SAFE_WRITE, index, address, ...pairs(safe)));
  const writeTag = TAGS * index;
  const transfer = (bytes: readonly number[], tag = writeTag, count = 0): void =>
    io.write(sysex(TRANSFER, tag, address, count, ...pairs(bytes)));
  /** Each write as it was last sent, by its place. */
  let sent: string[] = [];
  let silent = false;
  let answers: (readonly number[] | undefined)[] = [];

  /** Sends the first write that differs, and comes back for the next. */
  function sendChanges(): void {
    const wanted = part.writes.peek() ?? [safe];
    const place = wanted.findIndex((bytes, place) => bytes.length > 0 && String(bytes) !== sent[place]);
    const bytes = wanted[place];
    if (bytes === undefined) return;
    sent[place] = String(bytes);
    try {
      checkI2cBytes(bytes);
      transfer(bytes);
    } catch (error) {
      log.error(`"${io.placed.device}": ${messageOf(error)}`);
    }
    io.queue(sendChanges, sendChanges);
  }
  function sendAll(): void {
    sent = [];
    io.queue(sendChanges, sendChanges);
  }
  function start(): void {
    for (const bytes of setUp) io.queue(() => transfer(bytes));
    // After the set-up, even if an earlier change is still waiting.
    io.queue(sendAll);
  }
  function noteAnswer(answered: boolean): void {
    if (answered !== silent) return;
    silent = !answered;
    if (answered) {
      log.info(`"${io.placed.device}" works again`);
      start();
      return;
    }
    log.error(
      `"${io.placed.device}" does not answer at I2C address 0x${address.toString(16)}. Check its power, SDA and SCL`,
    );
    answers = [];
    received.value = undefined;
  }
  function every(milliseconds: number, job: () => void): void {
    const timer = setInterval(() => io.queue(job, job), milliseconds);
    io.onEnd(() => clearInterval(timer));
  }

  start();
  // The safe write may have undone any of the others.
  io.watch(() => part.writes.value === undefined, sendAll);
  io.watch(
    () => part.writes.value,
    () => io.queue(sendChanges, sendChanges),
  );
  io.listen(TRANSFER, writeTag, (answered) => noteAnswer(answered === 1));
  every(PROBE_MS, () => transfer([]));
  for (const [place, { write, count }] of reads.entries()) {
    every(part.readEvery, () => silent || transfer(write, writeTag + 1 + place, count));
    io.listen(TRANSFER, writeTag + 1 + place, (answered, bytes = []) => {
      noteAnswer(answered === 1);
      if (silent || String(bytes) === String(answers[place])) return;
      answers[place] = bytes;
      const known = answers.filter((answer) => answer !== undefined);
      if (known.length === reads.length) received.value = known;
    });
  }
  io.onEnd(() => {
    received.value = undefined;
  });
}
