import { join } from "node:path";
import { createLog } from "../../runtime/api/log.ts";
import { Catalog } from "../../runtime/config/catalog.ts";
import { Problems } from "../../runtime/config/problems.ts";
import { readRig } from "../../runtime/rig/read.ts";
import { assemble } from "../../runtime/run/cockpit.ts";
import { viewOf } from "../../runtime/run/view.ts";
import { folderWith, onCleanup } from "./cleanup.ts";

const ANY_NAMES = `
import { defineSim } from "cockpit";
export default defineSim({ name: "any", description: "", valueName: (text) => text, api: (names) => names,
  control: (name) => ({ name, state: name, release: name.startsWith("axis") ? { name: "free " + name } : undefined }),
  command: (text) => ({ name: text, momentary: text.startsWith("push") }), async connect() {} });`;

/** The first two lines of each rig. */
const head = (sim) => `sim.use = "${sim}"\nboards.main = { kind = "mega", port = "virtual" }\n`;

/** A rig's cockpit with nothing open. The test plays the board, and the simulator, which by default takes any name. */
export async function unconnected(rig, files = {}, use = "any") {
  const rigFolder = folderWith({ "plugins/any/mod.ts": ANY_NAMES, "cockpit.toml": head(use) + rig, ...files });
  const [log, sent] = [[], []];
  const sink = (level, _scope, message) => level !== "debug" && log.push(message);
  const problems = new Problems();
  const cockpit = await assemble(
    {
      catalog: await Catalog.load(rigFolder, createLog(sink, "")),
      problems,
      warnings: { all: [], add() {} },
      rig: readRig(join(rigFolder, "cockpit.toml"), problems, () => {}),
      rigFolder,
      boards: [],
      toolFlags: new Map(),
    },
    sink,
  );
  onCleanup(cockpit.retire);
  const { sim, names } = cockpit;
  sim.activate(names, []);
  sim.onCommand = ({ name, value }) => sent.push(value === undefined ? name : `${name}=${value}`);
  sim.onHold = ({ name }) => {
    sent.push(`hold ${name}`);
    return () => sent.push(`let go ${name}`);
  };
  /** Connects the simulator, if need be, and gives it these values in turn. */
  function give(values = {}) {
    sim.isOpen = true;
    sim.ready.value = true;
    for (const [name, value] of Object.entries(values)) sim.cell(name).set(value);
  }
  const { devices } = viewOf(cockpit);
  return {
    cockpit,
    log,
    devices,
    part: (id, index = 0) => devices.get(id).parts[index],
    /** What `read` gives after each change of the simulator's values. */
    after: (changes, read) =>
      changes.map((values) => {
        give(values);
        return read();
      }),
    /** What has been sent since it was last asked. */
    sent: () => sent.splice(0),
    sim: give,
  };
}

/** The lines with which a rig is refused, less their folder. */
export async function mistakesIn(rig, files, use) {
  const error = await unconnected(rig, files, use).then(
    () => undefined,
    (error) => error,
  );
  return error?.message.split("\n").map((line) => line.replace(/^.*?cockpit\.toml:/, "")) ?? [];
}

/** A device `it` on the board, with a `when` for each mode from 1. */
export const withModes = (own, ...modes) =>
  `[devices.it]\nboard = "main"\n${own.replaceAll("; ", "\n")}\n${modes
    .map((keys, index) => `[[devices.it.when]]\nif = "{mode} == ${index + 1}"\n${keys.replaceAll("; ", "\n")}\n`)
    .join("")}`;
