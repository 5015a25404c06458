import { MODELS, PinAllocator } from "cockpit/lib/pins";
import { Checks, createDecoder, encode, PROTECTS_SINCE } from "../../plugins/boards/firmata/codec.ts";
import { openFive } from "../../plugins/boards/firmata/five.ts";
import { Outbox, WINDOWS } from "../../plugins/boards/firmata/outbox.ts";
import { BoardIo } from "../../plugins/boards/firmata/wiring/board_io.ts";
import { startPart } from "../../plugins/boards/firmata/wiring/drivers.ts";
import { Breadboard } from "../../plugins/ports/emulator/breadboard.ts";
import { specOf } from "../../plugins/ports/emulator/virtual_port.ts";
import { Problems } from "../../runtime/config/problems.ts";
import { ClaimRegister } from "../../runtime/run/claims.ts";
import { MS, TestChip } from "./chip.ts";
import { onCleanup } from "./cleanup.ts";
import { makeDevice } from "./device.ts";

/**
 * Devices, the host's wiring and flow control, the real image and the emulator's models, all on the
 * emulated clock. `devices` maps each id to a kind and its options. With `asStock` the host takes the board for StandardFirmata.
 */
export async function rigged(kind, devices, { unfitted = [], hex, asStock = false } = {}) {
  const chip = new TestChip(kind, { hex });
  const log = [];
  const logger = { info() {}, warn: (line) => log.push(line), error: (line) => log.push(line) };
  const made = Object.entries(devices).map(([id, [declare, options]]) => [id, makeDevice(declare, options, id)]);
  const problems = new Problems();
  const register = new ClaimRegister("main", problems, (_, line) => log.push(line));
  const attached = made.flatMap(([id, { parts }]) =>
    parts.map((part) => ({ device: id, part, claims: register.claimsOf({ id, settings: { place: () => id } }) })),
  );
  const placed = new PinAllocator(MODELS[kind]).place(attached);
  problems.throwIfAny();

  const breadboard = new Breadboard(chip);
  const present = attached.filter(({ device }) => !unfitted.includes(device));
  const fitted = breadboard.connect(present.map(({ part }) => specOf(part)));
  const listeners = [];
  const [{ bytes: report, minor }] = chip.ask(encode.firmware());
  const checks = new Checks();
  checks.begin();
  chip.ask(encode.check());
  const decode = createDecoder(checks);
  const traffic = { toBoard: 0 };
  chip.onByte = (byte) => {
    for (const message of decode(Uint8Array.of(byte))) {
      chip.heard.push({ ...message, at: chip.cycles });
      for (const listener of listeners) listener(message);
    }
  };
  const write = (bytes) => {
    traffic.toBoard += bytes.length;
    chip.line.receive(bytes);
  };
  const ended = new AbortController();
  const outbox = new Outbox(write, { mark: encode.heartbeat(), checks, soon: (flush) => flush() });
  outbox.window = WINDOWS[kind] ?? WINDOWS.panel;
  const opening = openFive(
    { stream: { listen: (listener) => listeners.push(listener), ended: ended.signal }, report },
    outbox,
  );
  chip.wait(60);
  const five = await opening;
  let boardIo;
  onCleanup(() => {
    boardIo.end();
    ended.abort();
  });
  listeners.push((message) => {
    if (message.type === "heartbeat") outbox.answered();
    if (message.type === "damage") log.push("damage");
    if (message.type === "refused") log.push(`refused ${message.message} ${message.argument}`);
    for (const report of message.reports ?? []) boardIo.receive(report);
  });

  let nextBeat = 0;
  /** Lets time pass, with the host's heartbeat going. */
  function wait(milliseconds) {
    for (const end = chip.cycles + Math.round(milliseconds * MS); chip.cycles < end; ) {
      if (chip.cycles >= nextBeat) {
        outbox.beat();
        nextBeat = chip.cycles + 500 * MS;
      }
      chip.run(Math.min(end, nextBeat) - chip.cycles);
    }
  }
  /** Resets the board and sends the wiring, as the host does each time that it connects. */
  function wire() {
    let done = false;
    boardIo?.end();
    boardIo = new BoardIo({
      five,
      hasPanelFirmware: !asStock,
      protects: !asStock && minor >= PROTECTS_SINCE,
      outbox,
      log: logger,
    });
    outbox.queue(() => five.io.reset());
    for (const entry of placed) startPart(boardIo, entry);
    boardIo.finishWiring();
    outbox.whenDone(() => {
      done = true;
    });
    for (let waited = 0; !done && waited < 2000; waited++) wait(1);
  }
  wire();
  wait(30);
  chip.heard = [];

  const partsOf = (id) => fitted.filter((_, index) => present[index].device === id);
  const handles = Object.fromEntries(
    made.map(([id, device]) => [
      id,
      { ...device, read: () => partsOf(id)[0].read(), move: (to) => partsOf(id)[0].move(to) },
    ]),
  );
  return { ...handles, chip, breadboard, end: () => boardIo.end(), wait, wire, log, traffic };
}
