// Lists of actions, settings that add or are worked out, and rules: from an emulated contact to each simulator's test server.
import { expect, test } from "bun:test";
import { command, rig } from "../support/cockpit.ts";
import { DcsServer, REFERENCE } from "../support/dcs.ts";
import { FlightGearServer, HAWK } from "../support/flightgear_server.ts";
import { rigWith, running } from "../support/logic.ts";
import { SimConnectServer } from "../support/simconnect_server.ts";
import { XPlaneServer } from "../support/x_plane_server.ts";

const knob = (name, by, from = "") =>
  `kind = "encoder", pins = [2, 3], up = "${name}+=${by}${from}", down = "${name}-=${by}${from}"`;
const readout = (name) => `kind = "meter", pin = 4, shows = "${name}"`;
const flightGearTable = ({ port }) => `sim = { use = "flightgear", port = ${port} }`;
const simConnectTable = ({ port }) => `sim = { use = "simconnect", host = "127.0.0.1", port = ${port} }`;

/** Each starts at 100, and never shows what it is set to. It gives its rig's lines, and the numbers that it has been sent. */
const WITH_NO_ECHO = {
  async "X-Plane"() {
    const server = await new XPlaneServer().start();
    Object.defineProperty(server.datarefs, "sim/knob", { get: () => 100, set() {} });
    return { sim: server.table, name: "sim/knob", sent: () => server.heard.map((line) => Number(line.split("=")[1])) };
  },
  FlightGear() {
    const server = new FlightGearServer({ ...HAWK, "/knob": 100 });
    server.onFrame = () => server.put("/knob", 100);
    const sent = () => server.commands.flatMap(([, { property, value }]) => (property === "/knob" ? value : []));
    return { sim: flightGearTable(server.start()), name: "/knob", sent };
  },
  async "a SimConnect variable"() {
    const server = await new SimConnectServer({ "L:KNOB": 100 }).start();
    const sent = [];
    server.set = (_, value) => sent.push(value);
    return { sim: simConnectTable(server), name: "L:KNOB", sent: () => sent };
  },
  async "a SimConnect event"() {
    const server = await new SimConnectServer({ "AUTOPILOT HEADING LOCK DIR, degrees": 100 }).start();
    server.handlers.HEADING_BUG_SET = () => {};
    const state = "AUTOPILOT HEADING LOCK DIR, degrees";
    const sent = () => server.events.map(([, data]) => data);
    return { sim: simConnectTable(server), name: "HEADING_BUG_SET", state, sent };
  },
  async DCS() {
    const server = (await new DcsServer().listen()).fly("Kite", [0, 100, ...new Array(14).fill(0)]);
    const sent = () => server.lines.map((line) => Number(line.split(" ")[1]));
    return { sim: server.table, name: "VOLUME", sent };
  },
};

test.each(Object.keys(WITH_NO_ECHO))("on %s, quick presses of += add up before any echo", async (which) => {
  const { sim, name, state, sent } = await WITH_NO_ECHO[which]();
  const devices = { knob: knob(name, 10, state && ` from {${state}}`), meter: readout(state ?? name) };
  const { cockpit } = await running(rigWith(sim, devices), REFERENCE);
  await cockpit.reaches(({ devices }) => devices.meter.value === 100);
  await cockpit.post("knob", 5);
  await cockpit.until(() => sent().at(-1) === 150);
  expect(sent().every((value) => [110, 120, 130, 140, 150].includes(value))).toBe(true);
});

async function onXPlane(devices, more, datarefs = {}) {
  const server = await new XPlaneServer(datarefs).start({ commands: ["sim/starter", "sim/pump"] });
  const run = await running(rigWith(server.table, devices, more));
  /** Waits for these messages, which must be all that has come. */
  async function hears(...lines) {
    await run.cockpit.until(() => server.heard.length >= lines.length);
    expect(server.heard.splice(0)).toEqual(lines);
  }
  const showing = (id, value) => run.cockpit.reaches(({ devices }) => devices[id].value === value);
  return { ...run, server, hears, showing };
}

