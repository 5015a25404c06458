import { messageOf, type Session, shellWord } from "cockpit";
import type { Learner } from "cockpit/lib/learning";
import type { PartsDiff } from "cockpit/lib/parts";
import { type BoardModel, MODELS, type PlacedPart } from "cockpit/lib/pins";
import { encode, type Message, PANEL_MAJOR, PROTECTS_SINCE } from "./codec.ts";
import { openFive } from "./five.ts";
import type { Greeted } from "./greeting.ts";
import { FreePins } from "./learning/free_pins.ts";
import { Outbox, WINDOWS } from "./outbox.ts";
import { updateBanks } from "./wiring/banks.ts";
import { BoardIo, type Connection } from "./wiring/board_io.ts";
import { startPart } from "./wiring/drivers.ts";
import { fitToBoard } from "./wiring/fit.ts";
import { type Change, planChange } from "./wiring/rewiring.ts";

/** The firmware makes its outputs safe after two seconds with no heartbeat. */
const HEARTBEAT_MS = 500;
/** Counted in beats and not by the clock, so that a stall of our own is not blamed on the board. */
const MOST_SILENT_BEATS = 6;
/** An input on a chip that is unplugged never reports, and nor does a pin that stays still before Firmata 2.4. */
const BEATS_FOR_INPUTS = 2;
/** Noise comes in bursts, so recovery from a damaged message waits this long. */
const RECOVERY_MS = 30;

/**
 * resetting → wiring → reading → ready ⇄ rewiring. Any state goes back to resetting if the board restarts, or if its
 * wiring may be wrong.
 * - resetting: until the board confirms its reset, so that no report from before is taken for a fresh one.
 * - wiring: until it confirms every part's set-up.
 * - reading: until every input is known, or has had its time.
 * - rewiring: running as when ready, with a change of wiring that the board has yet to confirm.
 */
type State = "resetting" | "wiring" | "reading" | "ready" | "rewiring";

/** Runs a board that has been greeted, until the session ends. */
export class Driver {
  readonly #session: Session;
  readonly #greeted: Greeted;
  readonly #model: BoardModel;
  readonly #connection: Connection;
  readonly #freePins: FreePins;
  #state: State = "resetting";
  #beatsInState = 0;
  #silentBeats = 0;
  /** Runs from a damaged message until the recovery, in any state. */
  #recovery: Timer | undefined;
  #placed: readonly PlacedPart[] = [];
  /** Those that the board which is really there can drive. */
  #fitting: readonly PlacedPart[] = [];
  #io: BoardIo | undefined;

  constructor(session: Session, greeted: Greeted, model: BoardModel, connection: Connection, learner: Learner) {
    this.#session = session;
    this.#greeted = greeted;
    this.#model = model;
    this.#connection = connection;
    this.#freePins = new FreePins({ connection, model, learner, reset: () => this.#reset() }, session.signal);
  }

