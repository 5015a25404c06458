import { setTimeout as sleep } from "node:timers/promises";
import { batch } from "cockpit";
import { encode, type Message } from "./codec.ts";

/** X-Plane loses requests beyond about 148 in a frame. */
const BATCH = 100;
export const BATCH_MS = 100;
/** One that has been silent for this many batches is asked for again. */
const RETRY_AFTER = 30;
/** X-Plane is reported to ignore all beyond 500 from one port. The rest is room for what a killed run left there. */
const MOST_A_SOCKET = 400;

export interface Subscription {
  readonly id: number;
  readonly dataref: string;
  readonly rate: number;
  /** Which of our sockets asks for it, counted from 0. */
  readonly socket: number;
  value: number | undefined;
  /** True from a value's arrival until the listeners are called, which waits for the rest of the packet. */
  fresh: boolean;
  listeners: ((value: number | undefined) => void)[];
  /** Batches since it was asked for or heard. Undefined until it is asked for. */
  silence: number | undefined;
  /** Times that it has been asked for since it was heard. */
  tries: number;
}

/** True for one that has been asked for again, and has still not come. */
export const isUnanswered = ({ tries, value }: Subscription): boolean => tries > 2 && value === undefined;

type Send = (bytes: Uint8Array, socket: number) => void;

/** The datarefs that X-Plane is asked to send: paced, renewed when silent, and cancelled at the end. */
export class Subscriptions {
  readonly #send: Send;
  readonly #byId = new Map<number, Subscription>();
  readonly #fresh: Subscription[] = [];

  constructor(send: Send) {
    this.#send = send;
  }

  /**
   * X-Plane goes on sending what an earlier run asked for, if that run was killed. The id is a hash
   * of the name, so such a value either goes to the right dataref or is dropped.
   */
  add(dataref: string, rate: number, listener: (value: number | undefined) => void): Subscription {
    let id = Bun.hash.crc32(dataref) & 0xffffff;
    while ((this.#byId.get(id)?.dataref ?? dataref) !== dataref) id++;
    const known = this.#byId.get(id);
    const subscription: Subscription = known ?? {
      id,
      dataref,
      rate,
      socket: Math.floor(this.#byId.size / MOST_A_SOCKET),
      value: undefined,
      fresh: false,
      listeners: [],
      silence: undefined,
      tries: 0,
    };
    if (known && rate > known.rate) Object.assign(known, { rate, silence: undefined });
    subscription.listeners.push(listener);
    this.#byId.set(id, subscription);
    return subscription;
  }

  /** One that loses its last listener is cancelled with a later batch. It keeps its id and its socket, in case it is wanted again. */
  remove(subscription: Subscription, listener: (value: number | undefined) => void): void {
    subscription.listeners = subscription.listeners.filter((other) => other !== listener);
  }

  /** Sends the next batch of requests. Call it every `BATCH_MS`. With `only`, all others wait. */
  pump(only?: Subscription): void {
    const due: Subscription[] = [];
    for (const subscription of this.#byId.values()) {
      if (only && subscription !== only) continue;
      if (subscription.listeners.length === 0) {
        if (subscription.silence !== undefined) due.push(subscription);
      } else if (subscription.silence === undefined || ++subscription.silence > (only ? RETRY_AFTER / 6 : RETRY_AFTER))
        due.push(subscription);
    }
    // Names that X-Plane never answers must not keep the others from their turn.
    for (const subscription of due.sort((a, b) => a.tries - b.tries).slice(0, BATCH)) {
      const wanted = subscription.listeners.length > 0;
      if (wanted) Object.assign(subscription, { silence: 0, tries: subscription.tries + 1 });
      else Object.assign(subscription, { silence: undefined, tries: 0, value: undefined });
      this.#send(
        encode.subscribe(subscription.id, subscription.dataref, wanted ? subscription.rate : 0),
        subscription.socket,
      );
    }
  }

  /** Notes a packet's values, for `deliver`. False if it had nothing that we asked for. */
  receive({ ids, values }: Message & { type: "values" }): boolean {
    let any = false;
    for (let index = 0; index < ids.length; index++) {
      const subscription = this.#byId.get(ids[index] ?? 0);
      if (subscription === undefined) continue;
      if (!subscription.fresh) this.#fresh.push(subscription);
      subscription.value = values[index];
      subscription.silence = subscription.tries = 0;
      subscription.fresh = any = true;
    }
    return any;
  }

  /** Calls the listeners of what has arrived: those of `first` at once, and then all others in one batch. */
  deliver(first?: Subscription): void {
    const tell = (subscription: Subscription): void => {
      if (!subscription.fresh) return;
      subscription.fresh = false;
      for (const listener of subscription.listeners) listener(subscription.value);
    };
    if (first) tell(first);
    // A batch runs its effects last first, so this keeps them in the packet's order.
    batch(() => this.#fresh.splice(0).reverse().forEach(tell));
  }

  /** Drops the values, and has everything asked for afresh: X-Plane may have restarted. */
  forget(): void {
    for (const subscription of this.#byId.values()) {
      subscription.value = undefined;
      subscription.tries = 0;
      if (subscription.silence !== undefined) subscription.silence = RETRY_AFTER;
    }
  }

  /** X-Plane would otherwise send them for ever. */
  async cancel(): Promise<void> {
    const asked = [...this.#byId.values()].filter(({ silence }) => silence !== undefined);
    for (const [index, { id, dataref, socket }] of asked.entries()) {
      if (index % BATCH === 0 && (index > 0 || asked.length > BATCH / 4)) await sleep(BATCH_MS);
      this.#send(encode.subscribe(id, dataref, 0), socket);
    }
  }
}
