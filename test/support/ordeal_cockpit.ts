// The fault suite's hardware, and the rig that describes it: three emulated Unos, two MobiFlight boards and two USB devices.
import { join } from "node:path";
import { Breadboard } from "../../plugins/ports/emulator/breadboard.ts";
import { folderWith } from "./cleanup.ts";
import { LiveBoard } from "./live_board.ts";
import { MobiFlightBoard } from "./mobiflight.ts";
import { halfOpenable } from "./proxy.ts";
import { UsbDevice } from "./usb_device.ts";

const [LAMP, BUTTON, LEVER, STARTER, STEADY] = [13, 2, 3, 4, 7];
/** The pins of the matrix and of the displays, which are all on the right board. */
const PARTS = { rows: [7, 8], columns: [12, 14], tm1637: [15, 16], max7219: [17, 18, 19] };
/** On the left board. The editor moves a lamp from one to the other. */
export const SPARE_PINS = [7, 8];
export const UNOS = ["left", "right", "far"];
const MOBIFLIGHTS = ["plugged", "bridged"];
const MOBIFLIGHT_DEVICES = "1.2.Push:1.3.Start:1.4.Beacon:3.13.Lamp:3.12.Steady:3.11.Tick:";
/** Bits of the Logitech Multi Panel's report, and of the button box's. */
const [MULTI, BOX] = [
  { push: 7, start: 8 },
  { push: 0, start: 1 },
];
export const PRESSES = [...UNOS, ...MOBIFLIGHTS, "key", "multi", "box"];
export const COMMANDS = [...PRESSES, "crank", "up", "down", "ghost"];

/**
 * `@steady` never changes, so its lamps are lit only if a link that comes back is given all that it had. `@tick` changes
 * once after each fault, so a board that keeps its last outputs on a dead link cannot be right by chance.
 */
const rigFor = ({ table, read, control, command }, { ports, bridges, spare }) => `# A comment that must last.
${table}
serial.search = ["${ports}/tty*"]
[boards]
left.kind = "uno"
right.kind = "uno"
far = { kind = "uno", port = "tcp://127.0.0.1:${bridges.far.port}" }
plugged.kind = "mobiflight"
bridged = { kind = "mobiflight", port = "tcp://127.0.0.1:${bridges.bridged.port}" }
multi.kind = "logitech-multi"
box = { kind = "hid", name = "box", layout = { button1 = { bit = 0 }, button2 = { bit = 1 } } }
[values]
${[...UNOS, "rpm", "tick"].map((name) => `${name} = "${read(name)}"`).join("\n")}
steady = "{lights/nav} and ${read("steadyLeft")} == 1 and ${read("steadyRight")} == 1"
[devices]
gauge = { kind = "tachometer", board = "left", slew = 0, shows = "@rpm" }
spare = { kind = "lamp", board = "left", pin = ${spare}, shows = "@steady" }
farSteady = { kind = "lamp", board = "far", pin = ${STEADY}, shows = "@steady" }
lever = { kind = "toggle", board = "right", pin = ${LEVER}, sets = "${control}" }
rightStarter = { kind = "button", board = "right", pin = ${STARTER}, hold = "${command("crank")}" }
knob = { kind = "encoder", board = "right", pins = [5, 6], up = "${command("up")}", down = "${command("down")}" }
keys = { kind = "matrix", board = "right", rows = [${PARTS.rows}], columns = [${PARTS.columns}] }
keyButton = { kind = "button", board = "right", pin = "keys.R2C1", press = "${command("key")}" }
ghost = { kind = "button", board = "right", pin = "keys.R1C2", press = "${command("ghost")}" }
clock = { kind = "tm1637", board = "right", clock = ${PARTS.tm1637[0]}, data = ${PARTS.tm1637[1]}, dims = "@left" }
window = { kind = "digits", board = "right", pin = "clock.0", width = 1, shows = "@far" }
leds = { kind = "max7219", board = "right", data = ${PARTS.max7219[0]}, clock = ${PARTS.max7219[1]}, load = ${PARTS.max7219[2]}, dims = "@far" }
led = { kind = "lamp", board = "right", pin = "leds.2C", shows = "@left" }
${UNOS.map(
  (name) => `${name}Lamp = { kind = "lamp", board = "${name}", pin = ${LAMP}, shows = "@${name}" }
