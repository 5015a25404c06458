import { existsSync } from "node:fs";
import { type CockpitView, messageOf, type ToolHost } from "cockpit";
import type { Ask, Step } from "cockpit/lib/devices";
import { createFile, readTable, rigText, saveOptions, toToml } from "cockpit/rig";
import type { GuideState } from "./messages.ts";

type Options = Readonly<Record<string, unknown>>;
export type Saving = Pick<ToolHost, "rig" | "flags" | "assemble"> & { readonly cockpit: CockpitView };

/** A first rig, for a cockpit that runs without one. It names the virtual boards, which would otherwise turn real. */
function firstRig({ cockpit: { profile, folder, sim, boards }, flags }: Saving): string {
  const { host, port } = flags.sim?.includes("=") ? sim.options : ({} as Options);
  return rigText({
    profile: /[/\\]/.test(flags.profile ?? "") ? folder : profile,
    sim: { options: { use: sim.name, host, port } },
    boards: new Map([...boards].map(([name, { port }]) => [name, { options: { port } }])),
  });
}

/** One calibration, from its first step to the rig. */
export class Guide {
  readonly id: string;
  readonly #saving: Saving;
  readonly #table: readonly string[];
  readonly #before: unknown;
  #count = 0;
  #step: (Step & PromiseWithResolvers<number | undefined>) | undefined;
  #found: Options | undefined;
  #shown: Pick<GuideState, "stage" | "text"> = { stage: "waiting", text: "" };
  #busy = false;

  constructor(id: string, calibrate: (ask: Ask) => Promise<Options>, saving: Saving) {
    this.id = id;
    this.#saving = saving;
    const { choices, profile = "" } = saving.cockpit;
    // A calibration is in one profile's numbers.
    this.#table = [...(choices ? ["auto", profile] : []), "devices", id];
    this.#before = readTable(saving.rig, this.#table);
    const ask: Ask = (step) => {
      this.#count++;
      this.#step = { ...step, ...Promise.withResolvers() };
      return this.#step.promise;
    };
    calibrate(ask).then(
      (found) => {
        this.#found = found;
        this.#shown = { stage: "found", text: `Save this in ${saving.rig}?` };
      },
      (error: unknown) => {
        this.#shown = { stage: "failed", text: `Nothing was changed: ${messageOf(error)}.` };
      },
    );
  }

  /** True while it holds the device. */
  get asking(): boolean {
    return this.#step !== undefined;
  }

  state(): GuideState {
    if (this.#step?.until?.()) this.answer(this.#count, 0);
    const { id } = this;
    const step = this.#step;
    if (step === undefined) {
      const given = Object.entries(this.#found ?? {}).filter(([, value]) => value !== undefined);
      return {
        id,
        step: this.#count,
        ...this.#shown,
        lines: given.map(([key, value]) => `${key} = ${toToml(value)}`).join("\n"),
      };
    }
    const { text, skippable, number, until } = step;
    const shown = number && { ...number, slides: number.move !== undefined };
    return {
      id,
      step: this.#count,
      stage: until ? "waiting" : "asking",
      text,
      skippable,
      live: step.live?.(),
      number: shown,
    };
  }

  #checked(number: number): number {
    const [low, high] = this.#step?.number?.range ?? [number, number];
    if (number < low || number > high) throw new Error(`${number} is out of range. Use ${low} to ${high}`);
    return number;
  }

  move(count: number, number: number | null): void {
    if (count === this.#count && number !== null) this.#step?.number?.move?.(this.#checked(number));
  }

  /** Null skips the step. */
  answer(count: number, number: number | null): void {
    const step = this.#step;
    if (count !== this.#count || step === undefined || (number === null && !step.skippable)) return;
    step.resolve(number === null ? undefined : this.#checked(number));
    this.#step = undefined;
  }

  cancel(reason: string): void {
    this.#step?.reject(new Error(reason));
    this.#step = undefined;
  }

  async save(): Promise<void> {
    const { rig, assemble, cockpit } = this.#saving;
    if (this.#found === undefined || this.#shown.stage !== "found" || this.#busy) return;
    this.#busy = true;
    try {
      if (!existsSync(rig)) await createFile(rig, firstRig(this.#saving));
      const check = (draft: string): Promise<unknown> =>
        assemble({ rig: draft, ...(cockpit.choices && { profile: this.#table[1] }), sink() {} }).then((trial) =>
          trial.discard(),
        );
      await saveOptions(rig, { table: this.#table, options: this.#found, before: this.#before, check });
      this.#shown = { stage: "saved", text: `Saved in ${rig}.` };
    } catch (error) {
      this.#shown = { stage: "found", text: `Not saved. ${messageOf(error)}` };
    }
    this.#busy = false;
  }
}
