// DCS-BIOS carries out all the lines that came since the simulator's last frame, and the aircraft sees only the outcome.

/** The first frame after a command may have left before the command arrived. */
const FRAMES_FOR_A_POSITION = 2;
/** What stands in for frames that do not come: in a stutter, and in a pause. */
const [STUTTER_MS, PAUSED_MS] = [250, 50];
/** More steps than this are not kept waiting, so that a knob does not trail on after the hand. */
const MOST_WAITING_STEPS = 2;
const MOST_WAITING = 200;

export interface Line {
  readonly id: string;
  readonly argument: string;
  /** A lever's position, of which only the last in a frame matters. */
  readonly level: boolean;
  /** As in `Entry`. */
  readonly flips?: boolean | undefined;
}

export const isStep = ({ argument }: Pick<Line, "argument">): boolean => /^([+-]|INC$|DEC$)/.test(argument);

/**
 * Sends each source's lines in order, and keeps a control's next change until the simulator has had a frame
 * with the last one: so a press and its release both register. One source's backlog holds up no other.
 */
export class Pacer {
  /** While true, no frames are to be expected. */
  paused = false;
  readonly #send: (text: string) => void;
  readonly #lanes = new Map<string, Line[]>();
  /** The controls whose last line the simulator may not have seen yet. */
  readonly #recent = new Map<string, { readonly argument: string; frames: number }>();
  #timer: Timer | undefined;

  constructor(send: (text: string) => void) {
    this.#send = send;
  }

  push(source: string, line: Line): void {
    const lane = this.#lanes.get(source) ?? [];
    this.#lanes.set(source, lane);
    lane.push(line);
    this.#drain(lane);
  }

  frame(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const [id, recent] of this.#recent) if (--recent.frames === 0) this.#recent.delete(id);
    for (const lane of this.#lanes.values()) this.#drain(lane);
  }

  /** Drops what has not been sent, so that it cannot arrive late. */
  clear(): void {
    this.#lanes.clear();
    this.#recent.clear();
    this.frame();
  }

  /** Sends all that waits. At the end, a release matters more than its pace. */
  flush(): void {
    for (const lane of this.#lanes.values()) this.#drain(lane, true);
    this.clear();
  }

  #waits(line: Line, lane: readonly Line[]): boolean {
    const last = this.#recent.get(line.id)?.argument;
    if (last === undefined || line.level || lane.length > MOST_WAITING) return false;
    if (isStep(line)) return lane.filter(isStep).length <= MOST_WAITING_STEPS;
    // The same position again need not wait, since the outcome is the same.
    return last !== line.argument || line.flips === true || !/^\d/.test(last);
  }

  #drain(lane: Line[], all = false): void {
    for (let line = lane[0]; line && (all || !this.#waits(line, lane)); line = lane[0]) {
      lane.shift();
      this.#send(`${line.id} ${line.argument}\n`);
      const { id, argument } = line;
      if (!line.level) this.#recent.set(id, { argument, frames: isStep(line) ? 1 : FRAMES_FOR_A_POSITION });
    }
    if (this.#recent.size > 0) this.#timer ??= setTimeout(() => this.frame(), this.paused ? PAUSED_MS : STUTTER_MS);
  }
}
