// The fault suite's simulators. Each gives the suite's values and commands its own names, by every way that its link has.
//
//   use, table                the rig's [sim]
//   read(name), control, command(name)      how the rig writes a value (as an expression), the lever, and a command
//   set(name, value), get(name)             in the simulator. "nav" and "beacon" are behind the standard names of those lights.
//   commands()                what has come since the last call, as "NAME" or "NAME=VALUE"
//   isHeld()                  whether a command is being held down
//   stop(), start(), loadFlight(meanwhile)
import { FlightGearServer, HAWK } from "./flightgear_server.ts";
import { halfOpenable } from "./proxy.ts";
import { Areas } from "./simconnect_areas.ts";
import { SimConnectServer } from "./simconnect_server.ts";
import { WasmModule } from "./wasm_module.ts";
import { FLIGHT_TIME, XPlaneServer } from "./x_plane_server.ts";

async function flightGear() {
  const server = new FlightGearServer(HAWK).start();
  const proxy = await halfOpenable(() => server.port);
  const lights = { nav: "/controls/lighting/nav-lights", beacon: "/controls/lighting/beacon" };
  const path = (name) => lights[name] ?? `/t/${name}`;
  const describe = ([name, { property, value }]) => {
    if (name !== "property-assign") return name;
    return property.startsWith("/sim/http/") ? [] : `${property.split("/").at(-1)}=${Number(JSON.parse(value))}`;
  };
  return {
    ...{ name: "flightgear", use: "flightgear", server, proxy },
    table: `sim = { use = "flightgear", port = ${proxy.port} }`,
    read: (name) => `{${path(name)}}`,
    control: path("lever"),
    command: (name) => name,
    set: (name, value) => server.put(path(name), value),
    get: (name) => Number(server.get(path(name)) ?? 0),
    commands: () => server.commands.splice(0).flatMap(describe),
    stop: () => server.stop(),
    start: () => server.start(),
    async loadFlight(meanwhile) {
      server.put("/sim/sceneryloaded", false);
      await meanwhile();
      server.put("/sim/sceneryloaded", true);
    },
  };
}

async function xPlaneByUdp(commands) {
  const server = await new XPlaneServer({}, { fallback: 0 }).start({ commands });
  const lights = { nav: "sim/cockpit2/switches/navigation_lights_on", beacon: "sim/cockpit2/switches/beacon_on" };
  const dataref = (name) => lights[name] ?? `test/ordeal/${name}`;
  return {
    ...{ name: "x-plane", use: "x-plane", server, dataref, table: server.table.trim() },
    read: (name) => `{${dataref(name)}}`,
    control: dataref("lever"),
    command: (name) => `test/ordeal/${name}`,
    set: (name, value) => Object.assign(server.datarefs, { [dataref(name)]: value }),
    get: (name) => server.datarefs[dataref(name)] ?? 0,
    commands: () => server.heard.splice(0).map((line) => line.replace(/^\w+ \S*\/|_on(?==)/g, "")),
    stop: () => server.stop(),
    start: () => server.start({ commands }),
    async loadFlight(meanwhile) {
      server.loading = true;
      await meanwhile();
      server.datarefs[FLIGHT_TIME] = 0;
      server.loading = false;
    },
  };
}

