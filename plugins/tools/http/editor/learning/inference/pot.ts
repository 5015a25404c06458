import { FULL_SCALE, type Pin } from "cockpit/lib/parts";
import { type Control, onPins, type TimedReading } from "./control.ts";

type Voltage = Extract<TimedReading, { counts: number }>;

/** A switch reads within this of an end. */
const END = 60;
/** A turn covers at least so many counts. On a bare pin it does so within a time that rules out drift. */
const [LEAST_TURN, TURN_MS] = [80, 1500];
/** A pot at rest stays within this band, for so many readings. Hum does not. */
const [STILL, STILL_READINGS] = [12, 6];
/** A hand changes direction no more often than this in the time of a turn. */
const MOST_REVERSALS = 3;
const [LEAST_TRAVEL, MOST_OF_THE_WAY] = [200, 640];

const TOGETHER_MS = 500;

const isBetween = ({ counts }: Voltage): boolean => counts > END && counts < FULL_SCALE - END;
const spanOf = (own: readonly Voltage[]): number =>
  Math.max(...own.map(({ counts }) => counts)) - Math.min(...own.map(({ counts }) => counts));

export const voltagesByPin = (readings: readonly TimedReading[]): Map<Pin, Voltage[]> =>
  Map.groupBy(
    readings.filter((reading) => "counts" in reading),
    ({ pin }) => pin,
  );

/** True if a pin has stood between its ends, as no switch does. Its edges then mean nothing. */
export const isNoSwitch = (own: readonly Voltage[]): boolean =>
  own.some((reading, index) => isBetween(reading) && isBetween(own[index + 1] ?? { ...reading, counts: 0 }));

/** Where it started, each place where it turned back by more than `least`, and the farthest that it has gone since. */
function turningPoints(own: readonly Voltage[], least: number): Voltage[] {
  const points = own.slice(0, 1);
  let way = 0;
  for (const reading of own) {
    const change = reading.counts - (points.at(-1) as Voltage).counts;
    if (change * way > 0) points[points.length - 1] = reading;
    else if (Math.abs(change) > least) [way] = [Math.sign(change), points.push(reading)];
  }
  return points;
}

/** True if the readings around one look like a hand's work. `others` are the board's other pins. */
function isTurn(own: readonly Voltage[], end: Voltage, others: readonly Voltage[][]): boolean {
  const near = (all: readonly Voltage[]): Voltage[] => all.filter(({ at }) => Math.abs(at - end.at) <= TURN_MS);
  const around = near(own);
  const between = new Set(around.filter(isBetween).map(({ counts }) => Math.round(counts / STILL)));
  // A pin with no pull-up takes on the voltage of the one that was read before it.
  const echoes =
    end.bare === "floating" && others.some((all) => all[0]?.bare !== "floating" && spanOf(near(all)) > LEAST_TURN);
  const reversals = turningPoints(around, 2 * STILL).length - 2;
  return spanOf(around) >= LEAST_TURN && between.size >= 3 && reversals <= MOST_REVERSALS && !echoes;
}

function potOn(own: readonly Voltage[], others: readonly Voltage[][]): [Control, span: number] | undefined {
  const points = turningPoints(own, LEAST_TURN);
  const farthest = points.at(-1);
  if (farthest === undefined || points.length < 2) return undefined;
  // When it got there, since noise goes on setting records.
  const from = own.indexOf(points.at(-2) as Voltage);
  const end = own.slice(from).find(({ counts }) => Math.abs(counts - farthest.counts) <= STILL) as Voltage;
  const hasRested = (): boolean =>
    own.some((_, at) => at + STILL_READINGS <= own.length && spanOf(own.slice(at, at + STILL_READINGS)) <= STILL);
  if (end.bare && !(hasRested() && isTurn(own, end, others))) return undefined;

  const pin = end.analogPin ?? end.pin;
  const counts = points.map(({ counts }) => Math.round(counts));
  const [low, high] = [Math.min(...counts), Math.max(...counts)];
  const isWhole = low <= STILL && high >= FULL_SCALE - STILL;
  // It may have started in the middle. So a stop is a place where it has turned back, unless it has gone most of the way.
  const turnsBackAt = (stop: number): boolean => counts.slice(1, -1).some((at) => Math.abs(at - stop) <= END);
  const stops = [low, high].filter(turnsBackAt).length;
  const hasTravel = high - low >= LEAST_TRAVEL && stops >= (high - low >= MOST_OF_THE_WAY ? 1 : 2);
  const control = {
    text: `A pot on ${onPins([pin])}`,
    choices: [{ kind: "pot", keys: hasTravel && !isWhole ? { pin, travel: [low, high] } : { pin } }],
    ...(!hasTravel && !isWhole && { hint: "Move it from end to end, there and back twice" }),
    pins: [end.pin],
    at: end.at,
  };
  return [control, high - low];
}

/** The pot that was turned last. Of those that moved together, as a stick's axes do, it is the one that went farthest. */
export function lastPot(voltages: ReadonlyMap<Pin, Voltage[]>): Control | undefined {
  const all = [...voltages.values()];
  const turned = all
    .map((own) =>
      potOn(
        own,
        all.filter((other) => other !== own),
      ),
    )
    .filter((pot) => pot !== undefined);
  const last = Math.max(...turned.map(([{ at }]) => at));
  const [best] = turned.filter(([{ at }]) => last - at < TOGETHER_MS).sort(([, a], [, b]) => b - a);
  return best && { ...best[0], at: last };
}
