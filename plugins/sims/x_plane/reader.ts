import type { Scalar, SimSession } from "cockpit";
import { encode, type Message } from "./codec.ts";
import { parseTarget, splitName, type Target } from "./names.ts";
import { CHECK_NAME, Numbers } from "./numbers.ts";
import { isUnanswered, type Subscription, type Subscriptions } from "./subscriptions.ts";
import type { WebApi } from "./web_api.ts";

/** Over UDP a text costs a subscription for each byte, and it seldom changes. */
const TEXT_RATE = 4;
const FIRST_BYTE_ONLY =
  "Over UDP, X-Plane may give only the first byte of a plugin's text. The rest needs the Web API of X-Plane 12.1.4 or later, which usually serves only the simulator's own machine";

type Setter = (value: Scalar | undefined) => void;

interface Row {
  heard: boolean;
  readonly slots: { readonly name: string; readonly slot: number; readonly set: Setter }[];
}

/** A text that a binding wants. */
interface Wanted {
  /** What it is read by over UDP. */
  subscriptions: readonly Subscription[];
  readonly isPluginText: boolean;
  /** True once UDP has given more of a text than its first byte. */
  seenWhole?: boolean;
  viaWeb?: boolean;
}

/** The text of some bytes, once all of them up to its end have come. */
export function textOf(bytes: readonly (number | undefined)[]): string | undefined {
  const end = bytes.indexOf(0);
  const letters = bytes.slice(0, end < 0 ? undefined : end);
  return letters.includes(undefined) ? undefined : new TextDecoder().decode(Uint8Array.from(letters));
}

/** Turns the names that bindings want into subscriptions and DATA rows. */
export class Reader {
  readonly #subscriptions: Subscriptions;
  readonly #web: WebApi;
  readonly #send: (bytes: Uint8Array) => void;
  readonly #rate: number;
  readonly #numbers = new Map<string, Numbers>();
  readonly #texts = new Map<string, Wanted>();
  readonly #rows = new Map<number, Row>();

  constructor(subscriptions: Subscriptions, web: WebApi, send: (bytes: Uint8Array) => void, rate: number) {
    this.#subscriptions = subscriptions;
    this.#web = web;
    this.#send = send;
    this.#rate = rate;
  }

  add(name: string, set: Setter): void {
    const target = parseTarget(name);
    if (target.type === "data") {
      const row = this.#rows.get(target.row) ?? { heard: false, slots: [] };
      row.slots.push({ name, slot: target.slot, set });
      this.#rows.set(target.row, row);
    } else if (target.type === "number") {
      const { dataref, index } = splitName(target.dataref);
      const numbers = this.#numbers.get(dataref) ?? new Numbers(dataref, this.#subscriptions, this.#web, this.#rate);
      this.#numbers.set(dataref, numbers);
      numbers.add(name, index, set);
    } else this.#texts.set(name, this.#addText(target, set));
  }

  /** Asks over UDP for the numbers that do not come through the Web API. Call it before each batch of requests. */
  route(): void {
    for (const numbers of this.#numbers.values()) numbers.route();
  }

  /** A plugin's text comes through the Web API, and over UDP only if that fails. */
  #addText({ dataref, length }: Target & { type: "text" }, set: Setter): Wanted {
    const wanted: Wanted = { subscriptions: [], isPluginText: !dataref.startsWith("sim/") };
    function update(): void {
      if (wanted.viaWeb || wanted.subscriptions.some(({ fresh }) => fresh)) return;
      const text = textOf(wanted.subscriptions.map(({ value }) => value));
      wanted.seenWhole ||= new Set(text).size > 1;
      set(text);
    }
    const useUdp = (): void => {
      if (wanted.subscriptions.length === 0)
        wanted.subscriptions = Array.from({ length }, (_, index) =>
          this.#subscriptions.add(`${dataref}[${index}]`, TEXT_RATE, update),
        );
    };
    if (!wanted.isPluginText) useUdp();
    else
      this.#web.watch(dataref, {
        wants: ({ value_type }) => value_type === "data",
        receive: (value) => {
          const before = wanted.viaWeb;
          wanted.viaWeb = typeof value === "string";
          if (typeof value !== "string") {
            if (before) set(undefined);
            return useUdp();
          }
          for (const subscription of wanted.subscriptions) this.#subscriptions.remove(subscription, update);
          wanted.subscriptions = [];
          set(textOf([...Buffer.from(value, "base64").subarray(0, length)]));
        },
      });
    return wanted;
  }

  selectRows(wanted: boolean): void {
    for (const row of this.#rows.keys()) this.#send(encode.selectRow(row, wanted));
  }

  receiveRows({ rows }: Message & { type: "rows" }): void {
    for (const [number, values] of rows) {
      const row = this.#rows.get(number);
      if (row === undefined) continue;
      row.heard = true;
      for (const { slot, set } of row.slots) set(values[slot]);
    }
  }

  /** X-Plane never says that a name is wrong; it only stays silent. */
  reportSilent(session: Pick<SimSession<unknown>, "log" | "refused">, localPort: number): void {
    for (const numbers of this.#numbers.values())
      for (const [name, reason] of numbers.faults()) session.refused(name, reason);
    for (const [name, { subscriptions, isPluginText, seenWhole, viaWeb }] of this.#texts) {
      if (viaWeb) continue;
      const first = subscriptions[0]?.value;
      // What follows the end of a text does not matter.
      const stop = subscriptions.find(({ value }) => !value);
      if (stop && isUnanswered(stop)) {
        const cure =
          first === undefined
            ? CHECK_NAME
            : isPluginText && !seenWhole
              ? FIRST_BYTE_ONLY
              : `Only its first ${subscriptions.indexOf(stop)} bytes come, so give that as its length`;
        session.refused(name, `X-Plane does not send "${name}". ${cure}`);
      } else if (isPluginText && subscriptions.length > 1 && !seenWhole && first && first !== " ".charCodeAt(0))
        // It may be right, so this is no fault.
        session.log.warn(`"${name}" has shown only one letter so far. ${FIRST_BYTE_ONLY}`);
    }
    for (const [row, { heard, slots }] of this.#rows) {
      for (const { name } of heard ? [] : slots)
        session.refused(
          name,
          `DATA row ${row} does not arrive. Under Settings > Data Output, tick its UDP box and send to this machine, port ${localPort}. If another program has that port, change localPort under [sim]`,
        );
    }
  }
}
