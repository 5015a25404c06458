import { isUnanswered, type Subscription, type Subscriptions } from "./subscriptions.ts";
import type { WebApi } from "./web_api.ts";
import type { Entry } from "./web_reply.ts";

/** Beyond this, UDP's 32-bit floats skip whole numbers. */
export const EXACT_INTEGERS = 2 ** 24;
/** The Web API sends only ten times a second, so a few elements, such as each engine's, stay with UDP. */
const MOST_UDP_ELEMENTS = 32;
/** How many batches of requests a number waits for the Web API, which a firewall may leave unanswered. */
const MOST_BATCHES = 10;

export const CHECK_NAME = "Check it against Resources/plugins/DataRefs.txt, and that this aircraft has it";

export const holdsIntegers = ({ value_type }: Entry): boolean => value_type === "int" || value_type === "int_array";

interface Wanted {
  readonly name: string;
  readonly index: number | undefined;
  readonly set: (value: number | undefined) => void;
  readonly fromUdp: (value: number | undefined) => void;
  subscription?: Subscription | undefined;
}

/** The numbers that are wanted of one dataref. They all come over UDP, or all through the Web API. */
export class Numbers {
  readonly #subscriptions: Subscriptions;
  readonly #web: WebApi;
  readonly #rate: number;
  readonly #wanted: Wanted[] = [];
  /** The whole dataref, while the Web API gives it. */
  #whole: readonly unknown[] | undefined;
  /** True while it is likely to come through the Web API, which has not yet said. */
  #awaited = false;
  #batches = 0;
  #isLarge = false;

  constructor(dataref: string, subscriptions: Subscriptions, web: WebApi, rate: number) {
    this.#subscriptions = subscriptions;
    this.#web = web;
    this.#rate = rate;
    web.watch(dataref, { wants: (entry) => this.#needsWeb(entry), receive: (value) => this.#fromWeb(value) });
  }

  add(name: string, index: number | undefined, set: (value: number | undefined) => void): void {
    const wanted: Wanted = { name, index, set, fromUdp: (value) => this.#fromUdp(set, value) };
    this.#wanted.push(wanted);
    if (this.#whole) return;
    if (this.#wanted.length === MOST_UDP_ELEMENTS + 1) {
      this.#awaited = true;
      for (const other of this.#wanted) if (other.subscription?.silence === undefined) this.#leaveUdp(other);
    }
    if (!this.#awaited) this.#useUdp(wanted);
  }

  #useUdp(wanted: Wanted): Subscription {
    wanted.subscription ??= this.#subscriptions.add(wanted.name, this.#rate, wanted.fromUdp);
    return wanted.subscription;
  }

  #leaveUdp(wanted: Wanted): void {
    if (wanted.subscription) this.#subscriptions.remove(wanted.subscription, wanted.fromUdp);
    wanted.subscription = undefined;
  }

  #needsWeb(entry: Entry): boolean {
    if (entry.value_type === "double" || (this.#isLarge && holdsIntegers(entry))) return true;
    return this.#wanted.length > MOST_UDP_ELEMENTS;
  }

  #fromUdp(set: Wanted["set"], value: number | undefined): void {
    if (!this.#isLarge && Math.abs(value ?? 0) >= EXACT_INTEGERS) {
      this.#isLarge = true;
      void this.#web.prepare();
      // A rounded number is a wrong one, if its bits are lamps.
      this.#awaited = this.#web.isPreparing;
    }
    if (!this.#awaited || Math.abs(value ?? 0) < EXACT_INTEGERS) set(value);
  }

  #fromWeb(value: unknown): void {
    this.#awaited = false;
    if (value === undefined) this.#whole = undefined;
    else this.#whole = typeof value === "string" ? [...Buffer.from(value, "base64")] : [value].flat();
    if (this.#whole === undefined) return;
    for (const wanted of this.#wanted) {
      this.#leaveUdp(wanted);
      const number = this.#whole[wanted.index ?? 0];
      wanted.set(typeof number === "number" ? number : undefined);
    }
  }

  /** Asks over UDP for what the Web API does not give. */
  route(): void {
    if (this.#whole || (this.#awaited && ++this.#batches <= MOST_BATCHES)) return;
    [this.#awaited, this.#batches] = [false, 0];
    // The Web API's last value stands while UDP takes over, but not for ever.
    for (const wanted of this.#wanted) if (isUnanswered(this.#useUdp(wanted))) wanted.set(undefined);
  }

  *faults(): Generator<[name: string, reason: string]> {
    for (const { name, index = 0, subscription } of this.#wanted) {
      if (this.#whole && index >= this.#whole.length)
        yield [name, `X-Plane does not send "${name}". The dataref has ${this.#whole.length} elements, counted from 0`];
      else if (subscription && isUnanswered(subscription))
        yield [name, `X-Plane does not send "${name}". ${CHECK_NAME}`];
    }
  }
}
