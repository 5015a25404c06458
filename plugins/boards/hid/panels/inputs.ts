// From a panel's numbered buttons and axes to the parts on its named pins.
import type { Attached, Part, Session } from "cockpit";
import { type Channel, Channels, channelName } from "cockpit/lib/channels";
import type { PartsDiff } from "cockpit/lib/parts";
import type { PanelPin } from "./pins.ts";
import type { PanelTable } from "./table.ts";

type Read = (name: string) => Channel | undefined;

/** A first report that comes later than this was caused by a move. */
const QUIET_MS = 300;
const OPEN: Channel = { value: 0, min: 0, max: 1 };

/** A panel's controls. */
export class PanelInputs {
  /** The device on each button or axis that is used, by its name on a `hid` board. */
  readonly wanted = new Map<string, string>();
  readonly #channels: Channels;
  readonly #pins: ReadonlyMap<string, PanelPin>;
  readonly #table: PanelTable;

  constructor(table: PanelTable, pins: ReadonlyMap<string, PanelPin>, parts: readonly Attached[]) {
    [this.#table, this.#pins] = [table, pins];
    this.#channels = new Channels(
      parts.toSorted((a, b) => this.#isPush(a.part) - this.#isPush(b.part)),
      () => undefined,
      (name) => pins.get(name)?.name ?? name,
    );
    for (const [name, device] of this.#channels.wanted)
      for (const source of pins.get(name)?.sources ?? []) this.wanted.set(source, device);
  }

  /** Gives the function to call with each report. */
  start(session: Session): (read: Read, report?: number) => void {
    const take = this.#channels.start(session);
    const started = performance.now();
    let heard = false;
    return (readSource, report) => {
      const read = this.byName(readSource);
      if (!heard) {
        // A report of another id says nothing of the controls.
        heard = this.#pins.values().some(({ sources }) => sources.some((source) => readSource(source) !== undefined));
        if (heard && (this.#table.reportsOnlyChanges || performance.now() - started > QUIET_MS))
          take((name) => this.#atRest(name, read), report);
      }
      take(read, report);
    };
  }

  /** Reads a report by the panel's own names. */
  byName(readSource: Read): Read {
    return (name) => this.#read(name, readSource);
  }

  /** True if a device is on the pin with this `channelName`. */
  has(name: string): boolean {
    return this.#channels.wanted.has(name);
  }

  rewire(diff: PartsDiff): () => void {
    return this.#channels.rewire({
      ...diff,
      driven: new Map([...diff.driven].sort(([a], [b]) => this.#isPush(a) - this.#isPush(b))),
    });
  }

  /** Positions are read first, since what a knob or a button does may depend on a selector in the same report. */
  #isPush(part: Part): number {
    return Number(part.pins.some(({ pin }) => this.#pins.get(channelName(pin))?.kind === "button"));
  }

  startVirtual(session: Session): void {
    this.#channels.startVirtual(session);
  }

  #read(name: string, readSource: Read): Channel | undefined {
    const [on, off] = this.#pins.get(name)?.sources ?? [];
    const channel = on === undefined ? undefined : readSource(on);
    // Between its two contacts a switch has not moved yet.
    return off !== undefined && readSource(off)?.value === channel?.value ? undefined : channel;
  }

  /** A pin as it was just before this report, if the move that caused it was a push of something that springs back. */
  #atRest(name: string, read: Read): Channel | undefined {
    if (this.#pins.get(name)?.kind === "button") return read(name) && OPEN;
    for (const [from, to] of Object.entries(this.#table.springsTo ?? {})) {
      const sprung = read(channelName(from));
      if (sprung?.value && name === channelName(from)) return OPEN;
      if (sprung?.value && name === channelName(to)) return sprung;
    }
    return read(name);
  }
}
