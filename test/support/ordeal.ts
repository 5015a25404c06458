// One Cockpit with every kind of link, put through one seeded fault after another, and what must hold after each.
import { fly } from "./cockpit.ts";
import { editorAt } from "./editor.ts";
import { FAULTS, faultsOn, SABOTEUR } from "./faults.ts";
import { buildCockpit, COMMANDS, PRESSES, SPARE_PINS, UNOS } from "./ordeal_cockpit.ts";
import { simulators } from "./ordeal_sims.ts";
import { CENSUS, censusOf } from "./reloads.ts";
import { withUsb } from "./usb_device.ts";

const SWITCHES = ["lever", "beacon"];
/** Chips have no value, and the Multi Panel says nothing until something on it moves. */
const MAY_BE_UNKNOWN = ["keys", "clock", "leds", "multiButton", "multiStarter"];

/** The same numbers for the same seed, each from `low` to `high`. */
function randomFrom(seed) {
  let state = seed;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
}

/** Its `suffer` makes one fault, checks all that must hold after it, and gives the milliseconds until the outputs were right. */
export async function ordeal(seed) {
  const random = randomFrom(seed);
  const pick = (list) => list[random(0, list.length - 1)];
  const hardware = await buildCockpit();
  const sims = await simulators(COMMANDS);
  let [sim] = sims;
  const wanted = { left: 1, right: 1, far: 1, rpm: 50, tick: 0, lever: 0, beacon: 0, spare: SPARE_PINS[0] };
  const rig = () => hardware.rig(sim, wanted.spare);
  let heard = [];
  prepareSimulator();
  const files = { "plugins/saboteur/mod.ts": SABOTEUR, "plugins/census/mod.ts": CENSUS, "cockpit.toml": rig() };
  const cockpit = fly([], files, withUsb(hardware.bus));
  const editor = editorAt(() => cockpit.url());
  let doing = "starting";

  async function context() {
    const { sim: link, boards, devices } = await cockpit.state();
    const found = {
      wrong: hardware.wrongOutputs(wanted),
      down: [link, ...Object.values(boards)].flatMap(({ connected, detail }) => (connected ? [] : detail)),
      unknown: Object.keys(devices).filter((id) => devices[id].value === null && !MAY_BE_UNKNOWN.includes(id)),
      switches: SWITCHES.map(sim.get),
      heard: hear().join(),
    };
    return `seed ${seed}, ${doing}, on ${sim.name}: ${JSON.stringify({ wanted, ...found })}\n${cockpit.stderr.slice(-3000)}`;
  }
  const until = (condition) => cockpit.until(condition, { context });
  function hear() {
    heard.push(...sim.commands());
    return heard;
  }

  function stir(lamp = () => random(0, 1)) {
    for (const name of UNOS) wanted[name] = lamp(name);
    wanted.rpm = random(40, 100);
    for (const name of [...UNOS, "rpm"]) sim.set(name, wanted[name]);
  }
  /** The flight goes on meanwhile. */
  async function hold(milliseconds) {
    for (const end = performance.now() + milliseconds; performance.now() < end; await Bun.sleep(20)) stir();
  }
  function prepareSimulator() {
    for (const name of ["nav", "steadyLeft", "steadyRight"]) sim.set(name, 1);
    for (const name of [...SWITCHES, "tick"]) sim.set(name, wanted[name]);
    stir();
    sim.commands();
  }
  /** Moves a lamp to another pin, as the page would. */
  async function edit() {
    wanted.spare = SPARE_PINS.find((pin) => pin !== wanted.spare);
    const problems = await editor.put(["devices", "spare"], { pin: wanted.spare });
    if (problems?.length > 0) throw new Error(`the edit was refused: ${JSON.stringify(problems)}\n${await context()}`);
  }

  const outputsRight = () => hardware.wrongOutputs(wanted).length === 0;
  const isAtRest = ({ sim: link, boards, devices }) =>
    [link, ...Object.values(boards)].every(({ connected }) => connected) &&
    Object.entries(devices).every(([id, { value }]) => value !== null || MAY_BE_UNKNOWN.includes(id)) &&
    Object.entries(devices).every(([id, { value }]) => !id.endsWith("Starter") || !value) &&
    SWITCHES.every((name) => devices[name].value === (wanted[name] === 1) && sim.get(name) === wanted[name]);

  /** Everything works again, and what comes after a press on every board shows that nothing else is still on its way. */
  async function prove() {
    await until(async () => isAtRest(await cockpit.state()));
    for (const down of [true, false]) {
      hardware.pressAll(down);
      await until(async () => {
        const { devices } = await cockpit.state();
        return PRESSES.every((name) => devices[`${name}Button`].value === down);
      });
    }
    await until(() => PRESSES.every((name) => hear().includes(name)));
    const first = heard.findIndex((command) => PRESSES.includes(command));
    const before = ["crank", ...SWITCHES.map((name) => `${name}=${wanted[name]}`)];
    const allowed = (command, at) => (at < first ? before : PRESSES).includes(command);
    if (!heard.every(allowed) || heard.length - first !== PRESSES.length || sim.isHeld?.())
      throw new Error(`a phantom, late or stuck command\n${await context()}`);
    const harm = hardware.harm();
    if (harm.length > 0) throw new Error(`${harm}\n${await context()}`);
    const text = cockpit.read("cockpit.toml").replace(/, label = "turn \d+"/, "");
    if (text !== rig()) throw new Error(`the rig is not whole:\n${text}`);
    heard = [];
  }

  async function settle() {
    await until(outputsRight);
    await prove();
  }
  await settle();

  async function suffer(name) {
    doing = name;
    // Half the time with a starter held, and with each switch thrown as the fault begins.
    const starter = pick(hardware.starters);
    if (random(0, 1)) {
      starter(true);
      await until(() => hear().includes("crank"));
    }
    const note = (more) => {
      doing += ` (${more})`;
    };
    let hasChanged = false;
    /** Every lamp has to change, so that none is right by chance on a link that is still dead. */
    function changeAll() {
      stir((name) => Number(!hardware.isLit(name)));
      wanted.tick ^= 1;
      sim.set("tick", wanted.tick);
      hasChanged = true;
    }
    /** As `hold`. Half the time the last change comes before the end, and so is lost unless it is sent again. */
    async function holdToEnd(milliseconds) {
      await hold(milliseconds);
      if (random(0, 1)) return;
      changeAll();
      await Bun.sleep(150);
    }
    const means = { random, pick, stir, hold, holdToEnd, until, edit, note };
    const fault = FAULTS[name]({ ...hardware, ...means, sim, cockpit, wanted });
    starter(false);
    for (const name of SWITCHES) wanted[name] ^= random(0, 1);
    hardware.throwSwitches(wanted);
    await fault;
    if (!hasChanged) changeAll();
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
    simulators: sims.length,
    /** The last fault, and its simulator. */
    describe: () => `${doing}, on ${sim.name}`,
    /** Those that the present simulator can have, shuffled. */
    faults: () =>
      faultsOn(sim)
        .map((name) => [random(0, 1e6), name])
        .sort(([a], [b]) => a - b)
        .map(([, name]) => name),
    async changeSimulator() {
      [doing, sim] = ["changing the simulator", sims[(sims.indexOf(sim) + 1) % sims.length]];
      prepareSimulator();
      await cockpit.save("cockpit.toml", rig());
      await cockpit.reaches((state) => state.sim.name === sim.use);
      await settle();
    },
  };
}
