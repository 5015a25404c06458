// What the rig says for each kind of row. That it then flies as MobiFlight would is in test/system/mobiflight_import.system.ts.
import { describe, expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../../../support/cleanup.ts";
import { command } from "../../../support/cockpit.ts";
import { analog, button, encoder, from, on, output, project, send } from "../../../support/mobiflight_project.ts";

async function imported(rows, { files = {}, flags = [] } = {}) {
  const cwd = folderWith({ "a.mfproj": project(rows), ...files });
  const run = await command(["import", "a.mfproj", ...Object.keys(files), "--json", ...flags], {}, { cwd });
  expect(run).toMatchObject({ code: 0, stderr: "" });
  const text = readFileSync(join(cwd, "cockpit.toml"), "utf8");
  return { report: JSON.parse(run.stdout), text, rig: Bun.TOML.parse(text) };
}

const HOSTILE = "x\"\n[devices.evil]\nkind = \"callback\" # ''' \\ \u0007 \ud800";
const mode = (value) => ({ when: [["variable", "mode", "=", value]] });

describe("a project for MSFS", () => {
  let result;
  const once = async () =>
    (result ??= await imported([
      output("Gear green", from.code("(A:GEAR LEFT POSITION, percent)"), on.pin("Green")),
      output("Bus volts", from.code("(L:VOLTS)"), undefined, { guid: "volts", transform: "$*2" }),
      output("---- Radios ----", from.offset(0)),
      button("Gear lever", "Gear", { onPress: send.code("(>K:GEAR_DOWN)"), onRelease: send.code("(>K:GEAR_UP)") }),
      button("Beacon", "Beacon", { onPress: send.code("1 (>L:BEACON)"), onRelease: send.code("0 (>L:BEACON)") }),
      button("Nose high", "NoseUp", { onPress: send.code("2 (>L:NOSE)"), onRelease: send.code("0 (>L:NOSE)") }),
      button("Nose low", "NoseDown", { onPress: send.code("1 (>L:NOSE)"), onRelease: send.code("0 (>L:NOSE)") }),
      button("Swap COM", "Swap", { onPress: send.code("(>K:COM_STBY_RADIO_SWAP)") }, mode("0")),
      button("Swap NAV", "Swap", { onPress: send.code("(>K:NAV1_RADIO_SWAP)") }, mode("1")),
      button("Clear", "CLR", {
        onPress: send.code("(>H:CLR)"),
        onHold: send.code("(>H:CLR_ALL)"),
        HoldDelay: 700,
        RepeatDelay: 200,
      }),
      button("Copy volts", "Copy", { onPress: send.code("# 1 + (>L:COPY)") }, { refs: { "#": "volts" } }),
      encoder("Heading", "HDG", {
        onLeft: send.code("(>K:HEADING_BUG_DEC)"),
        onRight: send.code("(>K:HEADING_BUG_INC)"),
        onRightFast: send.code("(>H:FAST)"),
      }),
      analog("Flood", "Pot", { onChange: send.code("@ 10.23 / (>L:FLOOD)") }),
      output(HOSTILE, from.code("(L:ODD)"), on.pin("Odd")),
      output("Altitude", from.offset(0x0570), on.pin("Alt"), { guid: "altitude" }),
      button(
        "Needs altitude",
        "Alt",
        { onPress: send.code("(>K:AP_MASTER)") },
        { when: [["config", "altitude", ">", "0"]] },
      ),
      button(`Trigger ${HOSTILE}`, "Trigger", { onPress: send.vJoy() }),
      button("Lights", "Lights", { onPress: send.command("sim/lights/beacon_lights_on") }),
      output("Counter", from.code("(L:N)"), undefined, { guid: "counter", transform: "$+#", refs: { "#": "counter" } }),
      button("Old", "Old", { onPress: send.code("(>K:OLD_EVENT)") }, { active: false }),
    ]));
  const device = async (id) => (await once()).rig.devices[id];

  test("its board keeps its firmware, and is found by its name and serial", async () => {
    expect((await once()).rig.boards).toEqual({ panel: { kind: "mobiflight", name: "Panel", serial: "SN-123-abc" } });
  });

  test("code that is one name becomes that name, and a row on no device a named value", async () => {
    expect(await device("gearGreen")).toEqual({
      kind: "lamp",
      label: "Gear green",
      board: "panel",
      pin: "Green",
      shows: "GEAR LEFT POSITION, percent",
    });
    expect((await once()).rig.values.busVolts).toBe("{L:VOLTS} * 2");
  });

  test("a button with a release is a toggle, so that a pulled cable raises no gear", async () => {
    expect(await device("gearLever")).toMatchObject({ kind: "toggle", on: "GEAR_DOWN", off: "GEAR_UP" });
  });

  test("a switch is synced only if no other sets the same variable", async () => {
    expect(await device("beacon")).toMatchObject({ sets: "L:BEACON" });
    expect(await device("noseLow")).toMatchObject({ on: "L:NOSE=1", off: "L:NOSE=0" });
  });

  test("rows that take turns on a device become its when tables", async () => {
    expect((await device("swap")).when).toEqual([
      { if: "{@mode} == 0", press: "COM_STBY_RADIO_SWAP" },
      { if: "{@mode} == 1", press: "NAV1_RADIO_SWAP" },
    ]);
  });

  test("holds, fast turns, levers and references keep their numbers", async () => {
    expect(await device("clear")).toMatchObject({
      press: "H:CLR",
      long: "H:CLR_ALL",
      pressAtOnce: true,
      longPress: 700,
      repeatEvery: 200,
    });
    expect(await device("heading")).toMatchObject({
      pin: "HDG",
      up: "HEADING_BUG_INC",
      down: "HEADING_BUG_DEC",
      fastUp: "H:FAST",
    });
    expect(await device("flood")).toMatchObject({ kind: "pot", sets: "@ 10.23 / (>L:FLOOD)", range: [0, 1023] });
    expect((await device("copyVolts")).press).toEqual({ code: "@ 1 + (>L:COPY)", value: "{@busVolts}" });
  });

  test("each row that is left out is counted, has its reason, and is a comment", async () => {
    const { report, text } = await once();
    expect(report).toMatchObject({ rows: 19, imported: 14 });
    const reasons = [
      /needs FSUIPC/,
      /reads the row "Altitude", where it needs FSUIPC/,
      /needs vJoy/,
      /for X-Plane.*--sim x-plane/,
      /its own last value/,
    ];
    expect(report.skipped.map(({ reason }) => reason)).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
    for (const kept of ["Altitude: it needs FSUIPC", "sim/lights/beacon_lights_on", "OLD_EVENT", "---- Radios ----"])
      expect(text.split("\n").find((line) => line.includes(kept))).toStartWith("#");
  });

  test("a description stays text", async () => {
    const { devices } = (await once()).rig;
    expect(devices.evil).toBeUndefined();
    expect(Object.values(devices).find(({ pin }) => pin === "Odd").label).toStartWith(
      'x" [devices.evil] kind = "callback"',
    );
  });
});

const BOARD_FILE = `<Config><ModuleType>MobiFlight Mega</ModuleType><ModuleName>Panel</ModuleName>
  <Button Name="Gear" Pin="55" /><Output Name="Green" Pin="22" /><Output Name="Glow" Pin="23" />
  <Encoder Name="HDG" PinLeft="2" PinRight="3" EncoderType="2" />
  <LedModule Name="Radio" ModelType="0" DinPin="4" ClsPin="5" ClkPin="6" Brightness="9" NumModules="2" />
  <InputMultiplexer Name="Mux" DataPin="7" NumBytes="2"><Selector PinSx="8" /></InputMultiplexer></Config>`;

test("with a board file, --own-firmware gives pins, and leaves out a row that our firmware refuses", async () => {
  const { rig, report } = await imported(
    [
      button("Gear", "Gear", { onPress: send.command("sim/flight_controls/landing_gear_toggle") }),
      encoder("Bug", "HDG", { onLeft: send.dataref("sim/a/bug", "$-1"), onRight: send.dataref("sim/a/bug", "$+1") }),
      output("Window", from.dataref("sim/a/bug"), on.digits("Radio", [3, 4, 5], { DisplayLedConnector: 2 })),
      output("Glow", from.dataref("sim/a/glow"), on.pin("Glow", { PwmMode: true })),
      output("Lost", from.dataref("sim/a/lost"), on.pin("Renamed")),
    ],
    { files: { "a.mfmc": BOARD_FILE }, flags: ["--own-firmware"] },
  );
  expect(rig).toMatchObject({
    sim: { use: "x-plane" },
    boards: { panel: { kind: "mega" } },
    devices: {
      gear: { pin: "A1" },
      bug: { pins: [2, 3], stepsPerDetent: 2, up: "sim/a/bug+=1", down: "sim/a/bug-=1" },
      radio: { kind: "max7219", data: 4, load: 5, clock: 6, chips: 2, brightness: 9 },
      // The second chip's digit 5 is its third from the left.
      window: { pin: "radio.10", width: 3 },
    },
  });
  expect(report.skipped).toEqual([
    { row: "Glow", reason: expect.stringMatching(/pin 23.*PWM/) },
    { row: "Lost", reason: expect.stringMatching(/has no "Renamed"/) },
  ]);
});

test("it never overwrites a file, and writes none for a project that cannot be read", async () => {
  const cwd = folderWith({ "a.mfproj": project([]), "cut.mfproj": project([]).slice(0, 40), "cockpit.toml": "mine" });
  expect(await command(["import", "a.mfproj"], {}, { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/exists.*--out/),
  });
  expect(await command(["import", "cut.mfproj", "--out", "b.toml"], {}, { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/cut\.mfproj/),
  });
  expect(readdirSync(cwd).sort()).toEqual(["a.mfproj", "cockpit.toml", "cut.mfproj"]);
  expect(readFileSync(join(cwd, "cockpit.toml"), "utf8")).toBe("mine");
});