  start(placed: readonly PlacedPart[]): void {
    const { stream } = this.#greeted;
    this.#setParts(placed);
    stream.ended.addEventListener("abort", () => this.#session.lose(String(stream.ended.reason)));
    stream.listen((message) => this.#receive(message));
    this.#session.every(HEARTBEAT_MS, () => this.#beat());
    this.#session.signal.addEventListener("abort", () => {
      this.#stopTraffic();
      if (this.#connection.hasPanelFirmware) this.#connection.outbox.write(encode.makeSafe());
    });
    this.#reset();
  }

  /** Gives the function that changes to another wiring, unless that needs a new session. */
  rewire(next: readonly PlacedPart[], diff: PartsDiff, virtual: boolean): (() => void) | undefined {
    const change = planChange({ placed: this.#placed, held: this.#io?.heldPins ?? [] }, next, diff);
    // The emulator cannot take a chip off its pins.
    return this.#session.signal.aborted || (virtual && !change.held) ? undefined : () => this.#change(change);
  }

  get #isRunning(): boolean {
    return this.#state === "ready" || this.#state === "rewiring";
  }

  #enter(state: State): void {
    this.#state = state;
    this.#beatsInState = 0;
    if (state === "ready") this.#lendFreePins();
  }

  #lendFreePins(): void {
    if (this.#io) this.#freePins.resume(this.#io, this.#placed);
  }

  #reset(): void {
    const { five, outbox, hasPanelFirmware } = this.#connection;
    const { stream } = this.#greeted;
    this.#enter("resetting");
    this.#stopTraffic();
    if (stream.checks.on) stream.check();
    // From 2.5.4, StandardFirmata's reset makes a pin with its pull-up on a high output, into what may be a closed switch.
    for (const [pin, { supportedModes }] of hasPanelFirmware ? [] : five.io.pins.entries())
      if (supportedModes.includes(five.io.MODES.PULLUP)) outbox.queue(() => five.io.pinMode(pin, five.io.MODES.INPUT));
    outbox.queue(() => five.io.reset());
    outbox.whenDone(() => this.#wire());
  }

  #wire(): void {
    this.#enter("wiring");
    this.#connection.five.io.ports.fill(0);
    this.#io = new BoardIo(this.#connection);
    this.#freePins.restore(this.#io);
    for (const entry of this.#fitting) startPart(this.#io, entry);
    this.#io.finishWiring();
    this.#connection.outbox.whenDone(() => this.#enter("reading"));
  }

  #run(state: "ready" | "rewiring"): void {
    this.#enter(state);
    const { stream, firmware } = this.#greeted;
    const idle = new Set(this.#placed.filter((entry) => !this.#fitting.includes(entry)).map(({ device }) => device));
    const note = idle.size > 0 ? ` (it cannot drive ${idle.size} of its devices)` : "";
    this.#session.ready(`${stream.address}, ${firmware}${note}`);
  }

  #change({ all, added, removed, held }: Change): void {
    const { outbox, hasPanelFirmware } = this.#connection;
    const io = this.#io;
    this.#setParts(all);
    if (added.length + removed.length === 0) return;
    this.#freePins.suspend();
    this.#freePins.endBlink();
    this.#greeted.stream.port.refit?.(all.map(({ part }) => part));
    // StandardFirmata drives no motor, so a reset disturbs nothing.
    if (!io || !held || !hasPanelFirmware || !this.#isRunning) {
      this.#reset();
      return;
    }
    [io.heldPins, io.rewiredLive] = [held, true];
    const placeOf = ({ part }: PlacedPart): string => `${part.type} ${part.pins.map(({ pin }) => pin)}`;
    const retaken = added.filter(({ part }) => part.type !== "segments").map(placeOf);
    for (const entry of removed) io.remove(entry.part, retaken.includes(placeOf(entry)));
    for (const { chip } of this.#fitting) if (chip) updateBanks(io, chip);
    for (const entry of added) if (this.#fitting.includes(entry)) startPart(io, entry);
    // A report that is on its way knows nothing of the new inputs, so they are listened to only after it.
    outbox.whenDone(() => {
      io.finishWiring();
      outbox.whenDone(() => this.#enter("ready"));
    });
    this.#run("rewiring");
  }

  #receive(message: Message): void {
    if (message.type === "damage") {
      if (this.#state !== "ready") this.#connection.outbox.clear();
      this.#recovery ??= setTimeout(() => this.#recover(), RECOVERY_MS);
      return;
    }
    this.#silentBeats = 0;
    switch (message.type) {
      case "digital":
      case "analog":
      case "reports":
        for (const report of message.reports) this.#io?.receive(report);
        break;
      case "version":
        if (!this.#connection.hasPanelFirmware) this.#connection.outbox.answered();
        break;
      case "heartbeat":
        if (message.outputsLost && this.#state !== "resetting")
          this.#restart("the board lost touch and made its outputs safe");
        else if (!message.outputsLost && this.#connection.hasPanelFirmware) this.#connection.outbox.answered();
        break;
      case "firmware":
        this.#restart("the board restarted. If it keeps doing so, check its power supply");
        break;
      case "refused":
        this.#refused(message.message, message.argument);
    }
    if (this.#state === "reading" && !this.#recovery && this.#io?.knowsAllInputs) this.#run("ready");
  }

  #beat(): void {
    this.#beatsInState++;
    if (++this.#silentBeats > MOST_SILENT_BEATS)
      this.#session.lose(`${this.#greeted.stream.address} stopped answering. Check its cable and its power`);
    else if (this.#state === "resetting" && this.#beatsInState > 1) this.#reset();
    else this.#connection.outbox.beat();
    if (this.#state === "reading" && !this.#recovery && this.#beatsInState >= BEATS_FOR_INPUTS) this.#run("ready");
  }

  #restart(reason: string): void {
    this.#session.waiting(reason);
    this.#reset();
  }

  #refused(kind: number, index: number): void {
    const device = this.#io?.ownerOf(kind, index);
    if (this.#io?.rewiredLive) {
      // Its tables are full of parts that are gone, or its firmware is too old for the change.
      if (this.#state !== "resetting") this.#reset();
    } else if (device !== undefined) {
      this.#session.log.error(
        `the board on ${this.#greeted.stream.address} has no room for "${device}", or not on those pins. Give the board's true kind in the rig, and run cockpit check`,
      );
    }
  }

  /** Inputs and outputs are state, and are sent again. Wiring that may have lost a message is begun afresh. */
  #recover(): void {
    const { stream } = this.#greeted;
    this.#recovery = undefined;
    if (this.#state !== "ready") {
      this.#reset();
      return;
    }
    this.#session.log.warn(
      `noise on ${stream.address} damaged a message, which was sent again. Use a shorter, shielded cable, away from motors`,
    );
    stream.check();
    this.#io?.resend();
    this.#lendFreePins();
    this.#connection.outbox.sendMark();
  }

  #setParts(placed: readonly PlacedPart[]): void {
    this.#placed = placed;
    this.#fitting = fitToBoard(placed, this.#model, this.#connection.five.io, this.#greeted, this.#session.log);
  }

  #stopTraffic(): void {
    clearTimeout(this.#recovery);
    this.#recovery = undefined;
    this.#freePins.suspend();
    this.#connection.outbox.clear();
    this.#io?.end();
  }
}

/** Checks a greeted board's firmware, learns its pins, and starts its driver. */
export async function drive(
  session: Session,
  greeted: Greeted,
  { placed, model, learner }: { placed: readonly PlacedPart[]; model: BoardModel; learner: Learner },
): Promise<Driver> {
  const { stream, firmware, panel } = greeted;
  if (panel && panel.major !== PANEL_MAJOR) {
    throw new Error(
      `${stream.address} has ${firmware}, and this Cockpit speaks version ${PANEL_MAJOR}. Update it: cockpit flash ${shellWord(stream.address)}`,
    );
  }
  const hasPanelFirmware = panel !== undefined;
  const protects = hasPanelFirmware && panel.minor >= PROTECTS_SINCE;
  if (hasPanelFirmware && !protects)
    session.log.warn(
      `${stream.address} has ${firmware}, which works. The newer firmware ignores more noise, and protects a gauge's windings better. To update it: cockpit flash ${shellWord(stream.address)} ${panel.name || "NAME"}`,
    );
  const mark = hasPanelFirmware ? encode.heartbeat() : encode.version();
  const fail = (error: unknown): void => session.lose(messageOf(error));
  const soon = (flush: () => void): void => void Promise.resolve().then(flush).catch(fail);
  const outbox = new Outbox((bytes) => stream.port.write(bytes), { mark, checks: stream.checks, soon });
  const five = await openFive(greeted, outbox);
  if (stream.ended.aborted) throw new Error(String(stream.ended.reason));
  if (hasPanelFirmware)
    outbox.window = stream.checks.on && five.io.pins.length > MODELS.mega.firstAnalog ? WINDOWS.mega : WINDOWS.panel;
  const driver = new Driver(
    session,
    greeted,
    model,
    { five, hasPanelFirmware, protects, outbox, log: session.log },
    learner,
  );
  driver.start(placed);
  return driver;
}
