// The client on a session of the test's own, whose beats the test gives.
import { expect, test } from "bun:test";
import { createConnection } from "node:net";
import { connect } from "../../../plugins/sims/simconnect/client.ts";
import { parseCommand, variableName } from "../../../plugins/sims/simconnect/names.ts";
import { onCleanup } from "../../support/cleanup.ts";
import { fly, rig } from "../../support/cockpit.ts";
import { parseRequest, SimConnectServer } from "../../support/simconnect_server.ts";
import { until } from "../../support/until.ts";
import { WasmModule } from "../../support/wasm_module.ts";

async function msfs(variables = {}, name = "SunRise") {
  const server = new SimConnectServer({ "CAMERA STATE, enum": 2, MARK: 0, ...variables });
  server.name = name;
  server.handlers.MARK = server.handlers.POT_SET = () => {};
  return server.start();
}

async function client(server, { values = [], commands = [], atReady = [] } = {}) {
  const ending = new AbortController();
  onCleanup(() => ending.abort());
  const state = { seen: {}, refused: {}, warnings: [], ready: false, stop: () => ending.abort() };
  const on = {};
  const listener = (name) => (listen) => (on[name] = listen);
  state.send = (text, value) => on.command(value === undefined ? parseCommand(text) : { name: text, value });
  await connect({
    ...{
      options: { host: "127.0.0.1", port: server.port },
      signal: ending.signal,
      commands: commands.map(parseCommand),
    },
    ...{ onCommand: listener("command"), onHold() {}, onList: listener("list"), onWatchAll: listener("watchAll") },
    log: { warn: (line) => state.warnings.push(line), info() {} },
    onValue(listen) {
      for (const name of values)
        listen(name, (value) => {
          if (state.ready) state.seen[name] = [...(state.seen[name] ?? []), value];
        });
    },
    every: (_, run) => (on.beat = run),
    accepted: (name) => delete state.refused[name],
    refused: (name, reason) => (state.refused[name] = reason),
    ready() {
      state.ready = true;
      for (const text of atReady.splice(0)) state.send(text);
    },
    waiting: () => (state.ready = false),
    lose: (reason) => (state.lost = reason),
    async open(_, { onData, onClose }) {
      const socket = createConnection({ port: server.port, host: "127.0.0.1", noDelay: true });
      socket.on("data", (bytes) => ending.signal.aborted || onData(bytes)).on("error", () => {});
      socket.on("close", () => onClose("closed"));
      ending.signal.addEventListener("abort", () => queueMicrotask(() => socket.end()));
      return { write: (bytes) => socket.write(bytes), close: async () => socket.destroy() };
    },
  });
  /** Waits until what was sent has arrived, and several exchanges after it. */
  state.settle = async () => {
    for (let round = 0; round < 6; round++) {
      const before = server.events.length;
      state.send("MARK");
      await until(() => server.events.slice(before).some(([name]) => name === "MARK"));
    }
  };
  state.beat = async (count = 1) => {
    for (let beat = 0; beat < count; beat++) {
      on.beat();
      await state.settle();
    }
  };
  state.last = (name) => state.seen[name]?.at(-1);
  return Object.assign(state, { on });
}

const sent = (server) => server.events.filter(([name]) => name !== "MARK");
const requests = (server, type) => server.packets.map(parseRequest).filter((request) => request.type === type);

test.each([
  ["SunRise", false, [6]],
  ["KittyHawk", false, [6, 5]],
  [undefined, false, [6, 5, 4]],
  [undefined, true, [6, 5, 4]],
])("%p, hanging up: %p, is offered protocols %p", async (name, hangsUp, offered) => {
  const server = Object.assign(await msfs(), { name, hangsUp });
  const cockpit = await client(server, { commands: ["POT_SET=3,-50", "B:NAV"] });
  await until(() => cockpit.ready);
  cockpit.send("POT_SET=3,-50");
  await cockpit.settle();
  expect([requests(server, 1).map(({ protocol }) => protocol), cockpit.lost]).toEqual([offered, undefined]);
  expect(sent(server)).toEqual(name ? [["POT_SET", 3, -50, 0, 0, 0]] : []);
  expect(Object.keys(cockpit.refused)).toEqual(name ? [] : ["POT_SET=3,-50", "B:NAV"]);
  // Nothing here needs the module, so it is left alone.
  expect(requests(server, 60)).toEqual([]);
});

test("a preset that leaves its index open reads the first, and says so", async () => {
  const name = variableName("(A:PROP RPM:index,Rpm)");
  const cockpit = await client(await msfs({ "PROP RPM:1, rpm": 2400 }), { values: [variableName(name)] });
  await until(() => cockpit.last(name) === 2400);
  expect(cockpit.warnings).toEqual([expect.stringContaining('is read as "PROP RPM:1"')]);
});

