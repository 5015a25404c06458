import {
  type Analog,
  type Contact,
  DEFAULT_DEBOUNCE,
  type Quadrature,
  SAMPLE_MS,
  splitChipPin,
} from "cockpit/lib/parts";
import { encode, FIRST_IN_BANKS, NOTHING, OWN } from "../codec.ts";
import { bankAgain } from "./chips.ts";
import { writeLevel } from "./outputs.ts";
import type { Place, Planner, Wire } from "./planner.ts";
import type { Rigging } from "./rigging.ts";
import { debounced, gated } from "./stock_filters.ts";

/** An encoder's count comes in 14 bits, and wraps. */
const COUNTS = 1 << 14;

function pullUp(rigging: Rigging, pin: number): void {
  const { five, pullUps } = rigging;
  const { INPUT, PULLUP } = five.io.MODES;
  const hasMode = five.io.pins[pin]?.supportedModes.includes(PULLUP);
  rigging.do(() => five.pinMode(pin, hasMode ? PULLUP : INPUT));
  if (hasMode) return;
  // Before Firmata 2.5 there is no such mode, and writing 1 to an input does the same.
  pullUps[pin >> 3] = (pullUps[pin >> 3] ?? 0) | (1 << (pin & 7));
  rigging.do(() => writeLevel(rigging, pin, true));
}

/** A contact as the protocol numbers it. */
const contactNumber = (rigging: Rigging, place: Place): number =>
  place.chip ? FIRST_IN_BANKS + 8 * rigging.chip(place.chip).firstBank + place.number : rigging.pin(place.pin);

export function contact(part: Contact, planner: Planner): Wire {
  const place = planner.place(part.pins[0], "contact");
  const { debounce = DEFAULT_DEBOUNCE } = part;
  return (rigging) => {
    const set = rigging.input(part.closed);
    // After a reload, the pin may have another contact's setting.
    const setDebounce = (): void => {
      if (rigging.protects && (debounce !== DEFAULT_DEBOUNCE || rigging.inFlight))
        rigging.do(() => rigging.write(encode.debounce(contactNumber(rigging, place), debounce)));
    };
    if (place.chip) {
      const { chip, number } = place;
      const listen = (): void =>
        rigging.listen(OWN.bank, rigging.chip(chip).firstBank + (number >> 3), (levels) =>
          set(Number.isNaN(levels) ? undefined : ((levels >> (number & 7)) & 1) === 0),
        );
      setDebounce();
      if (!rigging.inFlight) return listen();
      return rigging.doLast(() => {
        listen();
        rigging.write(bankAgain(rigging, chip, number >> 3));
      });
    }
    const { five, ours } = rigging;
    const pin = rigging.pin(place.pin);
    const ended = new AbortController();
    const take = ours ? set : debounced(set, ended.signal, debounce);
    pullUp(rigging, pin);
    setDebounce();
    // Last, or a port's first report could catch a neighbour before its pull-up is on.
    rigging.doLast(() => five.digitalRead(pin, (level) => take(level === 0)));
    rigging.onEnd(() => {
      ended.abort();
      five.io.removeAllListeners(`digital-read-${pin}`);
    });
  };
}

/**
 * Most encoders need no debouncing, since a glitch cannot fake a whole detent. On a chip it can if every step is a
 * detent, or if the two wires are read at different moments, as a multiplexer reads them.
 */
function encoderDebounce({ pins, debounce = 0, stepsPerDetent }: Quadrature, { board }: Planner): number {
  const chip = board.chips.get(splitChipPin(pins[0]?.pin ?? "")?.chip ?? "");
  const needed = chip !== undefined && (stepsPerDetent === 1 || chip.part.type === "cd74hc4067");
  return needed ? Math.max(debounce, DEFAULT_DEBOUNCE) : debounce;
}

export function quadrature(part: Quadrature, planner: Planner): Wire {
  planner.count("encoders");
  const debounce = encoderDebounce(part, planner);
  const places = part.pins.map((use) => planner.place(use, debounce > 0 ? "contact" : "encoder"));
  const [first, second] = part.pins.map(({ pin }) => (splitChipPin(pin)?.number ?? 0) >> 3);
  const chip = places[0]?.chip;
  if (chip !== places[1]?.chip) {
    planner.claims.refuse(
      part.pins[0],
      () => "an encoder's two pins must be read together. Put both on the board, or both on one chip",
    );
  } else if (debounce === 0 && part.pins[0] && chip?.part.type === "mcp23017" && first !== second) {
    planner.claims.warn(
      part.pins[0],
      "an MCP23017 reads its ports A and B one after the other, so noise on both wires can look like a turn. Put both pins on one port, or give debounce = 1.5",
    );
  }
  return (rigging) => {
    const contacts = places.map((place) => contactNumber(rigging, place));
    const index = rigging.setUp(OWN.encoder, (index) =>
      encode.encoder(index, part.stepsPerDetent, contacts, rigging.protects ? debounce : 0),
    );
    const set = rigging.input(part.count);
    let total = 0;
    set(total);
    rigging.listen(OWN.encoder, index, (count) => {
      total += ((count - total + COUNTS / 2) & (COUNTS - 1)) - COUNTS / 2;
      set(total);
    });
  };
}

export function analog(part: Analog, planner: Planner): Wire {
  planner.count("analog inputs");
  const place = planner.place(part.pins[0], "analog");
  return (rigging) => {
    const { five } = rigging;
    const set = rigging.input(part.reading);
    const take = (counts: number): void => set({ counts });
    const pin = rigging.pin(place.chip ? place.chip.part.pins[0]?.pin : place.pin);
    rigging.do(() => five.io.setSamplingInterval(SAMPLE_MS), "sampling");
    if (rigging.ours) {
      const through = place.chip ? [rigging.chip(place.chip).index, place.number] : [NOTHING, 0];
      const index = rigging.setUp(OWN.analog, (index) =>
        encode.own(OWN.analog, index, pin, ...through, part.band, part.samples),
      );
      rigging.listen(OWN.analog, index, take);
      return;
    }
    const channel = five.io.analogPins.indexOf(pin);
    rigging.do(() => five.analogRead(channel, gated(take, part)));
    rigging.onEnd(() => five.io.removeAllListeners(`analog-read-${channel}`));
  };
}
