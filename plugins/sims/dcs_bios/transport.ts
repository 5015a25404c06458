import { joinHostPort, type Port, type Session } from "cockpit";

const MULTICAST = "239.255.50.10";
const EXPORT_PORT = 5010;

export interface Address {
  readonly host?: string | undefined;
  readonly port: number;
  /** `HOST:PORT`, where the export stream comes by UDP. */
  readonly listen?: string | undefined;
}

export interface Transport {
  send(bytes: Uint8Array): void;
  /** Where the simulator is. */
  place(): string;
  /** Forgets the present simulator, so that the next one to send is used. */
  release(): void;
  /** What to do if nothing comes. */
  readonly advice: string;
}

async function overTcp(session: Session, place: string, onData: (bytes: Uint8Array) => void): Promise<Transport> {
  const port = await session.open(`tcp://${place}`, { onData }).catch((error: Error) => {
    throw new Error(`${error.message}. DCS-BIOS listens only while a mission runs`);
  });
  return {
    send: (bytes) => port.write(bytes),
    place: () => place,
    release() {},
    advice: `DCS-BIOS at ${place} has sent nothing yet. Unpause the mission`,
  };
}

/** Opens the way to DCS-BIOS: TCP to a given host, and else UDP, with commands going back to the sender. */
export async function openTransport(
  session: Session,
  { host, port, listen }: Address,
  onData: (bytes: Uint8Array) => void,
): Promise<Transport> {
  if (host !== undefined && listen === undefined) return overTcp(session, joinHostPort({ host, port }), onData);
  const address = listen ?? `${MULTICAST}:${EXPORT_PORT}`;
  const open = (place: string): Promise<Port> => session.open(`udp://${place}`, { onData() {} });
  let place = host && joinHostPort({ host, port });
  let commands = place === undefined ? undefined : Promise.resolve(await open(place));
  let sender: string | undefined;
  let released = true;

  function replyTo(from: string): void {
    sender = from;
    if (host !== undefined) return;
    commands?.then((old) => old.close()).catch(() => {});
    place = joinHostPort({ host: from, port });
    commands = open(place);
    commands.catch((error: Error) => session.lose(error.message));
  }

  await session.open(`udp://${address}?listen`, {
    onData(bytes, from = "") {
      if (from !== sender && !released) {
        const cure =
          host === undefined
            ? "To choose, give its host in the rig, with no listen"
            : "Take this machine out of the other's udp_config";
        session.log.warn(`DCS-BIOS is sending from both ${sender} and ${from}, and the first is used. ${cure}`);
        return;
      }
      if (from !== sender) replyTo(from);
      released = false;
      onData(bytes);
    },
  });
  return {
    send: (bytes) => void commands?.then((out) => out.write(bytes)).catch(() => {}),
    place: () => place ?? address,
    release() {
      released = true;
    },
    advice: `nothing has come from DCS-BIOS on UDP ${address}. Start a mission and unpause it. If DCS is on another PC, give that: --sim dcs=HOST`,
  };
}