${name}Button = { kind = "button", board = "${name}", pin = ${BUTTON}, press = "${command(name)}" }`,
).join("\n")}
${MOBIFLIGHTS.map(
  (name) => `${name}Lamp = { kind = "lamp", board = "${name}", pin = "Lamp", shows = "@left" }
${name}Tick = { kind = "lamp", board = "${name}", pin = "Tick", shows = "@tick" }
${name}Steady = { kind = "lamp", board = "${name}", pin = "Steady", shows = "@steady" }
${name}Button = { kind = "button", board = "${name}", pin = "Push", press = "${command(name)}" }
${name}Starter = { kind = "button", board = "${name}", pin = "Start", hold = "${command("crank")}" }`,
).join("\n")}
beacon = { kind = "toggle", board = "plugged", pin = "Beacon", sets = "lights/beacon" }
multiUpper = { kind = "digits", board = "multi", pin = "upper", width = 5, shows = "@right" }
multiLower = { kind = "digits", board = "multi", pin = "lower", width = 5, shows = "@left" }
multiTick = { kind = "lamp", board = "multi", pin = "hdg-lamp", shows = "@tick" }
multiSteady = { kind = "lamp", board = "multi", pin = "ap-lamp", shows = "@steady" }
multiButton = { kind = "button", board = "multi", pin = "ap", press = "${command("multi")}" }
multiStarter = { kind = "button", board = "multi", pin = "hdg", hold = "${command("crank")}" }
boxLamp = { kind = "lamp", board = "box", pin = "output0", shows = "@far" }
boxTick = { kind = "lamp", board = "box", pin = "output2", shows = "@tick" }
boxSteady = { kind = "lamp", board = "box", pin = "output1", shows = "@steady" }
boxButton = { kind = "button", board = "box", pin = "button1", press = "${command("box")}" }
boxStarter = { kind = "button", board = "box", pin = "button2", hold = "${command("crank")}" }
`;

/** Puts models of the parts on a board's pins. */
function fitParts({ chip }) {
  const breadboard = new Breadboard(chip);
  const pins = (numbers) => numbers.map((pin) => ({ pin }));
  const [, clock, leds] = breadboard.connect([
    { type: "matrix", name: "keys", pins: pins([...PARTS.rows, ...PARTS.columns]), rows: 2, columns: 2 },
    { type: "tm1637", name: "clock", pins: pins(PARTS.tm1637), digits: 4 },
    { type: "max7219", name: "leds", pins: pins(PARTS.max7219), chips: 1 },
  ]);
  const [digit, led] = [breadboard.terminal("clock.0"), breadboard.terminal("leds.2C")];
  return {
    press: (key, down) => breadboard.terminal(`keys.${key}`).ground(down),
    show: ({ left, far }) =>
      digit.segments() === (far ? 0x30 : 0x7e) &&
      clock.read() === 3 * left &&
      led.drive() === (left === 1) &&
      leds.read() === 8 * far,
    areDark: () => digit.segments() === 0 && !led.drive(),
  };
}

