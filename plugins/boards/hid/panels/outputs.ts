// Keeps a panel's lamps and windows at what their devices want.
import { effect, messageOf, type ReadonlySignal, type Session, signal } from "cockpit";
import type { Level, Pwm, Segments } from "cockpit/lib/parts";
import type { Send } from "../lamps.ts";
import { encodeReport, encodeWindow, reportOf, type Shown } from "./codec.ts";
import type { Report } from "./table.ts";

export type Output = Level | Pwm | Segments;

const RETRY_MS = 1000;
/** A digit's seven segments. */
const EIGHT = 0x7f;

/** The panel drives its own lamps, so `activeLow` means nothing here. */
function wantedOf(part: Output): Shown {
  if (part.type === "level") return Number(part.on.value === true);
  return part.type === "pwm" ? part.duty.value : part.patterns.value;
}

/** A panel's lamps, dimmers and windows. A report with no device on it is never sent. */
export class PanelOutputs {
  readonly #parts: ReadonlyMap<string, Output>;
  /** The pin that the editor is blinking, as the table spells it. */
  readonly blinked = signal<{ readonly pin: string; readonly on: ReadonlySignal<boolean> } | undefined>();
  readonly #all: readonly Report[];
  /** Those that have a device on them. */
  readonly #reports: readonly Report[];
  /** The dimmers that have no device, and are on so that something else can be seen. */
  readonly #fullyOn: ReadonlySet<string>;

  /** `parts` are by their pins, as the table spells them. */
  constructor(reports: readonly Report[], parts: ReadonlyMap<string, Output>) {
    this.#parts = parts;
    this.#all = reports;
    this.#fullyOn = new Set(
      reports
        .flatMap(({ dimmers = {} }) => Object.entries(dimmers))
        .filter(([pin, { lights = [] }]) => !parts.has(pin) && lights.some((lit) => parts.has(lit)))
        .map(([pin]) => pin),
    );
    this.#reports = reports.filter(({ lamps, dimmers, windows }) =>
      Object.keys({ ...lamps, ...dimmers, ...windows }).some((pin) => parts.has(pin) || this.#fullyOn.has(pin)),
    );
  }

  #shownOn(pin: string): Shown {
    const part = this.#parts.get(pin);
    if (part) return wantedOf(part);
    const blinked = this.blinked.value;
    if (blinked?.pin !== pin) return Number(this.#fullyOn.has(pin) || this.#lightsBlinked(pin));
    const digits = this.#all.find(({ windows }) => windows?.[pin])?.windows?.[pin]?.at;
    return digits ? digits.map(() => (blinked.on.value ? EIGHT : 0)) : Number(blinked.on.value);
  }

  /** True for a dimmer without which the blinking pin could not be seen. */
  #lightsBlinked(pin: string): boolean {
    const blinked = this.blinked.value?.pin ?? "";
    return this.#all.some(({ dimmers }) => dimmers?.[pin]?.lights?.includes(blinked));
  }

  #showsBlink({ lamps, dimmers, windows }: Report): boolean {
    const blinked = this.blinked.value?.pin;
    return Object.keys({ ...lamps, ...dimmers, ...windows }).some((pin) => pin === blinked || this.#lightsBlinked(pin));
  }

  /** One write at a time, and of each report only the newest waits. Gives the function that darkens the panel. */
  start(session: Session, _lengths: unknown, send: Send): () => Promise<unknown> {
    const waiting = new Map<Report, Buffer>();
    const written = new Map<Report, Buffer>();
    const setUps = new Set<string>();
    let [count, failing] = [0, false];
    let writing: Promise<void> | undefined;
    let retry: Timer | undefined;

    async function write(report: Report, bytes: Buffer): Promise<void> {
      const { kind, length, setUp, followedBy, counter, countsEach } = report;
      if (setUp !== undefined && !setUps.has(setUp)) {
        await send(kind, reportOf(length, setUp));
        setUps.add(setUp);
      }
      const all = [Buffer.from(bytes), ...(followedBy === undefined ? [] : [reportOf(length, followedBy)])];
      if (counter !== undefined) {
        for (const [index, each] of all.entries()) {
          if (index === 0 || countsEach) count = (count % 255) + 1;
          each[counter] = count;
        }
      }
      for (const each of all) await send(kind, each);
    }

    async function writeAll(): Promise<void> {
      // What one packet from the simulator changes goes in one report.
      await Promise.resolve();
      for (const [report, bytes] of waiting) {
        waiting.delete(report);
        if (written.get(report)?.equals(bytes)) continue;
        written.delete(report);
        try {
          await write(report, bytes);
          written.set(report, bytes);
          failing = false;
        } catch (error) {
          if (session.signal.aborted) continue;
          if (!failing)
            session.log.warn(
              `its lamps and windows could not be set, and are tried again (${messageOf(error)}). If this goes on, use a powered USB hub`,
            );
          failing = true;
          if (!waiting.has(report)) waiting.set(report, bytes);
          retry = setTimeout(() => {
            retry = undefined;
            flush();
          }, RETRY_MS);
          break;
        }
      }
      writing = undefined;
    }

    function flush(): void {
      if (retry === undefined) writing ??= writeAll();
    }

    const inUse = new Set(this.#reports);
    const stops = this.#all.map((report) =>
      effect(() => {
        if (!inUse.has(report) && !this.#showsBlink(report)) return;
        inUse.add(report);
        waiting.set(
          report,
          encodeReport(report, (pin) => this.#shownOn(pin)),
        );
        flush();
      }),
    );
    session.signal.addEventListener("abort", () => {
      for (const stop of stops) stop();
      clearTimeout(retry);
      retry = undefined;
    });
    return async () => {
      for (const report of inUse)
        waiting.set(
          report,
          encodeReport(report, () => undefined),
        );
      flush();
      await writing;
    };
  }

  /** Each twin shows what the real panel could: a window that has only numerals leaves a letter blank. */
  startVirtual(session: Session): void {
    const windows = new Map(this.#reports.flatMap(({ windows = {} }) => Object.entries(windows)));
    for (const [pin, part] of this.#parts) {
      const window = windows.get(pin);
      const stop = effect(() => {
        if (part.type === "level") part.twin.value = part.on.value === true;
        else if (part.type === "pwm") part.twin.value = part.duty.value ?? 0;
        else if (window)
          part.twin.value = encodeWindow(window, part.patterns.value ?? [])
            .map(({ shown }) => shown)
            .slice(-part.width);
      });
      session.signal.addEventListener("abort", stop);
    }
  }
}
