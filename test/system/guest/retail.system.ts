// Runs in the kernel that ../retail_kernel.system.ts boots. Every report is written out from other drivers' accounts of
// the panels, and none is made by our tables. The descriptors are made up, since the real ones are not to hand.
import { expect, test } from "bun:test";
import { fly, rig } from "../../support/cockpit.ts";
import { plug } from "./uhid.ts";

const SLOW = { seconds: 45 };
const bytes = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex");
const padded = (hex, length = 0) => hex.replaceAll(" ", "").padEnd(2 * length, "0");
/** Three bytes of input and a feature report, with no ids. */
const logitech = (name, product, count) =>
  plug(name, bytes(`0600ff 0901 a101 1500 26ff00 7508 0901 9503 8102 0901 95${count} b102 c0`), {
    vendor: 0x06a3,
    product,
  });
/** X and Y of 16 bits, a hat in a byte, and 40 buttons. */
const ALPHA =
  "0501 0904 a101 1500 26ff03 7510 9502 0930 0931 8102 2507 7508 9501 0939 8142 0509 1901 2928 2501 7501 9528 8102 c0";
/** X, Y, Z, Rx, Ry and Rz of 16 bits, 48 buttons, and a feature report of 4 bytes. */
const BRAVO =
  "0501 0904 a101 1500 26ff03 7510 9506 1930 2935 8102 0509 1901 2930 2501 7501 9530 8102 0600ff 0901 9520 b102 c0";
const FCU = "0600ff 0901 a101 1500 26ff00 7508 8501 0901 9528 8102 8502 0901 950d 9102 85f0 0901 953f 9102 c0";

const RIG = `sim.use = "demo"
[boards]
switch.kind = "logitech-switch"
radio.kind = "logitech-radio"
multi.kind = "logitech-multi"
alpha.kind = "honeycomb-alpha"
bravo.kind = "honeycomb-bravo"
fcu.kind = "winwing-fcu"
[variables]
khz = 0
vs = 0
degrees = 0
pushes = 0
[devices]
pump = { kind = "toggle", board = "switch", pin = "fuel-pump" }
gear = { kind = "toggle", board = "switch", pin = "gear" }
nose = { kind = "lamp", board = "switch", pin = "nose-green", shows = "@gear" }
right = { kind = "lamp", board = "switch", pin = "right-red", shows = "@pump" }
inner = { kind = "encoder", board = "radio", pins = ["lower-inner-up", "lower-inner-down"], sets = "@khz" }
standby = { kind = "digits", board = "radio", pin = "lower-right", width = 5, decimals = 2, shows = "118 + {@khz} / 20" }
knob = { kind = "encoder", board = "multi", pins = ["knob-up", "knob-down"], sets = "@vs", step = 100 }
climb = { kind = "digits", board = "multi", pin = "lower", width = 5, shows = "@vs" }
ap = { kind = "button", board = "multi", pin = "ap", press = "@pushes+=1" }
apr = { kind = "lamp", board = "multi", pin = "apr-lamp", shows = "@pushes" }
pitch = { kind = "pot", board = "alpha", pin = "pitch" }
taxi = { kind = "toggle", board = "alpha", pin = "taxi" }
lever = { kind = "pot", board = "bravo", pin = "lever3" }
seven = { kind = "toggle", board = "bravo", pin = "switch7" }
door = { kind = "lamp", board = "bravo", pin = "door", shows = "@seven" }
red = { kind = "lamp", board = "bravo", pin = "nose-red", shows = "@taxi" }
bug = { kind = "encoder", board = "fcu", pins = ["heading-up", "heading-down"], sets = "@degrees" }
heading = { kind = "digits", board = "fcu", pin = "heading", width = 3, zeros = true, shows = "@degrees" }
hpa = { kind = "toggle", board = "fcu", pin = "right-hpa" }
ap2 = { kind = "lamp", board = "fcu", pin = "ap2-lamp", shows = "@hpa" }
baro = { kind = "digits", board = "fcu", pin = "left-baro", width = 4, text = "1013" }
`;

