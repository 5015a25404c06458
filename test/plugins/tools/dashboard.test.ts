import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { connect } from "node:net";
import { computed, derive } from "cockpit";
import { ticksOf } from "../../../plugins/tools/http/dashboard/page/faces/scale.ts";
import { Held, valuesBehind } from "../../../runtime/api/signals.ts";
import { createSlot } from "../../../runtime/api/value.ts";
import { meaningOf } from "../../../runtime/run/meaning.ts";
import { onCleanup } from "../../support/cleanup.ts";
import { fly, rig } from "../../support/cockpit.ts";
import { openLive } from "../../support/dashboard.ts";

function simSignal(name, value) {
  const held = new Held(name);
  held.set(value);
  return held.signal;
}

const TOP = '# my rig\nsim.use = "demo"\nboards.main = { kind = "mega", port = "virtual" }\n';
async function withDevice(options, top = TOP) {
  const cockpit = fly([], rig(`${top}\n[devices.x] # the one\nboard = "main"\n${options}\n`));
  await cockpit.connected();
  return [cockpit, await openLive(cockpit)];
}
async function saved(cockpit, live) {
  await live.until(({ guide }) => guide.stage === "found");
  live.send("save");
  await cockpit.logs("reloaded");
  expect(cockpit.read("cockpit.toml")).toStartWith("# my rig\n");
  return Bun.TOML.parse(cockpit.read("cockpit.toml")).devices.x;
}

test("the values behind a function are found through derived ones that are cached", () => {
  const [a, b] = [simSignal("a", 1), simSignal("b", 2)];
  const sum = derive(() => a.value + b.value);
  expect([sum.value, valuesBehind(() => sum.value).sort()]).toEqual([3, ["a", "b"]]);
});

test("a function is run to find its values only if a device reads it, so no action is ever fired", () => {
  const speed = simSignal("speed", 1);
  const fast = computed(() => speed.value > 100);
  let fired = 0;
  const [source, action] = [() => fast.value, () => fired++ + speed.value];
  createSlot((run) => run()).bind(source);
  expect([fast.value, meaningOf(source).values, meaningOf(action).values, fired]).toEqual([false, ["speed"], [], 0]);
});

test.each([
  [[0, 110], false, "0 20 40 60 80 100", 1],
  [[-8, 24], false, "−5 0 5 10 15 20", 1],
  [[0, 3000], false, "0 5 10 15 20 25 30", 100],
  [[0, 360], true, "N 3 6 E 12 15 S 21 24 W 30 33", 1],
])("a dial of %j has round numbers", (range, wrap, numbers, times) => {
  const scale = ticksOf(range, 7, wrap);
  expect([scale.ticks.flatMap(({ text }) => text ?? []).join(" "), scale.times]).toEqual([numbers, times]);
});

test("it tells each device's pin and binding, and traces a switch to its command and a value to its pin", async () => {
  const cockpit = fly(["--profile", "hawk"]);
  await cockpit.connected();
  const live = await openLive(cockpit);
  live.send("trace", { on: true });
  live.send("plot", { names: ["flight/knots"] });
  await cockpit.reaches(({ devices }) => devices.noseGreen.measured);
  live.send("bindings");
  const { layout, bindings } = await live.until((told) => told.bindings && told);
  expect(layout.devices.find(({ id }) => id === "rpm").pins).toEqual(["11 (phase A)", "10 (phase B)", "9 (phase C)"]);
  expect(bindings.rpm).toEqual([["shows", "engine/n2"]]);
  expect(bindings.gearLever).toEqual([["sets", "gear/handle"]]);
  expect(String(bindings.noseGreen)).toContain("gear/nose");

  live.send("operate", { id: "gearLever", value: false });
  const about = (id) =>
    live.told.trace
      .filter(({ devices }) => devices.includes(id))
      .map(({ stage, name, text }) => `${stage}: ${name} ${text}`);
  await live.until(() => about("noseGreen").includes("pin out: main 30 off"));
  expect(about("gearLever").slice(0, 3)).toEqual([
    "pin in: main 22 open",
    "control: gearLever UP",
    "command: demo sent gear/handle = 0",
  ]);
  expect(about("noseGreen").slice(0, 2)).toEqual([
    expect.stringMatching(/^value: gear\/nose 0\.\d/),
    "output: noseGreen false",
  ]);
  await live.until(({ values }) => typeof values["flight/knots"] === "number");
});

