import { expect, test } from "bun:test";
import { Checks, createDecoder, encode } from "../../plugins/boards/firmata/codec.ts";
import { TestChip } from "../support/chip.ts";

const [OUTPUT, PULL_UP] = [1, 11];
const setPin = (pin, level) => Uint8Array.of(0xf5, pin, level);

/** A board on the checked line, with a lamp on 13 and a switch on 2. */
function checked(kind) {
  const [chip, checks] = [new TestChip(kind), new Checks()];
  const decode = createDecoder(checks);
  let bytes = [];
  chip.onByte = (byte) => bytes.push(byte);
  const said = (...messages) => {
    bytes = [];
    chip.send(...messages);
    chip.wait(12);
    return Uint8Array.from(bytes);
  };
  const heard = (...messages) => decode(said(...messages)).map(({ type }) => type);
  const begin = () => {
    checks.begin();
    return heard(encode.check());
  };
  begin();
  heard(
    ...[
      [0xf4, 13, OUTPUT],
      [0xf4, 2, PULL_UP],
      [0xd0, 1],
    ].map((message) => checks.seal(Uint8Array.from(message))),
  );
  return { chip, checks, decode, said, heard, begin };
}

const flips = (bytes) =>
  [...bytes].flatMap((_, at) => [0, 1, 2, 3, 4, 5, 6, 7].map((bit) => bytes.with(at, bytes[at] ^ (1 << bit))));

test("the CRC is CRC-16/MCRF4XX, by its published check value", () => {
  const checks = new Checks();
  checks.begin();
  const [low, middle, high] = checks.seal(Buffer.from("123456789")).subarray(9);
  expect(low | (middle << 7) | (high << 14)).toBe(0x6f91);
});

test.each(["uno", "mega", "leonardo"])(
  "on a %s no message with a wrong bit or with no check is obeyed, and the host is told",
  (kind) => {
    const { chip, checks, heard, begin } = checked(kind);
    for (let damaged = 0; damaged < 6 * 8 + 2; damaged++) {
      begin();
      const sealed = checks.seal(setPin(13, 1));
      const bytes = [...flips(sealed), setPin(13, 1), Uint8Array.of(0xff)][damaged];
      expect(heard(bytes, checks.seal(encode.heartbeat()))).toContain("damage");
      expect(chip.drive(13)).toBe(false);
    }
    expect(begin()).toContain("digital");
    expect(heard(checks.seal(setPin(13, 1)))).toEqual([]);
    expect(chip.drive(13)).toBe(true);
  },
);

test("the host takes no report with a wrong bit, and notices one that is missing", () => {
  const { chip, checks, decode, said } = checked("uno");
  chip.ground(2, true);
  const report = said();
  const types = flips(report).flatMap((bytes) =>
    createDecoder(Object.assign(new Checks(), { on: true }))(bytes.with(5, bytes[5] & 0x83)).map(({ type }) => type),
  );
  // The count's own five bits were put right above, and so those alone pass.
  expect([report.length, types.filter((type) => type === "digital").length]).toEqual([6, 5]);
  expect(decode(said(checks.seal(encode.heartbeat()))).map(({ type }) => type)).toEqual(["damage"]);
});

test("a plain Firmata host can take over from one that had checks", () => {
  const { chip, said } = checked("uno");
  expect(createDecoder()(said([0xf9], [0xf0, 0x79, 0xf7])).map(({ type }) => type)).toEqual(
    expect.arrayContaining(["version", "firmware"]),
  );
  said(setPin(13, 1));
  expect(chip.drive(13)).toBe(true);
});
