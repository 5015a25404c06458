import { ordeal } from "../support/ordeal.ts";
import { reloading } from "../support/reloads.ts";
import { median } from "./runs.ts";

const FAULTS = 1000;
const SLOW_MS = 2000;
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(0);
function held(...counts) {
  const list = (read) => new Intl.ListFormat("en-GB").format(counts.map((count) => String(read(count))));
  return `${list(({ rss }) => megabytes(rss))} MB resident; ${list(({ objects }) => objects)} objects; ${list(({ descriptors }) => descriptors)} descriptors`;
}

export async function* faultRows() {
  const { census, suffer, describe, faults, simulators, changeSimulator } = await ordeal(
    Number(process.env.COCKPIT_TEST_SEED ?? 1),
  );
  const [times, counts] = [[], []];
  for (let turn = 1; counts.length < 5; turn++) {
    for (const name of faults()) {
      const took = await suffer(name);
      times.push([took, describe()]);
      if (took > SLOW_MS) process.stderr.write(`${took.toFixed(0)} ms after ${describe()}\n`);
    }
    await changeSimulator();
    process.stderr.write(`${times.length} faults, worst ${Math.max(...times.map(([time]) => time)).toFixed(0)} ms\r`);
    // Always with the same simulator, since each holds objects and descriptors of its own.
    if (turn % simulators === 0 && times.length >= (FAULTS * (counts.length + 1)) / 5) counts.push(await census());
  }
  const [worst, name] = times.toSorted(([a], [b]) => b - a)[0];
  const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;
  yield [
    `Outputs right again after each of ${times.length} faults`,
    `${seconds(median(times.map(([time]) => time)))} median, ${seconds(worst)} worst (${name})`,
    "",
    "3 s",
  ];
  yield ["After each fifth of those faults", held(...counts), "", "flat"];
}

export async function* reloadRows() {
  const { reload, census } = await reloading();
  await reload(100);
  const before = await census();
  const started = performance.now();
  await reload(200);
  const each = (performance.now() - started) / 220;
  yield ["From saving a file to its reload", `${each.toFixed(0)} ms`, "", "1 s"];
  yield ["Before and after 200 reloads", held(before, await census()), "", "flat"];
}
