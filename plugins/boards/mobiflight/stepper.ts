// A board takes a stepper's position in steps, and never says where the motor is. So finding its zero goes by the clock.
import { effect, type Log, untracked } from "cockpit";
import type { Stepper } from "cockpit/lib/parts";
import { encode } from "./codec.ts";
import type { BoardDevice } from "./config.ts";
import type { Outbox } from "./outbox.ts";
import type { Placed } from "./placing.ts";

/** What the firmware starts with, in steps a second and steps a second squared. */
const AT_START = { speed: 400, acceleration: 800 };
const HOMING_MARGIN = 1.03;
/** The firmware waits for its zero switch to close, so the motor first moves this far to open it. */
const OFF_THE_SWITCH_DEGREES = 30;
const SPARE_MS = 300;

/** One stage of homing: what is sent, and how many steps the motor may then take. */
type Stage = readonly [message: string, steps: number];

export const stepsOf = ({ stepsPerTurn, reverse }: Stepper, degrees: number): number =>
  Math.round(((reverse ? -degrees : degrees) * stepsPerTurn) / 360) + 0;

/** One of a board's steppers. It outlasts the part that drives it, which a reload may replace. */
export class Motor {
  readonly #device: BoardDevice;
  readonly #outbox: Outbox;
  readonly #log: Log;
  readonly #virtual: boolean;
  #limits = AT_START;
  /** Whole turns are counted in degrees, and steps are rounded from the total, so that a card cannot drift. */
  #unwrapped = 0;
  /** The last position that was asked for, in steps. */
  #target = 0;
  #hasZero = false;
  /** Runs while it is homing, which a move would cancel. */
  #homing: Timer | undefined;

  constructor(device: BoardDevice, outbox: Outbox, log: Log, virtual: boolean) {
    [this.#device, this.#outbox, this.#log, this.#virtual] = [device, outbox, log, virtual];
  }

  /** Gives the function that stops following the part, and sends the motor back to its zero. */
  drive(placed: Placed<Stepper>): () => void {
    const { part } = placed;
    this.#setLimits(placed);
    if (!this.#hasZero) this.#home(placed, true);
    let homed = part.homing?.peek() ?? 0;
    const stop = effect(() => {
      const [degrees, homing = 0] = [part.degrees.value, part.homing?.value];
      if (homing > homed) untracked(() => this.#home(placed, false));
      homed = Math.max(homed, homing);
      // A card has no place to park, so it stays where it is.
      if (degrees !== undefined || !part.wrap) this.#move(part, degrees ?? 0);
    });
    return () => {
      stop();
      // With no switch, the board takes its zero from where the motor is left.
      this.#move(part, 0);
      if (this.#homing) this.#hasZero = false;
      clearTimeout(this.#homing);
      this.#homing = undefined;
    };
  }

  get #key(): string {
    return `stepper ${this.#device.index}`;
  }

  #moveTo(steps: number): string {
    return encode("stepper", this.#device.index, steps);
  }

  #move(part: Stepper, degrees: number): void {
    this.#unwrapped = part.wrap ? degrees + 360 * Math.round((this.#unwrapped - degrees) / 360) : degrees;
    if (this.#homing || !Number.isFinite(this.#unwrapped)) return;
    this.#target = Math.min(Math.max(stepsOf(part, this.#unwrapped), 1 - 2 ** 31), 2 ** 31 - 2);
    this.#outbox.set(this.#key, this.#moveTo(this.#target));
  }

  #limitsOf({ part, given }: Placed<Stepper>): typeof AT_START {
    const limit = (option: keyof typeof AT_START): number =>
      given.includes(option)
        ? Math.min(Math.max(Math.abs(stepsOf(part, part[option])), 1), 2 ** 15 - 1)
        : AT_START[option];
    return { speed: limit("speed"), acceleration: limit("acceleration") };
  }

  #setLimits(placed: Placed<Stepper>): void {
    const limits = this.#limitsOf(placed);
    if (placed.given.length === 0 && Bun.deepEquals(limits, this.#limits)) return;
    this.#limits = limits;
    this.#outbox.set(
      `speed ${this.#device.index}`,
      encode("speed", this.#device.index, limits.speed, limits.acceleration),
    );
  }

  #stages({ part, device }: Placed<Stepper>, atStart: boolean): Stage[] {
    const { index, hasZeroSwitch, name } = this.#device;
    const distance = (degrees: number): number => Math.abs(stepsOf(part, degrees));
    if (hasZeroSwitch) {
      const turn = distance(HOMING_MARGIN * Math.max(360, part.sweep));
      // The board has begun by itself as it started.
      if (atStart) return [["", turn]];
      const clear = this.#target + distance(OFF_THE_SWITCH_DEGREES);
      const onSwitch = Math.abs(this.#target) < distance(OFF_THE_SWITCH_DEGREES);
      const leave: Stage[] = onSwitch ? [[this.#moveTo(clear), distance(2 * OFF_THE_SWITCH_DEGREES)]] : [];
      return [...leave, [encode("home", index), turn]];
    }
    if (part.home === "stop") {
      const beyond = stepsOf(part, -HOMING_MARGIN * part.sweep);
      // A board that has not restarted may have been left anywhere, and so have twice as far to go.
      return [
        [this.#moveTo(this.#target + beyond), (atStart ? 2 : 1) * Math.abs(beyond)],
        [encode("zero", index), 0],
      ];
    }
    if (!atStart)
      this.#log.warn(
        `"${device}" cannot find its zero, since the board has no zero switch for ${name}. If it has a stop, give home = "stop"`,
      );
    return [];
  }

  #home(placed: Placed<Stepper>, atStart: boolean): void {
    this.#hasZero = true;
    const stages = this.#virtual || this.#homing ? [] : this.#stages(placed, atStart);
    if (stages.length === 0) return;
    const { speed, acceleration } = this.#limits;
    const run = ([stage, ...later]: readonly Stage[]): void => {
      if (stage === undefined) {
        this.#resume(placed.part);
        return;
      }
      const [message, steps] = stage;
      if (message) this.#outbox.queue({}, () => message);
      const seconds = steps === 0 ? 0 : steps / speed + speed / acceleration;
      this.#homing = setTimeout(run, 1000 * seconds + SPARE_MS, later);
    };
    this.#outbox.forget(this.#key);
    run(stages);
  }

  #resume(part: Stepper): void {
    [this.#homing, this.#unwrapped] = [undefined, 0];
    const degrees = part.degrees.peek() ?? 0;
    // The firmware ignores the position that it was last given, although homing has moved the motor. So another goes first.
    const near = stepsOf(part, part.wrap ? degrees - 360 * Math.round(degrees / 360) : degrees) + 1;
    this.#outbox.queue({}, () => this.#moveTo(near));
    this.#move(part, degrees);
  }
}
