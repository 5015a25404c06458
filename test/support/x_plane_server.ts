// X-Plane's UDP interface, written from its description. x_plane_packets.test.ts holds it to real packets.
import { createSocket } from "node:dgram";
import { onCleanup } from "./cleanup.ts";
import { XPlaneWeb } from "./x_plane_web.ts";

const FRAME_MS = 20;
export const MOST_VALUES_A_PACKET = 183;
/** From one port, by one public report. */
const MOST_SUBSCRIPTIONS = 500;
export const FLIGHT_TIME = "sim/time/total_flight_time_sec";

export const packets = {
  values: (pairs) =>
    Buffer.concat([
      Buffer.from("RREF,"),
      ...pairs.map(([id, value]) =>
        Buffer.concat([Buffer.from(Int32Array.of(id).buffer), Buffer.from(Float32Array.of(value).buffer)]),
      ),
    ]),
  row: (row, slots) =>
    Buffer.concat([
      Buffer.from("DATA*"),
      Buffer.from(Int32Array.of(row).buffer),
      Buffer.from(Float32Array.from(slots).buffer),
    ]),
  beacon: ({ port, application = 1, role = 1 }) =>
    Buffer.concat([
      Buffer.from("BECN\0\x01\x02"),
      Buffer.from(Uint32Array.of(application, 124417, role).buffer),
      Buffer.from(Uint16Array.of(port).buffer),
      Buffer.from("SIMPC\0"),
      Buffer.from(Uint16Array.of(49010).buffer),
    ]),
};

const bound = (port, host) => {
  const socket = createSocket("udp4").on("error", () => {});
  return new Promise((resolve) => socket.bind(port, host, () => resolve(socket.setRecvBufferSize(1 << 22) ?? socket)));
};

export class XPlaneServer {
  /** What came, in order: `CMND name`, `DREF name=value`, `DSEL row`, `DATA row slots`, or the Web API's `HOLD name`, `FREE name` and `SET name=value`. */
  heard = [];
  subscriptions = new Map();
  /** Messages of the wrong size. */
  dropped = 0;
  loading = false;
  /** The datarefs that the Web API has, each as `{ text }` or `{ type, value }`, perhaps `readOnly`. Undefined gives it no datarefs to speak of. */
  webDatarefs;
  /** With this, datagrams wait for the next frame, as they do in X-Plane. */
  readsByFrame = false;
  #unread = [];

  /** `fallback` is the value of a dataref that is not listed. Undefined leaves such a one unanswered. */
  constructor(datarefs = {}, { fallback, host = "127.0.0.1" } = {}) {
    Object.assign(this, { datarefs: { [FLIGHT_TIME]: 100, ...datarefs }, fallback, host });
    onCleanup(() => this.stop());
  }

  get flag() {
    return `x-plane=${this.host}:${this.port}`;
  }

  /** A rig's table for it, with no port that something else on this machine might have. */
  get table() {
    return `sim = { use = "x-plane", host = "${this.host}", port = ${this.port}, localPort = ${this.port}, webPort = ${this.web.port} }\n`;
  }

  async start({ commands } = {}) {
    this.socket = await bound(this.port ?? 0, this.host);
    // X-Plane answers from another port than the one that it listens on.
    this.sender = await bound(0, this.host);
    this.port = this.socket.address().port;
    this.socket.on("message", (bytes, from) => {
      if (this.readsByFrame) this.#unread.push([bytes, from]);
      else if (!this.loading) this.#receive(bytes, from);
    });
    this.timer = setInterval(() => this.loading || this.#frame(), FRAME_MS);
    this.web = new XPlaneWeb(this, commands, this.web?.port);
    return this;
  }

  #receive(bytes, from) {
    const tag = bytes.toString("latin1", 0, 4);
    const text = (offset) => bytes.toString("latin1", offset).replace(/\0.*/s, "");
    this.client = from;
    if (bytes.length !== ({ RREF: 413, DREF: 509, DATA: 41 }[tag] ?? bytes.length)) this.dropped++;
    else if (tag === "RREF") this.#subscribe(bytes.readInt32LE(9), text(13), bytes.readInt32LE(5), from);
    else if (tag === "CMND") this.heard.push(`CMND ${text(5)}`);
    else if (tag === "DATA")
      this.heard.push(
        `DATA ${bytes.readInt32LE(5)} ${[...new Float32Array(Uint8Array.from(bytes.subarray(9)).buffer)]}`,
      );
    else if (tag !== "DREF") this.heard.push(`${tag} ${bytes.readInt32LE(5)}`);
    else {
      this.datarefs[text(9)] = bytes.readFloatLE(5);
      this.heard.push(`DREF ${text(9)}=${Number(bytes.readFloatLE(5).toFixed(4))}`);
    }
  }

  #subscribe(id, name, rate, from) {
    const fromThere = [...this.subscriptions.values()].filter((other) => other.from.port === from.port);
    if (rate === 0) this.subscriptions.delete(`${from.port} ${id}`);
    else if (fromThere.length < MOST_SUBSCRIPTIONS) this.subscriptions.set(`${from.port} ${id}`, { id, name, from });
  }

  #frame() {
    for (const [bytes, from] of this.#unread.splice(0)) this.#receive(bytes, from);
    this.datarefs[FLIGHT_TIME] += FRAME_MS / 1000;
    const known = [...this.subscriptions.values()].filter(
      ({ name }) => (this.datarefs[name] ?? this.fallback) !== undefined,
    );
    for (const list of Map.groupBy(known, ({ from }) => from.port).values()) {
      for (let first = 0; first < list.length; first += MOST_VALUES_A_PACKET) {
        this.send(
          packets.values(
            list
              .slice(first, first + MOST_VALUES_A_PACKET)
              .map(({ id, name }) => [id, this.datarefs[name] ?? this.fallback]),
          ),
          list[0].from,
        );
      }
    }
  }

  send(bytes, to = this.client) {
    this.sender.send(bytes, to.port, to.address);
  }

  setText(name, text, length = 40) {
    for (const [index, byte] of Buffer.concat([Buffer.from(text)], length).entries())
      this.datarefs[`${name}[${index}]`] = byte;
  }

  async stop() {
    if (this.timer === undefined) return;
    this.timer = clearInterval(this.timer);
    this.subscriptions.clear();
    await this.web.stop();
    await Promise.all([this.socket, this.sender].map((socket) => new Promise((done) => socket.close(done))));
  }
}