/** With texts, which UDP does not give, and doubles, which it gives only in the Web API's absence. */
async function xPlaneWithWebApi(commands) {
  const sim = await xPlaneByUdp([...commands.map((name) => `test/ordeal/${name}`), "sim/lights/beacon_lights_toggle"]);
  const { server, dataref } = sim;
  const proxy = await halfOpenable(() => server.web.port);
  const isText = (name) => ["right", "steadyRight"].includes(name);
  const number = (name, type) => ({
    type,
    get value() {
      return sim.get(name);
    },
    set value(value) {
      sim.set(name, value);
    },
  });
  server.webDatarefs = Object.fromEntries([
    ...["left", "steadyLeft", "lever"].map((name) => [dataref(name), number(name, "double")]),
    ...["far", "rpm", "tick", "nav", "beacon"].map((name) => [dataref(name), number(name, "float")]),
  ]);
  /** X-Plane lets go of a command when the socket that holds it closes. */
  let holders = [];
  return {
    ...{ ...sim, name: "x-plane's web api", proxy },
    table: sim.table.replace(/webPort = \d+/, `webPort = ${proxy.port}`),
    read: (name) => (isText(name) ? `if({${dataref(name)}, text 4} == 'on', 1, 0)` : sim.read(name)),
    set(name, value) {
      if (isText(name)) server.webDatarefs[dataref(name)] = { text: value ? "on" : "off" };
      else sim.set(name, value);
    },
    commands() {
      const last = server.heard.findLast((line) => /^(HOLD|FREE)/.test(line));
      if (last) holders = last.startsWith("HOLD") ? [...server.web.sockets] : [];
      return sim.commands();
    },
    isHeld: () => holders.some((socket) => server.web.sockets.has(socket)),
  };
}

/** With the WASM module, input events, L: variables, and a standard name that has only an event to flip it. */
async function msfs(commands) {
  const server = new SimConnectServer({ "CAMERA STATE, enum": 2, "TITLE, string": "Trainer" });
  const proxy = await halfOpenable(() => server.port);
  const lights = { nav: "LIGHT NAV, bool", beacon: "LIGHT BEACON, bool" };
  const variable = (name) => lights[name] ?? `L:${name}`;
  const isInput = (name) => ["right", "steadyRight", "lever"].includes(name);
  const needsModule = (name) => ["left", "steadyLeft", "crank", "key"].includes(name);
  /** One list for all three ways, which keeps their order. */
  const heard = [];
  Object.assign(server, { name: "SunRise", events: heard, inputsSet: heard, inputs: { push: 0 } });
  for (const name of commands) server.handlers[name.toUpperCase()] = () => {};
  server.handlers.TOGGLE_BEACON_LIGHTS = () => {
    sim.set("beacon", 1 - sim.get("beacon"));
    heard.splice(-1, 1, ["beacon", sim.get("beacon")]);
  };
  function describe(command) {
    if (typeof command === "string") return command.replace(/^\(>H:(\w+)\)$/, "$1");
    const [name, value] = command;
    return name === "push" ? "right" : ["lever", "beacon"].includes(name) ? `${name}=${value}` : name.toLowerCase();
  }
  const sim = {
    ...{ name: "msfs", use: "simconnect", server, proxy },
    table: `sim = { use = "simconnect", host = "127.0.0.1", port = ${proxy.port} }`,
    read: (name) => (isInput(name) ? `{B:${name}}` : needsModule(name) ? `{(L:${name}) 1 *}` : `{L:${name}}`),
    control: "B:lever",
    command: (name) => (name === "right" ? "B:push" : needsModule(name) ? `H:${name}` : name.toUpperCase()),
    set: (name, value) => (isInput(name) ? server.click(name, value) : server.set(variable(name), value)),
    get: (name) => (isInput(name) ? server.inputs[name] : server.variables[variable(name)]),
    commands() {
      server.packets.length = sim.module.heard.length = 0;
      return heard.splice(0).map(describe);
    },
    stop() {
      sim.module.stopped = true;
      return server.stop();
    },
    start() {
      server.areas = new Areas();
      sim.module = Object.assign(new WasmModule(server), { ran: heard });
      return server.start();
    },
    /** Modules are not run meanwhile, and the input events get other hashes. */
    async loadFlight(meanwhile) {
      server.set("CAMERA STATE, enum", 11);
      sim.module.stopped = true;
      await meanwhile();
      server.loadAircraft(server.inputs);
      sim.module.stopped = false;
      server.set("CAMERA STATE, enum", 2);
    },
  };
  await sim.start();
  return sim;
}

/** `commands` are all that the rig sends. */
export const simulators = (commands) =>
  Promise.all([flightGear(), xPlaneByUdp(), msfs(commands), xPlaneWithWebApi(commands)]);
