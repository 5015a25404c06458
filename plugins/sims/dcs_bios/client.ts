import { batch, messageOf, type SimSession } from "cockpit";
import { Decoder, MEMORY_BYTES, NAME_BYTES } from "./decoder.ts";
import { NAME_FIELD } from "./memory.ts";
import type { Prepared } from "./prepare.ts";
import { Reader } from "./reader.ts";
import { openTransport, type Transport } from "./transport.ts";
import { watchControls } from "./watch_all.ts";
import { Writer } from "./writer.ts";

const BEAT_MS = 500;
/** Frames stop while the simulation is paused, so silence does not mean that the connection is lost. */
const BEATS_BEFORE_PAUSED = 2;
const BEATS_BEFORE_ADVICE = 4;
/** The counters of a mission's first frame: one update, and none skipped. */
const FIRST_COUNTERS = 1;
const COUNTERS = MEMORY_BYTES - 2;
const NAMES_IN_A_MESSAGE = 8;

const isFlyable = (name: string | undefined): name is string => Boolean(name) && name !== "NONE";

/** Runs one connection to DCS-BIOS. */
export async function connect(session: SimSession<Prepared>): Promise<void> {
  const { options, log } = session;
  const { memory, reference } = options;
  let transport: Transport | undefined;
  const reader = new Reader(memory, reference);
  const writer = new Writer(reference, session, (bytes) => transport?.send(bytes));
  let aircraft: string | undefined;
  let silentBeats = 0;
  /** The most that has come, and the beats since it began to come with no aircraft named. */
  let heard: "nothing" | "bytes" | "frames" = "nothing";
  let namelessBeats = 0;

  /** Several names share a message, so that a rig for many aircraft does not flood the log. */
  function lacks(names: readonly string[]): void {
    // In an aircraft that the cockpit is not for, the log says that instead.
    if (!isFlyable(aircraft) || !options.accepts(aircraft)) return;
    for (let at = 0; at < names.length; at += NAMES_IN_A_MESSAGE) {
      const some = names.slice(at, at + NAMES_IN_A_MESSAGE);
      const reason = `the reference has no ${some.join(", ")} for ${aircraft}, so those stay idle. If it should have, copy the whole doc\\json folder afresh`;
      for (const name of some) session.refused(name, reason);
    }
  }

  function board(name: string): void {
    try {
      reference.load(name);
      if (options.accepts(name) && !reference.lists(name))
        log.warn(
          `the reference does not list the ${name}, so DCS-BIOS may export nothing for it. Update DCS-BIOS, and copy its doc\\json folder afresh`,
        );
    } catch (error) {
      log.error(messageOf(error));
    }
    batch(() => {
      session.ready(`${name}, through DCS-BIOS at ${transport?.place()}`);
      const controls = reference.loaded.peek();
      const unknown = session.commands.filter(({ name, value }) => typeof value !== "object" && !controls.has(name));
      lacks([...new Set([...reader.locate(), ...unknown.map((command) => command.name)])]);
    });
  }

  function change(name: string, frame: Uint8Array): void {
    const flyable = isFlyable(name);
    writer.reset();
    if (aircraft !== undefined) {
      // Modules overlap, so the last aircraft's words would be misread.
      memory.forget(NAME_BYTES);
      memory.write(frame);
    }
    if (!flyable) session.waiting(name === "" ? "the mission has ended" : "the mission is running. Choose an aircraft");
    else if (isFlyable(aircraft)) session.waiting("the aircraft is changing");
    aircraft = name;
    if (flyable) board(name);
  }

  const decoder = new Decoder((frame) => {
    const { written, changed } = memory.write(frame);
    const name = changed.some((address) => address < NAME_BYTES) ? memory.read(NAME_FIELD) : aircraft;
    // Over UDP, the frame that ends a mission may be lost, and a crash sends none.
    // The first frame of a large aircraft, such as the AH-64D, is cut off before its counters.
    const anew =
      writer.pacer.paused &&
      (memory.word(COUNTERS) === FIRST_COUNTERS || !written.includes(COUNTERS)) &&
      written.includes(0) &&
      written.includes(NAME_BYTES - 2);
    silentBeats = 0;
    heard = "frames";
    writer.pacer.paused = false;
    if (typeof name === "string" && (name !== aircraft || anew)) change(name, frame);
    else reader.update(changed);
    memory.announce(written);
    writer.pacer.frame();
  });

  session.onCommand((command) => writer.write(command));
  session.onWatchAll(watchControls(options, () => aircraft ?? ""));
  session.onHold((command) => writer.hold(command));
  session.onValue((name, set) => reader.add(name, set) || lacks([name]));
  session.signal.addEventListener("abort", () => {
    writer.finish();
    memory.forget();
    memory.announce([]);
  });
  transport = await openTransport(session, options, (bytes) => {
    if (heard === "nothing") heard = "bytes";
    decoder.push(bytes);
  });
  session.every(BEAT_MS, () => {
    if (aircraft === undefined && heard !== "nothing" && ++namelessBeats % BEATS_BEFORE_ADVICE === 0)
      session.waiting(adviceFor(heard, transport.place()));
    if (++silentBeats === BEATS_BEFORE_PAUSED) writer.pacer.paused = true;
    if (silentBeats !== BEATS_BEFORE_ADVICE) return;
    transport.release();
    if (heard === "nothing") session.waiting(transport.advice);
    else if (aircraft !== undefined) log.debug("no frames are coming, as in a pause");
  });
}

/** DCS-BIOS sends the whole name within six frames, so after some seconds it is not going to come. */
function adviceFor(heard: "bytes" | "frames", place: string): string {
  return heard === "frames"
    ? `DCS-BIOS at ${place} has sent frames, but not the whole of the aircraft's name. Unpause the mission, or start it again. If that does not help, update DCS-BIOS, and connect to it directly, with no program between: --sim dcs=HOST`
    : `what comes from ${place} is not DCS-BIOS's export stream. Check the host and the port under [sim]: DCS-BIOS's own is 7778 for TCP, and 5010 to listen`;
}
