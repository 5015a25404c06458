// Reads every free pin, with nothing but its pull-up on it.
import type { PinReading } from "cockpit/lib/learning";
import { PART_TYPES, type Pin } from "cockpit/lib/parts";
import { type BoardModel, chipPin, type PlacedChip, pinNumber } from "cockpit/lib/pins";
import { ANALOG_REPORT, DIGITAL_REPORT, encode, SYSEX, sysex } from "../codec.ts";
import { bankAgain, updateBanks } from "../wiring/banks.ts";
import type { BoardIo } from "../wiring/board_io.ts";
import { debounced } from "../wiring/stock_filters.ts";
import type { PinModes } from "./pin_modes.ts";
import type { FreePin } from "./survey.ts";

/** Readings are asked for at uneven times, since mains hum that is sampled evenly can look like a slow turn. */
const [LEAST_POLL_MS, POLL_SPREAD_MS] = [30, 40];
const [BAND, SAMPLES] = [4, 8];
/** Who has the firmware's analog inputs that are set up here. It cannot give one up before its next reset. */
const OWNER = "a free pin";

/** The analog inputs that have been set up since the last reset: by channel, or by a multiplexer's pin with its latest reading. */
export type AnalogInputs = Map<number | string, { counts?: number }>;

export interface Listening {
  readonly board: BoardIo;
  readonly model: BoardModel;
  readonly modes: PinModes;
  readonly analogInputs: AnalogInputs;
  readonly signal: AbortSignal;
  hear(reading: PinReading): void;
}

function onReport({ board, signal }: Listening, kind: number, index: number, use: (value: number) => void): void {
  signal.addEventListener("abort", board.listen(kind, index, use));
}

/** Waits until the board has done all that was queued. A report that is on its way before then knows nothing of new inputs. */
function afterAnswer({ board, signal }: Listening, run: () => void): void {
  board.connection.outbox.whenDone(() => signal.aborted || run());
}

function poll(listening: Listening, run: () => void): void {
  let timer: Timer | undefined;
  function again(): void {
    run();
    // Requests that piled up behind a slow line would be answered at one instant, and hum would look like a pot at rest.
    afterAnswer(listening, () => {
      timer = setTimeout(again, LEAST_POLL_MS + POLL_SPREAD_MS * Math.random());
    });
  }
  listening.signal.addEventListener("abort", () => clearTimeout(timer));
  again();
}

const hasAnalogRoom = ({ board, model }: Listening): boolean =>
  board.countOf(SYSEX.analog) < (model.limits[PART_TYPES.analog.limit?.name ?? ""] ?? 0);

function listenToContacts(listening: Listening, pins: readonly FreePin[]): void {
  const { board, modes, signal, hear } = listening;
  const { five, outbox, hasPanelFirmware } = board.connection;
  const groups = Map.groupBy(pins, ({ number }) => number >> 3);
  for (const { number } of pins) modes.input(board, number, true);
  afterAnswer(listening, () => {
    for (const { pin, number } of pins) {
      const pass = (closed: boolean): void => hear({ pin, closed });
      const take = hasPanelFirmware ? pass : debounced(pass, signal, 0);
      onReport(listening, DIGITAL_REPORT, number >> 3, (levels) => take(((levels >> (number & 7)) & 1) === 0));
    }
    for (const group of groups.keys()) outbox.queue(() => five.io.reportDigitalPin(8 * group, 1));
  });
  signal.addEventListener("abort", () => {
    for (const group of groups.keys())
      outbox.queue(() => board.isListenedTo(DIGITAL_REPORT, group) || five.io.reportDigitalPin(8 * group, 0));
    modes.restore(
      board,
      pins.map(({ number }) => number),
    );
  });
}

/**
 * Asking for a channel's reports gives one reading at once, even while its pull-up is on. With that, a pin with nothing
 * on it reads full scale, a switch reads one end or the other, and only a pot reads what is between.
 */
