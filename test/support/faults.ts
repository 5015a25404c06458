// What befalls the computer, and the list of all faults. Each fault lasts for as long as its function runs.
import { join } from "node:path";
import { BOARD_FAULTS } from "./board_faults.ts";
import { ROOT } from "./data.ts";
import { ONLY_ON, SIM_FAULTS } from "./sim_faults.ts";

const SAVER = `import { readTable, saveOptions } from "${ROOT}/runtime/rig/mod.ts";
const [path, table] = [process.argv.at(-1), ["devices", "lever"]];
for (let turn = 0; ; turn++) {
  await saveOptions(path, { table, options: { label: "turn " + turn }, before: readTable(path, table) });
  if (turn === 0) console.log("saving");
}`;

const COMPUTER_FAULTS = {
  async "a clock that jumps"({ cockpit, hold }) {
    cockpit.process.kill("SIGUSR1");
    await hold(50);
  },
  async "a stall"({ cockpit, random, hold }) {
    cockpit.process.kill("SIGSTOP");
    await hold(random(0, 3) === 0 ? 2300 : 200);
    cockpit.process.kill("SIGCONT");
  },
  async "a plugin that throws"({ cockpit, hold }) {
    cockpit.process.kill("SIGALRM");
    await hold(50);
  },
  async "SIGKILL during a rig save"({ cockpit, random }) {
    const saver = Bun.spawn([process.execPath, "-e", SAVER, join(cockpit.cwd, "cockpit.toml")], { cwd: ROOT });
    await saver.stdout.getReader().read();
    await Bun.sleep(random(0, 200) / 10);
    saver.kill("SIGKILL");
    await saver.exited;
  },
};

const canHave = (sim) => (name) => ONLY_ON[name]?.includes(sim.name) ?? true;

async function editMeanwhile(faults, given) {
  const { sim, pick, random, note, edit } = given;
  const name = pick(Object.keys(faults).filter(canHave(sim)));
  note(name);
  await Promise.all([faults[name](given), Bun.sleep(random(0, 200)).then(edit)]);
}

export const FAULTS = {
  ...BOARD_FAULTS,
  ...SIM_FAULTS,
  ...COMPUTER_FAULTS,
  "an edit from the browser during a board's fault": (given) => editMeanwhile(BOARD_FAULTS, given),
  "an edit from the browser during a simulator's fault": (given) => editMeanwhile(SIM_FAULTS, given),
};

export const faultsOn = (sim) => Object.keys(FAULTS).filter(canHave(sim));

/** A drop-in that jumps the clock on one signal, and on another fails in every way that a plugin can. */
export const SABOTEUR = `import { defineTool, effect, signal } from "cockpit";
export default defineTool({ name: "saboteur", description: "", followsReloads: true, start({ cockpit }) {
  const Real = Date;
  let [offset, way] = [0, 1];
  globalThis.Date = class extends Real {
    constructor(...given) { super(...(given.length > 0 ? given : [Real.now() + offset])); }
    static now() { return Real.now() + offset; }
  };
  process.on("SIGUSR1", () => { offset += (way = -way) * 3e10 + 3.6e6; });
  process.on("SIGALRM", () => {
    Promise.reject(new Error("in a promise"));
    let first = true;
    const stop = effect(() => {
      for (const { value } of cockpit.devices.values()) value();
      if (!first) throw new Error("in an effect, as a value changes");
      first = false;
    });
    setTimeout(stop, 2000);
    throw new Error("in a callback");
  });
} });`;
