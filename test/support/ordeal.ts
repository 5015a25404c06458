// One Cockpit, three emulated Unos, a MobiFlight board and two simulators, put through one seeded fault after another.
import { join } from "node:path";
import { Breadboard } from "../../plugins/ports/emulator/breadboard.ts";
import { folderWith } from "./cleanup.ts";
import { fly } from "./cockpit.ts";
import { FAULTS, ONLY_ON, SABOTEUR } from "./faults.ts";
import { FlightGearServer, HAWK } from "./flightgear_server.ts";
import { LiveBoard } from "./live_board.ts";
import { MobiFlightBoard } from "./mobiflight.ts";
import { halfOpenable } from "./proxy.ts";
import { CENSUS, censusOf } from "./reloads.ts";
import { XPlaneServer } from "./x_plane_server.ts";

const [LAMP, BUTTON, LEVER, STARTER] = [13, 2, 3, 4];
/** The pins of the matrix and of the displays, which are all on the right board. */
const PARTS = { rows: [7, 8], columns: [12, 14], tm1637: [15, 16], max7219: [17, 18, 19] };
/** These devices have no value. */
const CHIPS = ["keys", "clock", "leds"];
const NAMES = ["left", "right", "far"];
const PRESSES = [...NAMES, "key", "kept"];

