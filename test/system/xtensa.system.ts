// Debian's Xtensa compiler is the ESP8266's, whose instructions the ESP32 has too. QEMU has no ESP32, so this runs on
// another Xtensa core, with none of the hal_ files.
import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { $ } from "bun";
import { startUp } from "../../plugins/boards/display/chips.ts";
import { pack, readState, TYPE, unpacker } from "../../plugins/boards/display/codec.ts";
import { Compressor } from "../../plugins/boards/display/compressor.ts";
import { MODELS, ROLES } from "../../plugins/boards/display/models.ts";
import { MS } from "../support/chip.ts";
import { folderWith } from "../support/cleanup.ts";
import { ROOT } from "../support/data.ts";
import { differing, sampleScreen } from "../support/display.ts";
import { Tft } from "../support/tft.ts";

const DISPLAY = join(ROOT, "firmware/display");
const PINS = MODELS.display.usual;
const SOURCES = [
  ...readdirSync(DISPLAY).flatMap((name) => (/^(?!hal_).*\.cpp$/.test(name) ? join(DISPLAY, name) : [])),
  join(import.meta.dir, "xtensa/board.cpp"),
];
const FLAGS = ["-std=gnu++11", "-Os", "-Wall", "-Wextra", "-Werror", "-fno-exceptions", "-iquote", DISPLAY];
const BARE = [
  ...["-ffreestanding", "-nostdlib", "-mtext-section-literals", join(import.meta.dir, "xtensa/bare.cpp")],
  // Where the core has its RAM.
  "-Wl,-Ttext=0x60001000,--no-warn-rwx-segments",
];
const QEMU = ["-M", "sim", "-cpu", "de212", "-semihosting", "-display", "none", "-monitor", "none", "-nic", "none"];
const [REPLY, SPI_BYTE, PIN_LOW, PIN_HIGH, , MILLISECOND] = [0, 1, 2, 3, 4, 5];

/** Plays a board's events to a TFT. `lastPicture` is what that showed after a second, when the script was over. */
function replay(events, kind) {
  const watchers = new Map();
  const chip = { cycles: 0, spi: [], watch: (pin, listener) => watchers.set(pin, listener) };
  const tft = new Tft(chip, kind, PINS);
  const states = [];
  const take = unpacker((packet) => states.push(readState(packet)));
  let lastPicture;
  for (let at = 0; at < events.length; at += 2) {
    const [event, value] = [events[at], events[at + 1]];
    if (event === REPLY) take([value]);
    if (event === SPI_BYTE) chip.spi[0](value);
    if (event === PIN_LOW || event === PIN_HIGH) watchers.get(value)?.(event === PIN_HIGH);
    if (event === MILLISECOND) chip.cycles += MS;
    if (event === MILLISECOND && chip.cycles === 1000 * MS) lastPicture = tft.pixels(1);
  }
  return { states, lastPicture, sign: tft.pixels(1) };
}

test.each(["st7796s", "ili9488"])(
  "built for Xtensa, the display firmware drives an %s just as the native build does",
  async (chip) => {
    const screen = sampleScreen({ chip });
    const compressor = new Compressor(screen.part.width, screen.part.height);
    const radio = compressor.compress(screen.frame());
    screen.handle.open("FLIGHT");
    const pins = ROLES.map((role) => PINS[role]);
    const messages = [...startUp(screen.part, pins), ...radio, ...compressor.compress(screen.frame())];
    const packets = messages.map(([type, ...data], number) => pack([type, number, ...data]));
    const damaged = packets[30].map((byte, at) => (at === 5 ? byte ^ 1 : byte));
    const script = [pack([TYPE.greet, 7]), ...packets.toSpliced(30, 0, damaged, new Uint8Array(600).fill(0xfe))];
    const folder = folderWith({ "script.bin": Buffer.concat(script) });

    await $`g++ ${FLAGS} ${SOURCES} -o native`.cwd(folder);
    await $`xtensa-lx106-elf-g++ ${FLAGS} ${BARE} ${SOURCES} -lgcc -o xtensa.elf`.cwd(folder);
    await $`./native > native.out`.cwd(folder);
    await $`timeout 120 qemu-system-xtensa ${QEMU} -device loader,file=xtensa.elf,cpu-num=0 > xtensa.out`.cwd(folder);
    const [native, xtensa] = await Promise.all(
      ["native.out", "xtensa.out"].map((name) => Bun.file(join(folder, name)).bytes()),
    );
    expect([xtensa.length, differing(xtensa, native)]).toEqual([native.length, 0]);

    const { states, lastPicture, sign } = replay(xtensa, chip);
    expect(differing(lastPicture, screen.frame())).toBe(0);
    expect(new Set(sign)).toEqual(new Set([0, 0xf800, 0xffff]));
    expect(states.filter(({ missed }) => missed).length).toBe(2);
    const expected = messages.length & 0xff;
    expect(states.at(-1)).toMatchObject({ greeted: false, refused: false, expected, presses: 1, x: 1234, y: 3210 });
  },
);
