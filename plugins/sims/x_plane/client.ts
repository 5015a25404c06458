import { joinHostPort, messageOf, type Port, type SimSession } from "cockpit";
import { findXPlane } from "./beacon.ts";
import { decode } from "./codec.ts";
import { CommandQueue, isText } from "./command_queue.ts";
import { Reader } from "./reader.ts";
import { BATCH_MS, Subscriptions } from "./subscriptions.ts";
import { isThisMachine, WebApi } from "./web_api.ts";
import { Writer } from "./writer.ts";

/** It goes back to zero with each new flight or aircraft, and asking for it also shows that X-Plane is there. */
const FLIGHT_TIME = "sim/time/total_flight_time_sec";
const FLIGHT_TIME_RATE = 10;
/** In ticks of `BATCH_MS`: the silence that means loading, the silence that means gone, and how often names are checked. */
const [SILENT, GONE, RECHECK] = [20, 100, 80];
/** In the same ticks: how often the Web API is asked for a sign of life. */
const WEB_BEAT = 5;
/** A packet with this many values is likely to have more of its frame behind it. */
const FULL_PACKET = 100;
const LAST_PORT = 65_535;

export interface Options {
  readonly host?: string | undefined;
  readonly port: number;
  readonly rate: number;
  readonly localPort: number;
  readonly webPort: number;
}

/** Runs one connection to X-Plane. */
export async function connect(session: SimSession<Options>): Promise<void> {
  const { options, log } = session;
  const given = options.host === undefined ? undefined : { host: options.host, port: options.port };
  const { host, port, title } = given
    ? { ...given, title: `X-Plane at ${joinHostPort(given)}` }
    : await findXPlane(session);
  const silent = `${title} does not answer. It may be loading; if not, allow incoming connections in its network settings and its firewall`;

  // X-Plane sends only so many datarefs to one socket, so more are opened as needed. Their ports are always the same,
  // so that our requests replace those that a killed run left behind.
  const sockets: Port[] = [];
  const opening: Promise<Port>[] = [];
  async function open(index: number): Promise<Port> {
    const from = options.localPort + index > LAST_PORT ? 0 : options.localPort + index;
    opening[index] ??= session.open(`udp://${joinHostPort({ host, port })}?from=${from}`, { onData: receive });
    sockets[index] = await opening[index];
    return sockets[index];
  }
  function send(bytes: Uint8Array, index = 0): void {
    const socket = sockets[index];
    if (socket) socket.write(bytes);
    else
      open(index).then(
        (opened) => opened.write(bytes),
        (error: unknown) => session.lose(messageOf(error)),
      );
  }

  const subscriptions = new Subscriptions(send);
  const writer = new Writer(send);
  const webHost = isThisMachine(host) ? "127.0.0.1" : host;
  const webAddress = joinHostPort({ host: webHost, port: options.webPort });
  const web = new WebApi(session, webAddress);
  const commands = new CommandQueue(session, writer, web);
  const reader = new Reader(subscriptions, web, send, options.rate);
  let values = 0;
  /** Changes when a reload brings new names. */
  const names = (): string => [values, ...session.commands.map(({ name }) => name)].join();
  const repeated = new Set<string>();
  let ready = false;
  let prepared = "";
  let [quiet, batches, lastTime, atZero] = [0, 0, 0, 0];

  function begin(): void {
    ready = true;
    batches = 0;
    writer.newFlight();
    web.newFlight();
    reader.selectRows(true);
    session.ready(title);
    prepare();
  }

  function prepare(): void {
    prepared = names();
    void web.prepare();
  }

  function pause(reason: string): void {
    ready = false;
    subscriptions.forget();
    commands.drop();
    session.waiting(reason);
  }

  const flightTime = subscriptions.add(FLIGHT_TIME, FLIGHT_TIME_RATE, (time = 0) => {
    // Before the first flight it may stand at zero, in the menu. A datagram that comes late is a little behind.
    const anew = time < lastTime - 1 || (time > 0 && atZero > FLIGHT_TIME_RATE);
    [lastTime, atZero] = [time, time === 0 ? atZero + 1 : 0];
    if (ready && anew) pause("a new flight has begun");
    if (!ready) begin();
    commands.onFrame();
  });

  let pending: NodeJS.Immediate | undefined;
  function deliver(): void {
    pending = undefined;
    if (!session.signal.aborted) subscriptions.deliver(flightTime);
  }

  function receive(bytes: Uint8Array): void {
    const message = decode(bytes);
    if (message?.type === "rows") reader.receiveRows(message);
    if (message?.type !== "values" || !subscriptions.receive(message)) return;
    quiet = 0;
    // All that waits in the socket is read first, so that a cockpit that falls behind skips to the newest frame.
    if (message.values.length >= FULL_PACKET) pending ??= setImmediate(deliver);
    else if (!pending) deliver();
  }

  function hold(name: string): (() => void) | undefined {
    const release = commands.hold(name);
    if (release || repeated.has(name)) return release;
    repeated.add(name);
    log.info(`${name} is repeated, since holding it down needs the Web API of X-Plane 12.1.4 or later`);
    return undefined;
  }

  await open(0);
  session.onCommand((command) => {
    if (isText(command) || Number.isFinite(Math.fround(Number(command.value ?? 0)))) commands.add(command);
    else log.warn(`"${command.name}" was given a number that it cannot take, which was not sent`);
  });
  session.onHold(({ name, value }) => (value === undefined ? hold(name) : undefined));
  session.onValue((name, set) => {
    values++;
    reader.add(name, set);
  });
  session.onList(async () => (await import("./list_running.ts")).listRunning(session, webAddress));
  session.onWatchAll(async (onValue, signal) =>
    (await import("./watch_all.ts")).watchAll(session, webAddress, onValue, signal),
  );
  session.beforeClose(async () => {
    commands.drop();
    writer.handBack();
    reader.selectRows(false);
    await subscriptions.cancel();
  });

  subscriptions.pump(flightTime);
  session.every(BATCH_MS, () => {
    if (ready) reader.route();
    subscriptions.pump(ready ? undefined : flightTime);
    if (++quiet === SILENT) pause(silent);
    // Start again, since its host name or its beacon may now give another address.
    if (quiet === GONE) session.lose(silent);
    if (!ready) return;
    if (batches % WEB_BEAT === 0) web.beat();
    if (batches % SILENT === 0 && prepared !== names()) prepare();
    if (++batches % RECHECK !== 0) return;
    reader.reportSilent(session, options.localPort);
    // An aircraft's plugin may have added datarefs and commands since the last check.
    prepare();
  });
}