function listenToVoltages(listening: Listening, pins: readonly FreePin[]): void {
  const { board, analogInputs, signal, hear } = listening;
  const { outbox, hasPanelFirmware } = board.connection;
  for (const { pin, digital, analog } of pins) {
    if (analog === undefined) continue;
    const { channel } = analog;
    const key = `analog channel ${channel}`;
    if (hasPanelFirmware && !analogInputs.has(channel)) {
      if (!hasAnalogRoom(listening)) continue;
      board.nextIndex(SYSEX.analog, OWNER);
      analogInputs.set(channel, {});
      outbox.queue(() => outbox.write(encode.reportAnalog(channel, true)));
    }
    let asked = false;
    afterAnswer(listening, () => {
      onReport(listening, ANALOG_REPORT, channel, (counts) => {
        if (asked) hear({ pin, counts, analogPin: analog.pin, bare: digital ? "pulled-up" : "floating" });
        asked = false;
      });
      poll(listening, () => {
        asked = true;
        outbox.queue(() => signal.aborted || outbox.write(encode.reportAnalog(channel, true)), key);
      });
    });
    signal.addEventListener("abort", () => outbox.queue(() => outbox.write(encode.reportAnalog(channel, false))));
  }
}

/** A multiplexer has more channels than the firmware has analog inputs to spare, so one is measured only once it has moved. */
function measure(listening: Listening, chip: PlacedChip, number: number): void {
  const { board, analogInputs } = listening;
  const { five, outbox } = board.connection;
  const signalPin = pinNumber(chip.part.pins[0]?.pin ?? "", five.io.analogPins[0] ?? 0) ?? -1;
  const pin = chipPin(chip, number);
  if (analogInputs.has(pin) || !five.io.analogPins.includes(signalPin) || !hasAnalogRoom(listening)) return;
  const [index, input]: [number, { counts?: number }] = [board.nextIndex(SYSEX.analog, OWNER), {}];
  analogInputs.set(pin, input);
  board.listen(SYSEX.analog, index, (counts) => (input.counts = counts));
  const message = sysex(SYSEX.analog, index, signalPin, board.chip(chip).index, number, BAND, SAMPLES);
  outbox.queue(() => outbox.write(message));
}

function listenToChip(listening: Listening, chip: PlacedChip): void {
  const { board, analogInputs, signal, hear } = listening;
  const { outbox } = board.connection;
  const free = Array.from({ length: chip.size }, (_, number) => number).filter((number) => !chip.used.has(number));
  const asContacts = { ...chip, used: new Map([...chip.used, ...free.map((at) => [at, { as: "contact" }] as const)]) };
  const isMultiplexer = chip.part.type === "cd74hc4067";
  updateBanks(board, asContacts);
  signal.addEventListener("abort", () => updateBanks(board, chip));
  afterAnswer(listening, () => {
    for (const [bank, numbers] of Map.groupBy(free, (number) => number >> 3)) {
      let before: number | undefined;
      onReport(listening, SYSEX.bank, board.chip(chip).firstBank + bank, (levels) => {
        if (Number.isNaN(levels)) return;
        const moved = levels ^ (before ?? levels);
        before = levels;
        for (const number of numbers) {
          hear({ pin: chipPin(chip, number), closed: ((levels >> (number & 7)) & 1) === 0 });
          if (isMultiplexer && (moved >> (number & 7)) & 1) measure(listening, chip, number);
        }
      });
      // Its first report may have come already.
      outbox.queue(() => outbox.write(bankAgain(board, asContacts, bank)));
    }
    const pins: Pin[] = free.map((number) => chipPin(chip, number));
    if (isMultiplexer)
      poll(listening, () => {
        for (const pin of pins) {
          const counts = analogInputs.get(pin)?.counts;
          if (counts !== undefined) hear({ pin, counts, bare: "pulled-up" });
        }
      });
  });
}

/** Listens until the signal aborts, and then puts all back. */
export function listen(listening: Listening, pins: readonly FreePin[], chips: readonly PlacedChip[]): void {
  const { led } = listening.model;
  // That LED holds its pin near the threshold.
  const contacts = pins.filter(({ digital, pin }) => digital && !(led?.loadsPin && pin === led.pin));
  listenToContacts(listening, contacts);
  listenToVoltages(listening, pins);
  for (const chip of chips) if (chip.readsContacts) listenToChip(listening, chip);
}
