// What DCS-BIOS's Lua does that its reference does not say, and what Cockpit says when DCS cannot do as the rig asks.
import { expect, test } from "bun:test";
import { parseCommand, valueType } from "../../../plugins/sims/dcs_bios/names.ts";
import { Reference } from "../../../plugins/sims/dcs_bios/reference.ts";
import { Writer } from "../../../plugins/sims/dcs_bios/writer.ts";
import { folderWith, onCleanup } from "../../support/cleanup.ts";
import { fly, rig } from "../../support/cockpit.ts";
import { dataPath, noData } from "../../support/data.ts";
import { DcsServer, frame, named, REFERENCE, SYNC, write } from "../../support/dcs.ts";

const real = (...aircraft) => new Reference(dataPath("dcs-bios/json"), aircraft);

function writing(reference, aircraft) {
  reference.candidates;
  reference.load(aircraft);
  const [sent, refused] = [[], []];
  const writer = new Writer(reference, { refused: (...report) => refused.push(report) }, (bytes) =>
    sent.push(String(bytes).trim()),
  );
  onCleanup(() => writer.reset());
  return { writer, sent, refused };
}

const kite = (files = REFERENCE) => writing(new Reference(`${folderWith(files)}/dcs-bios`, ["Kite"]), "Kite");

async function flying(devices) {
  const dcs = await new DcsServer().listen();
  const board = `boards.main = { kind = "uno", port = "virtual" }\n[devices]\n${devices}`;
  const cockpit = fly([], { ...REFERENCE, ...rig(dcs.table + board) });
  await cockpit.reaches(({ boards }) => dcs.clients > 0 && boards.main.connected);
  return { dcs, cockpit };
}

const LAMP = 'warning = { kind = "lamp", board = "main", pin = 13, shows = "WARNING" }';

test.each([
  ["MENU", "2", false],
  ["MENU", 2, false],
  ["BATTERY", "TOGGLE", false],
  ["RADIO", "251.000", false],
  ["BAND", "INC", true],
  ["VOLUME", "-3200", true],
])("held, %s %p is repeated only if it is a step", (name, value, repeats) => {
  const { writer, sent } = kite();
  const release = writer.hold({ name, value });
  release?.();
  expect([release === undefined, sent]).toEqual([repeats, repeats ? [] : [`${name} ${value}`]]);
});

// DCS-BIOS centres such a switch before each press, so every repeat would be a release and a new press.
test.each(['sets = "MENU"', 'positions = ["MENU 0", "MENU 1", "MENU 2"]'])(
  "a spring-loaded switch with %s, held for a second, is pressed once and let go once",
  async (binding) => {
    const { dcs, cockpit } = await flying(
      `menu = { kind = "on-off-on", board = "main", pins = [2, 3], held = [0, 2], sync = "off", ${binding} }`,
    );
    dcs.fly("Kite");
    await cockpit.connected();
    await cockpit.post("menu", 2);
    await cockpit.until(() => dcs.frames > dcs.heard[0]?.frame + 30);
    await cockpit.post("menu", 1);
    await cockpit.until(() => dcs.lines.includes("MENU 1"));
    expect(dcs.lines).toEqual(["MENU 2", "MENU 1"]);
  },
);

test("a switch that DCS-BIOS sets by flipping it does not get one position twice in a frame", () => {
  const controls = JSON.parse(REFERENCE["dcs-bios/Kite.json"]);
  controls.Panel.BATTERY.control_type = "action";
  const { writer, sent } = kite({ ...REFERENCE, "dcs-bios/Kite.json": JSON.stringify(controls) });
  for (const name of ["RESET", "RESET", "BATTERY", "BATTERY"]) writer.write({ name, value: 1 });
  expect(sent).toEqual(["RESET 1", "RESET 1", "BATTERY 1"]);
});

test("a setting beyond a control's range goes to the nearest end, and is reported", () => {
  const { writer, sent, refused } = kite();
  writer.write({ name: "BAND", value: 2.8 });
  writer.write({ name: "LIGHTS", value: 5 });
  expect([sent, refused]).toEqual([["BAND 3", "LIGHTS 2"], [["LIGHTS", expect.stringContaining("It takes 0 to 2")]]]);
});

test.skipIf(noData).each([
  ["ANTI_SKID_SWITCH INC", "It takes 0 to 1"],
  ["LCP_ANTICOLLISION DEC", "It takes 0 to 1"],
  ["COMM1 251", "a frequency, such as 251.000"],
  ["COMM1 251,000", "a frequency"],
  ["COMM1 TOGGLE", "a frequency"],
])("%s, which DCS-BIOS would ignore or misread, is refused", (text, cure) => {
  expect(() => parseCommand(text, real("A-10C", "FA-18C_hornet"), "press")).toThrow(cure);
});

test.skipIf(noData)("a text is known to be no number, unless it may be a count or a frequency", () => {
  const reference = real("A-10C");
  const types = {
    number: ["FLAP_POS", "ILS_MHZ", "MASTER_CAUTION"],
    text: ["CMSP1", "CDU_LINE0", "PILOTNAME", "_ACFT_NAME"],
    undefined: ["IAS_US", "UHF_FREQUENCY", "ILS_MHZ, text"],
  };
  const names = Object.values(types).flat();
  expect({ ...Object.groupBy(names, (name) => valueType(name, reference)) }).toEqual(types);
});

test("frames that never finish the aircraft's name get advice, and the name still counts when it comes", async () => {
  const { dcs, cockpit } = await flying(LAMP);
  dcs.put(0, "Ki");
  dcs.paused = false;
  await cockpit.reaches(({ sim }) => sim.detail.includes("not the whole of the aircraft's name"));
  await cockpit.logs("not the whole of the aircraft's name");
  dcs.fly("Kite");
  await cockpit.connected();
});

test("something else on DCS-BIOS's port is not taken for a pause", async () => {
  const { dcs, cockpit } = await flying(LAMP);
  dcs.send(Buffer.from("220 ready\r\n"));
  await cockpit.logs("is not DCS-BIOS's export stream");
});

test("a new mission is synced afresh when its first frame is cut off before the counters", async () => {
  const { dcs, cockpit } = await flying(
    'battery = { kind = "toggle", board = "main", pin = 2, sets = "BATTERY", startsOn = true }',
  );
  dcs.fly("Kite");
  await cockpit.until(() => dcs.heard.length === 1);
  dcs.paused = true;
  let sentAt = dcs.frames;
  await cockpit.until(() => {
    if (dcs.frames > sentAt + 45) {
      dcs.send(Buffer.concat([SYNC, named("Kite"), frame([write(0x1000, [0])], 2)]));
      sentAt = dcs.frames;
    }
    return dcs.heard.length === 2;
  });
  expect(dcs.lines).toEqual(["BATTERY 1", "BATTERY 1"]);
});

test("what the aircraft lacks is said as it loads, and a step too large for a selector is not sent", async () => {
  const { dcs, cockpit } = await flying(`needle = { kind = "servo", board = "main", pin = 2, shows = "NEEDLE" }
reset = { kind = "button", board = "main", pin = 3, press = "RESET" }
volume = { kind = "encoder", board = "main", pins = [4, 5], sets = "VOLUME", step = 1000 }`);
  dcs.fly("Glider");
  await cockpit.logs("the reference has no NEEDLE, RESET for Glider");
  await cockpit.post("volume", 1);
  await cockpit.logs("1000 is too many. Give 1 to 10");
  dcs.fly("Kite C");
  await cockpit.logs("the reference does not list the Kite C");
  expect(dcs.lines).toEqual([]);
});