test("a list runs in order, and each step sees what the steps before it have set", async () => {
  const { click, hears, showing } = await onXPlane(
    {
      all: `kind = "button", pin = 2, press = ["sim/a=1", "@n+=2", "sim/a+=0.5", { if = "{@n} > 2", then = ["sim/second", "@n=0"], else = "sim/first" }, { pause = 30 }, "sim/b={sim/a} * {@n} + 1", "sim/lit=not {sim/lit}", "sim/lit=not {sim/lit}"]`,
      meter: readout("{sim/a} + {sim/lit}"),
    },
    "[variables]\nn = 0",
    { "sim/a": 7, "sim/lit": 0 },
  );
  await showing("meter", 7);
  const flips = ["DREF sim/lit=1", "DREF sim/lit=0"];
  await click("all");
  await hears("DREF sim/a=1", "DREF sim/a=1.5", "CMND sim/first", "DREF sim/b=4", ...flips);
  await click("all");
  await hears("DREF sim/a=1", "DREF sim/a=1.5", "CMND sim/second", "DREF sim/b=1", ...flips);
});

test("a step that needs an unknown value is left out, and the rest is sent", async () => {
  const { click, hears } = await onXPlane({
    all: `kind = "button", pin = 2, press = ["sim/gone+=1", "sim/a={sim/gone}", { if = "{sim/gone}", then = "sim/yes", else = "sim/no" }, "sim/a=1 / ({@all} - 1)", "sim/last"]`,
  });
  await click("all");
  await hears("CMND sim/last");
});

test("commands in a list under hold are held, and let go in the opposite order", async () => {
  const { cockpit, move, server } = await onXPlane({
    start: 'kind = "button", pin = 2, hold = ["sim/pump", "sim/starter"]',
  });
  // The Web API, which can hold a command, connects a little after the rest.
  await cockpit.until(async () => {
    await move("start", false);
    server.heard.length = 0;
    await move("start", true);
    await cockpit.until(() => server.heard.length >= 2);
    return server.heard[0] === "HOLD sim/pump" && server.heard[1] === "HOLD sim/starter";
  });
  await move("start", false);
  await cockpit.until(() => server.heard.length >= 4);
  expect(server.heard).toEqual(["HOLD sim/pump", "HOLD sim/starter", "FREE sim/starter", "FREE sim/pump"]);
});

test("a DCS push button in a list stays down with the real one, and the list's other commands are sent once", async () => {
  const server = (await new DcsServer().listen()).fly("Kite");
  const devices = { both: 'kind = "button", pin = 2, press = ["BATTERY TOGGLE", "RESET"]' };
  const { cockpit, move } = await running(rigWith(server.table, devices), REFERENCE);
  await move("both", true);
  await cockpit.until(() => server.lines.length >= 2);
  const pressedAt = server.frames;
  await cockpit.until(() => server.frames > pressedAt + 8);
  expect(server.lines).toEqual(["BATTERY TOGGLE", "RESET 1"]);
  await move("both", false);
  await cockpit.until(() => server.lines.length >= 3);
  expect(server.lines).toEqual(["BATTERY TOGGLE", "RESET 1", "RESET 0"]);
});

test("what follows a pause is dropped if the simulator goes meanwhile", async () => {
  const server = new FlightGearServer().start();
  const { cockpit, click } = await running(
    rigWith(
      flightGearTable(server),
      {
        slow: 'kind = "button", pin = 2, press = [{ pause = 2500 }, "@late=1"]',
        later: 'kind = "button", pin = 3, press = [{ pause = 2500 }, "@done=1"]',
        meter: readout("{@late} + 10 * {@done}"),
      },
      "[variables]\nlate = 0\ndone = 0",
    ),
  );
  await click("slow");
  server.stop();
  await cockpit.reaches(({ sim }) => !sim.connected);
  await click("later");
  await cockpit.reaches(({ devices }) => devices.meter.value >= 10);
  expect((await cockpit.state()).devices.meter.value).toBe(10);
});

