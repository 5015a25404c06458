// X-Plane's end of the link. It sends only when it is told to, apart from the time, which shows that it is there.
import { onCleanup } from "../support/cleanup.ts";
import { FLIGHT_TIME, MOST_VALUES_A_PACKET } from "../support/x_plane_server.ts";

export async function playSimulator() {
  const sim = { ids: new Map(), client: undefined, onCommand() {} };
  const socket = await Bun.udpSocket({
    hostname: "127.0.0.1",
    socket: {
      data(_, bytes, port) {
        const at = performance.now();
        sim.client = port;
        const tag = bytes.toString("latin1", 0, 4);
        if (tag === "RREF") sim.ids.set(bytes.toString("latin1", 13, bytes.indexOf(0, 13)), bytes.readInt32LE(9));
        if (tag === "CMND") sim.onCommand(at);
      },
      error() {},
    },
  });
  /** Gives a function that sends a value for each of these names, and gives the time at which they left. */
  function sender(names) {
    const datagrams = [];
    for (let first = 0; first < names.length; first += MOST_VALUES_A_PACKET) {
      const some = names.slice(first, first + MOST_VALUES_A_PACKET);
      const bytes = Buffer.alloc(5 + 8 * some.length, "RREF,");
      for (const [index, name] of some.entries()) bytes.writeInt32LE(sim.ids.get(name) ?? -1, 5 + 8 * index);
      datagrams.push(bytes);
    }
    return (valueAt) => {
      for (let index = 0; index < names.length; index++) {
        const bytes = datagrams[Math.floor(index / MOST_VALUES_A_PACKET)];
        bytes.writeFloatLE(valueAt(index), 9 + 8 * (index % MOST_VALUES_A_PACKET));
      }
      const at = performance.now();
      for (const bytes of sim.client ? datagrams : []) socket.send(bytes, sim.client, "127.0.0.1");
      return at;
    };
  }
  /** The same, once, for pairs of a name and a value. */
  const send = (pairs) => sender(pairs.map(([name]) => name))((index) => pairs[index][1]);
  const clock = setInterval(() => sim.ids.has(FLIGHT_TIME) && send([[FLIGHT_TIME, performance.now() / 1000]]), 100);
  onCleanup(() => {
    clearInterval(clock);
    socket.close();
  });
  const { port } = socket;
  const table = `sim = { use = "x-plane", host = "127.0.0.1", port = ${port}, localPort = ${port}, webPort = ${port} }\n`;
  return Object.assign(sim, { send, sender, port, table });
}
