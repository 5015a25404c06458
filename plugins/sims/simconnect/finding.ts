// The running simulator's names, for `cockpit list` and "What was that?".
import { setTimeout as sleep } from "node:timers/promises";
import type { NameEntry, NameList, Scalar, SimSession, WatchAll } from "cockpit";
import { type RecvSimObjectData, SimConnectDataType, SimConnectPeriod } from "node-simconnect";
import type { Context } from "./context.ts";
import { requestChanges, USER_AIRCRAFT } from "./exchange.ts";
import { splitVariable } from "./names/plain.ts";
import type { Router } from "./router.ts";
import { ABSENT } from "./wasm/module.ts";

/** The module lists no more than this. */
const MOST_LISTED = 1000;
const PATIENCE_MS = 3000;
const STEP_MS = 20;
/** So that 1000 names take 20 of SimConnect's 1000 definitions, and none of the module's slots. */
const NAMES_IN_A_DEFINITION = 50;
/** Of input events that are asked for in one step, since SimConnect takes only 1000 requests at a time. */
const READS_IN_A_STEP = 100;

const localEntry = (name: string): NameEntry => ({ name, description: "an L: variable", use: "set" });
const inputEntry = (name: string): NameEntry => ({ name, description: "an input event", use: "set" });

/** Gives whether the condition came true in time. */
async function comesTrue(condition: () => boolean, signal: AbortSignal): Promise<boolean> {
  for (let waited = 0; waited < PATIENCE_MS && !condition() && !signal.aborted; waited += STEP_MS) await sleep(STEP_MS);
  return !signal.aborted && condition();
}

/** Undefined without the module. */
async function localNames({ module, context: { session } }: Router): Promise<string[] | undefined> {
  module.want();
  await comesTrue(() => module.isPresent || module.isAbsent, session.signal);
  if (!module.isPresent || session.signal.aborted) return undefined;
  let names: string[] | undefined;
  const stop = module.list((whole) => {
    names = whole.map((name) => `L:${name}`);
  });
  await comesTrue(() => names !== undefined, session.signal);
  stop();
  return names;
}

/** Warns of what is left out, and throws if that is everything. */
async function findNames(router: Router): Promise<{ locals: string[] | undefined; inputs: string[] }> {
  const { inputEvents, context } = router;
  const { log, signal } = context.session;
  if (!context.isMsfs) throw new Error("only MSFS can list its names. FSX's and Prepar3D's are in their SDKs");
  inputEvents.want();
  const [locals] = await Promise.all([localNames(router), comesTrue(() => inputEvents.all.length > 0, signal)]);
  const inputs = inputEvents.all.map(({ name }) => name);
  if (locals === undefined) {
    if (inputs.length === 0) throw new Error(`this aircraft lists no input events, and L: names need ${ABSENT}`);
    log.warn(`L: names need ${ABSENT}`);
  }
  return { locals, inputs };
}

async function list(router: Router): Promise<NameList[]> {
  const { locals, inputs } = await findNames(router);
  const lists: NameList[] = [];
  if (locals) {
    const known = new Set(locals.map((name) => name.toLowerCase()));
    const lacks = (name: string): boolean =>
      name.startsWith("L:") && !known.has(splitVariable(name).name.toLowerCase());
    const [title, entries] = ["the running MSFS's L: names", locals.map(localEntry)];
    const cut = `${title} (only the first ${MOST_LISTED}: the module lists no more)`;
    lists.push(locals.length < MOST_LISTED ? { title, entries, lacks } : { title: cut, entries });
  }
  if (inputs.length > 0) {
    const lacks = (name: string): boolean => name.startsWith("B:") && !router.inputEvents.has(name);
    lists.push({ title: "the running MSFS's input events", entries: inputs.map(inputEntry), lacks });
  }
  return lists;
}

interface Watch {
  receive(packet: RecvSimObjectData): void;
  stop(): void;
}

/** Follows L: variables in one definition. */
function watchLocals(
  { connection, tracker }: Context,
  all: string[],
  report: (name: string, value: number) => void,
): Watch {
  const id = tracker.newId();
  const names = new Set(all);
  // The simulator leaves out a name that it refuses, and says so before it sends any data.
  for (const name of all)
    tracker.remember(
      () => void names.delete(name),
      connection.addToDataDefinition(id, name, "", SimConnectDataType.FLOAT64),
    );
  function receive({ defineID, data }: RecvSimObjectData): void {
    if (defineID === id && data.remaining() >= 8 * names.size)
      for (const name of names) report(name, data.readFloat64());
  }
  tracker.mayFail(requestChanges(connection, id));
  return {
    receive,
    stop(): void {
      tracker.mayFail(connection.requestDataOnSimObject(id, id, USER_AIRCRAFT, SimConnectPeriod.NEVER));
      tracker.mayFail(connection.clearDataDefinition(id));
    },
  };
}

async function watchAll(router: Router, ...[onValue, stopping]: Parameters<WatchAll>): Promise<void> {
  const { connection, session } = router.context;
  const signal = AbortSignal.any([stopping, session.signal]);
  const { locals = [], inputs } = await findNames(router);
  if (signal.aborted) return;
  if (locals.length >= MOST_LISTED)
    session.log.warn(`only the first ${MOST_LISTED} L: names are watched: the module lists no more`);
  // A definition comes whole when one of its values changes, and MSFS 2024 reports an input event's change twice.
  const last = new Map<string, Scalar>();
  function report(name: string, value: Scalar): void {
    if (Object.is(last.get(name), value)) return;
    last.set(name, value);
    onValue(name.startsWith("L:") ? localEntry(name) : inputEntry(name), value);
  }
  // A longer name would overrun its field.
  const fitting = locals.filter((name) => name.length < 256);
  const groups = Map.groupBy(fitting, (_, index) => Math.floor(index / NAMES_IN_A_DEFINITION));
  const watches = [...groups.values()].map((names) => watchLocals(router.context, names, report));
  const receive = (packet: RecvSimObjectData): void => {
    for (const watch of watches) watch.receive(packet);
  };
  connection.on("simObjectData", receive);
  const stops = watches.map(({ stop }) => stop);
  signal.addEventListener("abort", () => {
    connection.removeListener("simObjectData", receive);
    for (const stop of stops) stop();
  });
  for (const [index, name] of inputs.entries()) {
    if (index > 0 && index % READS_IN_A_STEP === 0) await sleep(STEP_MS);
    if (signal.aborted) return;
    stops.push(router.inputEvents.listen(name, (value) => report(name, value)));
  }
}

export function offerNames(session: Pick<SimSession<unknown>, "onList" | "onWatchAll">, router: Router): void {
  session.onList(() => list(router));
  session.onWatchAll((onValue, signal) => watchAll(router, onValue, signal));
}
