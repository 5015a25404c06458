// What the editor asks of a board: its devices' names, their moves, and a blink of one.
import { computed, effect, type Part, type Session, untracked } from "cockpit";
import { type BoardPin, flashing, type Learner, type PinReading } from "cockpit/lib/learning";
import { level, SEGMENT_LETTERS, segments } from "cockpit/lib/parts";
import type { Input } from "./codec.ts";
import type { BoardDevice } from "./config.ts";
import type { Driver } from "./driver.ts";
import { KINDS } from "./placing.ts";
import { type BoardPart, requestsOf } from "./requests.ts";

const ALL_SEGMENTS = 0xff;

function sharesOf({ kind, name, size }: BoardDevice, part: BoardPart): string[] {
  const room = part.type === "segments" ? size - part.width + 1 : size;
  const shares = Array.from({ length: Math.max(room, 0) }, (_, number) => `${name}.${number}`);
  const isLamp = kind === "display module" && part.type === "level";
  return isLamp ? shares.flatMap((digit) => SEGMENT_LETTERS.map((segment) => digit + segment)) : shares;
}

/** The names that suit a part. A custom device's types of message cannot be listed. */
function namesFor(part: Part, devices: readonly BoardDevice[]): BoardPin[] | undefined {
  if (part.type === "custom-text") return undefined;
  const { whole, shared = [] } = Object.hasOwn(KINDS, part.type) ? KINDS[part.type as BoardPart["type"]] : {};
  const isOtherChip = ({ digitsPerChip }: BoardDevice): boolean =>
    part.type === (digitsPerChip === 8 ? "tm1637" : "max7219");
  return [
    ...devices.filter((device) => device.kind === whole && !isOtherChip(device)).map(({ name }) => name),
    ...devices.filter(({ kind }) => shared.includes(kind)).flatMap((device) => sharesOf(device, part as BoardPart)),
  ].map((pin) => ({ pin }));
}

export const namesAmong =
  (devices: readonly BoardDevice[]): Learner["pins"] =>
  (part) =>
    namesFor(part, devices);

function readingOf(input: Input): PinReading {
  const pin = input.type === "channel" ? `${input.name}.${input.channel}` : input.name;
  if (input.type === "encoder") return { pin, turned: input.detents };
  return input.type === "analog" ? { pin, counts: input.counts } : { pin, closed: input.closed };
}

/** Every contact as open, since older firmware says nothing of one that is. */
const atRest = ({ kind, name, size }: BoardDevice): Input[] =>
  kind === "input shifter" || kind === "multiplexer"
    ? Array.from({ length: size }, (_, channel) => ({ type: "channel", name, channel, closed: false }))
    : kind === "button"
      ? [{ type: "button", name, closed: false }]
      : [];

/** For a driver that has heard all its board's inputs. */
export function serveLearner(learner: Learner, driver: Driver, session: Pick<Session, "signal">): void {
  function hear(input: Input): void {
    const isOn = (number: number | undefined): boolean => input.type !== "channel" || number === input.channel;
    if (!driver.placed.some(({ on, numbers }) => on.name === input.name && isOn(numbers[0])))
      learner.hear(readingOf(input));
  }
  driver.onInput((input) => learner.listening.peek() && hear(input));
  const stop = effect(() => {
    // A device that is removed frees its name.
    void learner.joins.value;
    if (!learner.listening.peek()) return;
    const all = [...driver.devices.flatMap(atRest), ...driver.latestInputs];
    untracked(() => new Map(all.map((input) => [readingOf(input).pin, input])).forEach(hear));
  });
  session.signal.addEventListener("abort", stop);

  flashing(learner, session.signal, ({ pin, activeLow, end }, on) => {
    const use = { option: "pin", pin };
    const digit = segments(use, { width: 1, patterns: computed(() => [on.value ? ALL_SEGMENTS : 0]) });
    const isDigit = namesFor(digit, driver.devices)?.some((other) => other.pin === pin);
    const part = isDigit ? digit : level(use, { on, activeLow });
    const claims = { take() {}, warn() {}, isFree: () => true, refuse() {} };
    const started = driver.borrow(requestsOf([{ device: "", part, claims }]));
    if (typeof started === "function") return started;
    end(started);
    return undefined;
  });
}
