// Listens to the boards, and tells the page which control has moved.
import { type BoardView, type CockpitView, effect, untracked } from "cockpit";
import type { KnownPart, Pin } from "cockpit/lib/parts";
import type { Asking } from "../call.ts";
import { type Control, infer, type TimedReading } from "./inference/mod.ts";
import { spelt } from "./pins.ts";

export interface Heard {
  readonly boards: { name: string; listening: boolean; why?: string }[];
  readonly found?: Omit<Control, "at"> & { readonly board: string };
  /** A device that is in the rig already, and that moved last. */
  readonly taken?: string;
}

const LOOK_MS = 50;
/** Until then, hum on a pin has not gone on long enough to be told from a hand. */
const WARM_UP_MS = 400;
/** Readings of voltages come all the time, so the old ones are dropped. */
const VOLTAGES_KEPT_MS = 20_000;
const MOST_MOVES = 4000;
/** A pot in the rig has moved once it is so many counts from where it was. */
const POT_MOVE = 60;

function whyNot(board: BoardView | undefined): string | undefined {
  if (board === undefined) return "it is not in use";
  if (board.virtual) return "it is virtual";
  if (board.learning === undefined) return "this kind of board cannot be listened to";
  return board.link.value.connected ? undefined : "it is not connected";
}

/** Calls back when an input that is in the rig moves. Gives the functions that stop it. */
function watchDevices(cockpit: CockpitView, boards: readonly string[], onMove: (id: string) => void): (() => void)[] {
  return [...cockpit.devices].flatMap(([id, { board = "", parts }]) =>
    (boards.includes(board) ? (parts as readonly KnownPart[]) : []).flatMap((part) => {
      if (part.type !== "contact" && part.type !== "quadrature" && part.type !== "analog") return [];
      let before: number | undefined;
      return effect(() => {
        const read =
          part.type === "analog"
            ? part.reading.value?.counts
            : part.type === "contact"
              ? part.closed.value
              : part.count.value;
        const now = read === undefined ? undefined : Number(read);
        const moved = Math.abs(Number(now) - Number(before)) >= (part.type === "analog" ? POT_MOVE : 1);
        if (moved || now === undefined || before === undefined) before = now;
        if (moved) onMove(id);
      });
    }),
  );
}

/** One board's readings. */
class History {
  readings: TimedReading[] = [];
  found: Control | undefined;
  /** What moved before this is not reported. */
  since = 0;

  /** Drops what is old, but for the last of each pin, which says where it stood. */
  trim(now: number): void {
    const { voltages = [], moves = [] } = Object.groupBy(this.readings, (at) =>
      "counts" in at ? "voltages" : "moves",
    );
    const old = [...voltages.filter(({ at }) => at < now - VOLTAGES_KEPT_MS), ...moves.slice(0, -MOST_MOVES)];
    const dropped = new Set(old);
    for (const last of new Map(old.map((reading) => [`${"counts" in reading} ${reading.pin}`, reading])).values())
      dropped.delete(last);
    this.readings = this.readings.filter((reading) => !dropped.has(reading));
  }
}

export function listen(only: readonly string[] | undefined, { editor, signal, report }: Asking<Heard>): Promise<void> {
  const { cockpit } = editor;
  const histories = new Map<string, History>();
  const names = (): readonly string[] => only ?? [...cockpit.boards.keys()];
  let taken: { id: string; at: number } | undefined;
  let said = "";

  // Again after each reload.
  let listening = new AbortController();
  const stop = effect(() => {
    const [before, { boards }] = [listening, cockpit];
    const real = names().filter((name) => boards.get(name)?.virtual === false);
    listening = new AbortController();
    for (const name of histories.keys()) if (!real.includes(name)) histories.delete(name);
    const stops = untracked(() => {
      for (const name of real) join(name, listening.signal);
      // Only now, so that the boards go on listening in between.
      before.abort();
      return watchDevices(cockpit, real, (id) => (taken = { id, at: performance.now() }));
    });
    return () => {
      for (const stop of stops) stop();
    };
  });

  function join(name: string, until: AbortSignal): void {
    const history = histories.get(name) ?? new History();
    histories.set(name, history);
    const { claims = [], learning } = cockpit.boards.get(name) ?? {};
    const used = new Set(
      claims.flatMap(({ resource, written }) => [resource.replace(/^pin /, ""), written].map(spelt)),
    );
    const isTaken = (pin: Pin): boolean => used.has(spelt(pin));
    const gone = new Set([...new Set(history.readings.map(({ pin }) => pin))].filter(isTaken));
    history.readings = history.readings.filter(({ pin }) => !gone.has(pin));
    if (history.found?.pins.some(isTaken)) {
      // What moved before it is no news either.
      history.since = history.found.at;
      history.found = undefined;
    }
    learning?.listen(
      (reading) => isTaken(reading.pin) || history.readings.push({ ...reading, at: performance.now() }),
      until,
    );
  }

  function look(): void {
    const now = performance.now();
    let latest: [string, Control] | undefined;
    for (const [name, history] of histories) {
      history.trim(now);
      const pulses = cockpit.boards.get(name)?.learning?.pulsesEncoders === true;
      const isWarm = pulses || now - (history.readings[0]?.at ?? now) >= WARM_UP_MS;
      const control = isWarm ? infer(history.readings, { now, pulses }) : undefined;
      if (control && control.at > history.since && control.at >= (history.found?.at ?? 0)) history.found = control;
      if (history.found && history.found.at > (latest?.[1].at ?? 0)) latest = [name, history.found];
    }
    const boards = names().map((name) => {
      const why = whyNot(cockpit.boards.get(name));
      return { name, listening: why === undefined, ...(why && { why }) };
    });
    const { at = 0, ...control } = latest?.[1] ?? {};
    const heard = {
      boards,
      ...(latest && { found: { ...(control as Omit<Control, "at">), board: latest[0] } }),
      ...(taken && taken.at > at && { taken: taken.id }),
    };
    if (said !== JSON.stringify(heard)) report(heard);
    said = JSON.stringify(heard);
  }

  const timer = setInterval(look, LOOK_MS);
  look();
  return new Promise((resolve) => {
    function end(): void {
      clearInterval(timer);
      stop();
      listening.abort();
      resolve();
    }
    if (signal.aborted) end();
    else signal.addEventListener("abort", end);
  });
}