test.skipIf(!process.env.COCKPIT_TEST_GUEST)(
  "six panels in one rig",
  async () => {
    let switches = logitech("Switch", 0x0d67, "01");
    const radio = logitech("Radio", 0x0d05, "16");
    const multi = logitech("Multi", 0x0d06, "0c");
    const alpha = plug("Alpha", bytes(ALPHA), { vendor: 0x294b, product: 0x1900 });
    const bravo = plug("Bravo", bytes(BRAVO), { vendor: 0x294b, product: 0x1901 });
    const fcu = plug("FCU", bytes(FCU), { vendor: 0x4098, product: 0xba01 });
    const cockpit = fly([], rig(RIG));
    const context = (wanted) => () =>
      `${wanted}\n${JSON.stringify([switches, radio, multi, bravo, fcu])}\n${cockpit.stderr}`;
    const shows = (panel, hex) =>
      cockpit.until(() => panel.got.feature === padded(hex), { ...SLOW, context: context(hex) });
    /** Dots stand for the count of display reports. */
    const fcuGets = (hex, length) =>
      cockpit.until(() => fcu.got.outputs.some((got) => got.match(`^${padded(hex, length)}$`)), {
        ...SLOW,
        context: context(hex),
      });
    await cockpit.until(() => cockpit.count(/board \w+: connected/) === 6, SLOW);

    switches.send(bytes("08 00 08"));
    await shows(switches, "00 21");
    // The first report of each is the move itself.
    for (const report of ["00 00 10", "00 00 00", "00 00 10", "00 00 00"]) radio.send(bytes(report));
    await shows(radio, `00 ${"0f".repeat(15)} 01 01 d8 01 00 00 00`);
    for (const report of ["82 00 00", "02 00 00", "42 00 00", "02 00 00"]) multi.send(bytes(report));
    await shows(multi, "00 0f0f0f0f0f 0f de 01 00 00 40 00");
    // Buttons 25 and 46.
    alpha.send(bytes("0000 ff03 08 00 00 00 01 00"));
    bravo.send(bytes("0000 0000 0000 0000 0000 ff03 00 00 00 00 00 20"));
    await shows(bravo, "00 00 08 00 08");
    await cockpit.reaches(({ devices }) => devices.pitch.value === 1 && devices.lever.value === 1, SLOW);

    // Buttons 15 and 77.
    fcu.send(bytes(padded("01 00 40 00 00 00 00 00 00 00 10", 41)));
    await fcuGets("02 10bb 0000 03 49 07 01", 14);
    const display = "f0 00 .. 31 10bb 0000 02 01 0000 ffff 02 0000 20 00000000000000";
    await fcuGets(`${display} 000000 a0 af 0f 06`, 64);
    await fcuGets("f0 00 .. 11 10bb 0000 03 01 0000 ffff 02", 64);
    await fcuGets("f0 00 .. 1a 0dbf 0000 02 01 0000 ffff 1d 0000 09 00000000000000 60 7d 60 7a", 64);
    await fcuGets("02 10bb 0000 03 49 01 ff", 14);
    expect(fcu.got.outputs.indexOf(padded("f0 02", 64))).toBe(0);
    expect(fcu.got.outputs.lastIndexOf(padded("f0 02", 64))).toBe(0);

    // Three panels stall, and a fourth is written to twice before any of their writes has timed out.
    const stalled = [switches, radio, multi];
    for (const panel of stalled) panel.stall(true);
    switches.send(bytes("00 00 08"));
    radio.send(bytes("00 00 10"));
    multi.send(bytes("22 00 00"));
    const counts = () => stalled.map(({ got }) => got.stalled).join();
    let overtaken = false;
    for (let round = 0; round < 4 && !overtaken; round++) {
      await cockpit.until(() => stalled.every(({ got }) => got.stalled > round), {
        ...SLOW,
        context: context("stalls"),
      });
      const [before, failures] = [counts(), cockpit.count("could not be set")];
      alpha.send(bytes("0000 ff03 08 00 00 00 02 00"));
      await shows(bravo, "00 00 00 00 08");
      alpha.send(bytes("0000 ff03 08 00 00 00 01 00"));
      await shows(bravo, "00 00 08 00 08");
      overtaken = counts() === before && cockpit.count("could not be set") === failures;
    }
    expect(overtaken, cockpit.stderr).toBe(true);
    for (const panel of stalled) panel.stall(false);
    await shows(switches, "00 01");
    await shows(radio, `00 ${"0f".repeat(15)} 01 01 d8 01 05 00 00`);
    await shows(multi, "00 0f0f0f0f0f 0f0f0f0f 00 40 00");

    // Plugged in again, its positions are unknown until it reports.
    switches.unplug();
    switches = logitech("Switch", 0x0d67, "01");
    await shows(switches, "00 00");
    switches.send(bytes("08 00 08"));
    await shows(switches, "00 21");

    fcu.got.outputs.length = 0;
    expect(await cockpit.stop()).toBe(0);
    await shows(switches, "00 00");
    await shows(radio, `00 ${"0f".repeat(20)} 00 00`);
    await shows(multi, `00 ${"0f".repeat(10)} 00 00`);
    await shows(bravo, "00 00 00 00 00");
    await fcuGets(display, 64);
    await fcuGets("02 10bb 0000 03 49 07 00", 14);
    await fcuGets("02 10bb 0000 03 49 01 00", 14);
  },
  280_000,
);

test.skipIf(!process.env.COCKPIT_TEST_GUEST)(
  "a PAP 3, and two MCDUs that are told apart by their seats",
  async () => {
    const winwing = (name, product) => plug(name, bytes(FCU), { vendor: 0x4098, product });
    const [left, right, mcp] = [winwing("Captain", 0xbb36), winwing("Copilot", 0xbb3e), winwing("PAP", 0xbf0f)];
    const cockpit = fly(
      [],
      rig(`sim.use = "demo"
[boards]
right = { kind = "winwing-mcdu", seat = "first-officer" }
left = { kind = "winwing-mcdu", seat = "captain" }
mcp.kind = "winwing-pap3"
[devices]
clear = { kind = "toggle", board = "right", pin = "clr" }
spare = { kind = "toggle", board = "mcp", pin = 50 }
fail = { kind = "lamp", board = "left", pin = "fail-lamp", shows = "@spare" }
hold = { kind = "lamp", board = "mcp", pin = "solenoid", shows = "@clear" }`),
    );
    const gets = (panel, hex) =>
      cockpit.until(() => panel.got.outputs.at(-1) === padded(hex, 14), {
        ...SLOW,
        context: () => `${hex}\n${JSON.stringify([left, right, mcp])}\n${cockpit.stderr}`,
      });
    await cockpit.until(() => cockpit.count(/board \w+: connected/) === 3, SLOW);
    await gets(mcp, "02 0fbf 0000 03 49 1e 00");
    // Buttons 74 and 50.
    right.send(bytes(padded("01 00 00 00 00 00 00 00 00 00 02", 41)));
    await gets(mcp, "02 0fbf 0000 03 49 1e 01");
    mcp.send(bytes(padded("01 00 00 00 00 00 00 02", 41)));
    await gets(left, "02 32bb 0000 03 49 08 01");
    expect(await cockpit.stop()).toBe(0);
    await gets(mcp, "02 0fbf 0000 03 49 1e 00");
  },
  120_000,
);
