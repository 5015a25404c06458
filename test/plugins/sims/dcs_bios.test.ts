import { expect, test } from "bun:test";
import { createSocket } from "node:dgram";
import { folderWith } from "../../support/cleanup.ts";
import { CockpitProcess, command, fly, rig } from "../../support/cockpit.ts";
import { DcsServer, frame, named, REFERENCE, write } from "../../support/dcs.ts";
import { until } from "../../support/until.ts";

const BOARD = 'boards.main = { kind = "uno", port = "virtual" }\n';
const devices = (list) =>
  `[devices]\n${Object.entries(list)
    .map(([id, options]) => `${id} = { board = "main", ${options} }`)
    .join("\n")}`;
const LAMP = { warning: 'kind = "lamp", pin = 13, shows = "WARNING"' };
const BATTERY = { battery: 'kind = "toggle", pin = 2, sets = "BATTERY", startsOn = true' };
const LIT = [0x0800, ...new Array(15).fill(0)];

async function flying(list, { top = "", server } = {}) {
  const dcs = server ?? (await new DcsServer().listen());
  const cockpit = fly([], { ...REFERENCE, ...rig(`${dcs.table.replace(" }", `${top} }`)}${BOARD}${devices(list)}`) });
  await cockpit.reaches(({ boards }) => boards.main.connected);
  return {
    dcs,
    cockpit,
    hears: (count) => cockpit.until(() => dcs.heard.length >= count, { context: () => dcs.lines.join() }),
  };
}

test("each kind of control takes its command form and its range from the reference", async () => {
  const { dcs, cockpit, hears } = await flying({
    reset: 'kind = "button", pin = 2, press = "reset"',
    flip: 'kind = "button", pin = 3, press = "BATTERY TOGGLE"',
    battery: 'kind = "toggle", pin = 4, on = "BATTERY 1", off = "BATTERY=0"',
    lights: 'kind = "on-off-on", pins = [5, 6], sets = "LIGHTS", sync = "off"',
    volume: 'kind = "pot", pin = "A0", sets = "VOLUME", smoothing = 0',
    heading: 'kind = "encoder", pins = [7, 8], sets = "HEADING"',
    fine: 'kind = "encoder", pins = [9, 10], sets = "HEADING", step = 100',
    band: 'kind = "encoder", pins = [11, 12], up = "BAND", down = "BAND"',
    menu: 'kind = "encoder", pins = ["A1", "A2"], sets = "MENU"',
    land: 'kind = "button", pin = "A3", press = "LIGHTS land", release = "RADIO 251.000"',
  });
  dcs.fly("Kite B");
  await cockpit.connected();
  const expected = [];
  for (const [id, value, ...lines] of [
    ["reset", true, "RESET 1"],
    ["flip", true, "BATTERY TOGGLE"],
    ["reset", false, "RESET 0"],
    ["battery", true, "BATTERY 1"],
    ["battery", false, "BATTERY 0"],
    ["lights", 2, "LIGHTS 2"],
    ["volume", 1, "VOLUME 65535"],
    ["heading", -2, "HEADING -3200", "HEADING -3200"],
    ["fine", 1, "HEADING +100"],
    ["band", 1, "BAND INC"],
    ["band", -1, "BAND DEC"],
    ["menu", 1, "MENU 1"],
    ["land", true, "LIGHTS 2"],
    ["land", false, "RADIO 251.000"],
  ]) {
    await cockpit.post(id, value);
    await hears(expected.push(...lines));
  }
  expect(dcs.lines).toEqual(expected);
});

