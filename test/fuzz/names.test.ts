// What a rig or a flag writes in quotes. A name that is taken must mean the same in its canonical spelling.
import { expect, test } from "bun:test";
import { join } from "node:path";
import * as fc from "fast-check";
import { countFields, fill, format } from "../../plugins/devices/displays/format.ts";
import { pin, splitChipPin } from "../../plugins/lib/parts/pin.ts";
import * as dcs from "../../plugins/sims/dcs_bios/names.ts";
import { Reference } from "../../plugins/sims/dcs_bios/reference.ts";
import { demo } from "../../plugins/sims/demo/mod.ts";
import * as desktop from "../../plugins/sims/desktop/names.ts";
import * as flightGear from "../../plugins/sims/flightgear/codec.ts";
import * as simConnect from "../../plugins/sims/simconnect/names.ts";
import { encode } from "../../plugins/sims/x_plane/codec.ts";
import * as xPlane from "../../plugins/sims/x_plane/names.ts";
import { joinHostPort, splitHostPort, v } from "../../runtime/mod.ts";
import { folderWith } from "../support/cleanup.ts";
import { REFERENCE } from "../support/dcs.ts";
import { attempt, holds, textLike } from "../support/fuzz.ts";

/** Gives the canonical spelling, if there is one. */
function expectSettled(spell, text) {
  const name = attempt(() => spell(text));
  if (name !== undefined) expect(spell(name)).toBe(name);
  return name;
}

test("an address that is taken is written back as itself", () =>
  holds(1000, [textLike("sim-pc.local:5500", "[fe80::1]:49000", "127.0.0.1")], (text) => {
    const { host, port = 1 } = splitHostPort(text) ?? {};
    if (host === undefined) return;
    expect(splitHostPort(joinHostPort({ host, port }))).toEqual({ host, port });
    expect(new URL(`tcp://host:${port}`).port).toBe(String(port));
  }));

test("a pin's spelling settles, and its number on a chip is never negative", () =>
  holds(500, [textLike("D13", "a00", "inputs.017", "panel.GPB3")], (text) => {
    const spelt = v.parse(pin, text);
    if (typeof spelt === "string") expect(v.parse(pin, spelt)).toBe(spelt);
    const chip = splitChipPin(spelt);
    if (chip) expect(chip.number).not.toBeLessThan(0);
  }));

test("X-Plane's names fit their packets", () =>
  holds(
    1000,
    [textLike("sim/a/b[ 03 ]", "sim/a , text 40", "DATA[25][0]=0.5", `a/${"b".repeat(378)}[99999]`)],
    (text) => {
      const name = expectSettled(xPlane.valueName, text);
      const { dataref } = name ? xPlane.parseTarget(name) : {};
      if (dataref) expect(Buffer.from(encode.subscribe(1, dataref, 1)).includes(`${dataref}\0`)).toBe(true);
      const command = attempt(() => xPlane.parseCommand(text));
      if (!command?.name.includes(", text ")) expect(command?.value ?? 0).toBeFinite();
      attempt(() => xPlane.controlSpec(text));
    },
  ));

test("FlightGear's names and commands", () =>
  holds(1000, [textLike("/a/b[0]/c[01], text", "a/b=1.5", "nasal: f(1)", "dialog-show name[1]=map")], (text) => {
    expectSettled(flightGear.parseValueName, text);
    const command = attempt(() => flightGear.parseCommand(text));
    if (command) expect(JSON.parse(flightGear.encodeCommand(command)).fgcommand).toMatch(/^[\w-]+$/);
  }));

test("SimConnect's names fit their fields", () =>
  holds(
    1000,
    [
      textLike(
        "(A:TURB ENG N2:1, Percent)",
        "l:x=1",
        "K:GEAR_SET=-1",
        "1 if{\n2 (>L:x) } (* y *)",
        `${"A".repeat(255)}, bool`,
      ),
    ],
    (text) => {
      const command = attempt(() => simConnect.parseCommand(text));
      expect(command?.value ?? 0).toBeFinite();
      for (const variable of [attempt(() => simConnect.variableName(text)), command?.name].filter(Boolean)) {
        if (simConnect.kindOf(variable) === "code") {
          expect(variable).toMatch(/^[ -~]{1,1008}$/);
          continue;
        }
        const { name, unit } = simConnect.splitVariable(variable);
        expect([name, unit || "none"].filter((field) => !/^[^\0]{1,255}$/.test(field))).toEqual([]);
      }
    },
  ));

test("a DCS-BIOS command is never more than one line", async () => {
  const reference = new Reference(join(folderWith(REFERENCE), "dcs-bios"), ["Kite"]);
  await holds(1000, [textLike("band, text", "LIGHTS=taxi", "VOLUME +3200", "RADIO 251.000", "RESET")], (text) => {
    expectSettled((name) => dcs.valueName(name, reference), text);
    attempt(() => dcs.controlSpec(text, reference));
    const { name, value } = attempt(() => dcs.parseCommand(text, reference, "press")) ?? {};
    if (value) expect(`${name} ${dcs.accepted(reference.find(name)[0], value)}`).toMatch(/^[A-Z]+ [ -~]+$/);
  });
});

test("the desktop's keys and levers", () =>
  holds(1000, [textLike("Ctrl + Alt+A g {", "lever: PageDown PageUp 1.2", "Shift++ F1", "pointer/x")], (text) => {
    const options = { layout: "de" };
    expectSettled((name) => desktop.controlSpec(name, options).name, text);
    const keys = attempt(() => desktop.parseCommand(text, options))?.value;
    if (keys) expect(desktop.parseCommand(keys, options).value).toBe(keys);
    attempt(() => desktop.valueName(text));
  }));

test("the demo's names", async () => {
  const { plugin } = Object.getOwnPropertySymbols(demo).map((key) => demo[key])[0];
  const names = await plugin.prepare();
  await holds(500, [textLike("lights/panel+=0.1", "lights/panel=true", "gear/nose")], (text) => {
    expectSettled((name) => plugin.valueName(name, names), text);
    const { value = 0 } = attempt(() => plugin.command(text, names)) ?? {};
    expect(Number(value.add ?? value)).toBeFinite();
  });
});

// These would not end if a pattern went back over them.
test("a long run of spaces or digits is refused", () => {
  expect(() => xPlane.valueName(`a${" ".repeat(100_000)}b`)).toThrow("is not an X-Plane dataref");
  expect(() => desktop.parseLever(`lever: a b ${"1".repeat(500_000)}x`, "us")).toThrow("write its two keys");
});

test("an LCD's field keeps its width, and shows only a number or dashes", async () => {
  const number = fc.oneof(fc.double(), fc.integer(), fc.boolean());
  const shape = fc.record({
    width: fc.integer({ min: 1, max: 20 }),
    decimals: fc.option(fc.nat(9), { nil: undefined }),
    zeros: fc.boolean(),
    scale: fc.constantFrom(1, 0, -0.001, 1e300),
  });
  await holds(1000, [number, shape], (value, shape) =>
    expect(format(value, shape)).toMatch(new RegExp(`^[- \\d.e+]{${shape.width}}$`)),
  );
  await holds(500, [textLike("ALT {5} {03.1*-0.5}", "{}{99.9}"), fc.array(number)], (template, values) =>
    expect(fill(template, values).length).toBeLessThanOrEqual(template.length + 99 * countFields(template)),
  );
});
