import { type CockpitView, messageOf, printable, UsageError } from "cockpit";
import { RigFile } from "cockpit/rig";
import type { Saving } from "../../saving_host.ts";
import { applyChanges } from "./apply.ts";
import type { Change, Problem } from "./changes.ts";
import { refuseNewMistakes, warningsOf } from "./doubts.ts";
import { firstRig } from "./first_rig.ts";
import { limitsBroken } from "./limits.ts";
import { problemsOf, Refusal, without } from "./problems.ts";
import type { Table } from "./tables.ts";
import { keepVersion, readVersion, versionsOf } from "./versions.ts";

const TRIES = 3;
const MOST_UNDONE = 100;
const LONGEST_LABEL = 200;

/** From one state of the file to the next. Null is for no file. */
interface Step {
  readonly label: string;
  readonly from: Uint8Array | null;
  readonly to: Uint8Array | null;
}

/** Long enough for what has come in meanwhile to go out again. */
const pause = (): Promise<void> => Bun.sleep(3);

/** Checks, saves and undoes the changes to one rig, one at a time. */
export class Saver {
  readonly #host: Saving;
  readonly #done: Step[] = [];
  readonly #undone: Step[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(host: Saving) {
    this.#host = host;
  }

  /** What the rig has now, or a first rig would. */
  values(): Table {
    return this.#editable(RigFile.read(this.#host.rig)).parse()?.values ?? {};
  }

  get labels(): { undo: string | null; redo: string | null } {
    return { undo: this.#done.at(-1)?.label ?? null, redo: this.#undone.at(-1)?.label ?? null };
  }

  /** Gives the warnings, or throws a `Refusal`. It pauses between its steps, so that the cockpit reads its ports, and ends there if nobody waits any more. */
  check(changes: readonly Change[], signal: AbortSignal): Promise<Problem[]> {
    return this.#inTurn(async () => {
      await pause();
      signal.throwIfAborted();
      const file = RigFile.read(this.#host.rig);
      const next = await this.#changed(file, changes);
      await pause();
      signal.throwIfAborted();
      let warnings: Problem[] = [];
      const inspect = async (cockpit: CockpitView): Promise<void> => {
        await pause();
        refuseNewMistakes(this.#host, cockpit, next.parse());
        await pause();
        warnings = warningsOf(this.#host, changes, cockpit, next.parse());
      };
      await this.#explaining(file, next, () => this.#host.tryRig(next.parse(), { inspect }));
      return warnings;
    });
  }

  /** `changes` is called at each try, with what the rig has then. `measured` is for numbers that the server has found. */
  save(changes: (values: Table) => readonly Change[], label: string, measured = false): Promise<void> {
    return this.#step(label, (file) =>
      this.#changed(file, changes(this.#editable(file).parse()?.values ?? {}), measured),
    );
  }

  create(text: string, label: string): Promise<void> {
    return this.#step(label, async (file) => {
      if (file.bytes) throw new Error(`${file.path}: it exists, and is left as it is`);
      return this.#withinLimits({}, new RigFile(file.path, Buffer.from(text)));
    });
  }

  async restore(id: string): Promise<string> {
    const { rig } = this.#host;
    const label = `Back to "${versionsOf(rig).find((version) => version.id === id)?.label}"`;
    await this.#step(label, (file) => {
      const next = new RigFile(rig, readVersion(rig, id));
      let now = this.#host.runningRig();
      try {
        now = file.parse(now) ?? now;
      } catch {
        // It is the cure for a rig with a typo, too. The limits are then those of the rig that is running.
      }
      return this.#withinLimits(now?.values ?? {}, next);
    });
    return label;
  }

  undo(): Promise<string> {
    return this.#reverse(this.#done, this.#undone, "undo");
  }

  redo(): Promise<string> {
    return this.#reverse(this.#undone, this.#done, "redo");
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  #editable(file: RigFile): RigFile {
    const running = this.#host.runningRig();
    if (!file.bytes && running) throw new Error(`${file.path} has gone. Put it back, or go back to an earlier version`);
    if (!file.bytes) return firstRig(this.#host);
    try {
      file.parse(running);
    } catch (error) {
      throw brokenByHand(messageOf(error));
    }
    return file;
  }

  async #changed(file: RigFile, changes: readonly Change[], measured = false): Promise<RigFile> {
    const start = this.#editable(file);
    const { next, verify } = applyChanges(this.#host.cockpit, start, changes);
    await this.#withinLimits(start.parse()?.values ?? {}, next, measured);
    verify();
    return next;
  }

  /** It comes before any assembly, which loads profiles and reads files. */
  async #withinLimits(before: Table, next: RigFile, measured = false): Promise<RigFile> {
    try {
      next.parse(this.#host.runningRig());
    } catch (error) {
      throw new Refusal(problemsOf(messageOf(error), undefined));
    }
    const problems = await limitsBroken(this.#host, before, next.parse()?.values ?? {}, !measured);
    if (problems.length > 0) throw new Refusal(problems);
    return next;
  }

  /** Turns an assembly's mistakes into a `Refusal`, unless the file had them already. */
  async #explaining(file: RigFile, next: RigFile, attempt: () => Promise<void>): Promise<void> {
    try {
      await attempt();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      const problems = problemsOf(error.message, next.parse());
      const isRunning = !file.bytes || file.isSameAs(this.#host.runningRig());
      const had = isRunning ? "" : await (async () => this.#host.tryRig(file.parse(), {}))().then(() => "", messageOf);
      const isOld = had !== "" && without(problems, () => problemsOf(had, file.parse())).length < problems.length;
      throw isOld ? brokenByHand(had) : new Refusal(problems);
    }
  }

  /** Saves a state and goes over to it, with one assembly. False if the file has changed meanwhile. */
  async #switch(file: RigFile, next: RigFile, label: string, isNew: boolean): Promise<boolean> {
    const { rig, tryRig, log } = this.#host;
    const keep = (bytes: Uint8Array | null, name: string): void => {
      try {
        if (bytes) keepVersion(rig, bytes, name);
      } catch (error) {
        log.warn(`a version of the rig could not be kept: ${messageOf(error)}`);
      }
    };
    const replacement = await file.prepare(next);
    let saved = false;
    const inspect = (cockpit: CockpitView): void =>
      isNew ? refuseNewMistakes(this.#host, cockpit, next.parse()) : undefined;
    const accept = (): boolean => {
      keep(file.bytes, "As it was written by hand");
      saved = replacement.commit();
      return saved;
    };
    try {
      await this.#explaining(file, next, () => tryRig(next.parse(), { inspect, accept }));
    } finally {
      if (saved) keep(next.bytes, label);
      await replacement.close();
    }
    if (saved) log.info(`saved ${rig}, and reloaded: ${label}`);
    return saved;
  }

  #step(given: string, make: (file: RigFile) => Promise<RigFile>): Promise<void> {
    const label = printable(given.slice(0, LONGEST_LABEL).replaceAll(/\s+/g, " "));
    return this.#inTurn(async () => {
      for (let tries = 0; tries < TRIES; tries++) {
        const file = RigFile.read(this.#host.rig);
        const next = await make(file);
        if (next.hasBytes(file.bytes) && file.isSameAs(this.#host.runningRig())) return;
        if (!(await this.#switch(file, next, label, true))) continue;
        this.#done.push({ label, from: file.bytes, to: next.bytes });
        this.#done.splice(0, this.#done.length - MOST_UNDONE);
        this.#undone.length = 0;
        return;
      }
      throw new Error(`${this.#host.rig} keeps changing. Finish editing it, and try again`);
    });
  }

  /** It only brings back bytes that the file had just before, so no limit applies. */
  #reverse(source: Step[], target: Step[], word: "undo" | "redo"): Promise<string> {
    return this.#inTurn(async () => {
      const step = source.at(-1);
      if (step === undefined) throw new Error(`there is nothing to ${word}`);
      const { label, from, to } = step;
      const file = RigFile.read(this.#host.rig);
      const named = word === "undo" ? `Undo: ${label}` : label;
      if (!file.hasBytes(to) || !(await this.#switch(file, new RigFile(file.path, from), named, false)))
        throw new Error(
          `${file.path} has been edited since, and to ${word} "${label}" would lose that. Change it back yourself, or go back to an earlier version`,
        );
      source.pop();
      target.push({ label, from: to, to: from });
      return label;
    });
  }
}

function brokenByHand(mistakes: string): Error {
  return new Error(
    `the rig file has a mistake that was not made here. Mend it there, or go back to an earlier version:\n${mistakes}`,
  );
}
