/** One stretch of the demo's flight, with what the pilot aims for in it. */
export interface Leg {
  readonly phase: string;
  readonly seconds: number;
  /** Percent. */
  readonly n2: number;
  readonly knots: number;
  readonly feet: number;
  readonly heading: number;
  readonly gearDown: boolean;
  /** Where it ends, if it is steered to a place: nautical miles from where the take-off begins. */
  readonly east?: number;
  readonly north?: number;
}

export const IDLE_N2 = 52;

/** Where the legs that the pilot can join begin, in `CIRCUIT`. */
export const [DOWNWIND, APPROACH, ROLL_OUT] = [5, 7, 8];
/** What the pilot aims for to join the downwind leg. */
export const JOINING = { n2: 80, knots: 190, feet: 1000, heading: -180, gearDown: false, east: -0.68, north: 0.75 };

/** A left-hand circuit from a runway that points north. */
export const CIRCUIT: readonly [Leg, ...Leg[]] = [
  { phase: "lining up", seconds: 4, n2: IDLE_N2, knots: 0, feet: 0, heading: 0, gearDown: true, east: 0, north: 0 },
  { phase: "taking off", seconds: 12, n2: 100, knots: 125, feet: 0, heading: 0, gearDown: true },
  { phase: "lifting off", seconds: 3, n2: 100, knots: 150, feet: 100, heading: 0, gearDown: true },
  { phase: "climbing", seconds: 10, n2: 97, knots: 190, feet: 700, heading: 0, gearDown: false },
  { phase: "turning crosswind", seconds: 20, n2: 90, knots: 190, feet: 1000, heading: -180, gearDown: false },
  { phase: "downwind", seconds: 12, n2: 80, knots: 160, feet: 1000, heading: -180, gearDown: false },
  { phase: "turning finals", seconds: 20, n2: 84, knots: 135, feet: 400, heading: -360, gearDown: true },
  { phase: "on approach", seconds: 12, n2: 74, knots: 115, feet: 0, heading: -360, gearDown: true, east: 0 },
  { phase: "rolling out", seconds: 12, n2: IDLE_N2, knots: 0, feet: 0, heading: -360, gearDown: true },
];
