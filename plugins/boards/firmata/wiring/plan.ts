import type { Attached } from "cockpit";
import type { KnownPart } from "cockpit/lib/parts";
import type { Model } from "../models.ts";
import { expander, multiplexer, segmentDriver, shiftRegisters } from "./chips.ts";
import { lcd, segments } from "./displays.ts";
import { analog, contact, quadrature } from "./inputs.ts";
import { motion } from "./motion.ts";
import { stepper, threePhase } from "./motors.ts";
import { level, pwm, servo } from "./outputs.ts";
import { type BoardPlan, type ChipPlan, Planner, type Wire } from "./planner.ts";

type Handlers = { readonly [Type in KnownPart["type"]]: (part: KnownPart & { type: Type }, planner: Planner) => Wire };

const CHIPS = {
  "74hc165": shiftRegisters,
  "74hc595": shiftRegisters,
  cd74hc4067: multiplexer,
  mcp23017: expander,
  max7219: segmentDriver,
};
/** What StandardFirmata can do too, on its own pins. */
const SIMPLE = { contact, analog, level, pwm, servo };
const HANDLERS: Handlers = {
  ...CHIPS,
  ...SIMPLE,
  quadrature,
  "three-phase": threePhase,
  stepper,
  segments,
  lcd,
  motion,
};

/** A part that has its places on a board. */
export interface Wired {
  readonly device: string;
  readonly part: KnownPart;
  readonly planner: Planner;
  /** If the part is a chip. */
  readonly chip: ChipPlan | undefined;
  readonly needsOurFirmware: boolean;
  readonly wire: Wire;
}

/** Claims every part's pins. Chips come first, since other parts are on them. */
export function planWiring(model: Model, parts: readonly Attached[]): Wired[] {
  const board: BoardPlan = { model, chips: new Map(), counts: new Map() };
  const chipsFirst = parts.toSorted((a, b) => Number(b.part.type in CHIPS) - Number(a.part.type in CHIPS));
  return chipsFirst.flatMap(({ device, part, claims }) => {
    if (!Object.hasOwn(HANDLERS, part.type)) {
      const cure = part.type === "glass" ? 'a board of its own, with kind = "display"' : "another board";
      claims.refuse(undefined, () => `${model.title} cannot drive this kind of device. Put it on ${cure}`);
      return [];
    }
    const known = part as KnownPart;
    const planner = new Planner(board, claims);
    const wire = (HANDLERS[known.type] as (part: KnownPart, planner: Planner) => Wire)(known, planner);
    const chip = "name" in known ? board.chips.get(known.name.toLowerCase()) : undefined;
    return [{ device, part: known, planner, chip, needsOurFirmware: !(part.type in SIMPLE), wire }];
  });
}
