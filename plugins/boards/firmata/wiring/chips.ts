// The chips that give a board more pins.
import type { ChipPart, Expander, Multiplexer, SegmentDriver, ShiftIn, ShiftOut } from "cockpit/lib/parts";
import { encode, FAULT, NOTHING, OWN } from "../codec.ts";
import { pinNumber } from "../models.ts";
import { onFault } from "./faults.ts";
import type { ChipPlan, Job, Planner, Wire } from "./planner.ts";
import type { Rigging } from "./rigging.ts";

const MAX7219 = { decode: 0x09, intensity: 0x0a, scanLimit: 0x0b, running: 0x0c, test: 0x0f };
/** A MAX7219 forgets its set-up at the slightest dip in its supply, and cannot say so. */
const MAX7219_REFRESH_MS = 2000;

function register(part: ChipPart, planner: Planner, size: number, refusal: ChipPlan["refusal"]): ChipPlan {
  const chip = { part, size, refusal, jobs: new Map(), safeHigh: new Set<number>() };
  planner.board.chips.set(part.name.toLowerCase(), chip);
  if (part.type !== "max7219") planner.count("bytes of pins on chips", size / 8);
  return chip;
}

/** A refusal for every job but those given. */
const only =
  (jobs: readonly Job[], reason: string): ChipPlan["refusal"] =>
  (job) =>
    jobs.includes(job) ? undefined : reason;

/** The bits from `first` on, `count` of them, whose pins pass a test. */
function bits(first: number, count: number, test: (number: number) => boolean): number {
  return Array.from({ length: count }, (_, bit) => (test(first + bit) ? 1 << bit : 0)).reduce((a, b) => a | b, 0);
}

/** Which of a bank's pins are contacts, and which rest high. */
const bankOf = ({ jobs, safeHigh }: ChipPlan, bank: number): [contacts: number, safe: number] => [
  bits(8 * bank, 8, (number) => jobs.get(number) === "contact"),
  bits(8 * bank, 8, (number) => safeHigh.has(number)),
];

/** The message that sets up one of a running chip's banks again. The board then reports it afresh. */
export const bankAgain = (rigging: Rigging, chip: ChipPlan, bank: number): Uint8Array =>
  encode.bankSetup(rigging.chip(chip).firstBank + bank, ...bankOf(chip, bank));

/** Tells the board of a running chip whose pins have other jobs now. */
export function updateBanks(rigging: Rigging, chip: ChipPlan): void {
  const rigged = rigging.chips.get(chip.part.name);
  if (rigged === undefined || chip.part.type === "max7219") return;
  for (let bank = 0; bank < chip.size / 8; bank++)
    if (String(bankOf(rigged.plan, bank)) !== String(bankOf(chip, bank)))
      rigging.do(() => rigging.write(bankAgain(rigging, chip, bank)));
  rigged.plan = chip;
}

/** Sets up a chip's banks, and then the chip. */
function setUp(
  rigging: Rigging,
  chip: ChipPlan,
  kind: number,
  message: (index: number, firstBank: number) => Uint8Array,
): number {
  const banks = Array.from({ length: chip.size / 8 }, (_, bank) => bankOf(chip, bank));
  const bytes = banks.map(([, safe]) => safe);
  const [firstBank = 0] = banks.map((bank) =>
    rigging.setUp(OWN.bankSetup, (index) => encode.bankSetup(index, ...bank)),
  );
  const index = rigging.setUp(kind, (index) => message(index, firstBank));
  rigging.chips.set(chip.part.name, { plan: chip, index, firstBank, bytes });
  return index;
}

export function shiftRegisters(part: ShiftIn | ShiftOut, planner: Planner): Wire {
  const reads = part.type === "74hc165";
  const refusal = reads
    ? only(
        ["contact", "encoder"],
        "is a 74HC165, which can only read contacts. Lamps go on a 74HC595, and pots on an analog pin or a CD74HC4067",
      )
    : only(["lamp"], "is a 74HC595, which can only switch outputs on and off. Contacts go on a 74HC165");
  const chip = register(part, planner, 8 * part.chips, refusal);
  planner.count(reads ? "74HC165 chains" : "74HC595 chains");
  const pins = part.pins.map((use) => planner.own.take(use));
  return (rigging) => {
    const numbers = Array.from({ length: reads ? 3 : 4 }, (_, index) => rigging.pin(pins[index]));
    const kind = reads ? OWN.shiftIn : OWN.shiftOut;
    setUp(rigging, chip, kind, (index, firstBank) => encode.own(kind, index, ...numbers, firstBank, part.chips));
  };
}

