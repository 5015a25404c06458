import { expect, test } from "bun:test";
import { command, rig } from "../support/cockpit.ts";

const HEAD = 'version = 1\nprofile = "hawk"\n[sim]\nuse = "demo"\n';
const check = (text, ...args) => command(["check", ...args], rig(text));
const resolved = async (text, ...args) => JSON.parse((await check(text, "--json", ...args)).stdout);

test("the rig changes, adds and switches off devices, and flags win over it", async () => {
  const cockpit = await resolved(
    `profile = "Hawk"
    sim = { use = "FlightGear", host = "sim-pc.local", port = 5500 }
    boards.main.port = "/dev/ttyACM0"
    devices.gearLever = { pin = "D23", invert = true }
    devices.fire.enabled = false
    devices.stall = { kind = "Lamp", board = "main", pin = "a0", shows = "sim/alarms[0]/stall" }`,
    ...["--board", "main=tcp://panel.local:3030", "--sim", "flightgear=other.local"],
  );
  expect(cockpit).toMatchObject({
    profile: "hawk",
    sim: { name: "flightgear", host: "other.local", port: 5500 },
    boards: { rpm: { kind: "uno", port: null }, main: { port: "tcp://panel.local:3030" } },
    devices: { gearLever: { pin: 23, invert: true, sync: "report" }, stall: { kind: "lamp", pin: "A0" } },
  });
  expect(cockpit.devices.fire).toBeUndefined();
  expect(cockpit.values).toContain("/sim/alarms/stall");
});

test("a flag's simulator does not inherit the address of the rig's", async () => {
  const { sim } = await resolved(
    'profile = "hawk"\nsim = { use = "flightgear", host = "fg.local" }',
    "--sim",
    "simconnect",
  );
  expect(sim).toEqual({ name: "simconnect", host: "127.0.0.1", port: 5111 });
});

test("every mistake is listed in one run, with its line and its cure", async () => {
  const { code, stdout, stderr } = await check(`${HEAD}[devices.flapLamp]
kind = "lamp"
board = "rpm"
pin = 9
[devices.rpm]
trimm = 1
[devices.gearLevr]
pin = 3
[devices.battery]
sync = "pannel"
[devices.oil]
pin = 70
shows = "engine/oil"
[devices.fuel]
invert = "yes"
[devices.horn]
kind = "buton"
[boards.mian]
port = "virtual"
`);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr.trimEnd().split("\n")).toEqual([
    'cockpit.toml:8: devices.flapLamp.pin: pin 9 of board "rpm" is taken by "rpm" (phase C). Free pins: 2-8, 12, 13, A0-A5',
    'cockpit.toml:10: devices.rpm.trimm: there is no option "trimm" here. Did you mean "trim"?',
    expect.stringMatching(/^cockpit.toml:11: devices.gearLevr: .* Did you mean "gearLever"\?/),
    'cockpit.toml:14: devices.battery.sync: "pannel" is not a choice. Did you mean "panel"?',
    expect.stringMatching(/^cockpit.toml:16: devices.oil.pin: a Mega has no pin 70. Free pins: 2-6, 9-21, /),
    'cockpit.toml:17: devices.oil.shows: there is no standard name "engine/oil". Did you mean "engine/oil-psi"?',
    expect.stringMatching(/^cockpit.toml:19: devices.fuel.invert: .* true or false/),
    'cockpit.toml:21: devices.horn.kind: there is no kind of device "buton". Did you mean "button"?',
    expect.stringMatching(/^cockpit.toml:22: boards.mian: .* Did you mean "main"\?/),
  ]);
});

