import { open } from "node:fs/promises";
import { type CommandSession, effect, messageOf, signal as signalOf, UsageError } from "cockpit";
import { FORMAT, type Values, VERSION } from "./format.ts";

/** A power cut costs at most this much of the flight. */
const SAVE_MS = 1000;
/** For a disk that has stopped taking data. */
const MOST_UNSAVED_LINES = 200_000;

/** `cockpit record`. */
export async function record(path: string, { assemble, options, log, signal }: CommandSession): Promise<undefined> {
  const cockpit = await assemble();
  const sim = cockpit.sim.name;
  const file = await open(path, "ax").catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "EEXIST" ? "exists, and is left as it is" : `cannot be made (${error.code})`;
    throw new UsageError(`${path} ${reason}. Name another file`);
  });
  const header = { format: FORMAT, version: VERSION, sim, profile: cockpit.profile, date: new Date().toISOString() };
  const lines = [JSON.stringify(header)];
  const last = new Map<string, Values[string]>();
  let changed: Values | undefined;
  let [start, end] = [Number.NaN, 0];
  let failure: string | undefined;

  function note(name: string, value: Values[string]): void {
    if ((last.get(name) ?? null) === value || signal.aborted || failure) return;
    last.set(name, value);
    // What comes in one packet goes on one line.
    if (changed === undefined) queueMicrotask(endLine);
    changed = Object.assign(changed ?? {}, { [name]: value });
  }
  function endLine(): void {
    start ||= performance.now();
    end = Math.round(performance.now() - start);
    if (lines.push(JSON.stringify([end, changed])) > MOST_UNSAVED_LINES) fail("the disk is too slow");
    changed = undefined;
  }
  function fail(reason: unknown): void {
    if (!failure)
      log.error(`recording has stopped, and the cockpit runs on: ${messageOf(reason)}. Check the disk's room`);
    failure = messageOf(reason);
  }
  let saving: Promise<void> | undefined;
  function save(): Promise<void> | undefined {
    if (lines.length === 0 || failure) return saving;
    const write = (): Promise<void> => file.appendFile(`${lines.splice(0).join("\n")}\n`).then(() => file.datasync());
    saving ??= write()
      .catch(fail)
      .finally(() => (saving = undefined));
    return saving;
  }

  // A binding may first ask for a value while the cockpit runs.
  const count = signalOf(0);
  const stop = effect(() => {
    count.value;
    const { name: now, received } = cockpit.sim;
    // Another simulator's names would be misread.
    const stops = [...(now === sim ? received() : [])].map(([name, source]) =>
      effect(() => note(name, source.known ? source.value : null)),
    );
    return () => stops.forEach((end) => void end());
  });
  const timer = setInterval(() => {
    count.value = cockpit.sim.values.size;
    void save();
  }, SAVE_MS);
  await save();
  log.info(`recording ${cockpit.sim.values.size} values to ${path}. Ctrl-C ends it`);
  await cockpit.run(signal, options.boards === false ? "sim" : undefined);
  stop();
  clearInterval(timer);
  await saving;
  await save();
  await file.close();
  if (failure) throw new Error(`${path} has the flight only up to the disk's failure: ${failure}`);
  log.info(
    last.size > 0
      ? `${path} has ${(end / 1000).toFixed(1)} s of ${last.size} values`
      : `${path} is empty, since the simulator sent nothing`,
  );
}
