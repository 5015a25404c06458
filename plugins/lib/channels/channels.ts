import { type Attached, batch, effect, type Session } from "cockpit";
import {
  type Analog,
  FULL_SCALE,
  isInput,
  type KnownPart,
  type Motion,
  PART_TYPES,
  type PartsDiff,
  type Pin,
  refuseNamed,
  SAMPLE_MS,
} from "cockpit/lib/parts";

/** One number that a board has sent, and the range that it lies in. */
export interface Channel {
  readonly value: number;
  readonly min: number;
  readonly max: number;
}

type Read = (name: string) => Channel | undefined;

/** A board that has said nothing by now speaks only when something moves. */
const QUIET_MS = 300;
/** A longer gap is a stall, over which a gyro's rate says nothing. */
const LONGEST_STEP_SECONDS = 0.1;

/** A pin's name in capitals, with no separators. A plain number is a button's. */
export function channelName(pin: Pin): string {
  return typeof pin === "number" ? `BUTTON${pin}` : pin.toUpperCase().replaceAll(/[-_ ]/g, "");
}

/** A pot's smoothing needs readings to go on after a move, although the board sends no more. */
export function repeater(part: Analog, session: Session): (counts: number) => void {
  let [anchor, latest, left] = [Number.NaN, 0, 0];
  let timer: Timer | undefined;
  function give(): void {
    clearTimeout(timer);
    part.reading.value = { counts: latest };
    if (--left > 0) timer = setTimeout(give, SAMPLE_MS);
  }
  session.signal.addEventListener("abort", () => clearTimeout(timer));
  return (counts) => {
    latest = counts;
    if (Math.abs(counts - anchor) <= part.band) return;
    [anchor, left] = [counts, Number.isNaN(anchor) ? 1 : part.samples];
    give();
  };
}

function sampler(part: Motion): (raw: readonly number[]) => void {
  let last = performance.now();
  return (raw) => {
    const now = performance.now();
    part.sample.value = { raw, seconds: Math.min((now - last) / 1000, LONGEST_STEP_SECONDS) };
    last = now;
  };
}

const isOn = (channel: Channel | undefined): boolean | undefined => channel && channel.value > channel.min;

/** The inputs on a board whose pins are named numbers. */
export class Channels {
  /** The device on each name that is used. */
  readonly wanted = new Map<string, string>();
  #parts: KnownPart[] = [];
  /** For the running session: gives its newest parts their first values. */
  #catchUp: (() => void) | undefined;

  /** `refusal` says why a name cannot be used, if it cannot. `spell` gives a name as users are shown it. */
  constructor(
    parts: readonly Attached[],
    refusal: (name: string) => string | undefined,
    spell = (name: string): string => name,
  ) {
    for (const { device, part, claims } of parts) {
      if (refuseNamed(part, claims)) continue;
      if (!isInput(part))
        claims.refuse(undefined, () => "this kind of board cannot drive this kind of device. Put it on another");
      else if (part.pins.length === 0)
        claims.refuse(undefined, () => 'give "pins": the six names of its accelerations and its rates');
      else this.#parts.push(part as KnownPart);
      for (const use of isInput(part) ? part.pins : []) {
        const name = channelName(use.pin);
        const reason = refusal(name);
        if (reason) claims.refuse(use, () => reason);
        else claims.take(`pin ${spell(name)}`, use, () => "Choose another");
        this.wanted.set(name, device);
      }
    }
  }

  /** Gives the function to call with each report. A name that it gives nothing for keeps its value. */
  start(session: Session): (read: Read, report?: number) => void {
    const readers = new WeakMap(this.#parts.map((part) => [part, this.#reader(part, session)]));
    // Such a board's first report may be the press itself, which must not pass for a button that was already down.
    const assumeOpen = (): void => {
      for (const part of this.#parts) if (part.type === "contact" && part.springsOpen) part.closed.value ??= false;
    };
    const timer = setTimeout(assumeOpen, QUIET_MS);
    const latest = new Map<number, Read>();
    this.#catchUp = () => {
      for (const part of session.signal.aborted ? [] : this.#parts.filter((part) => !readers.has(part))) {
        const reader = this.#reader(part, session);
        readers.set(part, reader);
        // A knob's button that is down now is no click.
        if (part.type !== "quadrature") latest.forEach(reader);
      }
      if (!session.signal.aborted) assumeOpen();
    };
    session.signal.addEventListener("abort", () => {
      clearTimeout(timer);
      batch(() => this.#forget());
    });
    return (read, report = 0) => {
      latest.set(report, read);
      for (const part of session.signal.aborted ? [] : this.#parts) readers.get(part)?.(read);
    };
  }

  /** Changes the inputs of a running session. New ones start from its last reports. */
  rewire({ driven }: PartsDiff): () => void {
    return () => {
      this.#parts = [...driven.values()].filter(isInput) as KnownPart[];
      this.#catchUp?.();
    };
  }

  /** As a virtual board: each input follows its twin. */
  startVirtual(session: Session): void {
    this.start(session);
    for (const part of this.#parts) {
      if (part.type === "motion") {
        const give = sampler(part);
        session.every(SAMPLE_MS, () => give(part.twin.value));
      }
      const give = part.type === "analog" ? repeater(part, session) : undefined;
      const stop = effect(() => {
        if (part.type === "contact") part.closed.value = part.twin.value;
        if (part.type === "quadrature") part.count.value = part.twin.value;
        if (part.type === "analog") give?.(part.twin.value);
      });
      session.signal.addEventListener("abort", stop);
    }
    session.ready("virtual");
  }

  #reader(part: KnownPart, session: Session): (read: Read) => void {
    const names = part.pins.map(({ pin }) => channelName(pin));
    const [first = ""] = names;
    if (part.type === "contact") {
      return (read) => {
        part.closed.value = isOn(read(first)) ?? part.closed.peek();
      };
    }
    if (part.type === "analog") {
      const give = repeater(part, session);
      return (read) => {
        const channel = read(first);
        const share = channel && (channel.value - channel.min) / (channel.max - channel.min);
        if (share !== undefined && !Number.isNaN(share)) give(FULL_SCALE * Math.min(Math.max(share, 0), 1));
      };
    }
    if (part.type === "quadrature") {
      // A button box makes each detent a push of one of two buttons.
      let before = [false, false];
      part.count.value = 0;
      return (read) => {
        const now = names.map((name, index) => isOn(read(name)) ?? before[index] === true);
        part.count.value = (part.count.peek() ?? 0) + Number(now[0] && !before[0]) - Number(now[1] && !before[1]);
        before = now;
      };
    }
    const give = sampler(part as Motion);
    return (read) => {
      const raw = names.flatMap((name) => read(name)?.value ?? []);
      if (raw.length === names.length) give(raw);
    };
  }

  #forget(): void {
    for (const part of this.#parts) {
      for (const key of PART_TYPES[part.type].signals ?? []) if (key in part) Reflect.get(part, key).value = undefined;
    }
  }
}