const SECOND = '[devices.second]\nkind = "tachometer"\n';
test.each([
  [`${SECOND}board = "rpm"`, "each gauge needs a set of its own"],
  [
    `${SECOND}board = "main"\npins = [44, 45, 46]`,
    'timer 5 of board "main" is taken by "flaps". On a Mega, servos use the timer',
  ],
  [`${SECOND}board = "main"\npins = [6, 7, 8]`, "Use [11, 10, 9] or [2, 3, 5]"],
  ["devices.rpm.pins = [11, 10, 6]", "pin 6 of an Uno cannot make the fast PWM"],
  ["devices.rpm.pins = [11, 10]", "it takes 3 pins"],
  ["devices.rpm.hzPerPercent = 2", "the limit is 200"],
  ["devices.rpm.amplitude = 150", "150 is out of range. Use 1 to 100"],
  ["devices.oil.pin = 1", "pin 1 carries the board's USB link"],
  ['boards.rpm.kind = "nano"\ndevices.oil = { board = "rpm", pin = "A6" }', "an analog input only"],
  ['devices.oil.board = "mains"', 'Did you mean "main"?'],
  ['devices.oil.kind = "button"', "its bindings rely on that"],
  ['devices.x = { kind = "lamp", board = "main" }', '"pin" is missing'],
  ['boards.rpm.port = "ttyUSB0"', "is not a port. Write one of"],
  ['boards.rpm.port = "/dev/x"\nboards.main.port = "/dev/x"', "Give each board its own port"],
  ['boards.main.name = "rpm"', "goes by the name"],
  ['devices.oil.label = "C:\\temp\\new"', "single quotes"],
  ['devices.rpm.trim = "0,5"', "a point for decimals"],
  ["devices.flaps.range = [0,5, 1,5]", "a point, not a comma"],
  ["devices.flaps.calibration = [[0, 500], [1, 2000]]", "is outside 1000 to 2000 microseconds"],
  ["devices.exhaust.pin = 23", "pin 23 of a Mega has no PWM. Free PWM pins: 2-7, 9-13, 44-46"],
  ['devices.oil.test = "@cancle"\ndevices.oil.shows = "engine/fire"', 'Did you mean "cancel"?'],
  ['sync = "never"', "is not a choice"],
  ["oops\n\n# a comment\nsync = 'off'", "# comment\n    oops"],
  ["devices = 3", "must be a table"],
  ["[devcies.x]", 'Did you mean "devices"?'],
  ["[devices.__proto__]", "cannot be a name"],
  ["version = 2", "for a newer Cockpit"],
  ["devices.rpm.trim = 0,5", "decimal comma"],
  ['boards.rpm.port = "C:\\Users\\me"', "single quotes"],
  ["boards.rpm.port = “virtual”", "curly quotes"],
  ["boards.rpm.port = virtual", "needs quotes"],
  ["[devices.oil]\n[devices.oil]", "written twice"],
  ["[devices.nose gear]", "a name has no spaces"],
  ["[devices.grün]", 'needs quotes, as in [devices."grün"]'],
  ["devices.öl.pin = 3", "letters other than A to Z"],
  ["devices.flaps.range = [–1, 1]", "Type a minus"],
  ['devices.flaps = { label = "A–B", range = [−1, 1] }', "Type a minus"],
  ['devices.cancel.press = "lights/panel=–1"', "Type a minus: -1"],
  ['devices.x = { kind = "lcd", board = "main", format = "A\\nB" }', "Give a display's lines as a list"],
  [
    'devices.x = { type = "lamp", board = "main", pin = 4 }',
    'devices.x.type: there is no option "type" here. Did you mean "kind"?',
  ],
  ['boards.main.type = "uno"', 'Did you mean "kind"?'],
  ['devices.x.kind = "7segment"', 'Did you mean "digits"'],
  ['devices.x.kind = "servo-motor"', 'Did you mean "servo"?'],
  ['boards.main.kind = "mega2560"', 'Did you mean "mega"?'],
  ['boards.main.kind = "Arduino Uno R3"', 'Did you mean "uno"?'],
  ['boards.main.kind = "micro"', 'Did you mean "pro-micro"?'],
  ['boards.main.port = "tcp://Panel.local:1"\nboards.rpm.port = "tcp://panel.local:1"', "its own port"],
  ['[devices.oil]\nprofile = "hawk"', "Move it to the top"],
  ['devices.x = { kind = "LED", board = "main", pin = 4 }', 'Did you mean "lamp"?'],
  ['devices.x = { kind = "lcd", board = "main", address = "0x27" }', "Write 0x27 with no quotes"],
  [
    'devices.x = { kind = "lcd", board = "main", shows = "engine/n2", format = ["ENGINE SPEED PCT {5.1}"] }',
    "needs 22 columns",
  ],
  ['devices.battery.state = "electrical/battery"', "replaces the whole of the profile's"],
  ['devices.cancel.press = "lights/panel=0,5"', "has a decimal comma"],
  ["devices.flaps = { range = [0, 2], calibration = [[0, 1000], [1, 2000]] }", "but not both"],
])("%j is refused: %s", async (text, message) => {
  const { code, stderr } = await check(`profile = "hawk"\nsim.use = "demo"\n${text}`);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^cockpit\.toml:\d+: /)]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("with a rig, the simulator is not the demo unless it says so", async () => {
  expect(await check('profile = "hawk"')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("it names no simulator"),
  });
});

