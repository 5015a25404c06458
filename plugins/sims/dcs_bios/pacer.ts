// DCS-BIOS carries out all the lines that came since the simulator's last frame, and the aircraft sees only the outcome.

/** The first frame after a command may have left before the command arrived. */
const FRAMES_FOR_A_POSITION = 2;
/** How long to wait for a frame before going on without it: while flying, and while paused. */
const [STUTTER_MS, PAUSED_MS] = [250, 50];
/** With more steps than this waiting, they go at once, so that a knob does not keep turning after the hand has stopped. */
const MOST_WAITING_STEPS = 2;
const MOST_WAITING = 200;

export interface CommandLine {
  readonly id: string;
  readonly argument: string;
  /** A lever's position, of which only the last in a frame matters. */
  readonly level: boolean;
  /** As in `Entry`. */
  readonly flips?: boolean | undefined;
}

export const isStep = ({ argument }: Pick<CommandLine, "argument">): boolean => /^([+-]|INC$|DEC$)/.test(argument);

/**
 * Sends each source's lines in order, and keeps a control's next change until the simulator has had a frame
 * with the last one: so a press and its release both register. One source's backlog holds up no other.
 */
export class Pacer {
  /** While true, no frames are to be expected. */
  paused = false;
  readonly #send: (text: string) => void;
  readonly #queues = new Map<string, CommandLine[]>();
  /** The controls whose last line the simulator may not have seen yet. */
  readonly #recent = new Map<string, { readonly argument: string; frames: number }>();
  #timer: Timer | undefined;

  constructor(send: (text: string) => void) {
    this.#send = send;
  }

  push(source: string, line: CommandLine): void {
    const queue = this.#queues.get(source) ?? [];
    this.#queues.set(source, queue);
    queue.push(line);
    this.#drain(queue);
  }

  frame(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const [id, recent] of this.#recent) if (--recent.frames === 0) this.#recent.delete(id);
    for (const queue of this.#queues.values()) this.#drain(queue);
  }

  /** Drops what has not been sent, so that it cannot arrive late. */
  clear(): void {
    this.#queues.clear();
    this.#recent.clear();
    this.frame();
  }

  /** Sends all that waits. At the end, a release matters more than its pace. */
  flush(): void {
    for (const queue of this.#queues.values()) this.#drain(queue, true);
    this.clear();
  }

  #waits(line: CommandLine, queue: readonly CommandLine[]): boolean {
    const last = this.#recent.get(line.id)?.argument;
    if (last === undefined || line.level || queue.length > MOST_WAITING) return false;
    if (isStep(line)) return queue.filter(isStep).length <= MOST_WAITING_STEPS;
    // The same position again need not wait, since the outcome is the same.
    return last !== line.argument || line.flips === true || !/^\d/.test(last);
  }

  #drain(queue: CommandLine[], all = false): void {
    for (let line = queue[0]; line && (all || !this.#waits(line, queue)); line = queue[0]) {
      queue.shift();
      this.#send(`${line.id} ${line.argument}\n`);
      const { id, argument } = line;
      if (!line.level) this.#recent.set(id, { argument, frames: isStep(line) ? 1 : FRAMES_FOR_A_POSITION });
    }
    if (this.#recent.size > 0) this.#timer ??= setTimeout(() => this.frame(), this.paused ? PAUSED_MS : STUTTER_MS);
  }
}
