// Each protocol against its bootloader, over a real pty. The images are the first few pages of ours, to be quick.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { parseHex } from "../../plugins/lib/hex/mod.ts";
import serial from "../../plugins/ports/serial/mod.ts";
import { SIGNATURES } from "../../plugins/tools/flash/chips.ts";
import { pagesOf } from "../../plugins/tools/flash/pages.ts";
import { TARGETS } from "../../plugins/tools/flash/targets.ts";
import { upload } from "../../plugins/tools/flash/upload.ts";
import { avrdude, VERIFIED } from "../support/avrdude.ts";
import { plugBootable } from "../support/bootloader.ts";
import { CaterinaBoard } from "../support/caterina.ts";
import { panelImage } from "../support/chip.ts";
import { toHex } from "../support/hex.ts";

const { plugin } = serial[Object.getOwnPropertySymbols(serial)[0]];
const PAGES = 6;

/** Gives each request that was sent. */
async function send(target, board, hex, { onProgress = () => {}, signal = new AbortController().signal } = {}) {
  const requests = [];
  async function open(address, request) {
    const port = await plugin.open(address, { ...request, signal }, {});
    const write = port.write.bind(port);
    port.write = (bytes) => write(requests[requests.push(bytes) - 1]);
    return port;
  }
  await upload({ signal, open }, { target, address: board.pty.path, pages: pagesOf(hex, target.chip), onProgress });
  return requests;
}

/** Changes one byte of the first chunk that `wanted` picks. */
function garbleOnce(wanted) {
  let done = false;
  return (bytes) => {
    if (done || !wanted(bytes)) return bytes;
    done = true;
    return bytes.map((byte, index) => (index === bytes.length >> 1 ? byte ^ 0x10 : byte));
  };
}

describe.each([
  ["optiboot", "uno"],
  ["oldNano", "nano"],
  ["mega", "mega"],
  ["caterina", "leonardo"],
])("%s", (loader, kind) => {
  const usual = TARGETS.get(kind);
  const target = { ...usual, dialects: usual.dialects.slice(-1) };
  const { pageBytes } = target.chip;
  const image = new Uint8Array(parseHex(panelImage(kind), 0x8000).buffer).slice(0, PAGES * pageBytes);
  const hex = toHex(image);
  // A jump to itself, and then zeros, which only an erase can turn into anything else.
  const old = new Uint8Array(image.length);
  old.set([0xff, 0xcf]);

  function plug() {
    if (loader !== "caterina") return plugBootable(loader, { application: toHex(old) });
    const board = new CaterinaBoard({ application: old });
    board.enterBootloader();
    return board;
  }
  const held = (board) => board.bytes.slice(0, image.length);
  const isHalted = (board) => board.bytes[0] === 0xff && board.bytes[1] === 0xff;
  async function flashesAgain(board) {
    await board.replug();
    if (loader === "caterina" && !isHalted(board)) board.enterBootloader();
    await send(target, board, hex);
    expect(held(board)).toEqual(image);
    expect(Math.max(...board.touched)).toBeLessThanOrEqual(image.length + pageBytes);
  }

  test("avrdude verifies what we wrote, and sends the same requests when it writes", async () => {
    const [ours, progress] = [plug(), []];
    const requests = await send(target, ours, hex, { onProgress: (...step) => progress.push(step.join(" ")) });
    expect(progress.join()).toMatch(/^(writing \d+,)+writing 100,(checking \d+,)+checking 100$/);
    await ours.replug();
    ours.enterBootloader?.();
    expect(await avrdude(loader, ours, "v", hex)).toEqual({ code: 0, said: expect.stringMatching(VERIFIED) });
    await ours.unplug();

    const theirs = plug();
    expect(await avrdude(loader, theirs, "w", hex)).toEqual({ code: 0, said: expect.stringMatching(VERIFIED) });
    expect(held(theirs)).toEqual(image);
    // Version 2 numbers its messages, so only their lengths and bodies can agree.
    const bodies = requests.map((bytes) => Buffer.from(loader === "mega" ? bytes.subarray(2, -1) : bytes));
    const unlike = bodies.filter((body) => !Buffer.from(theirs.heard).includes(body));
    // That leaves the halting page. In AVR109 avrdude also sets the address just once, and lets it run on.
    const pages = unlike.filter((body) => !(loader === "caterina" && body[0] === 0x41 && body.length === 3));
    expect(pages.map((body) => body.toString("hex"))).toEqual([expect.stringMatching(/ffffffcf/)]);
  });

  test.each([1.5, 3.2, PAGES - 0.5])(
    "a cable cut after %f pages leaves it halted, and it flashes again",
    async (at) => {
      const board = plug();
      board.cutAfter = Math.round(at * (pageBytes + (loader === "mega" ? 27 : 9)) + (loader === "mega" ? 90 : 20));
      await expect(send(target, board, hex)).rejects.toThrow(/unplugged.*bootloader is unharmed.*flash it again/);
      expect(isHalted(board)).toBe(true);
      await flashesAgain(board);
    },
  );

  test("so does a cut while it is read back", async () => {
    const board = plug();
    const onProgress = (stage) => stage === "checking" && board.unplug();
    await expect(send(target, board, hex, { onProgress })).rejects.toThrow("flash it again");
    expect(isHalted(board)).toBe(true);
    await flashesAgain(board);
  });

  test("so does Ctrl-C", async () => {
    const [board, stop] = [plug(), new AbortController()];
    const stopped = send(target, board, hex, { signal: stop.signal, onProgress: () => stop.abort() });
    await expect(stopped).rejects.toThrow("Stopped. The board may hold half an image");
    expect(isHalted(board)).toBe(true);
    await flashesAgain(board);
  });

  test.each(["toBoard", "toHost"])("a bit changed on the way %s fails the flash, and nothing runs", async (way) => {
    const board = plug();
    let stage;
    board[way] = garbleOnce((bytes) => (way === "toBoard" ? stage && bytes.length > 100 : stage === "checking"));
    const onProgress = (now) => {
      stage = now;
    };
    await expect(send(target, board, hex, { onProgress })).rejects.toThrow("flash it again");
    expect(isHalted(board)).toBe(true);
    await flashesAgain(board);
  });

  test("chatter before the bootloader's first answer is passed over", async () => {
    const board = plug();
    board.toHost = (bytes) => {
      board.toHost = (later) => later;
      return Buffer.concat([Buffer.from("rpm=1200\r\n\x14\x1b\x0e\xf7?", "latin1"), bytes]);
    };
    await send(target, board, hex);
    expect(held(board)).toEqual(image);
  });
});

