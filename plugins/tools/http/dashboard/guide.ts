import { messageOf } from "cockpit";
import type { Ask, Step } from "cockpit/lib/devices";
import { toToml } from "cockpit/rig";
import { beginCalibration } from "../editor/saving/mod.ts";
import type { Saving } from "../saving_host.ts";
import type { GuideState } from "./messages.ts";

export type { Saving };

type Options = Readonly<Record<string, unknown>>;

/** One calibration, from its first step to the rig. */
export class Guide {
  readonly id: string;
  readonly #rig: string;
  readonly #save: (found: Options) => Promise<void>;
  #count = 0;
  #step: (Step & PromiseWithResolvers<number | undefined>) | undefined;
  #found: Options | undefined;
  #shown: Pick<GuideState, "stage" | "text"> = { stage: "waiting", text: "" };
  #busy = false;

  constructor(id: string, calibrate: (ask: Ask) => Promise<Options>, saving: Saving) {
    this.id = id;
    this.#rig = saving.rig;
    this.#save = beginCalibration(saving, id);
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
    if (this.#found === undefined || this.#shown.stage !== "found" || this.#busy) return;
    this.#busy = true;
    try {
      await this.#save(this.#found);
      this.#shown = { stage: "saved", text: `Saved in ${this.#rig}.` };
    } catch (error) {
      this.#shown = { stage: "found", text: `Not saved. ${messageOf(error)}` };
    }
    this.#busy = false;
  }
}
