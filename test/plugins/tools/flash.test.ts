import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Chip } from "../../../plugins/ports/emulator/chip/chip.ts";
import { CHIPS } from "../../../plugins/ports/emulator/chip/chips.ts";
import { haltingPage, pagesOf } from "../../../plugins/tools/flash/pages.ts";
import { TARGETS } from "../../../plugins/tools/flash/targets.ts";
import { checkUsbId } from "../../../plugins/tools/flash/usb_ids.ts";
import { ROOT } from "../../support/data.ts";
import { toHex } from "../../support/hex.ts";

const check = (id) => () => checkUsbId("/dev/ttyACM0", id);

test.each([
  ["1b4f:9203", /3\.3 V Pro Micro \(USB id 1b4f:9203\).*8 MHz.*nothing was written/],
  ["1b4f:9204", /3\.3 V Pro Micro.*8 MHz/],
  ["1b4f:9208", /LilyPad USB.*8 MHz/],
  ["239a:000c", /Feather 32u4.*8 MHz/],
  ["239a:800d", /3 V ItsyBitsy.*8 MHz/],
  ["2341:003d", /a Due.*No image/],
  ["2341:0058", /Nano Every.*No image/],
])("flash refuses the USB id %s, with the reason", (product, reason) => {
  expect(check(product)).toThrow(reason);
});

test.each([
  "1b4f:9205",
  "1b4f:9206",
  "2341:8036",
  "2341:0036",
  "2341:0043",
  "2341:0042",
  "239a:800e",
  "1209:0001",
  undefined,
])("flash takes the USB id '%s'", (product) => {
  expect(check(product)).not.toThrow();
});

test.each([...TARGETS.keys()])("half of the image for a %s halts in its first page, and drives no pin", (kind) => {
  const { image, chip } = TARGETS.get(kind);
  const [first, ...rest] = pagesOf(readFileSync(join(ROOT, "firmware/images", image), "utf8"), chip);
  const halting = haltingPage(first);
  // The real page can be written on top with no erase.
  expect(halting.map((byte, index) => byte & first[index])).toEqual(first);

  const model = CHIPS[{ ATmega328P: "uno", ATmega2560: "mega", ATmega32U4: "leonardo" }[chip.name]];
  const board = new Chip(model, toHex(Buffer.concat([halting, ...rest.slice(0, rest.length / 2)])));
  board.run(20_000);
  expect(2 * board.cpu.pc).toBeLessThan(chip.pageBytes);
  expect(model.pins.filter((_, pin) => board.drive(pin) !== undefined)).toEqual([]);
});

test("an image that would reach the bootloader is refused, and one that ends just below it is not", () => {
  const { chip } = TARGETS.get("leonardo");
  expect(pagesOf(toHex(new Uint8Array(28672)), chip)).toHaveLength(224);
  expect(() => pagesOf(toHex(new Uint8Array(28688)), chip)).toThrow(
    /28688 bytes, and only 28672 fit.*nothing was written/,
  );
  expect(() => pagesOf(":00000001FF", chip)).toThrow("is empty");
});