test.each([
  ['kind = "lamp"\npin = 13', true, false],
  ['kind = "servo"\npin = 9\nrange = [0, 50]', 50, 0],
  ['kind = "lcd"\ncolumns = 4\nrows = 1', "████", ""],
])(
  "a test of %j reaches the pins with no value bound, and ends though the browser has gone",
  async (options, top, rest) => {
    const [cockpit, live] = await withDevice(options);
    const near = ({ measured }, to) => (typeof to === "number" ? Math.abs(measured - to) < 0.5 : measured === to);
    live.send("test", { id: "x" });
    await live.until(({ devices }) => devices.x.testing);
    live.socket.close();
    await cockpit.reaches(({ devices }) => near(devices.x, top));
    await cockpit.reaches(({ devices }) => near(devices.x, rest) && !devices.x.value);
  },
);

test("a button that is held comes up when its browser goes", async () => {
  const [cockpit, live] = await withDevice('kind = "button"\npin = 2');
  live.send("operate", { id: "x", value: true, rest: false });
  await cockpit.reaches(({ devices }) => devices.x.value === true);
  live.socket.close();
  await cockpit.reaches(({ devices }) => devices.x.value === false);
});

test("a gauge is calibrated mark by mark, and its range gives way", async () => {
  const [cockpit, live] = await withDevice('kind = "servo"\npin = 9\nrange = [0, 2]\nshows = "gear/nose"');
  live.send("calibrate", { id: "x" });
  const { step } = await live.step("points at 0.");
  live.send("move", { step, number: 2400 });
  await cockpit.reaches(({ devices }) => devices.x.measured > 1.99);
  for (const position of [700, null, 1200, null, 2100]) await live.answer(position);
  expect(await saved(cockpit, live)).toEqual({
    board: "main",
    kind: "servo",
    pin: 9,
    shows: "gear/nose",
    calibration: [
      [0, 700],
      [1, 1200],
      [2, 2100],
    ],
  });
  expect(cockpit.read("cockpit.toml")).not.toContain("range");
  await cockpit.reaches(({ devices }) => Math.abs(devices.x.measured - 1) < 0.01);
});

test("a tachometer that reads low is trimmed up, with no new connection", async () => {
  const [cockpit, live] = await withDevice('kind = "tachometer"\nslew = 0\ntrim = 1');
  live.send("calibrate", { id: "x" });
  await live.step("driven at 100 %");
  await cockpit.reaches(({ devices }) => Math.abs(devices.x.measured - 100) < 0.1);
  await live.answer(98);
  expect((await saved(cockpit, live)).trim).toBe(3.06);
  await cockpit.reaches(({ devices }) => !devices.x.measured);
  expect(cockpit.count("connected: ")).toBe(2);
});

test("a tilt's centre and limits are found, the wrong way about too", async () => {
  const [cockpit, live] = await withDevice('kind = "tilt"');
  await cockpit.reaches(({ devices }) => devices.x.value !== null);
  live.send("calibrate", { id: "x" });
  for (const [pitch, roll] of [
    [5, 0],
    [25, 0],
    [5, -30],
  ]) {
    await cockpit.post("x", [pitch, roll]);
    const near = ([now, then]) => Math.abs(now - pitch) < 0.4 && Math.abs(then - roll) < 0.4;
    await live.until(({ guide }) => near(guide?.live?.match(/-?[\d.]+/g) ?? []));
    await live.answer();
  }
  const { centre, limits } = await saved(cockpit, live);
  for (const [index, degrees] of [5, 0, 20, -30].entries())
    expect(Math.abs([...centre, ...limits][index] - degrees)).toBeLessThan(1);
});

test("touch is calibrated on the screen itself", async () => {
  const [cockpit, live] = await withDevice(
    'kind = "screen"\nshows = "gear/nose"\nrange = [0, 1]',
    TOP.replace("mega", "display"),
  );
  live.send("calibrate", { id: "x" });
  await live.step("four crosses");
  // A glass that is mirrored: each touch lands across from its cross.
  for (const pixel of [
    [432, 32],
    [48, 32],
    [432, 288],
    [48, 288],
  ])
    await cockpit.post("x", pixel);
  expect((await saved(cockpit, live)).touch).toEqual([
    [300, 3800],
    [3800, 3800],
    [300, 300],
  ]);
  expect(live.told.pictures.length).toBeGreaterThan(0);
});

