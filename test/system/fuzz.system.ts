// The firmware's parsers, compiled for this computer with the address and undefined-behaviour sanitizers.
// An int has 32 bits here, so an overflow that needs the AVR's 16 is not seen.
import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { $ } from "bun";
import { pack, readState, TYPE, unpacker } from "../../plugins/boards/display/codec.ts";
import { CHECK_BYTES, createDecoder, encode } from "../../plugins/boards/firmata/codec.ts";
import { folderWith } from "../support/cleanup.ts";
import { LONG, ROOT } from "../support/data.ts";
import { dice, displayRound, own, panelRound, piece, yokeRound } from "./fuzz/scripts.ts";

const HARNESSES = join(import.meta.dir, "fuzz");
const FIRMWARE = join(ROOT, "firmware");
const VARIANTS = "/usr/share/arduino/hardware/arduino/avr/variants";
const SANITIZED = ["-fsanitize=address,undefined,bounds-strict", "-fno-sanitize-recover=all", "-g1", "-w"];
const SEEDS = Array.from({ length: LONG ? 20 : 1 }, (_, index) => index + 1);

const sourcesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".cpp") && !name.startsWith("hal_"))
    .map((name) => join(folder, name));

/** Gives a function that plays pieces to the program, and gives what it sent. */
async function build(sources, flags) {
  const folder = folderWith();
  const halves = [0, 1].map((half) => sources.filter((_, index) => index % 2 === half));
  await Promise.all(halves.map((half) => $`gcc -c ${SANITIZED} ${flags} ${half}`.cwd(folder)));
  await $`g++ ${SANITIZED} ${readdirSync(folder)} -o program`.cwd(folder);
  return async (pieces) => {
    const [stdin, stdout] = ["input", "output"].map((name) => Bun.file(join(folder, name)));
    await Promise.all([Bun.write(stdin, Buffer.concat(pieces)), Bun.write(stdout, "")]);
    // Nothing is allocated, and the leak check needs a right that containers may lack. The timeout ends a hang.
    const options = { env: { ASAN_OPTIONS: "detect_leaks=0" }, timeout: 200_000 };
    const child = Bun.spawn([join(folder, "program")], { ...options, stdin, stdout, stderr: "pipe" });
    expect([await child.stderr.text(), await child.exited]).toEqual(["", 0]);
    return Bun.file(join(folder, "output")).bytes();
  };
}

const BOARDS = [
  { name: "Uno", chip: "ATmega328P", variant: "standard", pinCount: 20, firstAnalog: 14, generators: [[9, 10, 11]] },
  {
    ...{ name: "Mega", chip: "ATmega2560", variant: "mega", pinCount: 70, firstAnalog: 54 },
    generators: [2, 6, 9, 44].map((first) => (first === 2 ? [2, 3, 5] : [first, first + 1, first + 2])),
  },
];

test.each(BOARDS)(
  "the panel firmware on a $name sends only whole messages, and answers after any input",
  async (board) => {
    const panel = join(FIRMWARE, "panel");
    const play = await build(
      [join(HARNESSES, "panel.cpp"), join(HARNESSES, "pin_tables.c"), ...sourcesIn(panel)],
      [
        ...[`-D__AVR_${board.chip}__`, "-DF_CPU=16000000L", "-idirafter", "/usr/lib/avr/include"],
        ...[join(HARNESSES, "stubs"), join(VARIANTS, board.variant)].map((folder) => `-I${folder}`),
        ...["-iquote", panel],
      ],
    );
    for (const seed of SEEDS) {
      const random = dice(seed);
      const names = Array.from({ length: 400 }, (_, round) => `round-${round}`);
      // The pause is long enough for every reply that is owed.
      const named = (name) => piece([...encode.firmware(), ...own(0x01, ...Buffer.from(name))], 600);
      const sent = await play(names.flatMap((name) => [...panelRound(random, board), named(name)]));
      const messages = createDecoder()(sent);
      // Nothing lies between them but a check. The last may be cut short by the end of the run.
      const [all, gaps] = [Buffer.from(sent), new Set()];
      let at = 0;
      for (const { bytes } of messages) {
        const start = all.indexOf(bytes, at);
        gaps.add(start - at);
        at = start + bytes.length;
      }
      expect([[...gaps].sort(), sent.length - at < 35]).toEqual([[0, CHECK_BYTES], true]);
      const heard = new Set(messages.map(({ name }) => name));
      expect(names.filter((name) => !heard.has(name))).toEqual([]);
      // Encoders, analog inputs, banks, the motion sensor and faults: the parts were reached.
      const kinds = new Set(messages.flatMap(({ bytes }) => (bytes[1] === 0x0c ? [bytes[2]] : [])));
      expect([...kinds]).toEqual(expect.arrayContaining([0x20, 0x21, 0x35, 0x60, 0x7e, 0x7f]));
      // Only a TM1637 that has been set up and clocked can be found silent.
      expect(messages.some(({ reports }) => reports?.[3]?.kind === 0x7e && reports[3].value > 0)).toBe(true);
    }
  },
);

test("the display firmware keeps to its buffers and its pins, and answers after any input", async () => {
  const display = join(FIRMWARE, "display");
  const play = await build([join(HARNESSES, "display.cpp"), ...sourcesIn(display)], ["-iquote", display]);
  for (const seed of SEEDS) {
    const random = dice(seed);
    const tags = Array.from({ length: 1000 }, (_, round) => 101 + (round % 100));
    const asked = (tag) => piece(pack([TYPE.ask, tag]), 300);
    const sent = await play(tags.flatMap((tag) => [...displayRound(random), asked(tag)]));
    let answered = 0;
    unpacker((packet) => {
      if (readState(packet).tag === tags[answered]) answered++;
    })(sent);
    expect(answered).toBe(tags.length);
  }
});

test("the yoke's USB layer takes any requests in any order, and then answers rightly", async () => {
  const sources = ["pic32/usb.c", "pic32/descriptors.c", "core/report.c"].map((name) => join(FIRMWARE, "yoke", name));
  const play = await build(
    [join(HARNESSES, "yoke.c"), join(import.meta.dir, "yoke/usb_model.c"), ...sources],
    ["-DREGISTER_MODEL", ...["core", "pic32"].flatMap((name) => ["-iquote", join(FIRMWARE, "yoke", name)])],
  );
  for (const seed of SEEDS) {
    const random = dice(seed);
    await play(Array.from({ length: 50_000 }, () => yokeRound(random)).flat());
  }
});