test("a first page that is garbled is taken back, so that wrong vectors do not run", async () => {
  const board = plugBootable("optiboot");
  const hex = toHex(new Uint8Array(parseHex(panelImage("uno"), 0x8000).buffer, 0, 512));
  let stage;
  board.toBoard = garbleOnce((bytes) => stage === "checking" && bytes.length > 100);
  const onProgress = (now) => {
    stage = now;
  };
  await expect(send(TARGETS.get("uno"), board, hex, { onProgress })).rejects.toThrow("does not hold what was written");
  expect([...board.flash.subarray(0, 2)]).toEqual([0xffff, 0xcfff]);
});

test.each([
  [[0x1e, 0x94, 0x88], /is an ATmega16U4 \(signature 1e9488\), not an ATmega32U4, so nothing was written. No image/],
  [[0x1e, 0x12, 0x34], /is of an unknown kind \(signature 1e1234\)/],
])("a chip with the signature %p is named, and left alone", async (signature, message) => {
  const board = Object.assign(new CaterinaBoard(), { signature });
  await expect(send(TARGETS.get("leonardo"), board, panelImage("leonardo"))).rejects.toThrow(message);
  expect(board.touched.size).toBe(0);
});

test("the signatures are avrdude's, and the bootloaders begin where Arduino's boards.txt says", () => {
  const parts = readFileSync("/etc/avrdude.conf", "utf8").split(/^part\b/m);
  for (const [signature, name] of Object.entries(SIGNATURES)) {
    const part = parts.find((text) => new RegExp(`desc += "${name}";`).test(text));
    expect(/signature += (.*);/.exec(part)[1].replace(/0x| /g, "").toLowerCase()).toBe(signature);
  }
  const boards = readFileSync("/usr/share/arduino/hardware/arduino/avr/boards.txt", "utf8");
  const entries = { nano: "nano.menu.cpu.atmega328old", mega: "mega.menu.cpu.atmega2560", leonardo: "leonardo" };
  for (const [kind, entry] of Object.entries(entries))
    expect(boards).toContain(`\n${entry}.upload.maximum_size=${TARGETS.get(kind).chip.bootStart}\n`);
});
