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
  /** Sends pairs of a name and a value, and gives the time at which they left. */
  function send(pairs) {
    const datagrams = [];
    for (let first = 0; first < pairs.length; first += MOST_VALUES_A_PACKET) {
      const some = pairs.slice(first, first + MOST_VALUES_A_PACKET);
      const bytes = Buffer.alloc(5 + 8 * some.length, "RREF,");
      for (const [index, [name, value]] of some.entries()) {
        bytes.writeInt32LE(sim.ids.get(name) ?? -1, 5 + 8 * index);
        bytes.writeFloatLE(value, 9 + 8 * index);
      }
      datagrams.push(bytes);
    }
    const at = performance.now();
    for (const bytes of sim.client ? datagrams : []) socket.send(bytes, sim.client, "127.0.0.1");
    return at;
  }
  const clock = setInterval(() => sim.ids.has(FLIGHT_TIME) && send([[FLIGHT_TIME, performance.now() / 1000]]), 100);
  onCleanup(() => {
    clearInterval(clock);
    socket.close();
  });
  const { port } = socket;
  const table = `sim = { use = "x-plane", host = "127.0.0.1", port = ${port}, localPort = ${port}, webPort = ${port} }\n`;
  return Object.assign(sim, { send, port, table });
}