export function multiplexer(part: Multiplexer, planner: Planner): Wire {
  const { model } = planner.board;
  const [signal, ...select] = part.pins;
  const number = pinNumber(signal?.pin ?? "", model.firstAnalog) ?? -1;
  const [analog, digital] = [model.analog.includes(number), model.digital.includes(number)];
  const chip = register(part, planner, 16, (job) => {
    if (job === "lamp" || job === "digit")
      return "is a CD74HC4067, which connects one channel at a time and so cannot keep an output on. Use a 74HC595";
    if (job === "analog")
      return analog
        ? undefined
        : `has its signal on pin ${signal?.pin}, which is not an analog input. Move that to one`;
    return digital || !analog
      ? undefined
      : `has its signal on pin ${signal?.pin}, which has no pull-up and cannot read a contact. Move that`;
  });
  planner.count("multiplexers");
  if (signal && analog && !digital) planner.own.take(signal, "analog");
  else if (signal) planner.own.takePulledUp(signal);
  const selects = select.map((use, bit) => planner.own.take(use, "digital", `select ${bit}`));
  const pulledUp = (): number =>
    bits(0, 16, (channel) => chip.jobs.has(channel) && chip.jobs.get(channel) !== "analog");
  chip.modes = pulledUp;
  return (rigging) => {
    const pins = [signal?.pin, ...selects].map((pin) => rigging.pin(pin));
    setUp(rigging, chip, OWN.multiplexer, (index, firstBank) => encode.multiplexer(index, pins, firstBank, pulledUp()));
  };
}

export function expander(part: Expander, planner: Planner): Wire {
  const chip = register(
    part,
    planner,
    16,
    only(
      ["contact", "encoder", "lamp"],
      "is an MCP23017, whose pins are only on or off. Use an analog pin, or a CD74HC4067",
    ),
  );
  planner.count("MCP23017s");
  planner.own.takeI2c(part.address);
  const [interrupt] = part.pins.map((use) => planner.own.takePulledUp(use, "interrupt"));
  const outputs = (): number => bits(0, 16, (number) => chip.jobs.get(number) === "lamp");
  chip.modes = outputs;
  return (rigging) => {
    const index = setUp(rigging, chip, OWN.expander, (index, firstBank) =>
      encode.expander(index, part.address, rigging.pin(interrupt), firstBank, outputs()),
    );
    onFault(
      rigging,
      FAULT.expanderSilent,
      index,
      `does not answer at I2C address 0x${part.address.toString(16)}. Check its power, SDA, SCL, A0 to A2, and that RESET is tied to 5 V`,
      (silent) => {
        const { firstBank } = rigging.chip(chip);
        if (silent)
          for (const index of [firstBank, firstBank + 1]) rigging.receive({ kind: OWN.bank, index, value: Number.NaN });
      },
    );
  };
}

/** Sends one digit's segments, in its turn. */
export function writeDigit(rigging: Rigging, chip: ChipPlan, number: number): void {
  const { index, bytes } = rigging.chip(chip);
  const address = 1 + ((chip.part as SegmentDriver).reverse ? number % 8 : 7 - (number % 8));
  rigging.do(
    () => rigging.write(encode.digits(index, number >> 3, address, bytes[number] ?? 0)),
    `digit ${index} ${number}`,
  );
}

export function segmentDriver(part: SegmentDriver, planner: Planner): Wire {
  const chip = register(
    part,
    planner,
    8 * part.chips,
    only(["digit"], "is a MAX7219, which only shows digits. Lamps go on a 74HC595"),
  );
  planner.count("MAX7219 chains");
  const pins = part.pins.map((use) => planner.own.take(use));
  return (rigging) => {
    const index = rigging.setUp(OWN.digitsSetup, (index) =>
      encode.own(OWN.digitsSetup, index, ...pins.map((pin) => rigging.pin(pin)), part.chips),
    );
    rigging.chips.set(chip.part.name, { plan: chip, index, firstBank: 0, bytes: [] });
    const toAll = (address: number, value: number): void =>
      rigging.do(() => rigging.write(encode.digits(index, NOTHING, address, value)), `register ${index} ${address}`);
    const refresh = (): void => {
      toAll(MAX7219.test, 0);
      toAll(MAX7219.scanLimit, 7);
      toAll(MAX7219.decode, 0);
      toAll(MAX7219.intensity, part.brightness);
      for (let number = 0; number < chip.size; number++) writeDigit(rigging, chip, number);
      toAll(MAX7219.running, 1);
    };
    refresh();
    const timer = setInterval(refresh, MAX7219_REFRESH_MS);
    rigging.onEnd(() => clearInterval(timer));
  };
}