test("a pot that does not move is not calibrated, and nor is one whose travel was edited meanwhile", async () => {
  const [cockpit, live] = await withDevice('kind = "pot"\npin = "A0"');
  const sweep = async (to, reading) => {
    await cockpit.post("x", 0);
    live.send("calibrate", { id: "x" });
    await live.step("follows it meanwhile. reading 0");
    await live.answer();
    await cockpit.post("x", to);
    await live.step(reading);
    await live.answer();
  };
  await sweep(0, "reading 0");
  await live.step("hardly moved");
  await sweep(1, "reading 1023");
  const edited = `${cockpit.read("cockpit.toml")}travel = [5, 900]\n`;
  await cockpit.save("cockpit.toml", edited);
  live.send("save");
  await live.step("was edited meanwhile");
  expect([cockpit.read("cockpit.toml"), readdirSync(cockpit.cwd)]).toEqual([edited, ["cockpit.toml"]]);
});

test("with no rig, saving makes one that keeps the cockpit as it runs", async () => {
  const cockpit = fly(["--profile", "hawk"]);
  await cockpit.connected();
  const live = await openLive(cockpit);
  live.send("calibrate", { id: "rpm" });
  await live.step("driven at");
  await live.answer(101);
  live.send("save");
  await live.step("Saved in cockpit.toml");
  await cockpit.logs("reloaded");
  const virtual = { port: "virtual" };
  expect(Bun.TOML.parse(cockpit.read("cockpit.toml"))).toEqual({
    ...{ version: 1, profile: "hawk", sim: { use: "demo" } },
    ...{ boards: { rpm: virtual, main: virtual }, devices: { rpm: { trim: -0.99 } } },
  });
  expect(cockpit.count("connected: ")).toBe(3);
});

test("wrong messages are refused, and one that is too long ends the connection", async () => {
  const [, live] = await withDevice('kind = "lamp"\npin = 13');
  for (const [message, reason] of [
    ["{", "not understood"],
    ['{"type":"operate","id":"x","value":1}', "cannot be worked"],
    ['{"type":"test","id":"__proto__"}', "no device"],
  ]) {
    live.socket.send(message);
    await live.until(({ refusal }) => refusal?.includes(reason));
  }
  live.send("plot", { names: ["engine/rmp"] });
  await live.until(({ values }) => values["engine/rmp"]?.includes('Did you mean "engine/rpm"?'));
  live.socket.send("x".repeat(10_000));
  await live.until(() => live.socket.readyState === WebSocket.CLOSED);
});

/** A WebSocket's opening by hand, which gives the socket and the status. */
async function handshake(cockpit, { host, origin }) {
  const url = new URL(await cockpit.url());
  const socket = connect(Number(url.port), "127.0.0.1").on("error", () => {});
  onCleanup(() => socket.destroy());
  const key = "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\nSec-WebSocket-Version: 13";
  socket.write(
    `GET /live HTTP/1.1\r\nHost: ${host ?? url.host}\r\nOrigin: ${origin ?? url.origin}\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n${key}\r\n\r\n`,
  );
  const answer = await new Promise((resolve) => socket.once("data", resolve));
  return [socket, Number(String(answer).split(" ")[1])];
}

test("a WebSocket from another site, or by another name, is refused", async () => {
  const cockpit = fly([], rig('sim.use = "demo"'));
  const statusOf = async (headers) => (await handshake(cockpit, headers))[1];
  expect(await statusOf({})).toBe(101);
  expect(await statusOf({ origin: "http://other.invalid" })).toBe(403);
  expect(await statusOf({ origin: "null" })).toBe(403);
  expect(await statusOf({ host: "other.invalid", origin: "http://other.invalid" })).toBe(403);
});

test("a browser that stops reading is dropped, and another goes on", async () => {
  const flood = `import { defineDevice, signal } from "cockpit";
    export default defineDevice({ name: "flood", description: "", boardless: true, create(_options, context) {
      const [count, timer] = [signal(0), context.timer()];
      const next = () => timer.set(20, () => { count.value++; next(); });
      next();
      return { handle: {}, value: () => count.value, text: () => "x".repeat(400_000) };
    } });`;
  const cockpit = fly([], {
    "plugins/flood/mod.ts": flood,
    "cockpit.toml": 'sim.use = "demo"\ndevices.x.kind = "flood"',
  });
  const [slow] = await handshake(cockpit, {});
  slow.pause();
  const live = await openLive(cockpit);
  // A write is the only way for a socket that does not read to learn that it is closed. This one is an empty pong.
  await cockpit.until(() => slow.destroyed || !slow.write(Uint8Array.of(0x8a, 0x80, 0, 0, 0, 0)));
  const { value } = live.told.devices.x;
  await live.until(({ devices }) => devices.x.value > value);
});
