import { type Claims, didYouMean, type PinUse } from "cockpit";
import { type ChipPart, type Pin, splitChipPin } from "cockpit/lib/parts";
import { type Limited, listPins, type Model } from "../models.ts";
import { OwnPins } from "./own_pins.ts";
import type { Rigging } from "./rigging.ts";

/** What a chip's pin can be used as. */
export type Job = "contact" | "encoder" | "lamp" | "analog" | "digit";

/** A chip, and what the other parts have put on it. */
export interface ChipPlan {
  readonly part: ChipPart;
  readonly size: number;
  /** Why it cannot do a job, or undefined if it can. */
  refusal(job: Job): string | undefined;
  readonly jobs: Map<number, Job>;
  /** The outputs that rest high. */
  readonly safeHigh: Set<number>;
  /** A bit for each pin, for a chip whose set-up depends on its pins' jobs. */
  modes?(): number;
}

/** Where something is wired: to the board itself, or to a chip. */
export type Place =
  { readonly pin: Pin; readonly chip?: undefined } | { readonly chip: ChipPlan; readonly number: number };

/** Sends a part's wiring to a connected board, and sets its traffic going. */
export type Wire = (rigging: Rigging) => void;

/** What all parts of one board share while they are planned. */
export interface BoardPlan {
  readonly model: Model;
  readonly chips: Map<string, ChipPlan>;
  readonly counts: Map<Limited, number>;
}

/** Finds one part its places on the board, and reports what does not fit. */
export class Planner {
  readonly board: BoardPlan;
  readonly claims: Claims;
  readonly own: OwnPins;
  /** The chips that the part cannot do without. */
  readonly chips = new Set<ChipPlan>();

  constructor(board: BoardPlan, claims: Claims) {
    this.board = board;
    this.claims = claims;
    this.own = new OwnPins(board.model, claims);
  }

  /** Counts the part against one of the firmware's limits. */
  count(thing: Limited, number = 1): void {
    const { model, counts } = this.board;
    const total = (counts.get(thing) ?? 0) + number;
    counts.set(thing, total);
    if (total <= model.limits[thing]) return;
    this.claims.refuse(
      undefined,
      () =>
        `${model.title} has room for ${model.limits[thing]} ${thing}, and this makes ${total}. Put it on another board`,
    );
  }

  /** Claims a pin by its name alone, on the board or on a chip. `width` neighbours are claimed with it. */
  place(use: PinUse, job: Job, width = 1): Place {
    const name = splitChipPin(use.pin);
    const refuse = (reason: () => string): Place => {
      this.claims.refuse(use, reason);
      return { pin: use.pin };
    };
    if (name === undefined) {
      if (job === "digit")
        return refuse(() => 'digits go on a MAX7219. Add one as a device, and write pin = "ITS-NAME.0"');
      if (job === "contact" || job === "encoder") return { pin: this.own.takePulledUp(use) };
      return { pin: this.own.take(use, job === "analog" ? "analog" : "digital") };
    }
    const chip = this.board.chips.get(name.chip);
    if (chip === undefined) {
      const names = [...this.board.chips.values()].map(({ part }) => part.name);
      const cure = names.length > 0 ? didYouMean(name.chip, names) : 'Add it as a device, such as kind = "74hc165"';
      return refuse(() => `this board has no chip "${name.chip}". ${cure}`);
    }
    const refusal = chip.refusal(job);
    if (refusal !== undefined) return refuse(() => `"${chip.part.name}" ${refusal}`);

    const resource = (number: number): string => `pin ${chip.part.name}.${number}`;
    const free = (): string => {
      const all = Array.from({ length: chip.size }, (_, number) => number);
      return `Free on it: ${listPins(all.filter((number) => this.claims.isFree(resource(number))))}`;
    };
    if (!(name.number + width <= chip.size)) {
      const what =
        width > 1 && name.number < chip.size ? `${width} digits from ${use.pin} do not fit` : `there is no ${use.pin}`;
      return refuse(() => `${what}: "${chip.part.name}" has 0 to ${chip.size - 1}. ${free()}`);
    }
    for (let number = name.number; number < name.number + width; number++) {
      this.claims.take(resource(number), use, free);
      chip.jobs.set(number, job);
    }
    if (chip.part.type === "mcp23017" && job !== "lamp" && name.number % 8 === 7) {
      this.claims.warn(
        use,
        "the MCP23017's datasheet now makes GPA7 and GPB7 outputs only, since an input there can upset the bus. If it misbehaves, move this to another pin",
      );
    }
    this.chips.add(chip);
    return { chip, number: name.number };
  }
}
