import { messageOf, type Port, type PortRequest, type SimSession } from "cockpit";
import { Protocol, RawBuffer, RecvID, SimConnectConnection } from "node-simconnect";
import { createFramer } from "./framing.ts";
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
]);

/** Opens the first way that answers, and gives it with its name. */
async function openFirst(session: SimSession<Address>, request: PortRequest): Promise<[Port, string]> {
  const ways = await waysTo(session.options);
  let failure: unknown;
  for (const way of ways) {
    try {
      return [await session.open(way, request), way.replace("tcp://", "")];
    } catch (error) {
      failure = error;
    }
  }
  throw new Error(
    ways.length > 1
      ? "no MSFS, FSX or Prepar3D is running on this PC. Start it; or, for one on another PC, give that as host under [sim] in the rig"
      : `${messageOf(failure)}. Start the simulator, with an IPv4 listener on that port in its SimConnect.xml; docs/simulators.md shows how`,
  );
}

/**
 * Opens a connection, and gives it with the simulator's name. node-simconnect's own socket has no
 * connect timeout, keeps Nagle's delay, can deliver a packet twice and prints packets that it does
 * not know, so it gets a port of ours instead.
 */
export async function openConnection(
  session: SimSession<Address>,
  onTraffic: () => void,
): Promise<{ connection: SimConnectConnection; simulator: string }> {
  // FSX's last protocol has all that we use, and the later simulators accept it.
  const connection = new SimConnectConnection("Cockpit", Protocol.FSX_SP2);
  const internals = connection as unknown as Internals;
  const frame = createFramer();
  const onData = (bytes: Uint8Array): void => {
    onTraffic();
    for (const { id, body } of frame(bytes)) {
      if (body.length < (UNDERSTOOD.get(id) ?? 0))
        throw new Error("a packet came that is too short for SimConnect. Check the port against SimConnect.xml");
      if (UNDERSTOOD.has(id)) internals._handleMessage({ packetTypeId: id, data: new RawBuffer(body) });
    }
  };
  const [port, address] = await openFirst(session, { onData });

  // The library builds every packet in one buffer, so each is copied.
  internals._clientSocket = { write: (bytes) => port.write(Uint8Array.from(bytes)), close: () => {} };
  session.signal.addEventListener("abort", () => connection.close());
  connection.on("error", () =>
    session.lose(`${address} took the connection but does not answer. The simulator may still be starting`),
  );
  connection.on("quit", () => session.lose("the simulator has quit"));
  return new Promise((resolve) => {
    const refused = ({ exceptionName }: { exceptionName: string }): void =>
      session.lose(`the simulator refused the connection: ${exceptionName}`);
    connection.once("exception", refused);
    connection.once("open", ({ applicationName }) => {
      connection.removeListener("exception", refused);
      resolve({ connection, simulator: `${applicationName} at ${address}` });
    });
    internals._open();
  });
}
