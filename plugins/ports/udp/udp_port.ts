import { createSocket, type Socket } from "node:dgram";
import { lookup } from "node:dns/promises";
import { networkInterfaces } from "node:os";
import { messageOf, type Port, type PortEnds } from "cockpit";

/** On every network, since a Pi often has two and the simulator is on only one. */
function join(socket: Socket, group: string): boolean {
  const addresses = Object.values(networkInterfaces()).flatMap(
    (list) => list?.find(({ family }) => family === "IPv4")?.address ?? [],
  );
  const joined = addresses.filter((address) => {
    try {
      socket.addMembership(group, address);
      return true;
    } catch {
      return false;
    }
  });
  return joined.length > 0;
}

/** Through node:dgram, since Bun's own socket cannot share a port. */
async function listen(address: string, port: number, ends: PortEnds): Promise<Port> {
  const multicast = /^2(2[4-9]|3\d)\./.test(address);
  const socket = createSocket({ type: "udp4", reuseAddr: true });
  await new Promise<void>((resolve, reject) => {
    socket.on("error", (error) => reject(new Error(`UDP port ${port} cannot be used: ${messageOf(error)}`)));
    socket.bind(port, multicast ? "0.0.0.0" : address, resolve);
  });
  if (multicast && !join(socket, address)) {
    socket.close();
    throw new Error("there is no network to listen on yet");
  }
  let closing: Promise<void> | undefined;
  socket.on("message", (bytes, from) => closing || ends.onData(bytes, from.address));
  return {
    write: (bytes) => void (closing || socket.send(bytes, port, address, () => {})),
    close: () => (closing ??= new Promise((done) => socket.close(done))),
  };
}

/** Through Bun's own socket, which sends at once. */
async function talk(address: string, port: number, from: number, ends: PortEnds): Promise<Port> {
  const bind = async (local: number): Promise<Bun.udp.Socket<"buffer">> =>
    Bun.udpSocket({
      hostname: address.startsWith("127.") ? "127.0.0.1" : "0.0.0.0",
      port: local,
      // An error concerns one datagram only, such as that nothing was listening, so it is ignored.
      socket: { data: (_, bytes, _port, sender) => ends.onData(bytes, sender), error() {} },
    });
  const socket = await bind(from).catch(() => bind(0));
  return {
    write(bytes) {
      try {
        socket.send(bytes, port, address);
      } catch {
        // It is closed, or the network is down, which the simulator's silence shows.
      }
    },
    close: async () => socket.close(),
  };
}

export async function openUdp({ hostname, port, searchParams }: URL, ends: PortEnds): Promise<Port> {
  const { address } = await lookup(hostname, { family: 4 }).catch(() => {
    throw new Error(`no machine named "${hostname}" was found. Check the name, or use its IPv4 address`);
  });
  if (searchParams.has("listen")) return listen(address, Number(port), ends);
  return talk(address, Number(port), Number(searchParams.get("from") ?? 0), ends);
}
