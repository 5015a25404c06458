// Other people's MobiFlight projects, imported and flown. What is expected is worked out by hand from their rows.
import { describe, expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/cleanup.ts";
import { command, fly } from "../support/cockpit.ts";
import { dataPath, noData } from "../support/data.ts";
import { MobiFlightBoard } from "../support/mobiflight.ts";
import { button, from, on, output, project, send } from "../support/mobiflight_project.ts";
import { SimConnectServer } from "../support/simconnect_server.ts";
import { WasmModule } from "../support/wasm_module.ts";
import { XPlaneServer } from "../support/x_plane_server.ts";

const shared = (name) => dataPath(`mobiflight/${name}`);
const boardFileOf = (path) => [path.replace(/\.\w+$/, ".mfmc")].filter(existsSync);

/** The type's number in a board's configuration, and the attributes that follow it. */
const STORED = {
  Button: [1, "Pin"],
  Output: [3, "Pin"],
  Servo: [6, "DataPin"],
  Encoder: [8, "PinLeft", "PinRight", "EncoderType"],
  LedModule: [4, "DinPin", "ClsPin", "ClkPin", "Brightness", "NumModules"],
  ShiftRegister: [10, "LatchPin", "ClockPin", "DataPin", "NumModules"],
  InputMultiplexer: [14, "DataPin", 2, 3, 4, 5, "NumBytes"],
};

/** What MobiFlight stores on a board from its file. */
function configOf(path) {
  const elements = readFileSync(path, "utf8").matchAll(/<(\w+) Name="([^"]*)"([^>]*)>/g);
  return [...elements]
    .filter(([, type]) => type in STORED)
    .map(([, type, name, rest]) => {
      const fields = STORED[type].map((key) =>
        typeof key === "number" ? key : new RegExp(` ${key}="(\\d+)"`).exec(rest)[1],
      );
      return `${fields.join(".")}.${name}:`;
    })
    .join("");
}

/** Imports a project, and flies the rig as it is written. Only the addresses are added. */
async function flown(path, server, { config = configOf(boardFileOf(path)[0]), closed = [] } = {}) {
  const cwd = folderWith();
  expect((await command(["import", path], {}, { cwd })).code).toBe(0);
  const text = readFileSync(join(cwd, "cockpit.toml"), "utf8");
  const [[id, { name, serial }]] = Object.entries(Bun.TOML.parse(text).boards);
  const board = new MobiFlightBoard(config, { name, serial });
  for (const contact of closed) board.press(contact);
  const rig = server.table ? text.replace(/\[sim\]\n.*\n/, server.table) : text;
  const cockpit = fly(["--board", `${id}=${board.listen()}`, ...(server.table ? [] : ["--sim", server.flag])], {
    "cockpit.toml": rig,
  });
  await cockpit.connected();
  const context = () => `${board.messages.slice(-20).join("; ")}\n${server.heard ?? server.events}\n${cockpit.stderr}`;
  const click = (...contact) => {
    board.press(...contact);
    board.release(...contact);
  };
  return { board, click, until: (condition) => cockpit.until(condition, { context }) };
}

function msfs(variables) {
  const server = Object.assign(new SimConnectServer(), { name: "KittyHawk" });
  server.variables = new Proxy(
    { "TITLE, string": "Test", "CAMERA STATE, enum": 2, ...variables },
    { has: () => true, get: (all, key) => all[key] ?? all[key.replace(/, number$/, "")] ?? 0 },
  );
  server.handlers = new Proxy({}, { has: () => true, get: () => () => {} });
  return server.start();
}