test("a gauge with no range takes the needle's whole travel, and text reaches the glass", async () => {
  const { dcs, cockpit } = await flying({
    arm: 'kind = "servo", pin = 2, shows = "NEEDLE"',
    half: 'kind = "meter", pin = 3, shows = "NEEDLE", range = [0, 16384]',
    screen: 'kind = "lcd", shows = ["SCREEN", "BAND, text"]',
  });
  dcs.fly("Kite", [0, 0, 0, 49151]);
  dcs.put(0x100a, "108 ");
  dcs.put(0x1010, "\xbbUP 5\xb0\xab\xff");
  await cockpit.reaches(({ devices }) => devices.screen.measured === "→UP 5°←\n108");
  await cockpit.reaches(
    ({ devices }) => Math.abs(devices.arm.measured - 49151) < 100 && devices.half.measured === 16384,
  );
});

test("a press and its release that come together reach the simulator in different frames", async () => {
  const { dcs, cockpit, hears } = await flying({ push: 'kind = "button", pin = 5, long = "BATTERY", press = "RESET"' });
  dcs.fly("Kite");
  await cockpit.connected();
  await cockpit.post("push", true);
  await hears(2);
  expect(dcs.lines).toEqual(["BATTERY 1", "BATTERY 0"]);
  expect(dcs.heard[1].frame).toBeGreaterThan(dcs.heard[0].frame);
});

test("a button that is down when Cockpit stops is let go", async () => {
  const { dcs, cockpit, hears } = await flying({
    reset: 'kind = "button", pin = 2, sets = "RESET"',
    starter: 'kind = "button", pin = 3, hold = "BATTERY"',
  });
  dcs.fly("Kite");
  await cockpit.connected();
  await cockpit.post("reset", true);
  await hears(1);
  await cockpit.post("starter", true);
  await hears(2);
  await cockpit.stop();
  await hears(4);
  expect(dcs.lines.slice(2).sort()).toEqual(["BATTERY 0", "RESET 0"]);
});

test("a pause keeps the outputs, a mission's end makes them safe, and the next mission is synced afresh", async () => {
  const { dcs, cockpit, hears } = await flying({ ...LAMP, ...BATTERY });
  dcs.fly("Kite", LIT);
  await cockpit.reaches(({ devices }) => devices.warning.measured);
  await hears(1);
  dcs.paused = true;
  const from = dcs.frames;
  await cockpit.until(() => dcs.frames > from + 100);
  await cockpit.post("battery", false);
  await hears(2);
  await cockpit.post("battery", true);
  await hears(3);
  expect([(await cockpit.state()).devices.warning.measured, cockpit.count("lost")]).toEqual([true, 0]);

  dcs.send(frame([named("")]));
  await cockpit.logs("the mission has ended");
  await cockpit.reaches(({ sim, devices }) => !sim.connected && !devices.warning.measured);
  dcs.fly("NONE", []);
  await cockpit.logs("Choose an aircraft");
  dcs.fly("Kite", LIT);
  await cockpit.reaches(({ devices }) => devices.warning.measured);
  await hears(4);
  expect(dcs.lines).toEqual(["BATTERY 1", "BATTERY 0", "BATTERY 1", "BATTERY 1"]);

  dcs.stop();
  await cockpit.reaches(({ sim, devices }) => !sim.connected && !devices.warning.measured);
  await cockpit.logs("listens only while a mission runs");
});

test("a rig follows a change of aircraft, and keeps nothing of the last one", async () => {
  const { dcs, cockpit } = await flying({
    ...LAMP,
    volume: 'kind = "pot", pin = "A0", sets = "VOLUME", startsAt = 1',
    level: 'kind = "meter", pin = 3, shows = "VOLUME"',
  });
  dcs.fly("Kite", [0x0805, 1]);
  await cockpit.reaches(({ devices }) => devices.warning.measured && devices.level.value === 1);
  // The Glider has its lamp in the word that is not sent now, where the Kite left a 1.
  dcs.fly("Glider", [5]);
  await cockpit.reaches(({ devices }) => Math.abs(devices.level.measured - 5) < 0.1 && !devices.warning.measured);
  await cockpit.until(() => dcs.heard.length === 2);
  expect(dcs.lines).toEqual(["VOLUME 65535", "VOLUME 10"]);
});

