import { type Claims, type Part, type PinUse, v } from "cockpit";

/** A board's own pin, as a number or a name such as "A0"; or a chip's, such as "inputs.17". */
export type Pin = number | string;

function normalise(input: Pin): Pin {
  const text = String(input).trim();
  const dot = text.lastIndexOf(".");
  const name = text.slice(dot + 1).toUpperCase();
  if (dot >= 0) return `${text.slice(0, dot)}.${name.replace(/^GP(?=[AB]\d$)|^0+(?=\d)/, "")}`;
  return /^D?\d+$/.test(name) ? Number(name.replace("D", "")) : name.replace(/^A0+(?=\d)/, "A");
}

/** The option that names a pin: 13, "13", "D13", "a0", "inputs.17" or "panel.GPB3". */
export const pin: v.GenericSchema<Pin> = v.pipe(
  v.union(
    [v.number(), v.string()],
    (issue) => `${issue.received} is not a pin. Write its number, or a name such as "A0"`,
  ),
  v.transform(normalise),
);

/** The option that names a fixed number of pins. `which` says what they are, for the error. */
export function pinList(count: number, which: string): v.GenericSchema<Pin[]> {
  const message = `it takes ${count} pins in square brackets: ${which}`;
  return v.pipe(v.array(pin, message), v.length(count, message));
}

/**
 * For a device that takes either its name on a MobiFlight board as `pin`, or the `wired` options. Gives the name's use,
 * or undefined if it is wired. Throws if it has both, or lacks one of `wired`.
 */
export function namedPin(pin: Pin | undefined, wired: Readonly<Record<string, unknown>>): [PinUse] | undefined {
  const wrong = Object.keys(wired).find((option) => (wired[option] === undefined) === (pin === undefined));
  if (wrong === undefined) return pin === undefined ? undefined : [{ option: "pin", pin, named: true }];
  throw new Error(
    pin === undefined
      ? `"${wrong}" is missing. Add it here, or on a MobiFlight board give its name there as "pin"`
      : `give "${wrong}" or "pin", but not both. "pin" is for its name on a MobiFlight board`,
  );
}

/** For a board that has no devices of its own: refuses a part that goes by a name, and says whether it did. */
export function refuseNamed({ pins }: Part, claims: Claims): boolean {
  const use = pins.find(({ named }) => named);
  const reason = `for this kind of device, "pin" is its name on a MobiFlight board. On this board, say how it is wired, as docs/devices.md shows`;
  if (use) claims.refuse(use, () => reason);
  return use !== undefined;
}

/**
 * The chip that a pin is on, in small letters, and its number there; "A3" is 3 and "B3" is 11.
 * Undefined for a board's own pin. The number is NaN if it is none.
 */
export function splitChipPin(pin: Pin): { chip: string; number: number } | undefined {
  const [, chip, name = ""] = /^(.+)\.([^.]*)$/.exec(String(pin)) ?? [];
  if (chip === undefined) return undefined;
  const port = /^([AB])([0-7])$/.exec(name);
  const number = port ? (port[1] === "B" ? 8 : 0) + Number(port[2]) : /^\d+$/.test(name) ? Number(name) : Number.NaN;
  return { chip: chip.toLowerCase(), number };
}
