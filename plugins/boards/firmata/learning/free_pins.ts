import { effect, untracked } from "cockpit";
import type { Blink, Learner, PinReading } from "cockpit/lib/learning";
import { type Pin, placeOnChip, splitChipPin } from "cockpit/lib/parts";
import type { BoardModel, PlacedChip, PlacedPart } from "cockpit/lib/pins";
import type { BoardIo, Connection } from "../wiring/board_io.ts";
import { blinkChipPin, blinkOwnPin } from "./blinking.ts";
import { type AnalogInputs, listen } from "./listening.ts";
import { PinModes } from "./pin_modes.ts";
import { type FreePin, freePins } from "./survey.ts";

interface Surroundings {
  readonly connection: Connection;
  readonly model: BoardModel;
  readonly learner: Learner;
  /** Has the board wired afresh. */
  reset(): void;
}

/** Does with a board's free pins what the editor asks, whenever its wiring is not being changed. */
export class FreePins {
  readonly #surroundings: Surroundings;
  readonly #modes = new PinModes();
  #analogInputs: AnalogInputs = new Map();
  #wiring: { readonly board: BoardIo; readonly placed: readonly PlacedPart[] } | undefined;
  #running = new AbortController();
  /** Where each contact stood when it was last heard, and those that were heard to move. */
  readonly #closed = new Map<Pin, boolean>();
  readonly #moved = new Set<Pin>();

  constructor(surroundings: Surroundings, until: AbortSignal) {
    this.#surroundings = surroundings;
    const { listening, blinking } = surroundings.learner;
    const stop = effect(() => {
      void [listening.value, blinking.value];
      untracked(() => this.#restart());
    });
    until.addEventListener("abort", stop);
  }

  resume(board: BoardIo, placed: readonly PlacedPart[]): void {
    this.#wiring = { board, placed };
    this.#restart();
  }

  /** Queues what puts the pins back. */
  suspend(): void {
    this.#wiring = undefined;
    this.#running.abort();
  }

  /** For a change of wiring, which may give the pin to a device. */
  endBlink(): void {
    this.#surroundings.learner.endBlink();
  }

  /** After a reset, which drops what was queued. */
  restore(board: BoardIo): void {
    this.#analogInputs = new Map();
    this.#modes.restore(board);
  }

  #restart(): void {
    const { connection, model, learner, reset } = this.#surroundings;
    const [listening, blink] = [learner.listening.peek(), learner.blinking.peek()];
    this.#running.abort();
    this.#running = new AbortController();
    this.#closed.clear();
    if (this.#wiring === undefined || !(listening || blink)) return;
    const { board, placed } = this.#wiring;
    // Only a reset frees the pins of an encoder or a stepper that has been removed.
    if (board.heldPins.length > 0 && (listening || board.heldPins.includes(`pin ${blink?.pin}`))) {
      reset();
      return;
    }
    const pins = freePins(model, connection.five.io, placed);
    const chips = [...board.chips.values()].map(({ placed }) => placed);
    const blinked = pins.find(({ pin, analog }) => blink && (pin === blink.pin || analog?.pin === blink.pin));
    if (listening) {
      const { signal } = this.#running;
      const hear = (reading: PinReading): void => this.#hear(reading);
      const others = pins.filter((pin) => pin !== blinked);
      listen({ board, model, modes: this.#modes, analogInputs: this.#analogInputs, signal, hear }, others, chips);
    }
    const refusal = blink && this.#startBlink(board, blink, blinked, chips);
    if (refusal) blink.end(refusal);
  }

  #hear(reading: PinReading): void {
    if ("closed" in reading) {
      if (this.#closed.get(reading.pin) === !reading.closed) this.#moved.add(reading.pin);
      this.#closed.set(reading.pin, reading.closed);
    }
    this.#surroundings.learner.hear(reading);
  }

  /** Gives the reason, if it cannot. */
  #startBlink(
    board: BoardIo,
    blink: Blink,
    own: FreePin | undefined,
    chips: readonly PlacedChip[],
  ): string | undefined {
    const blinking = { board, blink, modes: this.#modes, signal: this.#running.signal };
    const chip = chips.find(({ part }) => part.name.toLowerCase() === splitChipPin(blink.pin)?.chip);
    if (own && this.#moved.has(own.pin))
      return `a switch or a knob was seen to move on pin ${blink.pin}, and driving it could short it. Choose another pin, or plug the board in again if you have rewired it`;
    if (own?.digital) return void blinkOwnPin(blinking, own.number);
    if (chip?.readsContacts) return `a free pin of "${chip.part.name}" is an input, and cannot blink until it is saved`;
    const place = chip && placeOnChip(chip.part, blink.pin);
    const user = place && chip.used.get(place.number);
    // Lamps share a digit.
    if (chip && (user === undefined || (user.as === "on-off" && place?.segment !== undefined)))
      return void blinkChipPin(blinking, chip);
    return `pin ${blink.pin} is not a free output of this board. Choose another`;
  }
}
