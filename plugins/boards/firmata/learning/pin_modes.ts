import { encode } from "../codec.ts";
import type { BoardIo } from "../wiring/board_io.ts";
import { writeLevel } from "../wiring/outputs.ts";

/** Changes the modes of free pins, and puts them back. Each method queues its messages. */
export class PinModes {
  /** For each pin that has been changed: whether it had its pull-up on before. A reset leaves a pin as it is, so this outlasts one. */
  readonly #changed = new Map<number, boolean>();

  #note({ connection: { five } }: BoardIo, pin: number): void {
    if (!this.#changed.has(pin)) this.#changed.set(pin, five.io.pins[pin]?.mode === five.io.MODES.PULLUP);
  }

  /** Makes a pin an input. */
  input(board: BoardIo, pin: number, pullUp: boolean): void {
    board.connection.outbox.queue(() => {
      this.#note(board, pin);
      this.#setInput(board, pin, pullUp);
    });
  }

  #setInput(board: BoardIo, pin: number, pullUp: boolean): void {
    const { five } = board.connection;
    const { INPUT, PULLUP } = five.io.MODES;
    const [group, bit] = [pin >> 3, 1 << (pin & 7)];
    const hasMode = five.io.pins[pin]?.supportedModes.includes(PULLUP);
    // A write for a neighbour carries this pin's level too, and a 1 switches an input's pull-up on.
    five.io.ports[group] = (five.io.ports[group] ?? 0) & ~bit;
    five.io.pinMode(pin, pullUp && hasMode ? PULLUP : INPUT);
    if (hasMode) return;
    board.pullUps[group] = ((board.pullUps[group] ?? 0) & ~bit) | (pullUp ? bit : 0);
    writeLevel({ connection: board.connection, board }, pin, pullUp);
  }

  /** Makes a pin an output that is off, and that goes off if the board loses touch. */
  output(board: BoardIo, pin: number, activeLow: boolean): void {
    const { five, outbox, hasPanelFirmware } = board.connection;
    if (hasPanelFirmware) outbox.queue(() => outbox.write(encode.safeValue(pin, Number(activeLow))));
    outbox.queue(() => {
      this.#note(board, pin);
      board.pullUps[pin >> 3] = (board.pullUps[pin >> 3] ?? 0) & ~(1 << (pin & 7));
      five.io.pinMode(pin, five.io.MODES.OUTPUT);
      writeLevel({ connection: board.connection, board }, pin, activeLow);
    });
  }

  /** Puts back each pin that has been changed, or that is among `pins` and is about to be. None is left driven. */
  restore(board: BoardIo, pins: Iterable<number> = this.#changed.keys()): void {
    const { five, outbox, hasPanelFirmware } = board.connection;
    for (const pin of [...pins]) {
      outbox.queue(() => {
        const hadPullUp = this.#changed.get(pin);
        if (!this.#changed.delete(pin)) return;
        this.#setInput(board, pin, hadPullUp === true);
        // The panel firmware goes on watching an input, however it floats, unless it is made an analog one.
        if (hasPanelFirmware && !hadPullUp && five.io.analogPins.includes(pin)) outbox.write(encode.analogMode(pin));
      });
    }
  }
}
