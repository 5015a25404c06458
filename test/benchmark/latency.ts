// From a board's bytes to the simulator's packet and back, through a real process.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { button } from "cockpit/devices/switches";
import { TestChip } from "../support/chip.ts";
import { folderWith } from "../support/cleanup.ts";
import { fly, rig } from "../support/cockpit.ts";
import { standardFirmata } from "../support/download.ts";
import { rigged } from "../support/rigged.ts";
import { edgeDelays } from "../support/scanning.ts";
import { until } from "../support/until.ts";
import { answersOf, PlayedBoard } from "./played_board.ts";
import { playSimulator } from "./played_sim.ts";
import { median, medians, percentile, startOther } from "./runs.ts";

const EVENTS = 300;
export const LAMP = "sim/cockpit2/annunciators/low_voltage";
export const PROBES = `
devices.probe = { kind = "toggle", board = "probes", pin = 22, on = "sim/lights/beacon_lights_on", off = "sim/lights/beacon_lights_off" }
devices.probeLamp = { kind = "lamp", board = "probes", pin = 13, shows = "${LAMP}" }
`;
const answers = answersOf("mega");

/** Thirty switch moves a second, and between them thirty changes of a lamp. */
export async function measure(board, sim, { lamps = true } = {}) {
  const [inward, outward] = [[], []];
  /** `start` gives its time, and `listen` takes the function that is to get the answer's. */
  async function timed(times, start, listen) {
    const { promise, resolve } = Promise.withResolvers();
    listen(resolve);
    // Never in step with a timer of the subject's.
    const pause = Bun.sleep(13 + Math.random() * 6);
    const started = start();
    const ended = await Promise.race([promise, Bun.sleep(2000)]);
    if (ended === undefined) throw new Error("an event was lost");
    times.push(ended - started);
    await pause;
  }
  for (let event = 0; event < EVENTS; event++) {
    await timed(
      inward,
      () => board.say([0x92, event % 2 ? 0x7f : 0x3f, 1]),
      (heard) => (sim.onCommand = heard),
    );
    if (lamps)
      await timed(
        outward,
        () => sim.send([[LAMP, 1 - (event % 2)]]),
        (heard) => (board.onPort = heard),
      );
    else await Bun.sleep(16);
  }
  const [in99, out99] = [inward, outward].map((times) => percentile(times, 0.99));
  return { in50: median(inward), in99, out50: median(outward), out99 };
}

async function other(name, ...words) {
  const [board, sim] = [new PlayedBoard(answers), await playSimulator()];
  startOther(name, [sim.port, board.pty.path, ...words]);
  await until(() => sim.client);
  return () => measure(board, sim, { lamps: name === "relay" });
}

async function cockpit(more = "") {
  const [board, sim] = [new PlayedBoard(answers), await playSimulator()];
  const run = fly([], rig(`${more}${sim.table}boards.probes.port = "${board.pty.path}"${PROBES}`));
  await run.connected();
  await until(() => sim.ids.has(LAMP));
  return { board, sim, run };
}

async function plain() {
  const { board, sim } = await cockpit();
  return () => measure(board, sim);
}

async function busy() {
  const path = join(folderWith(), "tty");
  const onlookers = startOther("onlookers", [path], { stdin: "pipe", stdout: "pipe" });
  await until(() => existsSync(path));
  const { board, sim, run } = await cockpit(`profile = "msfs-ga"
boards.main.enabled = false
boards.display.port = "${path}"
devices.screen.startsAt = "FLIGHT"
`);
  onlookers.stdin.write(`${await run.url()}\n`);
  const swings = { pitch_AHARS: 5, roll_AHARS: 25, mag_psi: 30, airspeed_kts: 20, altitude_ft: 200, vvi_fpm: 500 };
  const flight = Object.entries(swings).map(([word, swing]) => [
    sim.ids.keys().find((name) => name.includes(word)),
    swing,
  ]);
  let pictures = 0;
  void (async () => {
    for await (const marks of onlookers.stdout) pictures += marks.length;
  })();
  return async (during = () => measure(board, sim)) => {
    const turn = () =>
      sim.send(flight.map(([name, swing]) => [name, swing * (1 + Math.sin(performance.now() / 2000))]));
    const [before, turning] = [pictures, setInterval(turn, 1000 / 30)];
    const figures = await during().finally(() => clearInterval(turning));
    if (pictures - before < 50) throw new Error(`only ${pictures - before} pictures were drawn`);
    return figures;
  };
}

/** The median from a contact to the last byte of its report, on the emulated clock. */
async function firmwareDelays() {
  const chip = new TestChip("uno", { hex: await standardFirmata() });
  // It blinks its version first.
  chip.wait(4000);
  chip.ask([0xf4, 2, 0, 0x90, 4, 0, 0xd0, 1], 50);
  const stock = { chip, wait: (milliseconds) => chip.wait(milliseconds) };
  return [await rigged("uno", { probe: [button, { pin: 2 }] }), stock].map((board) => median(edgeDelays(board)));
}

export async function* latencyRows() {
  // Each process lives through all its runs, as through a flight.
  const subjects = {
    relay: await other("relay"),
    plain: await plain(),
    busy: await busy(),
    Button: await other("five", "Button"),
    Switch: await other("five", "Switch"),
  };
  subjects.beside = () => subjects.busy(subjects.relay);
  const found = await medians(subjects, () => Bun.sleep(500));
  const both = (figures, way) =>
    `${figures[`${way}50`].toFixed(2)} ms median, ${figures[`${way}99`].toFixed(2)} ms p99`;
  for (const [way, figure] of Object.entries({
    in: "A board's bytes to the simulator's packet",
    out: "A packet to the board's bytes",
  })) {
    const relay = `${both(found.relay, way)}: a bare relay`;
    yield [figure, both(found.plain, way), relay, "1.2 times the relay's median"];
    yield [
      "The same, with the flight display drawing and a browser open",
      both(found.busy, way),
      `${both(found.beside, way)}: the relay, while that goes on`,
      "p99 2 ms above it",
    ];
  }
  const [ours, stock] = await firmwareDelays();
  const five = (name) => `${(stock + found[name].in50).toFixed(1)} ms with its ${name}`;
  yield [
    "A contact to the simulator's packet, firmware and host",
    `${(ours + found.plain.in50).toFixed(2)} ms`,
    `StandardFirmata and johnny-five: ${five("Button")}, ${five("Switch")}`,
    "1.5 ms",
  ];
}
