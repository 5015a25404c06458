import { messageOf, type Session, shellWord } from "cockpit";
import type { PartsDiff } from "cockpit/lib/parts";
import { type BoardModel, MODELS, type PlacedPart } from "cockpit/lib/pins";
import { encode, type Message, PANEL_MAJOR, PROTECTS_SINCE } from "./codec.ts";
import { openFive } from "./five.ts";
import type { Greeted } from "./greeting.ts";
import { Outbox, WINDOWS } from "./outbox.ts";
import { updateBanks } from "./wiring/banks.ts";
import { BoardIo } from "./wiring/board_io.ts";
import { startPart } from "./wiring/drivers.ts";
import { fitToBoard } from "./wiring/fit.ts";
import { type Change, planChange } from "./wiring/rewiring.ts";

/** Four of these fit in the firmware's two seconds of patience. */
const HEARTBEAT_MS = 500;
/** Counted in beats and not by the clock, so that a stall of our own is not blamed on the board. */
const MOST_SILENT_BEATS = 6;
/** An input on a chip that is unplugged never reports, and nor does a still port before Firmata 2.4. */
const BEATS_FOR_INPUTS = 2;
/** Noise comes in bursts, so what it has cost is made good after this. */
const MENDING_MS = 30;

/** Gives the function that changes to another wiring, unless that needs a new session. */
export type Rewire = (next: readonly PlacedPart[], change: PartsDiff) => (() => void) | undefined;