test("a command that only another aircraft takes is not sent", async () => {
  const { dcs, cockpit, hears } = await flying({
    far: 'kind = "button", pin = 2, press = "VOLUME 500"',
    up: 'kind = "button", pin = 3, press = "VOLUME INC"',
  });
  dcs.fly("Glider");
  await cockpit.connected();
  await cockpit.post("far", true);
  await cockpit.logs("this aircraft's VOLUME does not take");
  await cockpit.post("up", true);
  await hears(1);
  expect(dcs.lines).toEqual(["VOLUME INC"]);
});

test("in another aircraft, outputs are safe and inputs are held back, and the log says why", async () => {
  const { dcs, cockpit, hears } = await flying(
    { ...LAMP, volume: 'kind = "pot", pin = "A0", sets = "VOLUME", startsAt = 1, smoothing = 0' },
    { top: ', aircraft = "kite*"' },
  );
  dcs.fly("Glider", [0x0800, 1]);
  await cockpit.logs('the aircraft is "Glider", and this cockpit is for kite*');
  await cockpit.post("volume", 0);
  await cockpit.reaches(({ devices }) => devices.volume.value === 0);
  expect((await cockpit.state()).devices.warning.value).toBe(false);
  dcs.fly("Kite B", [0x0800, 9000]);
  await cockpit.reaches(({ sim, devices }) => sim.connected && devices.warning.measured);
  await hears(1);
  dcs.fly("Glider", [0x0800, 1]);
  await cockpit.reaches(({ sim, devices }) => !sim.connected && !devices.warning.measured);
  expect(dcs.lines).toEqual(["VOLUME 0"]);
});

test("by unicast UDP, commands go back to the sender, and a mission whose end was lost is synced afresh", async () => {
  const probe = createSocket("udp4");
  await new Promise((resolve) => probe.bind(0, "127.0.0.1", resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const server = await new DcsServer().sendTo("127.0.0.1", port);
  server.table = `sim = { use = "dcs", listen = "127.0.0.1:${port}", port = ${server.port} }\n`;
  const { cockpit, hears } = await flying({ ...LAMP, ...BATTERY }, { server });
  await cockpit.logs("nothing has come from DCS-BIOS");
  server.fly("Kite", LIT);
  await cockpit.reaches(({ devices }) => devices.warning.measured);
  await hears(1);
  server.paused = true;
  // The first frame of a mission counts for one only after a silence, whose length is Cockpit's to judge.
  let sentAt = server.frames;
  await until(() => {
    if (server.frames > sentAt + 60) {
      server.send(frame([named("Kite"), write(0x1000, [0])], 1));
      sentAt = server.frames;
    }
    return server.heard.length === 2;
  });
  expect(server.lines).toEqual(["BATTERY 1", "BATTERY 1"]);
});

test("watch gives nothing for a word that has not come, and whole texts only", async () => {
  const dcs = await new DcsServer().listen();
  const watch = new CockpitProcess(["watch", "--json", "SCREEN", "NEEDLE", "WARNING"], {
    cwd: folderWith({ ...REFERENCE, ...rig(dcs.table) }),
  });
  await watch.until(() => dcs.clients > 0);
  const frames = [
    [write(0, "Ki"), write(0x1010, "HELL")],
    [write(2, "te\0 ")],
    [write(0x1014, "O\xa1  ")],
    [write(0x1010, "JE"), write(0x1014, "Y ")],
    [write(0x1000, [0])],
  ];
  for (const writes of frames) dcs.send(frame(writes));
  await watch.until(() => watch.stdout.includes("WARNING"));
  expect(watch.stdout.trim().split("\n").map(JSON.parse)).toEqual([
    { name: "SCREEN", value: "HELLO¡ " },
    { name: "SCREEN", value: "JELLY  " },
    { name: "WARNING", value: 0 },
  ]);
});

const check = (list, sim = "", files = REFERENCE, ...args) =>
  command(
    ["check", ...args],
    { ...files, ...rig(`${BOARD}[sim]\nuse = "dcs"\n${sim}\n${devices(list)}`) },
    { env: { HOME: folderWith() } },
  );

test.each([
  ['kind = "lamp", pin = 2, shows = "WARNIG"', 'Did you mean "WARNING"?'],
  ['kind = "lamp", pin = 2, shows = "UNDERCARRIAGE"', "cockpit list --sim dcs"],
  ['kind = "lamp", pin = 2, shows = "NEEDLE, text"', "NEEDLE has no text"],
  ['kind = "button", pin = 2, press = "WARNING"', "only shows"],
  ['kind = "button", pin = 2, press = "LIGHTS 3"', "It takes 0 to 2 (TAXI, OFF, LAND), INC, DEC"],
  ['kind = "button", pin = 2, press = "LIGHTS"', "say what LIGHTS is to do"],
  ['kind = "button", pin = 2, press = "MENU INC"', 'MENU does not take "INC"'],
  ['kind = "button", pin = 2, press = "HEADING 3200"', "It takes +3200, -3200"],
  ['kind = "pot", pin = "A0", sets = "HEADING"', "can only be turned"],
  ['kind = "pot", pin = "A0", sets = "VOLUME", range = [0, 1]', "is a knob of 0 to 65535"],
  ['kind = "selector", pins = [2, 3, 4, 5], sets = "LIGHTS"', "it would send 3, and what it sets takes 0 to 2"],
])("%s is refused: %s", async (options, message) => {
  const { code, stderr } = await check({ x: options });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^cockpit\.toml:6: devices\.x/)]);
  expect(stderr).toContain(message);
});

