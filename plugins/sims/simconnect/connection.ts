import { messageOf, type Port, type PortRequest, type SimSession } from "cockpit";
import { Protocol, RawBuffer, RecvID, SimConnectConnection, SimConnectException } from "node-simconnect";
import { createFramer, type Packet } from "./framing.ts";
import { type Address, waysTo } from "./ways.ts";

/** The private members of the pinned node-simconnect by which it runs on a socket of ours. */
interface Internals {
  _clientSocket: { write(bytes: Uint8Array): void; close(): void };
  _open(): void;
  _handleMessage(message: { packetTypeId: number; data: RawBuffer }): void;
}

/** The packets that we use, each with the bytes that the library reads of its body. */
const UNDERSTOOD = new Map([
  [RecvID.ID_EXCEPTION, 12],
  [RecvID.ID_OPEN, 296],
  [RecvID.ID_QUIT, 0],
  [RecvID.ID_EVENT, 12],
  [RecvID.ID_EVENT_FILENAME, 276],
  [RecvID.ID_SIMOBJECT_DATA, 28],
  [RecvID.ID_SYSTEM_STATE, 272],
  [RecvID.ID_CLIENT_DATA, 28],
  [RecvID.ID_ENUMERATE_INPUT_EVENTS, 16],
  [RecvID.ID_GET_INPUT_EVENT, 8],
  [RecvID.ID_SUBSCRIBE_INPUT_EVENT, 12],
]);
/** A simulator refuses a protocol that is newer than itself: MSFS 2024's, 2020's, and then FSX's last. */
const PROTOCOLS = [Protocol.SunRise, Protocol.KittyHawk, Protocol.FSX_SP2];
const INPUT_EVENT_BYTES = 76;

/** A body as the library can read it. Undefined for a packet that we pass over. */
function readable({ id, body }: Packet): Buffer | undefined {
  const least = UNDERSTOOD.get(id);
  if (least === undefined) return undefined;
  const isList = id === RecvID.ID_ENUMERATE_INPUT_EVENTS;
  if (body.length < least || (isList && body.length < least + INPUT_EVENT_BYTES * body.readUInt32LE(4)))
    throw new Error("a packet came that is too short for SimConnect. Check the port against SimConnect.xml");
  if (id !== RecvID.ID_GET_INPUT_EVENT && id !== RecvID.ID_SUBSCRIBE_INPUT_EVENT) return body;
  // The library throws for a value that is neither a number nor a text of 256 bytes.
  const type = body.readUInt32LE(least - 4);
  if (type === 0) return body.length >= least + 8 ? body : undefined;
  return type === 1 ? Buffer.concat([body], least + 256) : undefined;
}

/** Opens the first way that answers, and gives it with its address. */
async function openFirst(session: SimSession<Address>, ways: string[], request: PortRequest): Promise<[Port, string]> {
  let failure: unknown;
  for (const way of ways) {
    try {
      return [await session.open(way, request), way];
    } catch (error) {
      failure = error;
    }
  }
  throw new Error(
    ways.length > 1
      ? "no MSFS, FSX or Prepar3D is running on this PC. Start it; or, for one on another PC, give that as host under [sim] in the rig"
      : `${messageOf(failure)}. Start the simulator, with an IPv4 listener on that port in its SimConnect.xml; docs/msfs.md shows how`,
  );
}

export interface Opened {
  readonly connection: SimConnectConnection;
  /** Its name and address. */
  readonly simulator: string;
  /** True if it took one of MSFS's protocols, which have input events and events with several numbers. */
  readonly isMsfs: boolean;
}

/**
 * Tries one protocol. If the simulator will not have it, and `mayRefuse`, this gives the way that answered.
 * node-simconnect's own socket has no connect timeout, keeps Nagle's delay, can deliver a packet twice and prints
 * packets that it does not know, so it gets a port of ours instead.
 */
async function openWith(
  session: SimSession<Address>,
  { ways, protocol, mayRefuse }: { ways: string[]; protocol: Protocol; mayRefuse: boolean },
  onTraffic: () => void,
): Promise<Opened | string> {
  const connection = new SimConnectConnection("Cockpit", protocol);
  const internals = connection as unknown as Internals;
  const frame = createFramer();
  const outcome = Promise.withResolvers<string | undefined>();
  let state: "opening" | "open" | "refused" = "opening";
  function refuse(): void {
    state = "refused";
    outcome.resolve(undefined);
  }
  function onData(bytes: Uint8Array): void {
    onTraffic();
    for (const packet of frame(bytes)) {
      const body = state === "refused" ? undefined : readable(packet);
      if (body) internals._handleMessage({ packetTypeId: packet.id, data: new RawBuffer(body) });
    }
  }
  function onClose(reason: string): void {
    if (state === "opening" && mayRefuse) refuse();
    else if (state !== "refused") session.lose(reason);
  }
  const [port, way] = await openFirst(session, ways, { onData, onClose });
  const address = way.replace("tcp://", "");

  // The library builds every packet in one buffer, so each is copied.
  internals._clientSocket = { write: (bytes) => port.write(Uint8Array.from(bytes)), close: () => {} };
  session.signal.addEventListener("abort", () => connection.close());
  connection.on("error", () =>
    session.lose(`${address} took the connection but does not answer. The simulator may still be starting`),
  );
  connection.on("quit", () => session.lose("the simulator has quit"));
  connection.on("exception", ({ exception, exceptionName }) => {
    if (state !== "opening") return;
    if (mayRefuse && exception === SimConnectException.VERSION_MISMATCH) refuse();
    else session.lose(`the simulator refused the connection: ${exceptionName}`);
  });
  connection.once("open", ({ applicationName }) => {
    state = "open";
    outcome.resolve(applicationName);
  });
  internals._open();
  const name = await outcome.promise;
  if (name !== undefined)
    return { connection, simulator: `${name} at ${address}`, isMsfs: protocol >= Protocol.KittyHawk };
  connection.close();
  await port.close();
  return way;
}

/** Opens a connection with the newest protocol that the simulator takes. */
export async function openConnection(session: SimSession<Address>, onTraffic: () => void): Promise<Opened> {
  let ways = await waysTo(session.options);
  for (const protocol of PROTOCOLS) {
    const opened = await openWith(session, { ways, protocol, mayRefuse: protocol !== PROTOCOLS.at(-1) }, onTraffic);
    if (typeof opened !== "string") return opened;
    ways = [opened];
  }
  throw new Error("the simulator refused every protocol");
}
