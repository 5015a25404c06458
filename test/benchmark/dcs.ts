import { effect } from "cockpit";
import { dcs } from "cockpit/sims/dcs_bios";
import { createLog } from "../../runtime/api/log.ts";
import { PLUGIN } from "../../runtime/api/plugin.ts";
import { SimLink } from "../../runtime/run/sim_link.ts";
import { SimNames } from "../../runtime/run/sim_names.ts";
import { dataPath, noData } from "../support/data.ts";
import { capture } from "../support/dcs.ts";
import { until } from "../support/until.ts";
import { median, RUNS } from "./runs.ts";

const RECORDING = "fa18c-short.json";

/** From the port's bytes to a subscriber of each value: all that the cockpit does before its devices. */
async function replay(datagrams) {
  const { plugin } = dcs[PLUGIN];
  const given = { host: "recording", port: 1, reference: dataPath("dcs-bios/json") };
  const aircraft = ["FA-18C_hornet"];
  const options = await plugin.prepare(given, { aircraft, folders: [] });
  let feed;
  async function open(_address, { onData }) {
    feed = onData;
    return { write() {}, async close() {} };
  }
  const sim = new SimLink(
    { plugin, options, aircraft },
    createLog(() => {}, ""),
  );
  const user = new SimNames(sim);
  sim.activate(user, [{ plugin: { accepts: () => true, open } }]);
  const names = [...options.reference.candidates.values()].flatMap(([{ id, number, text }]) => [
    ...(number ? [id] : []),
    ...(text ? [`${id}, text`] : []),
  ]);
  let changes = 0;
  for (const name of names) {
    const value = user.value(name);
    effect(() => void (value.known && value.value !== undefined && changes++));
  }
  const stop = new AbortController();
  const running = sim.run(stop.signal);
  await until(() => feed);
  const started = performance.now();
  for (const { bytes } of datagrams) feed(bytes);
  const seconds = (performance.now() - started) / 1000;
  stop.abort();
  await running;
  if (changes < names.length) throw new Error("the recording was not decoded");
  return { seconds, values: names.length };
}

export async function* dcsRows() {
  if (noData) return;
  const datagrams = capture(RECORDING);
  // The time before the first is made up.
  const length = datagrams.slice(1).reduce((sum, { seconds }) => sum + seconds, 0);
  // The compiler is still at work in the first runs.
  for (let run = 0; run < RUNS; run++) await replay(datagrams);
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await replay(datagrams));
  const speed = length / median(runs.map(({ seconds }) => seconds));
  yield [
    `Decoding DCS-BIOS, with all ${runs[0].values} values of the F/A-18C subscribed`,
    `${Number(speed.toPrecision(2))} times real time`,
    "",
    "1000 times",
  ];
}