test("Nasal and texts keep their braces and their +=, as in the first release", async () => {
  const server = new FlightGearServer({ ...HAWK, "/who": "tower" }).start();
  const press = [
    "nasal: if (a) { n += 1; x={y} }",
    "/say=hello {who}",
    '/json={"a": 1}',
    "/sum=1+2",
    "/said=join('to ', {/who, text})",
  ];
  const devices = {
    talk: `kind = "button", pin = 2, press = ${JSON.stringify(press)}`,
    lit: 'kind = "lamp", pin = 3, shows = "known({/who, text})"',
  };
  const { cockpit, click } = await running(rigWith(flightGearTable(server), devices));
  await cockpit.reaches(({ devices }) => devices.lit.value);
  await click("talk");
  await cockpit.until(() => server.get("/said"));
  expect(server.commands.find(([name]) => name === "nasal")[1].script).toBe("if (a) { n += 1; x={y} }");
  expect(["/say", "/json", "/sum", "/said"].map((path) => server.get(path))).toEqual([
    "hello {who}",
    '{"a": 1}',
    "1+2",
    "to tower",
  ]);
});

test("the gear's guard sees the gear inside a list, so sync does not raise it", async () => {
  const { cockpit, server } = await onXPlane(
    {
      lever:
        'kind = "toggle", pin = 2, on = "sim/down", off = ["sim/lights", "sim/flight_controls/landing_gear_up"], state = "sim/handle"',
    },
    "",
    { "sim/handle": 1 },
  );
  await cockpit.logs(/warn.*lever/);
  expect(server.heard).toEqual([]);
});

const RULES = `
[[rules]]
if = "{sim/fire}"
then = "sim/bell"
else = "sim/silence"

[[rules]]
if = "{@warning}"
then = "sim/by_lamp"

[[rules]]
if = "{sim/fire}"
then = "sim/asked"
onConnect = true

[[rules]]
changes = "round({sim/volts})"
then = "sim/copy={sim/volts}"
`;

test("a rule fires as its condition changes, and not as a link comes up or at a reload, unless it asks to", async () => {
  const devices = { warning: 'kind = "lamp", pin = 2, shows = "sim/fire"', meter: readout("sim/volts") };
  const { cockpit, server, hears, showing } = await onXPlane(devices, RULES, { "sim/fire": 1, "sim/volts": 24 });
  await hears("CMND sim/asked");
  server.datarefs["sim/fire"] = 0;
  await hears("CMND sim/silence");
  server.datarefs["sim/fire"] = 1;
  await cockpit.until(() => server.heard.length >= 3);
  expect(server.heard.splice(0).sort()).toEqual(["CMND sim/asked", "CMND sim/bell", "CMND sim/by_lamp"]);
  await cockpit.save("cockpit.toml", `${cockpit.read("cockpit.toml")}\n# saved again`);
  server.datarefs["sim/volts"] = 24.25;
  await showing("meter", 24.25);
  server.datarefs["sim/volts"] = 28;
  await hears("DREF sim/copy=28");
});

test.each([
  ["variables", "@x", "[variables]\nx = 2"],
  ["the simulator", "sim/x", ""],
])("rules that feed each other through %s are stopped and named, and the others go on", async (_, x, top) => {
  const rules = `${top}
    [[rules]]
    label = "up"
    if = "{${x}} == 0"
    then = "${x}=1"
    [[rules]]
    label = "down"
    if = "{${x}} == 1"
    then = "${x}=0"
    [[rules]]
    label = "bystander"
    if = "{${x}} == 5"
    then = "sim/five"`;
  const devices = {
    zero: `kind = "button", pin = 2, press = "${x}=0"`,
    five: `kind = "button", pin = 3, press = "${x}=5"`,
    meter: readout(x),
  };
  const { cockpit, click, server, showing } = await onXPlane(devices, rules, { "sim/x": 2 });
  await showing("meter", 2);
  await click("zero");
  await cockpit.logs('rule "up" and rule "down" set each other off without end, and are stopped');
  await click("five");
  await cockpit.until(() => server.heard.includes("CMND sim/five"));
  expect(server.heard.length).toBeLessThan(70);
});

