import type { Chord } from "./chords.ts";

/** Between keystrokes, as a share of the time that one is down. */
const GAP_SHARE = 0.4;

interface Stroke {
  readonly chord: Chord;
  readonly down: boolean;
  /** Until the next stroke, in place of the usual time. */
  readonly milliseconds?: number;
  /** Told that it was made, or that it was dropped. */
  readonly done?: (made: boolean) => void;
}

/** Presses and releases chords strictly in order, and keeps each down for long enough that a simulator's frame sees it. */
export class KeyQueue {
  readonly #key: (code: number, down: boolean) => void;
  readonly #holdMs: number;
  #waiting: Stroke[] = [];
  /** The oldest first. */
  #held: Chord[] = [];
  readonly #down = new Set<number>();
  #timer: Timer | undefined;

  constructor(key: (code: number, down: boolean) => void, holdMs: number) {
    this.#key = key;
    this.#holdMs = holdMs;
  }

  /** The presses that have yet to be made. */
  get backlog(): number {
    return this.#waiting.filter(({ down }) => down).length;
  }

  /** Gives the function that lets go. */
  press(given: Chord): () => void {
    const chord = { ...given };
    this.#add({ chord, down: true });
    return () => this.#add({ chord, down: false });
  }

  /** Holds it for a time, in which no other key moves. `done` gets the time that it was really down, unless it was stopped. */
  tap(given: Chord, milliseconds: number, done: (milliseconds: number | undefined) => void): void {
    const chord = { ...given };
    let pressedAt = 0;
    const pressed = (): void => {
      pressedAt = performance.now();
    };
    this.#add({ chord, down: true, milliseconds, done: pressed });
    this.#add({ chord, down: false, done: (made) => done(made ? performance.now() - pressedAt : undefined) });
  }

  /** Drops what waits, and lets go of everything at once. */
  stop(): void {
    clearTimeout(this.#timer);
    const dropped = this.#waiting;
    [this.#timer, this.#waiting, this.#held] = [undefined, [], []];
    this.#apply();
    for (const { done } of dropped) done?.(false);
  }

  #add(stroke: Stroke): void {
    this.#waiting.push(stroke);
    if (this.#timer === undefined) this.#next();
  }

  #next(): void {
    const stroke = this.#waiting.shift();
    this.#timer = undefined;
    if (stroke === undefined) return;
    const { chord, down } = stroke;
    this.#held = down ? [...this.#held, chord] : this.#held.filter((other) => other !== chord);
    this.#timer = setTimeout(() => this.#next(), stroke.milliseconds ?? this.#holdMs * (down ? 1 : GAP_SHARE));
    this.#apply();
    stroke.done?.(true);
  }

  /** Only the newest chord's modifiers are down, or a held Shift+Left would turn g into G. A modifier held alone stays down. */
  #apply(): void {
    const newest = this.#held.findLast(({ keys }) => keys.length > 0);
    const modifiers = this.#held
      .filter((chord) => chord === newest || chord.keys.length === 0)
      .flatMap((chord) => chord.modifiers);
    const wanted = new Set([...modifiers, ...this.#held.flatMap(({ keys }) => keys)]);
    for (const code of [...this.#down].reverse()) if (!wanted.has(code)) this.#set(code, false);
    for (const code of wanted) if (!this.#down.has(code)) this.#set(code, true);
  }

  #set(code: number, down: boolean): void {
    if (down) this.#down.add(code);
    else this.#down.delete(code);
    this.#key(code, down);
  }
}
