// Blinks the one pin that the builder has chosen.
import { computed, signal } from "cockpit";
import { BLINK_MS, type Blink } from "cockpit/lib/learning";
import { level, placeOnChip, segments } from "cockpit/lib/parts";
import type { PlacedChip } from "cockpit/lib/pins";
import { DIGITAL_REPORT } from "../codec.ts";
import type { BoardIo } from "../wiring/board_io.ts";
import { startPart } from "../wiring/drivers.ts";
import { writeLevel } from "../wiring/outputs.ts";
import type { PinModes } from "./pin_modes.ts";

/** The time from one brief pulse to the next. Each lasts two messages, which is half a millisecond. */
const PULSE_PERIOD_MS = 8;
const ALL_SEGMENTS = 0xff;

export interface Blinking {
  readonly board: BoardIo;
  readonly modes: PinModes;
  readonly blink: Blink;
  readonly signal: AbortSignal;
}

/**
 * Before each flash the pin is read against its pull-up. If it is low, there may be an LED or a transistor on it, or a
 * closed switch, and the board cannot tell which. It then gets only brief pulses, which light an LED dimly and are too
 * short to heat a pin that is shorted. Between flashes it is not driven at all.
 */
export function blinkOwnPin({ board, modes, blink, signal }: Blinking, pin: number): void {
  const { connection } = board;
  const { five, outbox, hasPanelFirmware } = connection;
  const { activeLow } = blink;
  const write = (on: boolean): void => writeLevel({ connection, board }, pin, on !== activeLow);
  let [timer, pulses]: (Timer | undefined)[] = [];
  let stopReading: (() => void) | undefined;

  function read(): void {
    modes.input(board, pin, true);
    outbox.whenDone(() => {
      if (signal.aborted) return;
      stopReading = board.listen(DIGITAL_REPORT, pin >> 3, (levels) => {
        stopReading?.();
        flash(((levels >> (pin & 7)) & 1) === 0);
      });
      outbox.queue(() => five.io.reportDigitalPin(pin, 1));
    });
  }

  /** In one write, so that no stall of ours can lengthen it. */
  function pulse(): void {
    if (pulses !== undefined) for (const on of hasPanelFirmware ? [true, true, false] : [true, false]) write(on);
  }

  function flash(readsLow: boolean): void {
    if (readsLow && activeLow) {
      blink.end(`something holds pin ${blink.pin} low, as a closed switch does. Check its wiring, or choose another`);
      return;
    }
    modes.output(board, pin, activeLow);
    if (readsLow) pulses = setInterval(() => outbox.queue(pulse, pulse), PULSE_PERIOD_MS);
    else outbox.queue(() => write(true));
    timer = setTimeout(() => {
      stopPulses();
      outbox.queue(() => write(false));
      modes.input(board, pin, false);
      timer = setTimeout(read, BLINK_MS);
    }, BLINK_MS);
  }

  function stopPulses(): void {
    clearInterval(pulses);
    pulses = undefined;
  }

  signal.addEventListener("abort", () => {
    clearTimeout(timer);
    stopPulses();
    stopReading?.();
    const isDriven = (): boolean => five.io.pins[pin]?.mode === five.io.MODES.OUTPUT;
    // StandardFirmata has no safe state, and at the end of a session nothing that is queued goes out.
    if (!hasPanelFirmware && isDriven()) write(false);
    outbox.queue(() => isDriven() && write(false));
    outbox.queue(() => board.isListenedTo(DIGITAL_REPORT, pin >> 3) || five.io.reportDigitalPin(pin, 0));
    modes.restore(board, [pin]);
  });
  read();
}

/** For a chip whose free pins are outputs already, and rest low. A whole digit shows all its segments. */
export function blinkChipPin({ board, blink, signal: until }: Blinking, chip: PlacedChip): void {
  const place = { chip, ...placeOnChip(chip.part, blink.pin) };
  const use = { option: "pin", pin: blink.pin };
  const on = signal(true);
  const part =
    chip.pins.hasSegments && place.segment === undefined
      ? segments(use, { width: 1, patterns: computed(() => [on.value ? ALL_SEGMENTS : 0]) })
      : level(use, { on, activeLow: false });
  startPart(board, { device: String(blink.pin), part, places: [place], boardPins: [], chip: undefined });
  const timer = setInterval(() => (on.value = !on.peek()), BLINK_MS);
  until.addEventListener("abort", () => {
    clearInterval(timer);
    on.value = false;
    board.remove(part, false);
  });
}
