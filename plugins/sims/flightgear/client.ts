import { type Command, joinHostPort, type Scalar, type SimSession } from "cockpit";
import { encodeCommand, encodeRequest, type Notice, TEXT_SUFFIX } from "./codec.ts";
import { Pacer } from "./pacer.ts";
import { PropertySocket, UPDATE_INTERVAL } from "./socket.ts";

/** The server answers seconds before the aircraft is there. Both of these are true once it is. */
const LOADED = ["/sim/signals/fdm-initialized", "/sim/sceneryloaded"];
const BEAT_MS = 1000;
/** Loading scenery can hold up the main loop, and the server with it, for seconds. */
const MOST_SILENT_BEATS = 8;
/** An aircraft's scripts make some of its properties a little after it has loaded. */
const BEATS_BEFORE_MISSING = 5;

type Setter = (value: Scalar | undefined) => void;

/** Runs one connection to FlightGear. */
export async function connect(session: SimSession<{ host: string; port: number }>): Promise<void> {
  const address = joinHostPort(session.options);
  let silentBeats = 0;
  let onBeat = (): void => {};
  session.every(BEAT_MS, () => {
    if (++silentBeats > MOST_SILENT_BEATS)
      session.lose(`${address} has stopped answering. FlightGear may be loading, or showing a message`);
    onBeat();
  });

  // FlightGear reads the interval as a socket opens, so a first socket sets it and a second is used.
  const first = new PropertySocket();
  await first.open(session, address, () => {});
  first.send(encodeCommand({ name: UPDATE_INTERVAL, value: 0 }));
  await new Promise<void>((resolve) => first.afterRoundTrip(resolve));
  await first.close();

  const socket = new PropertySocket();
  const pacer = new Pacer(socket);
  const setters = new Map<string, Setter>();
  const paths = new Set<string>();
  /** The names that have had no value yet, each with the ticks that it has waited since the flight loaded. */
  const missing = new Map<string, number>();
  const loaded = new Map<string, boolean>();
  let ready: boolean | undefined;

  function watch(path: string): void {
    socket.send(encodeRequest("addListener", path));
    // A listener alone does not always bring a first value.
    socket.send(encodeRequest("get", path));
  }

  function noteLoading(): void {
    const now = LOADED.every((path) => loaded.get(path));
    if (now === ready || loaded.size < LOADED.length) return;
    ready = now;
    for (const name of setters.keys()) missing.set(name, 0);
    pacer.clear();
    if (!now) {
      session.waiting(`FlightGear at ${address} is loading the flight`);
      return;
    }
    for (const path of paths) socket.send(encodeRequest("get", path));
    session.ready(`FlightGear at ${address}`);
  }

  function receive({ path, value, text }: Notice): void {
    silentBeats = 0;
    if (LOADED.includes(path)) {
      loaded.set(path, Boolean(value));
      noteLoading();
    }
    if (value !== undefined && missing.size > 0) for (const name of [path, path + TEXT_SUFFIX]) missing.delete(name);
    setters.get(path)?.(value);
    setters.get(path + TEXT_SUFFIX)?.(text);
  }

  await socket.open(session, address, receive);
  function send(command: Command): void {
    if (typeof command.value !== "number" || Number.isFinite(command.value)) pacer.send(command);
    else session.log.warn(`"${command.name}" was given a number that it cannot take, which was not sent`);
  }
  session.onCommand(send);
  session.onList(async () => (await import("./tree.ts")).listProperties(session, address));
  session.onWatchAll(async (...given) => (await import("./tree.ts")).watchProperties(session, address)(...given));
  // A property stays as it is set. A command or a script has to be repeated.
  session.onHold((command) => {
    if (typeof command.value === "object") return undefined;
    send(command);
    return () => {};
  });
  session.onValue((name, set) => {
    const path = name.replace(TEXT_SUFFIX, "");
    setters.set(name, set);
    paths.add(path);
    missing.set(name, 0);
    watch(path);
  });
  for (const path of LOADED) watch(path);

  onBeat = () => {
    socket.afterRoundTrip(() => {});
    for (const [name, beats] of ready ? missing : []) {
      missing.set(name, beats + 1);
      if (beats + 1 === BEATS_BEFORE_MISSING)
        session.refused(
          name,
          `${name} has no value in this aircraft. Look it up under Debug > Browse Internal Properties`,
        );
    }
  };
}
