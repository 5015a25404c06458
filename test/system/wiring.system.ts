import { expect, test } from "bun:test";
import { browse } from "../support/browser.ts";
import { command, fly, rig } from "../support/cockpit.ts";
import { DEVICE_PAGES, deviceExamples, readPage } from "../support/docs.ts";

const onMega = (devices) => rig(`sim.use = "demo"\nboards.main = { kind = "mega", port = "virtual" }\n${devices}`);
async function sheet(files) {
  const { stdout, stderr, code } = await command(["wiring"], files);
  expect([code, code === 0 ? "" : stderr]).toEqual([0, ""]);
  return stdout;
}
const lamps = (pins) =>
  pins
    .map((pin, index) => `devices.l${index} = { kind = "lamp", board = "main", pin = ${JSON.stringify(pin)} }`)
    .join("\n");
const range = (count, name) => Array.from({ length: count }, (_, index) => name(index));

/** Values, chips, other parts and terminals, as a text names them. */
const NAMED =
  /\b\d[\d.]* (?:k?Ω|[nµ]F|A fuse)|\b(?:ULN\d+|L298N|PCF8574|HD44780|MPU-6050|MOSFET|diode|supply|ground|28 V|5 V|jumper|LED|DIN|DOUT|CLK|CS|DIO|SDA|SCL|RESET|INTA|IN\d|OUT\d|EN[AB]|Q7S?|CP|PL|CE|DS|SHCP|STCP|MR|OE|S[03])\b/g;
const namedIn = (text) => [...new Set(text.match(NAMED))].map((name) => (name === "ground" ? "GND" : name));

/** What the reference's examples leave out, by the section that describes it. */
const VARIANTS = {
  stepper: {
    geared: 'kind = "stepper", motor = "28byj-48", pins = [2, 3, 4, 5], home = "sensor", sensor = 6',
    driven: 'kind = "stepper", motor = "step-dir", pins = [7, 8, 12]',
  },
  "74hc595": { enabled: 'kind = "74hc595", data = 22, clock = 23, latch = 24, enable = 25, chips = 2' },
  max7219: { chained: 'kind = "max7219", data = 26, clock = 27, load = 28, chips = 2' },
  matrix: { withDiodes: 'kind = "matrix", rows = [30], columns = [31, 32], diodes = true' },
  tachometer: { withEnable: 'kind = "tachometer", enable = 29' },
};