/** Runs a board that has been greeted, until the session ends. */
export async function drive(
  session: Session,
  greeted: Greeted,
  first: readonly PlacedPart[],
  model: BoardModel,
  virtual: boolean,
): Promise<Rewire> {
  const { stream, firmware, panel } = greeted;
  if (panel && panel.major !== PANEL_MAJOR) {
    throw new Error(
      `${stream.address} has ${firmware}, and this Cockpit speaks version ${PANEL_MAJOR}. Update it: cockpit flash ${shellWord(stream.address)}`,
    );
  }
  const ours = panel !== undefined;
  const protects = ours && panel.minor >= PROTECTS_SINCE;
  if (ours && !protects)
    session.log.warn(
      `${stream.address} has ${firmware}, which works. The newer firmware ignores more noise, and protects a gauge's windings better. To update it: cockpit flash ${shellWord(stream.address)} ${panel.name || "NAME"}`,
    );
  const mark = ours ? encode.heartbeat() : encode.version();
  const fail = (error: unknown): void => session.lose(messageOf(error));
  const soon = (flush: () => void): void => void Promise.resolve().then(flush).catch(fail);
  const outbox = new Outbox((bytes) => stream.port.write(bytes), { mark, checks: stream.checks, soon });
  const five = await openFive(greeted, outbox);
  if (stream.ended.aborted) throw new Error(String(stream.ended.reason));
  stream.ended.addEventListener("abort", () => session.lose(String(stream.ended.reason)));
  if (ours)
    outbox.window = stream.checks.on && five.io.pins.length > MODELS.mega.firstAnalog ? WINDOWS.mega : WINDOWS.panel;
  let wired = first;
  let fitting = fitToBoard(wired, model, five.io, greeted, session.log);
  let spent: readonly string[] = [];
  function detail(): string {
    const idle = new Set(wired.filter((entry) => !fitting.includes(entry)).map(({ device }) => device)).size;
    return `${stream.address}, ${firmware}${idle > 0 ? ` (it cannot drive ${idle} of its devices)` : ""}`;
  }

  let rigging: BoardIo | undefined;
  let stage: "resetting" | "wiring" | "reading" | "ready" = "resetting";
  let silentBeats = 0;
  let beatsInStage = 0;
  /** Changes of wiring that the board has yet to confirm. */
  let unconfirmed = false;
  let mending: Timer | undefined;

  function enter(next: typeof stage): void {
    stage = next;
    beatsInStage = 0;
    if (next === "ready") session.ready(detail());
  }

  function wire(): void {
    enter("wiring");
    five.io.ports.fill(0);
    rigging = new BoardIo({ five, hasPanelFirmware: ours, protects, outbox, log: session.log });
    spent = [];
    for (const entry of fitting) startPart(rigging, entry);
    rigging.finishWiring();
    outbox.whenDone(() => enter("reading"));
  }

  /** The wiring waits until the reset is done, so that no report from before it is taken for a fresh one. */
  function configure(): void {
    enter("resetting");
    clearTimeout(mending);
    mending = undefined;
    outbox.clear();
    rigging?.end();
    unconfirmed = false;
    if (stream.checks.on) stream.check();
    // From 2.5.4, StandardFirmata's reset makes a pin with its pull-up on a high output, into what may be a closed switch.
    for (const [pin, { supportedModes }] of ours ? [] : five.io.pins.entries())
      if (supportedModes.includes(five.io.MODES.PULLUP)) outbox.queue(() => five.io.pinMode(pin, five.io.MODES.INPUT));
    outbox.queue(() => five.io.reset());
    outbox.whenDone(wire);
  }

  function change({ all, added, removed, spent: held }: Change): void {
    wired = all;
    fitting = fitToBoard(wired, model, five.io, greeted, session.log);
    if (added.length + removed.length === 0) return;
    stream.port.refit?.(all.map(({ part }) => part));
    const live = rigging;
    // StandardFirmata has no motor to disturb.
    if (!live || !held || !ours || stage !== "ready") {
      configure();
      return;
    }
    [spent, live.rewiredLive] = [held, true];
    const placeOf = ({ part }: PlacedPart): string => `${part.type} ${part.pins.map(({ pin }) => pin)}`;
    const retaken = added.filter(({ part }) => part.type !== "segments").map(placeOf);
    for (const entry of removed) live.remove(entry.part, retaken.includes(placeOf(entry)));
    for (const { chip } of fitting) if (chip) updateBanks(live, chip);
    for (const entry of added) if (fitting.includes(entry)) startPart(live, entry);
    // A report that is on its way knows nothing of the new inputs, so they are listened to only after it.
    unconfirmed = true;
    outbox.whenDone(() => {
      live.finishWiring();
      outbox.whenDone(() => (unconfirmed = false));
    });
    enter("ready");
  }

  /** Inputs and outputs are state, and are sent again. Wiring that may have a hole in it is begun afresh. */
  function mend(): void {
    if (stage !== "ready" || unconfirmed) outbox.clear();
    mending ??= setTimeout(() => {
      mending = undefined;
      if (stage !== "ready" || unconfirmed) return configure();
      session.log.warn(
        `noise on ${stream.address} damaged a message, which was sent again. Use a shorter, shielded cable, away from motors`,
      );
      stream.check();
      rigging?.resend();
      outbox.prod();
    }, MENDING_MS);
  }

  function receive(message: Message): void {
    if (message.type === "damage") {
      mend();
      return;
    }
    silentBeats = 0;
    const silenced = message.type === "heartbeat" && message.outputsLost;
    if (message.type === "firmware" || (silenced && stage !== "resetting")) {
      session.waiting(
        silenced
          ? "the board lost touch and made its outputs safe"
          : "the board restarted. If it keeps doing so, check its power supply",
      );
      configure();
    } else if (message.type === (ours ? "heartbeat" : "version")) {
      if (!silenced) outbox.answered();
    } else if ("reports" in message) {
      for (const report of message.reports) rigging?.receive(report);
    } else if (message.type === "refused" && rigging?.rewiredLive) {
      // Its tables are full of parts that are gone, or its firmware is too old for the change.
      if (stage !== "resetting") configure();
    } else if (message.type === "refused") {
      const device = rigging?.ownerOf(message.message, message.argument);
      const cure = "Give the board's true kind in the rig, and run cockpit check";
      if (device !== undefined)
        session.log.error(`the board on ${stream.address} has no room for "${device}", or not on those pins. ${cure}`);
    }
    if (stage === "reading" && !mending && rigging?.knowsAllInputs) enter("ready");
  }

  stream.listen(receive);
  session.signal.addEventListener("abort", () => {
    clearTimeout(mending);
    outbox.clear();
    rigging?.end();
    if (ours) outbox.write(encode.makeSafe());
  });
  session.every(HEARTBEAT_MS, () => {
    beatsInStage++;
    if (++silentBeats > MOST_SILENT_BEATS)
      session.lose(`${stream.address} stopped answering. Check its cable and its power`);
    else if (stage === "resetting" && beatsInStage > 1) configure();
    else outbox.beat();
    if (stage === "reading" && !mending && beatsInStage >= BEATS_FOR_INPUTS) enter("ready");
  });
  configure();
  return (next, rewiring) => {
    const planned = planChange({ placed: wired, spent }, next, rewiring);
    // The bench cannot take a chip off its pins.
    return session.signal.aborted || (virtual && !planned.spent) ? undefined : () => change(planned);
  };
}
