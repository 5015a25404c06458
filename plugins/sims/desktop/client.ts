import type { Scalar, SimSession } from "cockpit";
import { type BackEnd, openBackEnd, type Way } from "./back_ends/choice.ts";
import { parseChords } from "./chords.ts";
import { KeyQueue } from "./key_queue.ts";
import { AXES } from "./keys.ts";
import { isDead, type Layout } from "./layouts.ts";
import { Levers } from "./levers.ts";
import { noJoystick, usesJoystick } from "./names.ts";
import { RunawayGuard } from "./runaway.ts";

export interface Options extends Way {
  readonly layout: Layout;
  readonly hold: number;
  readonly guard: boolean;
  readonly mostKeys: number;
  readonly allowed: boolean;
}

const DRY_RUN: BackEnd = {
  title: "only showing what it would type. To type for real, pass --allow-input",
  hasJoystick: false,
  key() {},
  point() {},
  axis() {},
  async close() {},
};
const clamp = (value: number, low: number): number => Math.min(Math.max(value, low), 1);

const RELOAD_MS = 1000;

/** Runs the keyboard, the pointer and the joystick. The guard, the kill switch and the runaway limit can each stop them. */
export async function connect(session: SimSession<Options>, open = openBackEnd): Promise<void> {
  const { options, log } = session;
  const backEnd = options.allowed ? await open(session, options, session.commands.some(usesJoystick)) : DRY_RUN;
  if (session.signal.aborted) return backEnd.close();
  if (!session.commands.some(usesJoystick))
    session.every(
      RELOAD_MS,
      () => session.commands.some(usesJoystick) && session.lose("the cockpit now needs a joystick"),
    );
  const keyQueue = new KeyQueue((code, down) => backEnd.key(code, down), options.hold);
  const runaway = new RunawayGuard(options.mostKeys);
  const state = { armed: !options.guard, killed: false, joystick: backEnd.hasJoystick, typed: "" };
  const setters = new Map<string, (value: Scalar) => void>();
  const pointer = { x: 0.5, y: 0.5 };
  /** Where each lever is, so that the joystick can catch up after a stop. */
  const axes = new Map<number, number>();
  const lacksJoystick = options.allowed && !backEnd.hasJoystick;
  const live = (): boolean => state.armed && !state.killed;

  function change(changes: Partial<typeof state>): void {
    Object.assign(state, changes);
    for (const [name, value] of Object.entries(state)) setters.get(name)?.(value);
  }

  function settle(): void {
    if (!live()) keyQueue.stop();
    for (const [index, value] of axes) backEnd.axis(index, live() ? value : 0);
  }

  /** False if typing is off. */
  function announce(text: string): boolean {
    if (live()) change({ typed: text });
    if (live() && !options.allowed) log.info(`would type ${text}`);
    return live();
  }
  const levers = new Levers(keyQueue, options, announce);

  /** Presses the chords in turn, and gives the function that lets go of the last. */
  function press(text: string): () => void {
    let release = (): void => {};
    if (lacksJoystick && usesJoystick({ name: "keys", value: text })) log.warn(`${text}: ${noJoystick(options)}`);
    if (!live())
      log.info(`did not type ${text}: ${state.killed ? "the kill switch is on" : "press the guard button first"}`);
    for (const chord of live() ? parseChords(text, options.layout) : []) {
      release();
      const verdict = runaway.judge(keyQueue.backlog);
      if (verdict === "cut") {
        keyQueue.stop();
        log.error(
          `keys came faster than a hand gives them, the last being ${text}, so all were let go. Typing goes on once they have stopped for 2 s. Look for a loose wire, or raise mostKeys`,
        );
      }
      if (verdict !== "fine") return () => {};
      release = keyQueue.press(chord);
      if (!isDead(chord.text, options.layout, backEnd.typesOnWindows === true)) continue;
      release();
      for (const space of parseChords("Space", options.layout)) keyQueue.press(space)();
    }
    announce(text);
    return release;
  }

  function move(name: string, value: number): void {
    const [device, axis = ""] = name.split("/");
    if (device === "joystick") {
      if (lacksJoystick) session.refused(name, noJoystick(options));
      const index = (AXES as readonly string[]).indexOf(axis);
      axes.set(index, clamp(value, -1));
      if (live()) backEnd.axis(index, clamp(value, -1));
      return;
    }
    pointer[axis as keyof typeof pointer] = clamp(value, 0);
    if (live()) backEnd.point(pointer.x, pointer.y);
  }

  function setGuard(name: string): void {
    const before = live();
    change(name === "arm" ? { armed: true } : { killed: name === "kill" });
    if (live() === before) return;
    settle();
    log.info(live() ? "typing is on" : "killed: every key is let go, and nothing is typed");
  }

  session.onCommand(({ name, value }) => {
    if (name === "keys") press(String(value))();
    else if (value === undefined) setGuard(name);
    else if (Number.isNaN(Number(value)))
      log.warn(`"${name}" was given a number that it cannot take, which was not sent`);
    else if (name.startsWith("lever:")) levers.aim(name, clamp(Number(value), 0));
    else move(name, Number(value));
  });
  session.onHold(({ name, value }) => (name === "keys" ? press(String(value)) : undefined));
  session.onValue((name, set) => {
    setters.set(name, set);
    change({});
  });
  session.beforeClose(async () => {
    state.armed = false;
    settle();
    await backEnd.close();
  });
  session.ready(backEnd.title);
  change({});
  if (!options.guard) return;
  if (session.commands.some(({ name }) => name === "arm"))
    log.info("nothing is typed until the guard button is pressed");
  else log.warn('guard is on and no button lifts it, so nothing can be typed. Give a button press = "arm"');
}
