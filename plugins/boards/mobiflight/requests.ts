// What the rig asks of a board. It is checked as far as it can be before the board has said what it has.
import { type Attached, type PinUse, v } from "cockpit";
import {
  type Analog,
  type Contact,
  type CustomText,
  type DigitChip,
  type Lcd,
  type Level,
  type Pwm,
  pin,
  type Quadrature,
  type Segments,
  type Servo,
  type Stepper,
} from "cockpit/lib/parts";
import { parseDigit, placeOf } from "./digit_places.ts";

export type BoardPart =
  Contact | Quadrature | Analog | Level | Pwm | Servo | Stepper | Segments | Lcd | DigitChip | CustomText;

/** A part, and the name that it asks for. */
export interface Request<P extends BoardPart = BoardPart> {
  readonly device: string;
  readonly part: P;
  /** Its pin as it was written, such as "Gear Up" or "Mux 1.3". */
  readonly name: string;
  /** The same, split at its last point. */
  readonly owner: string;
  readonly suffix: string | undefined;
  /** Whether its display module's digit 0 is on the left. */
  readonly reverse: boolean;
  /** Which of `SETTINGS` the rig gives. */
  readonly given: readonly string[];
}

/** The board has its own for these, which stand unless the rig gives one. */
const SETTINGS = ["speed", "acceleration", "brightness", "dims"];

/** What each type of part takes, in the wiring sheet and in a clash. */
const NOUNS: Readonly<Record<BoardPart["type"], string>> = {
  contact: "button",
  quadrature: "encoder",
  analog: "analog input",
  level: "output",
  pwm: "output",
  servo: "servo",
  stepper: "stepper",
  segments: "digit",
  lcd: "LCD",
  max7219: "display module",
  tm1637: "display module",
  "custom-text": "custom device",
};
const NEEDS_NAME = ["quadrature", "stepper", "lcd", "max7219", "tm1637"];
const MOST_DIGITS = 64;

export const isModule = (part: { type: string }): part is DigitChip =>
  part.type === "max7219" || part.type === "tm1637";

/** The type of a custom device's message, which is a 16-bit number. */
export const messageType = (suffix = ""): number | undefined =>
  /^\d{1,5}$/.test(suffix) && Number(suffix) < 2 ** 15 ? Number(suffix) : undefined;

/** Gives a function that gives each pin as it was written, since "D5" and "gear" are names here, and not 5 and "GEAR". */
function speller(): (attached: Attached, use: PinUse) => string {
  const left = new Map<string, unknown[]>();
  return ({ device, written }, use) => {
    const key = `${device} ${use.option}`;
    const list = left.get(key) ?? [written?.[use.option]].flat();
    left.set(key, list);
    const at = list.findIndex((each) => v.safeParse(pin, each).output === use.pin);
    return String(at < 0 ? use.pin : list.splice(at, 1)[0]);
  };
}

function refusal({ part, owner, name, suffix, reverse }: Request): string | undefined {
  if (name.trim() === "") return "it is empty. Give the device's name on the board";
  if (part.type === "custom-text" && messageType(suffix) === undefined)
    return `write the custom device's name, a point and the type of the message, such as "${owner}.0"`;
  if (part.type !== "segments") return undefined;
  const digit = parseDigit(suffix);
  if (digit === undefined || digit.segment !== undefined)
    return `write the display module's name, a point and the first digit, such as "${owner}.0" or "${owner}.DIG7"`;
  return placeOf(digit, 8, reverse) + part.width > MOST_DIGITS
    ? `a display module has at most ${MOST_DIGITS} digits`
    : undefined;
}

function resourcesOf({ part, name, owner, suffix, reverse }: Request): string[] {
  const digit = part.type === "segments" && parseDigit(suffix);
  if (!digit) return [name];
  const first = placeOf(digit, 8, reverse);
  // Turning a place into a number is the same sum as turning a number into a place.
  const spell = (place: number): string =>
    digit.byNumber ? `DIG${placeOf({ ...digit, number: place }, 8, reverse)}` : String(place);
  return Array.from({ length: part.width }, (_, offset) => `${owner}.${spell(first + offset)}`);
}

/** Claims each part's name, and reports what no MobiFlight board can do. */
export function requestsOf(parts: readonly Attached[]): Request[] {
  const spell = speller();
  const requests: Request[] = [];
  const modules: Request[] = [];
  for (const attached of parts.toSorted((a, b) => Number(isModule(b.part)) - Number(isModule(a.part)))) {
    const { device, claims, written } = attached;
    const part = attached.part as BoardPart;
    const [use] = part.pins;
    if (!Object.hasOwn(NOUNS, part.type)) {
      const cure =
        "name" in part
          ? 'Leave it out, and name its pins as the board does: pin = "Mux 1.3"'
          : "Put it on another board";
      claims.refuse(undefined, () => `a MobiFlight board cannot drive this kind of device. ${cure}`);
      continue;
    }
    if (use === undefined || (NEEDS_NAME.includes(part.type) && !use.named)) {
      claims.refuse(use, () => 'a MobiFlight board knows how this is wired. Give only its name there, as "pin"');
      continue;
    }
    const name = spell(attached, use);
    const [, before = name, suffix] = /^(.+)\.([^.]*)$/s.exec(name) ?? [];
    const module = modules.find((other) => other.name === before) ?? modules.find((other) => other.device === before);
    const request: Request = {
      device,
      part,
      name,
      owner: module?.name ?? before,
      suffix,
      reverse: module?.part.type === "max7219" && module.part.reverse,
      given: SETTINGS.filter((option) => written?.[option] !== undefined),
    };
    const reason = refusal(request);
    if (reason) {
      claims.refuse(use, () => reason);
      continue;
    }
    for (const resource of resourcesOf(request))
      claims.take(`${NOUNS[part.type]} ${resource}`, { ...use, pin: name }, () => "Choose another");
    if (isModule(part)) modules.push(request);
    requests.push(request);
  }
  return requests;
}