test("each kind's sheet has every part that its reference names", async () => {
  const variants = Object.values(VARIANTS)
    .flatMap(Object.entries)
    .map(([id, table]) => `devices.${id} = { board = "main", ${table} }`);
  const sheets = await Promise.all([
    sheet(rig(`sim.use = "demo"\nboards.main.port = "virtual"\n${deviceExamples()}`)),
    sheet(onMega(variants.join("\n"))),
  ]);
  // A circuit is "TITLE: DEVICES" and its wires, with any other way to build it straight after.
  const circuits = sheets.flatMap((text) => text.split(/\n\n(?![^\n]*, in place of)/));
  const circuitsOf = (id) => circuits.filter((text) => text.split("\n")[0].split(": ")[1]?.split(", ").includes(id));

  const pages = DEVICE_PAGES.slice(1).map(readPage);
  const sections = pages.flatMap((page) => page.split(/^## /m).slice(1));
  let checked = 0;
  for (const own of sections) {
    const [, kind] = /\[devices\.\w+\]\nkind = "(.*)"/.exec(own);
    const ids = [...own.matchAll(/^\[devices\.(\w+)\]/gm)].map(([, id]) => id);
    let prose = own.slice(own.indexOf("\n")).replaceAll(/```[^`]*```|!\[.*\)|^\| `[a-z].*$/gm, "");
    if (kind === "tachometer") prose += /You need an L298N.*?(?=^4\. )/ms.exec(readPage("docs/hawk.md"))[0];
    if (own.includes("#mcp23017-port-expander)")) prose += " SDA SCL 4.7 kΩ";
    if (/^(74hc|cd74|mcp|max)/.test(kind)) prose += /100 nF.*? each chip/s.exec(readPage("docs/chips.md"))[0];
    const drawn = [...ids, ...Object.keys(VARIANTS[kind] ?? {})].flatMap(circuitsOf).join("\n");
    // "Across its supply" is VCC on a sheet.
    const missing = namedIn(prose).filter(
      (name) => !drawn.includes(name) && !(name === "supply" && / VCC → \d+ [nµ]F/.test(drawn)),
    );
    expect({ kind, missing }).toEqual({ kind, missing: [] });
    checked += namedIn(prose).length;
  }
  expect(checked).toBeGreaterThan(90);
  expect(sheets[0].match(/^ +display\.7.*/gm)).toEqual([
    expect.stringMatching(/7A +SEG A and DIG0 +fireSegment +LED \(\+ first\) → its DIG pin$/),
  ]);
  expect(sheets[0]).toMatch(/keys\.R2C3 +row 2, column 3 +exec +contact → its row\n/);
  expect(sheets[1]).toMatch(/\n +6 +geared +zero sensor → GND\n/);
  expect(sheets[1]).toMatch(/\n +2 +geared +ULN2003 IN1\n/);
  expect(sheets[1]).toMatch(/\n +29 +withEnable +L298N ENA, ENB, and 10 kΩ → GND\n/);
});

test("the parts list counts a resistor for every input, and the bus's pull-ups once", async () => {
  const text = await sheet(
    onMega(`devices.inputs = { kind = "74hc165", board = "main", data = 2, clock = 3, load = 4, chips = 3 }
devices.a = { kind = "mcp23017", board = "main" }
devices.b = { kind = "mcp23017", board = "main", address = 0x25 }
devices.mode = { kind = "selector", board = "main", pins = ["inputs.0", "none", "inputs.1", "inputs.12"] }`),
  );
  for (const row of [
    / 24 +10 kΩ resistor/,
    / 5 +100 nF capacitor/,
    / 1 +4.7 kΩ resistor, for SDA/,
    / 1 +rotary switch/,
    /inputs\.12 +D4 of chip 2 +mode +switch terminal 4 of 4\n/,
    /A0 → 5 V\n.*A1 → GND\n.*A2 → 5 V/,
  ])
    expect(text).toMatch(row);
  expect(text).not.toContain("WARNING");
});

test("a sheet warns past what the board's pins, a 74HC595's or USB can give, and not before", async () => {
  const digits = (chips) =>
    `devices.d = { kind = "max7219", board = "main", data = 2, clock = 3, load = 4, chips = ${chips} }`;
  const register = `devices.o = { kind = "74hc595", board = "main", data = 5, clock = 6, latch = 7, chips = 2 }`;
  const [within, pins, usb] = await Promise.all([
    sheet(
      onMega(`${register}\n${lamps([...range(28, (index) => 22 + index), ...range(16, (index) => `o.${index}`)])}`),
    ),
    sheet(onMega(lamps(range(29, (index) => 22 + index)))),
    sheet(onMega(digits(2))),
  ]);
  expect(within).not.toContain("WARNING");
  expect(within).toMatch(/o, chip 2 +56 mA +70 mA/);
  expect(pins).toContain("WARNING: Too much current from all the board's pins: up to 203 mA, and it can give 200 mA");
  expect(usb).toMatch(/ 1 +5 V supply for the displays/);
  expect(usb).toMatch(/WARNING: Too much current from USB.*up to 740 mA, and it can give 500 mA/);
});

test("a plugin's part has its own circuit, with a warning for a pin or a chip, and one with none has its pins listed", async () => {
  const plugin = `import { defineDevice, signal } from "cockpit";
import { level, pin } from "cockpit/lib/parts";
const circuit = { title: "Horn", wires: [[{ label: "pin", milliamps: 90 }, { symbol: "coil", label: "horn" }, "GND"]] };
export default defineDevice({ name: "horn", description: "a horn", options: { pin }, create({ pin }, context) {
  context.attach({ ...level({ option: "pin", pin }, { on: signal(false), activeLow: false }), circuit });
  return { handle: {}, value: () => undefined };
} });`;
  const text = await sheet({
    "plugins/horn/mod.ts": plugin,
    ...onMega(`devices.o = { kind = "74hc595", board = "main", data = 5, clock = 6, latch = 7 }
devices.near = { kind = "horn", board = "main", pin = 2 }
devices.far = { kind = "horn", board = "main", pin = "o.3" }
boards.text = { kind = "serial_lines", port = "virtual", columns = ["FIRE"] }
devices.named = { kind = "button", board = "text", pin = "FIRE" }`),
  });
  expect(text).toMatch(/WARNING: .* pin 2 \(near\).*90 mA, and it can give 20 mA/);
  expect(text).toMatch(/WARNING: .* o, chip 1: up to 90 mA, and it can give 70 mA/);
  expect(text).toMatch(/Board text .*\n\n.*nothing to wire.*\n\nPins\n.*\n +FIRE +named/);
});

test("the dashboard shows the sheets that it prints, with a legend as text and no word outside its picture", async () => {
  const label = '<img src=x onerror="alert(1)"> & WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW';
  const examples = deviceExamples().replace("[devices.battery]", `$&\nlabel = '${label}'`);
  const cockpit = fly([], rig(`sim.use = "demo"\nboards.main.port = "virtual"\n${examples}`));
  const { page, problems } = await browse(await cockpit.url());
  await page.locator('a[href="#wiring"]').click();
  await page.locator(".sheet td", { hasText: label }).waitFor();
  const shown = await page.locator(".sheet").allTextContents();

  await page.goto(await page.getByText("Open them to print").evaluate((link) => link.href));
  expect(await page.locator(".sheet").allTextContents()).toEqual(shown);
  // A4 is the narrower paper: 186 mm between its margins.
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 703, height: 960 });
  const cut = await page.evaluate(() =>
    [...document.querySelectorAll("text, td, img")]
      .filter((element) => {
        const [own, outer] = [element, element.closest("svg") ?? document.documentElement].map((each) =>
          each.getBoundingClientRect(),
        );
        return (
          element.matches("img") ||
          own.left < outer.left ||
          own.right > outer.right + 1 ||
          own.top < outer.top ||
          own.bottom > outer.bottom
        );
      })
      .map((element) => element.textContent),
  );
  expect([cut, problems]).toEqual([[], []]);
});