test("a rule that a knob sets off 100 times, and that sets what it reads, is not taken for a loop", async () => {
  const { cockpit, showing } = await onXPlane(
    { knob: 'kind = "encoder", pins = [2, 3], up = "@n+=1", down = "@n-=1"', meter: readout("@laps") },
    '[variables]\nn = 0\nlaps = 0\n[[rules]]\nif = "{@n} > 0"\nthen = ["@laps+={@n}", "@n=0"]',
  );
  await cockpit.post("knob", 400);
  await showing("meter", 400);
  expect(cockpit.count("stopped")).toBe(0);
});

const BUTTON =
  'sim.use = "demo"\nboards.main = {}\nvariables = { page = 0, name = "", twice = 0 }\n[devices.it]\nkind = "button"\nboard = "main"\npin = 2\n';

test("check gives each mistake its line, its column and its cure", async () => {
  // From line 8 on. A caret stands before the character that the column must point at.
  const cases = [
    ['press = ["@page+=1", "lights/panel=not ^lights/panel"]', "{lights/panel}"],
    ['release = "lights/panel+=0^,25"', "Write a point: 0.25"],
    ['long = { if = "{@page} ^= 1", then = "@page=0" }', "write =="],
    ["hold = \"@page=^'two'\"", "a number is needed"],
    ["[values]"],
    ['a = "^gear/nose > 0"', 'Write "{gear/nose} > 0"'],
    ['b = "1 + ^rond({gear/nose})"', 'Did you mean "round"?'],
    ['c = "\\u0031 + ^{@name} * 2"', "{@name} is text"],
    ['d = "{@e}"'],
    ['e = "2 * {^@d}"', "in a cycle: @d → @e → @d"],
    ['f = """'],
    ["  {gear/nose} > 0 and \\"],
    ['  {^gear/nos} < 1"""', 'Did you mean "gear/nose"?'],
    [`g = "^${"1+".repeat(2000)}1"`, "the limit is 4000"],
    [`h = "${"(".repeat(51)}^1${")".repeat(51)}"`, "more than 50 deep"],
    ["[[rules]]"],
    ['if = "{engine/fire} ^&& 1"', 'write "and"'],
    ['then = "@page^==1"', 'one "="'],
  ];
  const { code, stderr } = await command(
    ["check"],
    rig(BUTTON + cases.map(([line]) => line.replace("^", "")).join("\n")),
  );
  const expected = cases.flatMap(([line, hint], index) =>
    hint ? [[`cockpit.toml:${8 + index}:${line.indexOf("^") + 1}`, expect.stringContaining(hint)]] : [],
  );
  const found = stderr
    .trim()
    .split("\n")
    .map((line) => [line.split(": ")[0], line]);
  expect([code, found]).toEqual([2, expected]);
});

test("check refuses what has the wrong shape", async () => {
  const { stderr } = await command(
    ["check"],
    rig(`${BUTTON}press = [{ pause = 20000 }, { wait = 1 }, { if = "1" }, 5, "@it=1", "@page", "@name+=1", "nothing+=1"]
      release = []
      hold = [${'"@page+=1",'.repeat(201)}]
      sets = "{@page}"
      [values]
      it = "1"
      twice = "1"
      [rules]
      if = "1"`),
  );
  for (const hint of [
    "a pause is 0 to 10000",
    'there is no "wait"',
    'needs "if" and "then"',
    "5 is not a command",
    "@it can be read, but not set",
    "say what to set it to",
    "@name is a text",
    'no control "nothing"',
    "the list is empty",
    "the limit is 200",
    "cannot be an expression",
    '"it" is a device too',
    '"twice" is a value too',
    "Write [[rules]]",
  ])
    expect(stderr).toContain(hint);
});
