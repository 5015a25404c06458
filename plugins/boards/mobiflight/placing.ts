// Finds each request its place among the devices that a board really has.
import { didYouMean, printable } from "cockpit";
import { roomForText } from "./codec.ts";
import type { BoardDevice, DeviceKind, Features } from "./config.ts";
import { numberOf, parseDigit, placeOf } from "./digit_places.ts";
import { type BoardPart, messageType, type Request } from "./requests.ts";

/** A request that the board can meet. */
export interface Placed<P extends BoardPart = BoardPart> extends Request<P> {
  readonly on: BoardDevice;
  /** Its channel, its bit, its type of message, or the numbers of its digits from the left. None for a whole device. */
  readonly numbers: readonly number[];
  /** For a lamp on a display module: its bit in the digit's pattern. */
  readonly segment?: number;
}

/** The kinds of device that a part may take whole, and those of which it may take a share. */
export const KINDS: Readonly<Record<BoardPart["type"], { whole?: DeviceKind; shared?: readonly DeviceKind[] }>> = {
  contact: { whole: "button", shared: ["input shifter", "multiplexer"] },
  quadrature: { whole: "encoder" },
  analog: { whole: "analog input" },
  level: { whole: "output", shared: ["shift register", "display module"] },
  pwm: { whole: "output" },
  servo: { whole: "servo" },
  stepper: { whole: "stepper" },
  lcd: { whole: "LCD" },
  max7219: { whole: "display module" },
  tm1637: { whole: "display module" },
  segments: { shared: ["display module"] },
  "custom-text": { shared: ["custom device"] },
};
const MOST_LISTED = 40;

/** A name as a board can store it. */
export const storable = (name: string): string => name.replace(/[^ -\xff]|[,;:]/gu, "?");

/** Letter case and outer spaces count only where two names differ by no more. */
function named(devices: readonly BoardDevice[], name: string): BoardDevice | undefined {
  const fold = (text: string): string => storable(text).trim().toLowerCase();
  const alike = devices.filter((device) => fold(device.name) === fold(name));
  return alike.find((device) => device.name === storable(name)) ?? (alike.length === 1 ? alike[0] : undefined);
}

const withArticle = (kind: DeviceKind): string => `${/^[aeioL]/.test(kind) ? "an" : "a"} ${kind}`;

function whyMissing({ part, name, owner }: Request, devices: readonly BoardDevice[]): string {
  const { whole, shared = [] } = KINDS[part.type];
  const choices = devices.filter(({ kind }) => kind === whole || shared.includes(kind));
  const names = choices.map((device) => (device.kind === whole ? device.name : `${device.name}.0`));
  const other = named(devices, name) ?? named(devices, owner);
  const fact = other ? `"${other.name}" is ${withArticle(other.kind)} on this board` : `this board has no "${name}"`;
  const wanted = `${whole ?? shared[0]}s`;
  if (names.length === 0) return `${fact}. It has no ${wanted}: add one in MobiFlight, and upload that to the board`;
  const guess = didYouMean(name, names);
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return `${fact}. ${guess.startsWith("Did") ? `${guess} ` : ""}Its ${wanted} are: ${names.slice(0, MOST_LISTED).join(", ")}${more}`;
}

function placeOnModule(request: Request, on: BoardDevice, features: Features): Placed | string {
  const { part, name, suffix, reverse } = request;
  const { size, digitsPerChip = 8 } = on;
  const digit = parseDigit(suffix);
  const width = part.type === "segments" ? part.width : 1;
  if (digit === undefined || (part.type === "level" && digit.segment === undefined))
    return `a lamp takes one segment of a digit, A to G or DP, such as "${on.name}.0A"`;
  const first = placeOf(digit, digitsPerChip, reverse);
  if (first < 0 || first + width > size)
    return `"${on.name}" has ${size} digits, so there is no room for ${width} from "${name}". Check "pin"${width > 1 ? ' and "width"' : ""}`;
  const numbers = Array.from({ length: width }, (_, offset) => numberOf(first + offset, digitsPerChip, reverse));
  if (digit.segment === undefined) return { ...request, on, numbers };
  if (features.isVersion3) return { ...request, on, numbers, segment: digit.segment };
  return "a lamp on a display module needs MobiFlight's firmware 3.0.0. Update the board in MobiFlight";
}

/** Gives the reason if the board cannot meet it. */
function placeOne(request: Request, devices: readonly BoardDevice[], features: Features): Placed | string {
  const { part, name, owner, suffix } = request;
  const { whole, shared = [] } = KINDS[part.type];
  const itself = named(
    devices.filter(({ kind }) => kind === whole),
    name,
  );
  if (itself?.kind === "LCD" && itself.size > roomForText("lcd", [itself.index]))
    return `"${itself.name}" has ${itself.size} characters, which is more than its firmware can be sent`;
  if (itself) return { ...request, on: itself, numbers: [] };
  const on =
    suffix === undefined
      ? undefined
      : named(
          devices.filter(({ kind }) => shared.includes(kind)),
          owner,
        );
  if (on === undefined) return whyMissing(request, devices);
  if (on.kind === "display module") return placeOnModule(request, on, features);
  const number = messageType(suffix);
  if (number !== undefined && (on.kind === "custom device" || number < on.size))
    return { ...request, on, numbers: [number] };
  return `there is no "${name}": "${on.name}" has 0 to ${on.size - 1}`;
}

/** All that a part takes of its device, in words that are the same however the rig spells it. */
function sharesOf({ on, numbers, segment, part }: Placed): string[] {
  const bits = part.type === "segments" ? [0, 1, 2, 3, 4, 5, 6, 7] : [segment];
  const shares = numbers.flatMap((number) => bits.map((bit) => `${number} ${bit}`));
  return (shares.length > 0 ? shares : ["whole"]).map((share) => `${on.kind} ${on.index} ${share}`);
}

/** Those that the board can meet, and why not for each device that has one of the others. */
export function place(
  requests: readonly Request[],
  devices: readonly BoardDevice[],
  features: Features,
): { placed: Placed[]; faults: Map<string, string> } {
  const placed: Placed[] = [];
  const faults = new Map<string, string>();
  const holders = new Map<string, string>();
  for (const request of requests) {
    const result = placeOne(request, devices, features);
    const shares = typeof result === "string" ? [] : sharesOf(result);
    const holder = shares.map((share) => holders.get(share)).find(Boolean);
    if (typeof result === "string") faults.set(request.device, printable(result));
    else if (holder) faults.set(request.device, `"${request.name}" is taken by "${holder}". Choose another`);
    else {
      placed.push(result);
      for (const share of shares) holders.set(share, request.device);
    }
  }
  return { placed, faults };
}