const TEXT = `${HEAD}[devices.oil]\nlabel = "ÖL €"\n`;
test.each([
  ["a byte-order mark and CRLF", Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(TEXT, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(TEXT.replace("€", "\x80"), "latin1")],
])("a rig saved with %s reads the same", async (_, bytes) => {
  expect((await resolved(bytes)).devices.oil.label).toBe("ÖL €");
});

test("a rig whose code page has to be guessed says so, once", async () => {
  const { code, stderr } = await check(Buffer.from(`${HEAD}[devices.oil]\nlabel = "\xcc\xe0\xf1\xeb\xee"`, "latin1"));
  expect([code, stderr.match(/cockpit.toml:\d+: this is not UTF-8/g)]).toEqual([
    0,
    ["cockpit.toml:6: this is not UTF-8"],
  ]);
});

test("slips of syntax are listed together with the other mistakes", async () => {
  const { stderr } = await check(
    `${HEAD}[devices.rpm]\ntrim = 0,5\ndirection = reverse\nslw = 3\n[devices.oil]\npin = 99\n`,
  );
  expect(stderr.match(/^cockpit\.toml:\d+/gm)).toEqual([6, 7, 8, 10].map((line) => `cockpit.toml:${line}`));
});

test("sync at the top of the rig is for every switch that has no say of its own", async () => {
  const { devices } = await resolved(
    `sync = "off"\n${HEAD}[devices.pump]\nkind = "toggle"\nboard = "main"\npin = 2\nsync = "panel"`,
  );
  expect([devices.battery.sync, devices.gearLever.sync, devices.pump.sync]).toEqual(["off", "report", "panel"]);
});

test("pins and kinds are read however they are spelt", async () => {
  const spelt = (kind, pin, analog) =>
    resolved(
      `sim.use = "X_Plane"\nboards.main.kind = "Pro Micro"\ndevices.a = { kind = "${kind}", board = "main", pins = [${pin}, 3] }\ndevices.b = { kind = "POT", board = "main", pin = "${analog}" }`,
    );
  const plain = await spelt("on-off-on", "10", "A0");
  expect(plain.devices).toMatchObject({ a: { kind: "on-off-on", pins: [10, 3] }, b: { pin: "A0" } });
  for (const variant of [
    ["On_Off_On", '"10"', "a0"],
    ["ONOFFON", '"d10"', " A0 "],
  ])
    expect(await spelt(...variant)).toEqual(plain);
});

const CHIPS = `sim.use = "demo"
boards.main.kind = "uno"
[devices]
in = { kind = "74hc165", board = "main", data = 2, clock = 3, load = 4 }
out = { kind = "74hc595", board = "main", data = 5, clock = 6, latch = 7 }
mux = { kind = "cd74hc4067", board = "main", signal = 8, select = [9, 10, 11, 12] }
mcp = { kind = "mcp23017", board = "main" }
`;
test.each([
  ['kind = "lamp", pin = "in.0"', "can only read contacts"],
  ['kind = "button", pin = "out.0"', "can only switch outputs"],
  ['kind = "lamp", pin = "mux.0"', "cannot keep an output on"],
  ['kind = "pot", pin = "mux.0"', "which is not an analog input"],
  ['kind = "pot", pin = "mcp.A0"', "only on or off"],
  ['kind = "servo", pin = "out.0"', "needs one of the board's own pins"],
  ['kind = "button", pin = "in.8"', '"in" has 0 to 7'],
  ['kind = "button", pin = "inn.1"', 'Did you mean "in"?'],
  ['kind = "button", pin = "A4"', 'is taken by "mcp" (I2C data)'],
  ['kind = "encoder", pins = ["in.0", 13]', "must be read together"],
  ['kind = "lcd", address = 0x20', 'I2C address 0x20 of board "main" is taken by "mcp"'],
  ['kind = "mcp23017", address = 20', "with the 0x"],
  ['kind = "digits", pin = 13, width = 4', "digits go on a MAX7219"],
  ['kind = "74hc165", data = 13, clock = "A0", load = "A1", chips = 16', "has room for 20 bytes of pins on chips"],
])("wiring that a chip cannot do is refused: %s", async (device, message) => {
  const { code, stderr } = await check(`${CHIPS}x = { board = "main", ${device} }`);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).toStartWith("cockpit.toml:8: devices.x");
});