test("500 equal commands run 500 times, also after a reconnection, which leaves each value in its own slot", async () => {
  const server = await msfs({ "L:A": 0.05, "L:B": 7 });
  const module = new WasmModule(server);
  const [a, b, zero] = ["(L:A) 2 *", "(L:B) 1 +", "(L:B) 0 =="];
  for (const values of [
    [a, b, zero],
    [zero, b, a],
  ]) {
    const cockpit = await client(server, { values, atReady: ["H:INC"] });
    await until(() => Object.keys(cockpit.seen).length === 3);
    for (let detent = 1; detent < 500; detent++) cockpit.send("H:INC");
    await cockpit.beat();
    expect(module.ran.splice(0)).toEqual(Array(500).fill("(>H:INC)"));
    expect([cockpit.seen, cockpit.warnings]).toEqual([{ [a]: [0.1], [b]: [8], [zero]: [0] }, []]);
    server.cut();
  }
  expect(module.clients.size).toBe(2);
  expect(module.heard.filter(([name, text]) => name === "MobiFlight" && text.startsWith("MF.SimVars"))).toEqual([]);
});

test("a new flight adds the values afresh with no false 0, and stopping clears them", async () => {
  const server = await msfs({ "L:A": 3 });
  const module = new WasmModule(server);
  const cockpit = await client(server, { values: ["(L:A) 1 +"] });
  await until(() => cockpit.last("(L:A) 1 +") === 4);
  server.loadAircraft({});
  await until(() => cockpit.seen["(L:A) 1 +"].length === 2);
  server.set("L:A", 4);
  await until(() => cockpit.last("(L:A) 1 +") === 5);
  expect(cockpit.seen["(L:A) 1 +"]).toEqual([4, 4, 5]);
  cockpit.stop();
  await until(() => [...module.clients.values()].flat().length === 0);
});

test("without the module its users are named and the rest runs; it is found late, and again, with no replay", async () => {
  const server = await msfs({ "L:A": 3 });
  const cockpit = await client(server, { values: ["(L:A) 1 +", "L:A"], commands: ["H:KEY"], atReady: ["H:KEY"] });
  await until(() => cockpit.ready);
  await cockpit.beat(3);
  expect(Object.keys(cockpit.refused)).toEqual(["(L:A) 1 +", "H:KEY"]);
  expect([cockpit.refused["H:KEY"], cockpit.warnings]).toEqual([expect.stringContaining("Install WASM Module"), []]);
  cockpit.send("H:KEY");
  cockpit.send("9 (>L:A)");
  await until(() => cockpit.last("L:A") === 9);

  const module = new WasmModule(server);
  await cockpit.beat();
  await until(() => cockpit.last("(L:A) 1 +") === 10);
  expect(cockpit.refused).toEqual({});
  module.stopped = true;
  await cockpit.beat(6);
  expect(cockpit.last("(L:A) 1 +")).toBeUndefined();
  cockpit.send("H:KEY");
  module.stopped = false;
  await cockpit.beat();
  await until(() => cockpit.last("(L:A) 1 +") === 10);
  cockpit.send("H:NOW");
  await cockpit.settle();
  expect(module.ran).toEqual(["(>H:NOW)"]);
});

test("a second Cockpit on the machine does not put its values in the first one's slots", async () => {
  const server = await msfs({ "L:A": 3 });
  new WasmModule(server);
  const first = await client(server, { values: ["(L:A) 1 +"] });
  await until(() => first.last("(L:A) 1 +") === 4);
  await first.beat();
  const second = await client(server, { values: ["(L:A) 100 +"] });
  await until(() => second.last("(L:A) 100 +") === 103);
  await first.beat();
  server.set("L:A", 4);
  await until(() => first.last("(L:A) 1 +") === 5 && second.last("(L:A) 100 +") === 104);
  expect(new Set(first.seen["(L:A) 1 +"])).toEqual(new Set([4, 5]));
});