test.each([
  ["", {}, "Copy that folder to beside the rig file and name it dcs-bios"],
  ['reference = "json"', REFERENCE, "cockpit.toml:4: sim.reference: there is no control reference in"],
  ["reference = 'C:\\Users\\me\\Saved Games'", REFERENCE, "is a path on a Windows PC"],
  [
    'aircraft = "Glyder"',
    REFERENCE,
    'cockpit.toml:4: sim.aircraft: DCS-BIOS has no aircraft "Glyder". Did you mean "Glider"?',
  ],
  ['aircraft = "Kite"', { ...REFERENCE, "dcs-bios/Kite.json": "{" }, "Kite.json cannot be read"],
])("a reference that cannot be used (%s) is one message", async (sim, files, message) => {
  const { code, stderr } = await check({ ...LAMP, ...BATTERY }, sim, files);
  expect([code, stderr.trim().split("\n")]).toEqual([2, [expect.stringContaining(message)]]);
});

test("the reference may be named by any folder around it, and check --json shows no path", async () => {
  const kite = `\ufeff${REFERENCE["dcs-bios/Kite.json"]}`;
  const files = {
    "Saved Games/Scripts/DCS-BIOS/doc/json/Kite.json": kite,
    "Saved Games/Scripts/DCS-BIOS/doc/json/Broken.json": "[",
  };
  for (const path of ["Saved Games", "Saved Games\\Scripts\\DCS-BIOS\\doc\\json\\"]) {
    const { stdout } = await check(LAMP, `reference = '${path}'`, files, "--json");
    expect(JSON.parse(stdout)).toMatchObject({ sim: { name: "dcs" }, values: ["WARNING"] });
    expect(stdout).not.toContain("Saved");
  }
});

test("list searches the controls by any words", async () => {
  const { stdout } = await command(["list", "light", "kite"], REFERENCE);
  expect(stdout.trim().split(/\n\s*/)).toEqual([
    "Controls",
    "LIGHTS   Kite, Panel: Lights. Shows 0 to 3. Takes 0 to 2 (TAXI, OFF, LAND), INC, DEC",
    "WARNING  Kite, Panel: Warning light. Shows 0 to 1",
  ]);
  const all = JSON.parse((await command(["list", "--sim", "dcs", "--json"], REFERENCE)).stdout);
  expect(all.controls.length).toBe(13);
});
