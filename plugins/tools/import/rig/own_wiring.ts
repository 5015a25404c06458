// Where a device is on a board that will get our own firmware: its pins come from MobiFlight's board file.
import { CannotImport } from "../cannot_import.ts";
import type { Keys } from "../keys.ts";
import type { BoardDevice, BoardFile, Row } from "../project.ts";
import type { RigDraft } from "./rig_draft.ts";
import { deviceAt, digitsOn, numberIn, type Place, placeOf, type Wiring } from "./wiring.ts";

/** The number of each kind's pin A0. A Pro Micro's analog pins are not in a row. */
const FIRST_ANALOG: Readonly<Record<string, number>> = { mega: 54, uno: 14, nano: 14, "pro-micro": 18 };
const MICRO_ANALOG: Readonly<Record<number, string>> = { 4: "A6", 6: "A7", 8: "A8", 9: "A9", 10: "A10" };
/** By MobiFlight's encoder type. */
const STEPS_PER_DETENT = [4, 4, 2, 2, 1];
const [FULL_STEP, DRIVER] = [0, 2];

const pinsIn = ({ settings, selectPins }: BoardDevice): number[] => [
  ...Object.entries(settings).flatMap(([key, value]) => (/Pin/.test(key) && key !== "BtnPin" ? Number(value) : [])),
  ...selectPins,
];

/** Undefined for a board that our firmware does not run on. `isGuess` if the file does not say. */
export function ownKind(file: BoardFile): { kind: string; isGuess: boolean } | undefined {
  const title = `${file.model ?? ""} ${file.name}`;
  if (/pico|raspberry|rp2\d{3}|esp32|teensy/i.test(title) || file.devices.some(({ type }) => type === "CustomDevice"))
    return undefined;
  const named = /mega|uno|nano|micro/i.exec(title)?.[0].toLowerCase();
  const pins = file.devices.flatMap(pinsIn).filter(Number.isFinite);
  const highest = Math.max(0, ...pins);
  const uses = (...some: number[]): boolean => pins.some((pin) => some.includes(pin));
  const fitsMicro = highest <= 21 && !uses(11, 12, 13, 17);
  // Pins 0 and 1 carry the USB link of every other Arduino, so this is a Pico.
  if (named === undefined && uses(0, 1) && !fitsMicro) return undefined;
  const small = uses(0, 1, 20, 21) ? (fitsMicro ? "pro-micro" : "mega") : "nano";
  if (named === undefined) return { kind: highest > 21 ? "mega" : small, isGuess: highest < 30 };
  return { kind: named === "micro" ? "pro-micro" : named, isGuess: false };
}

const isDriver = (motor: BoardDevice): boolean =>
  numberIn(motor, "Mode") === DRIVER ||
  (motor.settings.Pin1 === motor.settings.Pin3 && motor.settings.Pin2 === motor.settings.Pin4);

export function ownWiring(board: string, kind: string, file: BoardFile, draft: RigDraft): Wiring {
  const firstAnalog = FIRST_ANALOG[kind] ?? Infinity;
  const spelt = (number: number): number | string => (number >= firstAnalog ? `A${number - firstAnalog}` : number);
  const pin = (device: BoardDevice, key: string): number | string => spelt(numberIn(device, key));
  const added = new Map<BoardDevice, { id: string; users: Row[] }>();

  function chipKeys(chip: BoardDevice): Keys {
    const count = numberIn(chip, "NumModules", 1);
    const chips = count > 1 ? count : undefined;
    const [data, clock, latch] = ["DataPin", "ClockPin", "LatchPin"].map((key) => pin(chip, key));
    if (chip.type === "ShiftRegister") return { kind: "74hc595", board, data, clock, latch, chips };
    if (chip.type === "InputShiftRegister") return { kind: "74hc165", board, data, clock, load: latch, chips };
    if (chip.type === "InputMultiplexer")
      return { kind: "cd74hc4067", board, signal: data, select: chip.selectPins.map(spelt) };
    const [wires, level] = [
      { board, data: pin(chip, "DinPin"), clock: pin(chip, "ClkPin") },
      Math.min(numberIn(chip, "Brightness", 15), 15),
    ];
    if (digitsOn(chip) === 8) return { kind: "max7219", ...wires, load: pin(chip, "ClsPin"), chips, brightness: level };
    return { kind: "tm1637", ...wires, digits: digitsOn(chip), brightness: level >> 1 };
  }

  /** The chip's device is added as it is first used. */
  function chipId(chip: BoardDevice, row: Row | undefined, more: Keys = {}): string {
    const users = added.get(chip)?.users ?? [];
    const id =
      added.get(chip)?.id ?? draft.addDevice(chip.name, { keys: { ...chipKeys(chip), ...more }, rows: [], users });
    added.set(chip, { id, users });
    if (row) users.push(row);
    return id;
  }

  function stepperKeys(motor: BoardDevice): Keys {
    const pins = ["Pin1", "Pin2", "Pin3", "Pin4"].map((key) => pin(motor, key));
    const home = numberIn(motor, "BtnPin") === 0 ? { home: "none" } : { home: "sensor", sensor: pin(motor, "BtnPin") };
    return isDriver(motor)
      ? { motor: "step-dir", pins: pins.slice(0, 2), ...home }
      : { motor: "28byj-48", pins, ...home };
  }

  function keysAt(place: Place, row: Row | undefined): Keys {
    const device = deviceAt(file, place);
    if (device === undefined)
      throw new CannotImport(`the board's file has no "${place.name}", so its pins are not known`);
    if (place.digit) return { pin: `${chipId(device, row)}.${placeOf(place.digit, digitsOn(device))}` };
    if (place.channel !== undefined) return { pin: `${chipId(device, row)}.${place.channel}` };
    switch (place.type) {
      case "encoder": {
        const steps = STEPS_PER_DETENT[numberIn(device, "EncoderType")] ?? 4;
        return {
          pins: [pin(device, "PinLeft"), pin(device, "PinRight")],
          stepsPerDetent: steps === 4 ? undefined : steps,
        };
      }
      case "analog":
        return { pin: (kind === "pro-micro" && MICRO_ANALOG[numberIn(device, "Pin")]) || pin(device, "Pin") };
      case "lcd":
        return {
          address: numberIn(device, "Address", 0x27),
          columns: numberIn(device, "Cols", 16),
          rows: numberIn(device, "Lines", 2),
        };
      case "stepper":
        return stepperKeys(device);
      default:
        return { pin: pin(device, place.type === "servo" ? "DataPin" : "Pin") };
    }
  }

  return {
    wire: (place, row) => ({ board, ...keysAt(place, row) }),
    adapt(place, keys) {
      const motor = place.type === "stepper" ? deviceAt(file, place) : undefined;
      // Our firmware drives four coils in half steps.
      const isHalved = motor && !isDriver(motor) && numberIn(motor, "Mode") === FULL_STEP;
      return isHalved ? { ...keys, stepsPerTurn: Number(keys.stepsPerTurn) * 2 } : keys;
    },
    setUpDigits(name, { keys, row }) {
      const chip = deviceAt(file, { type: "digits", name });
      if (chip) chipId(chip, row, { ...keys, ...(keys.dims !== undefined && digitsOn(chip) < 8 && { brightness: 7 }) });
    },
  };
}