async function simulators() {
  const flightgear = new FlightGearServer(HAWK).start();
  const proxy = await halfOpenable(() => flightgear.port);
  const xPlane = await new XPlaneServer({}, { fallback: 0 }).start();
  return [
    {
      ...{ name: "flightgear", server: flightgear, proxy, prefix: "/t/" },
      table: `sim = { use = "flightgear", port = ${proxy.port} }`,
      set: (name, value) => flightgear.put(`/t/${name}`, value),
      get: (name) => Number(flightgear.get(`/t/${name}`) ?? 0),
      commands: () =>
        flightgear.commands
          .splice(0)
          .flatMap(([name, args]) =>
            name !== "property-assign"
              ? name
              : args.property.startsWith("/t/")
                ? `${args.property.slice(3)}=${args.value}`
                : [],
          ),
      command: (name) => name,
    },
    {
      ...{ name: "x-plane", server: xPlane, prefix: "t/", table: xPlane.table },
      set: (name, value) => Object.assign(xPlane.datarefs, { [`t/${name}`]: value }),
      get: (name) => xPlane.datarefs[`t/${name}`] ?? 0,
      commands: () => xPlane.heard.splice(0).map((line) => line.replace(/^\w+ t\//, "")),
      command: (name) => `t/${name}`,
    },
  ];
}

const rigFor = ({ table, prefix, command }, ports, bridge, kept) => `# A comment that must last.
${table}
serial.search = ["${ports}/tty*"]
boards = { left.kind = "uno", right.kind = "uno", far = { kind = "uno", port = "tcp://127.0.0.1:${bridge.port}" }, kept = { kind = "mobiflight", port = "${kept}" } }
[devices]
keptLamp = { kind = "lamp", board = "kept", pin = "Lamp", shows = "${prefix}left" }
keptButton = { kind = "button", board = "kept", pin = "Push", press = "${command("kept")}" }
gauge = { kind = "tachometer", board = "left", slew = 0, shows = "${prefix}rpm" }
lever = { kind = "toggle", board = "right", pin = ${LEVER}, sets = "${prefix}lever" }
starter = { kind = "button", board = "right", pin = ${STARTER}, hold = "${command("crank")}" }
knob = { kind = "encoder", board = "right", pins = [5, 6], up = "${command("up")}", down = "${command("down")}" }
keys = { kind = "matrix", board = "right", rows = [${PARTS.rows}], columns = [${PARTS.columns}] }
keyButton = { kind = "button", board = "right", pin = "keys.R2C1", press = "${command("key")}" }
ghost = { kind = "button", board = "right", pin = "keys.R1C2", press = "${command("ghost")}" }
clock = { kind = "tm1637", board = "right", clock = ${PARTS.tm1637[0]}, data = ${PARTS.tm1637[1]}, dims = "${prefix}left" }
window = { kind = "digits", board = "right", pin = "clock.0", width = 1, shows = "${prefix}far" }
leds = { kind = "max7219", board = "right", data = ${PARTS.max7219[0]}, clock = ${PARTS.max7219[1]}, load = ${PARTS.max7219[2]}, dims = "${prefix}far" }
led = { kind = "lamp", board = "right", pin = "leds.2C", shows = "${prefix}left" }
${NAMES.map(
  (name) => `${name}Lamp = { kind = "lamp", board = "${name}", pin = ${LAMP}, shows = "${prefix}${name}" }
${name}Button = { kind = "button", board = "${name}", pin = ${BUTTON}, press = "${command(name)}" }`,
).join("\n")}
`;

/** Puts models of the parts on a board's pins. */
function fitParts({ chip }) {
  const breadboard = new Breadboard(chip);
  const pins = (numbers) => numbers.map((pin) => ({ pin }));
  const [, clock, leds] = breadboard.connect([
    { type: "matrix", name: "keys", pins: pins([...PARTS.rows, ...PARTS.columns]), rows: 2, columns: 2 },
    { type: "tm1637", name: "clock", pins: pins(PARTS.tm1637), digits: 4 },
    { type: "max7219", name: "leds", pins: pins(PARTS.max7219), chips: 1 },
  ]);
  const [digit, led] = [breadboard.terminal("clock.0"), breadboard.terminal("leds.2C")];
  return {
    press: (key, down) => breadboard.terminal(`keys.${key}`).ground(down),
    show: ({ left, far }) =>
      digit.segments() === (far ? 0x30 : 0x7e) &&
      clock.read() === 3 * left &&
      led.drive() === (left === 1) &&
      leds.read() === 8 * far,
    areDark: () => digit.segments() === 0 && !led.drive(),
  };
}

/** The same numbers for the same seed, each from `low` to `high`. */
function randomFrom(seed) {
  let state = seed;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
}

/** Gives a function that makes one fault, checks all that must hold after it, and gives the milliseconds until the outputs were right. */
export async function ordeal(seed) {
  const random = randomFrom(seed);
  const ports = folderWith();
  const boards = Object.fromEntries(NAMES.map((name) => [name, new LiveBoard("uno", { name, keepsBytes: false })]));
  for (const name of ["left", "right"]) boards[name].plug(join(ports, `tty${name}`));
  const parts = fitParts(boards.right);
  const farPort = Number(new URL(await boards.far.listen()).port);
  const bridge = await halfOpenable(() => farPort);
  const mobiflight = new MobiFlightBoard("1.2.Push:3.13.Lamp:");
  const kept = mobiflight.listen();
  const sims = await simulators();
  let [sim] = sims;
  const files = {
    "plugins/saboteur/mod.ts": SABOTEUR,
    "plugins/census/mod.ts": CENSUS,
    "cockpit.toml": rigFor(sim, ports, bridge, kept),
  };
  const cockpit = fly([], files);
  let doing = "starting";
  const wanted = { left: 1, right: 1, far: 1, rpm: 50, lever: 0 };
  const links = () =>
    cockpit.state().then(({ sim, boards }) => [sim, ...Object.values(boards)].map(({ detail }) => detail));
  const context = async () =>
    `seed ${seed}, ${doing}, on ${sim.name}: ${JSON.stringify([wanted, heard.join(), await links()])}\n${cockpit.stderr.slice(-3000)}`;
  const until = (condition) => cockpit.until(condition, { context });
  let heard = [];
  const hear = () => {
    heard.push(...sim.commands());
    return heard;
  };

  function stir(lamp = () => random(0, 1)) {
    for (const name of NAMES) wanted[name] = lamp(boards[name]);
    wanted.rpm = random(40, 100);
    for (const name of [...NAMES, "rpm"]) sim.set(name, wanted[name]);
  }
  /** The flight goes on meanwhile. */
  async function hold(milliseconds) {
    for (const end = performance.now() + milliseconds; performance.now() < end; await Bun.sleep(20)) stir();
  }
  const coilsOff = (board) => [9, 10, 11].every((pin) => !board.chip.drive(pin)) && !board.rotor.hertz;
  const isSafe = (board) => !board.chip.drive(LAMP) && coilsOff(board) && (board !== boards.right || parts.areDark());
  const outputsRight = () =>
    NAMES.every((name) => boards[name].chip.drive(LAMP) === (wanted[name] === 1)) &&
    parts.show(wanted) &&
    mobiflight.device("Lamp").value === 255 * wanted.left &&
    Math.abs(boards.left.rotor.hertz / (0.7 * wanted.rpm) - 1) < 0.01;
  const inView = ({ sim, boards, devices }) =>
    [sim, ...Object.values(boards)].every(({ connected }) => connected) &&
    Object.entries(devices).every(([id, { value }]) => value !== null || CHIPS.includes(id));

  /** Everything works again, and what comes after a press on every board shows that nothing else is still on its way. */
  async function prove() {
    await until(async () => {
      const state = await cockpit.state();
      return (
        inView(state) &&
        !state.devices.starter.value &&
        state.devices.lever.value === (wanted.lever === 1) &&
        sim.get("lever") === wanted.lever
      );
    });
    for (const down of [true, false]) {
      for (const board of Object.values(boards)) board.chip.ground(BUTTON, down);
      parts.press("R2C1", down);
      mobiflight[down ? "press" : "release"]("Push");
      await until(async () =>
        Object.entries((await cockpit.state()).devices).every(
          ([id, { value }]) => !id.endsWith("Button") || value === down,
        ),
      );
    }
    await until(() => PRESSES.every((name) => hear().includes(name)));
    const first = heard.findIndex((command) => PRESSES.includes(command));
    const allowed = (command, at) => (at < first ? ["crank", `lever=${wanted.lever}`] : PRESSES).includes(command);
    if (!heard.every(allowed) || heard.length - first !== PRESSES.length)
      throw new Error(`a phantom, late or stuck command\n${await context()}`);
    if (!coilsOff(boards.right) || !coilsOff(boards.far)) throw new Error(`a coil is driven\n${await context()}`);
    if (mobiflight.mistakes.length > 0) throw new Error(`${mobiflight.mistakes}\n${await context()}`);
    const rig = cockpit.read("cockpit.toml").replace(/, label = "turn \d+"/, "");
    if (rig !== rigFor(sim, ports, bridge, kept)) throw new Error(`the rig is not whole:\n${rig}`);
    heard = [];
  }

  async function settle() {
    sim.set("lever", wanted.lever);
    stir();
    await until(outputsRight);
    await prove();
  }
  await settle();

  async function suffer(name) {
    doing = name;
    // Half the time with the starter held, and with the lever thrown as the fault begins.
    if (random(0, 1)) {
      boards.right.chip.ground(STARTER, true);
      await until(() => hear().includes("crank"));
    }
    const fault = FAULTS[name]({
      random,
      pick: (list) => list[random(0, list.length - 1)],
      boards,
      bridge,
      sim,
      cockpit,
      stir,
      hold,
      until,
      isSafe,
    });
    boards.right.chip.ground(STARTER, false);
    if (random(0, 1)) wanted.lever = 1 - wanted.lever;
    boards.right.chip.ground(LEVER, wanted.lever === 1);
    await fault;
    // Every lamp has to change, so that none is right by chance on a link that is still dead.
    stir(({ chip }) => Number(!chip.drive(LAMP)));
    const ended = performance.now();
    await until(outputsRight);
    const took = performance.now() - ended;
    await prove();
    return took;
  }

  return {
    cockpit,
    census: () => censusOf(cockpit),
    suffer,
    /** Those that the present simulator can have, shuffled. */
    faults: () =>
      Object.keys(FAULTS)
        .filter((name) => (ONLY_ON[name] ?? sim.name) === sim.name)
        .map((name) => [random(0, 1e6), name])
        .sort(([a], [b]) => a - b)
        .map(([, name]) => name),
    async changeSimulator() {
      [doing, sim] = ["changing the simulator", sims.find((other) => other !== sim)];
      sim.set("lever", wanted.lever);
      sim.commands();
      await cockpit.save("cockpit.toml", rigFor(sim, ports, bridge, kept));
      await cockpit.reaches((state) => state.sim.name === sim.name);
      await settle();
    },
  };
}
