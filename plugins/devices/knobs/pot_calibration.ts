import { type Range, v } from "cockpit";
import type { Ask } from "cockpit/lib/devices";
import { type Table, table } from "./pot_table.ts";

/** If the readings at its two stops differ by less than this, a wire is loose. */
const LEAST_TRAVEL = 40;

interface Calibrated {
  readonly range: Range;
  readonly invert: boolean;
  readonly centred: boolean;
  counts(): number | undefined;
}

async function askReading(ask: Ask, text: string, counts: Calibrated["counts"]): Promise<number> {
  await ask({ text, live: () => (counts() === undefined ? undefined : `reading ${Math.round(counts() ?? 0)}`) });
  const now = counts();
  if (now === undefined) throw new Error("its board has sent no reading. Check that it is connected");
  return Math.round(now);
}

/** Finds the reading for each value of a pot's table anew. */
export async function calibrateDetents(
  ask: Ask,
  given: Table,
  counts: Calibrated["counts"],
): Promise<Record<string, unknown>> {
  const calibration: Range[] = [];
  for (const [index, [value]] of given.entries()) {
    const edge = given[index + 1]?.[0] === value ? "begins" : given[index - 1]?.[0] === value ? "ends" : "is";
    const text = `Point ${index + 1} of ${given.length}. Move it to where ${value} ${edge}. The simulator follows it meanwhile.`;
    calibration.push([value, await askReading(ask, text, counts)]);
  }
  if (!v.is(table, calibration)) throw new Error("it stood still, or went one way and then back. Start again");
  return { calibration };
}

/** Finds the readings at a pot's stops, and at its centre if it has one. */
export async function calibratePot(
  ask: Ask,
  { range, invert, centred, counts }: Calibrated,
): Promise<Record<string, unknown>> {
  const reading = (text: string): Promise<number> => askReading(ask, text, counts);
  const [low, high] = centred ? ["left or pushed", "right or pulled"] : ["idle or off", "full"];
  const first = await reading(
    `Move it to the stop that is to be ${range[0]}: ${low}. The simulator follows it meanwhile.`,
  );
  const last = await reading(`Now move it to the stop that is to be ${range[1]}: ${high}.`);
  if (Math.abs(last - first) < LEAST_TRAVEL)
    throw new Error(`it read ${first} and then ${last}, so it hardly moved. Check its pin and its three wires`);
  const travel = invert ? [last, first] : [first, last];
  return centred
    ? { travel, centre: await reading("Let it come back to its centre, or move it to its detent.") }
    : { travel };
}