export async function buildCockpit() {
  const [ports, bus] = [folderWith(), folderWith()];
  const boards = Object.fromEntries(UNOS.map((name) => [name, new LiveBoard("uno", { name, keepsBytes: false })]));
  const mobiflights = Object.fromEntries(
    MOBIFLIGHTS.map((name, at) => [name, new MobiFlightBoard(MOBIFLIGHT_DEVICES, { name, serial: `SN-000-00${at}` })]),
  );
  const { left, right, far } = boards;
  const { plugged, bridged } = mobiflights;
  for (const [name, board] of Object.entries({ left, right, plugged })) board.plug(join(ports, `tty${name}`));
  const bridgeTo = (address) => halfOpenable(() => Number(new URL(address).port));
  const bridges = { far: await bridgeTo(await far.listen()), bridged: await bridgeTo(bridged.listen()) };
  const multi = new UsbDevice({ vendorId: 0x06a3, productId: 0x0d06 }, { length: 3 }).plug(join(bus, "hidraw0"));
  const box = new UsbDevice({ vendorId: 0x1209, productId: 1, product: "Box" }, { length: 1, everyMs: 50 });
  box.plug(join(bus, "hidraw1"));
  const parts = fitParts(right);
  const contact = (board, name, closed) => board[closed ? "press" : "release"](name);
  const coilsOff = (board) => [9, 10, 11].every((pin) => !board.chip.drive(pin)) && !board.rotor.hertz;

  return {
    ...{ boards, mobiflights, bridges, bus, usb: { multi, box } },
    rig: (sim, spare) => rigFor(sim, { ports, bridges, spare }),
    isLit: (name) => Boolean(boards[name].chip.drive(LAMP)),
    isSafe: (board) => !board.chip.drive(LAMP) && coilsOff(board) && (board !== right || parts.areDark()),
    /** The names of the outputs that are not as `wanted`. */
    wrongOutputs(wanted) {
      const numerals = (digit) => [0x0f, 0x0f, 0x0f, 0x0f, digit];
      const isRight = {
        lamps: UNOS.every((name) => boards[name].chip.drive(LAMP) === (wanted[name] === 1)),
        spare: SPARE_PINS.every((pin) => Boolean(left.chip.drive(pin)) === (pin === wanted.spare)),
        steady: far.chip.drive(STEADY),
        parts: parts.show(wanted),
        gauge: Math.abs(left.rotor.hertz / (0.7 * wanted.rpm) - 1) < 0.01,
        multi: multi.written.equals(
          Buffer.of(0, ...numerals(wanted.right), ...numerals(wanted.left), 1 + 2 * wanted.tick, 0),
        ),
        box: box.written.equals(Buffer.of(0, wanted.far + 2 + 4 * wanted.tick)),
      };
      for (const [name, board] of Object.entries(mobiflights))
        isRight[name] = Object.entries({ Lamp: wanted.left, Steady: 1, Tick: wanted.tick }).every(
          ([pin, on]) => board.device(pin).value === 255 * on,
        );
      return Object.keys(isRight).filter((name) => !isRight[name]);
    },
    /** What could have harmed a board since the last call. */
    harm() {
      for (const board of [plugged, bridged]) Object.assign(board, { bytes: "", messages: [] });
      const driven = ["right", "far"].filter((name) => !coilsOff(boards[name]));
      return [...driven.map((name) => `a coil of ${name} is driven`), ...plugged.mistakes, ...bridged.mistakes];
    },
    /** One button for each of `PRESSES`. */
    pressAll(down) {
      for (const { chip } of [left, right, far]) chip.ground(BUTTON, down);
      for (const board of [plugged, bridged]) contact(board, "Push", down);
      parts.press("R2C1", down);
      multi.setBit(MULTI.push, down);
      box.setBit(BOX.push, down);
    },
    /** Each holds its button down, or lets it go. */
    starters: [
      (down) => right.chip.ground(STARTER, down),
      (down) => contact(plugged, "Start", down),
      (down) => contact(bridged, "Start", down),
      (down) => multi.setBit(MULTI.start, down),
      (down) => box.setBit(BOX.start, down),
    ],
    throwSwitches({ lever, beacon }) {
      right.chip.ground(LEVER, lever === 1);
      contact(plugged, "Beacon", beacon === 1);
    },
  };
}