describe.skipIf(noData)("real projects", () => {
  test("at least 98 % of the rows that need no FSUIPC come across, and every rig passes check", async () => {
    const cwd = folderWith();
    const totals = { rows: 0, imported: 0, needFsuipc: 0 };
    for (const name of readdirSync(shared("")).filter((name) => /\.(mcc|mfproj)$/.test(name))) {
      const boardFile = boardFileOf(shared(name));
      for (const flags of boardFile.length > 0 ? [[], ["--own-firmware"]] : [[]]) {
        const out = `${name}${flags}.toml`;
        const { stdout } = await command(
          ["import", shared(name), ...boardFile, ...flags, "--out", out, "--json"],
          {},
          { cwd },
        );
        expect([out, await command(["check", "--rig", out], {}, { cwd })]).toMatchObject([out, { code: 0 }]);
        if (flags.length > 0) continue;
        const { rows, imported, skipped } = JSON.parse(stdout);
        totals.rows += rows;
        totals.imported += imported;
        totals.needFsuipc += skipped.filter(({ reason }) => /FSUIPC/.test(reason)).length;
      }
    }
    // The sum of the counts that are published with the files.
    expect(totals.rows).toBe(850);
    // Only two projects of 51 and 44 rows are for FSUIPC, and a few rows of the others.
    expect(totals.needFsuipc).toBeLessThanOrEqual(100);
    expect(totals.imported / (totals.rows - totals.needFsuipc)).toBeGreaterThanOrEqual(0.98);
  });

  test("a radio for X-Plane goes between COM and NAV by a variable", async () => {
    const radios = "sim/cockpit2/radios/actuators";
    const server = await new XPlaneServer(
      {
        [`${radios}/com2_frequency_hz_833`]: 118025,
        [`${radios}/com2_standby_frequency_hz_833`]: 136975,
        [`${radios}/nav2_frequency_hz`]: 11030,
      },
      { fallback: 0 },
    ).start();
    const { board, click, until } = await flown(shared("com2-xplane.mfproj"), server);
    await until(() => board.digits("7segs") === "  118.025" && board.digits("7segs", 1) === "  136.975");
    await until(() => board.device("ledCOM").value === 255 && board.device("ledBG").value === 32);
    board.turn("encOuter", 1);
    board.turn("encOuter", -1, { fast: true });
    click("btnFlip");
    await until(() => server.heard.length === 3);
    click("btnSel");
    await until(
      () =>
        board.digits("7segs") === "  110.30 " &&
        board.device("ledNAV").value === 255 &&
        board.device("ledCOM").value === 0,
    );
    // This row has no fast action, so the slow one is sent, once.
    board.turn("encInner", 1, { fast: true });
    click("btnFlip");
    await until(() => server.heard.length === 5);
    const commands = [
      "stby_com2_coarse_up_833",
      "stby_com2_coarse_down",
      "com2_standy_flip",
      "stby_nav2_fine_up",
      "nav2_standy_flip",
    ];
    expect(server.heard).toEqual(commands.map((name) => `CMND sim/radios/${name}`));
    expect(board.mistakes).toEqual([]);
  });

  test("a transponder has its keys on a multiplexer, and its digits the other way about", async () => {
    const code = "sim/cockpit2/radios/actuators/transponder_code";
    const server = await new XPlaneServer({ [code]: 754 }, { fallback: 0 }).start();
    const { board, click, until } = await flown(shared("transponder-xplane.mfproj"), server);
    // Digits 3 to 0, mirrored, are 4 to 7.
    await until(() => board.digits("Displays").startsWith("457 "));
    click("MUX", 7);
    click("MUX", 12);
    await until(() => board.digits("Displays").startsWith("0021"));
    expect(server.heard).toEqual(["CMND sim/transponder/transponder_digit_7", `DREF ${code}=1200`]);
  });

  test("a 737's speed window shows knots, Mach or nothing, by a reference and two modifiers", async () => {
    const [speed, shown] = ["sim/cockpit2/autopilot/airspeed_dial_kts_mach", "laminar/B738/autopilot/show_ias"];
    const server = await new XPlaneServer(
      { [speed]: 250, [shown]: 1, "laminar/B738/autopilot/mcp_alt_dial": 900 },
      { fallback: 1 },
    ).start();
    const { board, until } = await flown(shared("zibo-mcp.mcc"), server);
    await until(() => board.digits("MAX1").endsWith("250") && board.digits("MAX2").endsWith("  900"));
    server.datarefs[speed] = 0.784;
    await until(() => board.digits("MAX1").endsWith(" 78"));
    server.datarefs[shown] = 0;
    await until(() => board.digits("MAX1").endsWith("   "));
    board.turn("ENC_IASMACH", -2);
    await until(() => server.heard.filter((line) => line === "CMND sim/autopilot/airspeed_up").length === 2);
    expect(board.mistakes).toEqual([]);
  });

  test("a COM panel for MSFS needs its power, and follows its select buttons", async () => {
    const powered = { "CIRCUIT GENERAL PANEL ON, bool": 1, "AVIONICS MASTER SWITCH, bool": 1 };
    const server = await msfs({
      ...powered,
      "COM ACTIVE FREQUENCY:1, number": 124850,
      "COM ACTIVE FREQUENCY:2, number": 121500,
    });
    const { board, click, until } = await flown(shared("com-radio.mcc"), server);
    await until(() => board.digits("Radio Displays", 1) === "  124.850");
    click("Com2 Select");
    await until(() => board.digits("Radio Displays", 1) === "  121.500");
    click("Swap");
    await until(() => server.events.length === 2);
    server.set("AVIONICS MASTER SWITCH, bool", 0);
    await until(() => board.digits("Radio Displays", 1).trim() === "");
    click("Swap");
    click("Both Select");
    await until(() => server.events.length === 3);
    const names = ["COM2_TRANSMIT_SELECT", "COM2_RADIO_SWAP", "COM_RECEIVE_ALL_TOGGLE"];
    expect(server.events.map(([name]) => name)).toEqual(names.map((name) => `MobiFlight.${name}`));
  });

  test("an A320's brake gauge turns its servo by MobiFlight's scale", async () => {
    const server = await msfs({ "L:A32NX_HYD_BRAKE_ALTN_ACC_PRESS": 3000 });
    const { board, until } = await flown(shared("a320-autobrake.mcc"), server);
    // 3000 of 4000, and 55 % of 180 degrees.
    await until(() => board.device("BRK ACCUM").value === Math.round(0.75 * 99));
  });
});

