import {
  type Analog,
  type Contact,
  DEFAULT_DEBOUNCE,
  encoderDebounce,
  type Quadrature,
  SAMPLE_MS,
} from "cockpit/lib/parts";
import type { Place } from "cockpit/lib/pins";
import { ANALOG_REPORT, DIGITAL_REPORT, encode, FIRST_IN_BANKS, NOTHING, SYSEX, sysex } from "../codec.ts";
import { bankAgain } from "./banks.ts";
import type { PartIo } from "./board_io.ts";
import { writeLevel } from "./outputs.ts";
import { debounced, gated } from "./stock_filters.ts";

/** An encoder's count comes in 14 bits, and wraps. */
const COUNTS = 1 << 14;

function pullUp(io: PartIo, pin: number): void {
  const { five } = io.connection;
  const { INPUT, PULLUP } = five.io.MODES;
  const hasMode = five.io.pins[pin]?.supportedModes.includes(PULLUP);
  io.queue(() => five.pinMode(pin, hasMode ? PULLUP : INPUT));
  if (hasMode) return;
  // Before Firmata 2.5 there is no such mode, and writing 1 to an input does the same.
  io.board.pullUps[pin >> 3] = (io.board.pullUps[pin >> 3] ?? 0) | (1 << (pin & 7));
  io.queue(() => writeLevel(io, pin, true));
}

/** A contact as the protocol numbers it. */
const contactNumber = (io: PartIo, place: Place): number =>
  place.chip ? FIRST_IN_BANKS + 8 * io.board.chip(place.chip).firstBank + place.number : io.pin(place.pin);

/** A contact is one bit in a report of eight: of a group of the board's pins, or of a chip's bank. */
export function contact({ closed, debounce = DEFAULT_DEBOUNCE }: Contact, io: PartIo): void {
  const { board, place } = io;
  const { five, hasPanelFirmware, protects } = io.connection;
  const number = contactNumber(io, place);
  const set = io.input(closed);
  const take = hasPanelFirmware ? set : debounced(set, io.ended(), debounce);
  const [kind, index] = place.chip ? [SYSEX.bank, (number - FIRST_IN_BANKS) >> 3] : [DIGITAL_REPORT, number >> 3];
  const listen = (): void =>
    io.listen(kind, index, (levels) =>
      Number.isNaN(levels) ? set(undefined) : take(((levels >> (number & 7)) & 1) === 0),
    );

  if (!place.chip) pullUp(io, number);
  // After a reload, the pin may have another contact's setting.
  if (protects && (debounce !== DEFAULT_DEBOUNCE || board.rewiredLive))
    io.queue(() => io.write(encode.debounce(number, debounce)));
  // A new bank reports by itself. Otherwise the report is asked for last, once every neighbour's pull-up is on.
  if (place.chip && !board.rewiredLive) listen();
  else
    io.queueLast(() => {
      listen();
      if (place.chip) io.write(bankAgain(board, place.chip, place.number >> 3));
      else five.io.reportDigitalPin(number, 1);
    });
}

export function quadrature(part: Quadrature, io: PartIo): void {
  const debounce = io.connection.protects ? encoderDebounce(part, io.place.chip?.part) : 0;
  const contacts = io.placed.places.map((place) => contactNumber(io, place));
  const index = io.setUp(SYSEX.encoder, (index) => encode.encoder(index, part.stepsPerDetent, contacts, debounce));
  const set = io.input(part.count);
  let total = 0;
  set(total);
  io.listen(SYSEX.encoder, index, (count) => {
    total += ((count - total + COUNTS / 2) & (COUNTS - 1)) - COUNTS / 2;
    set(total);
  });
}

export function analog(part: Analog, io: PartIo): void {
  const { place } = io;
  const { five, hasPanelFirmware } = io.connection;
  const set = io.input(part.reading);
  const take = (counts: number): void => set({ counts });
  const pin = io.pin(place.chip ? place.chip.part.pins[0]?.pin : place.pin);
  io.queue(() => five.io.setSamplingInterval(SAMPLE_MS), "sampling");
  if (hasPanelFirmware) {
    const through = place.chip ? [io.board.chip(place.chip).index, place.number] : [NOTHING, 0];
    const index = io.setUp(SYSEX.analog, (index) =>
      sysex(SYSEX.analog, index, pin, ...through, part.band, part.samples),
    );
    io.listen(SYSEX.analog, index, take);
    return;
  }
  const channel = five.io.analogPins.indexOf(pin);
  io.queue(() => {
    io.listen(ANALOG_REPORT, channel, gated(take, part));
    five.io.reportAnalogPin(channel, 1);
  });
}