test("input events are listed once they can be, read, set, and listed afresh for another aircraft", async () => {
  const server = await msfs();
  const module = new WasmModule(server);
  const cockpit = await client(server, {
    values: ["B:nav", "B:LATE, bool"],
    commands: ["B:TYPO"],
    atReady: ["B:NAV=9"],
  });
  await until(() => cockpit.ready);
  await cockpit.settle();
  server.inputs = { A: 0, B: 0, NAV: 100 };
  await cockpit.beat(2);
  expect(cockpit.seen).toEqual({ "B:nav": [100] });
  server.inputs.LATE = 1;
  await cockpit.beat(2);
  expect([cockpit.last("B:LATE, bool"), cockpit.refused["B:TYPO"]]).toEqual([true, expect.stringContaining("has no")]);
  server.click("NAV", 50);
  await until(() => cockpit.last("B:nav") === 50);
  cockpit.send("B:NAV=2.5");
  await until(() => cockpit.last("B:nav") === 2.5);
  cockpit.send("B:NAV_Inc");
  await until(() => module.ran.length > 0);

  server.loadAircraft({ NAV: 7 });
  await until(() => cockpit.last("B:nav") === 7);
  cockpit.send("B:NAV");
  await cockpit.settle();
  expect([server.inputsSet.join(" "), module.ran, cockpit.warnings]).toEqual(["NAV,2.5 NAV,1", ["1 (>B:NAV_Inc)"], []]);
  expect(requests(server, 83)).toHaveLength(2);
});

test("the lists say what is lacking, unless they are cut; and all of them can be watched", async () => {
  const server = Object.assign(await msfs({ "L:Fan": 1 }), { inputs: { NAV: 0 } });
  new WasmModule(server);
  const cockpit = await client(server);
  await until(() => cockpit.ready);
  const lists = await cockpit.on.list();
  expect(lists.map(({ entries }) => entries.map(({ name }) => name))).toEqual([["L:Fan"], ["B:NAV"]]);
  const asked = ["L:FAN, bool", "L:Fun", "B:NAV_Inc", "B:NAW", "GEAR_UP"];
  expect(asked.filter((name) => lists.some(({ lacks }) => lacks(name)))).toEqual(["L:Fun", "B:NAW"]);

  for (let number = 0; number < 1100; number++) server.variables[`L:V${number}`] = 0;
  const [cut] = await cockpit.on.list();
  expect([cut.title, cut.entries.length, cut.lacks]).toEqual([expect.stringContaining("first 1000"), 1000, undefined]);
  const [changes, stopping] = [[], new AbortController()];
  await cockpit.on.watchAll(({ name }, value) => changes.push(`${name}=${value}`), stopping.signal);
  await until(() => changes.length === 1001);
  server.set("L:V500", 2);
  server.click("NAV", 1);
  await cockpit.settle();
  expect(changes.slice(1001)).toEqual(["L:V500=2", "B:NAV=1"]);
  stopping.abort();
  await cockpit.settle();
  expect([requests(server, 13).length, requests(server, 83).length]).toEqual([20, 1]);
});

test("code works from a rig and its overrides, a pot gives 0 to 1023, and a gear lever is not synced", async () => {
  const server = await msfs({ "L:Pot": 0, "L:Own": 0, "L:Switch": 0, "L:Alt": 0, "L:Down": 1, "L:Beacon": 0 });
  const module = new WasmModule(server);
  const cockpit = fly(
    ["--sim", server.flag],
    rig(`boards.main = { port = "virtual", kind = "uno" }
    [devices]
    pot = { kind = "pot", board = "main", pin = "A0", sets = "@ 2 * (>L:Pot)" }
    own = { kind = "pot", board = "main", pin = "A1", sets = "@ (>L:Own)", range = [-5, -1] }
    flip = { kind = "toggle", board = "main", pin = 2, sets = "@ 1 == if{ 7 (>L:Switch) }" }
    lever = { kind = "toggle", board = "main", pin = 3, on = "1 (>H:A) (>K:GEAR_DOWN)", off = "1 (>H:A) (>K:GEAR_UP)", state = "(L:Down) 1 ==" }
    push = { kind = "button", board = "main", pin = 4, press = ["autopilot/altitude=5000", "lights/beacon=1"] }
    lamp = { kind = "lamp", board = "main", pin = 5, shows = "lights/beacon" }
    [[overrides]]
    sim = "simconnect"
    "autopilot/altitude" = { read = "(L:Alt) 100 *", set = "@ 100 / (>L:Alt)" }
    "lights/beacon" = { read = "(L:Beacon) if{ 1 }", on = "1 1 >= (L:Down) if{ 1 (>L:Beacon) }", off = "0 (>L:Beacon)" }`),
  );
  await cockpit.connected();
  await cockpit.logs(/lever: it is .* in the simulator/);
  await cockpit.post("pot", 1);
  await cockpit.post("own", -1);
  await cockpit.post("flip", true);
  await cockpit.post("push", true);
  const now = () => ["Pot", "Own", "Switch", "Alt"].map((name) => server.variables[`L:${name}`]).join();
  await cockpit.until(() => now() === "2046,-1,7,50", { context: () => `${now()} ${cockpit.stderr}` });
  await cockpit.reaches(({ devices }) => devices.lamp.measured);
  expect(module.ran.filter((code) => /GEAR|Own/.test(code))).toEqual([]);
});