test("an input on one of the MCP23017's doubtful pins is only a warning", async () => {
  const { code, stderr } = await check(
    `${CHIPS}x = { kind = "button", board = "main", pin = "MCP.gpb7", press = "gear/handle=1" }\ny = { kind = "lamp", board = "main", pin = "mcp.A7", shows = "gear/nose" }`,
  );
  expect([code, stderr.trim().split("\n")]).toEqual([
    0,
    [expect.stringMatching(/warn .*cockpit.toml:8: devices.x.pin: .*outputs only/)],
  ]);
});

test("a rig's range replaces the profile's calibration, and a chip that is switched off takes its devices along", async () => {
  const { devices } = await resolved(
    'profile = "baron58"\nsim.use = "demo"\ndevices = { airspeed.range = [0, 200], displays.enabled = false }',
  );
  expect([devices.airspeed.range, devices.airspeed.calibration]).toEqual([[0, 200], undefined]);
  expect([devices.squawk, devices.com1Knob.kind]).toEqual([undefined, "encoder"]);
});

test("check says what a rig has bound, and what is bound to nothing", async () => {
  const { stdout } = await check(
    `${HEAD}[devices]\nbattery.on = "electrical/battery=1"\nx = { kind = "lamp", board = "main", pin = 4 }`,
  );
  expect(stdout).toMatch(/battery .* only on, in place of the profile's binding\n.*x .* not bound\n/s);
});

test.each(["cockpit.toml.txt", "Cockpit.toml", "COCKPIT.TOML.txt"])(
  "a rig called %s is not passed over",
  async (name) => {
    const { code, stderr } = await command(["check", "--profile", "hawk"], { [name]: HEAD });
    expect([code, stderr]).toEqual([2, expect.stringContaining(`there is ${name}. Rename that`)]);
  },
);

test("a label may have two lines, a name in quotes any letters, and a kind a word processor's dashes", async () => {
  const { devices } = await resolved(
    `${HEAD}[devices."grün"]\nkind = "on–off–on"\nboard = "main"\npins = [2, 3]\nlabel = "LOW\\nFUEL"`,
  );
  expect(devices.grün).toMatchObject({ kind: "on-off-on", label: "LOW\nFUEL" });
});

test("a misspelt import is not blamed on a missing package", async () => {
  const files = { "profiles/desk/mod.ts": 'import { lamp } from "cockpit/devices/lamp";\nconsole.log(lamp);' };
  expect((await command(["list"], files)).stderr).toContain('Did you mean "cockpit/devices/lamps"?');
});