function flownRows(rows, server, options) {
  return flown(join(folderWith({ "a.mfproj": project(rows) }), "a.mfproj"), server, options);
}

test("rows run in order, and see a variable at once but another row only at the next event", async () => {
  const server = await new XPlaneServer({}, { fallback: 0 }).start();
  const is = (type, ref, value) => ({ when: [[type, ref, "=", value]] });
  const { board, click, until } = await flownRows(
    [
      output("Page", from.variable("page"), on.pin("Lamp"), { guid: "page" }),
      button("To 1", "Flip", { onPress: send.variable("page", "1") }, is("config", "page", "0")),
      button("To 0", "Flip", { onPress: send.variable("page", "0") }, is("config", "page", "1")),
      button("Count", "Count", { onPress: send.variable("count", "$+1") }),
      button("Second", "Count", { onPress: send.command("sim/a/second") }, is("variable", "count", "2")),
      button("Always", "Count", { onPress: send.command("sim/a/always") }),
      output("Shown", from.variable("page"), on.action({ onPress: send.command("sim/a/page_one") })),
    ],
    server,
    { config: "1.2.Flip:1.3.Count:3.4.Lamp:" },
  );
  click("Flip");
  await until(() => board.device("Lamp").value === 255 && server.heard.length === 1);
  click("Flip");
  await until(() => board.device("Lamp").value === 0);
  click("Count");
  click("Count");
  await until(() => server.heard.length === 4);
  expect(server.heard).toEqual(["page_one", "always", "second", "always"].map((name) => `CMND sim/a/${name}`));
});

test("a variable starts as its selector stands, windows that overlap take turns, and a value goes into code", async () => {
  const server = await msfs({ "L:A": 123, "L:B": 45, "L:C": 987654 });
  const module = new WasmModule(server);
  const page = (value) => ({ when: [["variable", "page", "=", value]] });
  const rows = [
    button("One", "One", { onPress: send.variable("page", "1") }),
    button("Two", "Two", { onPress: send.variable("page", "2") }),
    output("A", from.code("(L:A)"), on.digits("LED", [3, 4, 5]), { ...page("1"), guid: "a", transform: "$+1" }),
    output("B", from.code("(L:B)"), on.digits("LED", [0, 1, 2]), page("1")),
    output(
      "C",
      from.code("(L:C)"),
      on.digits("LED", [0, 1, 2, 3, 4, 5], { DisplayLedDecimalPoints: ["4"] }),
      page("2"),
    ),
    button("Add", "Add", { onPress: send.code("(L:SUM) # + (>L:SUM)") }, { refs: { "#": "a" } }),
  ];
  const { board, click, until } = await flownRows(rows, server, {
    config: "1.2.One:1.3.Two:1.4.Add:4.5.6.7.8.1.LED:",
    closed: ["Two"],
  });
  await until(() => board.digits("LED") === "  98.7654");
  board.release("Two");
  board.press("One");
  await until(() => board.digits("LED") === "  124045");
  await until(() => module.clients.size > 1);
  for (let presses = 0; presses < 3; presses++) click("Add");
  await until(() => server.variables["L:SUM"] === 3 * 124);
});
