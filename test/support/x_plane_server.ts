// X-Plane's UDP interface and Web API, written from their descriptions. x_plane_packets.test.ts holds it to real packets.
import { createSocket } from "node:dgram";
import { onCleanup } from "./cleanup.ts";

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
  /** What came, in order: `CMND name`, `DREF name=value`, `DSEL row`, `DATA row slots`, `HOLD name` or `FREE name`. */
  heard = [];
  subscriptions = new Map();
  /** Messages of the wrong size. */
  dropped = 0;
  loading = false;
  /** The datarefs that the Web API has, each as `{ text }`, `{ readOnly }` or `{}`. Undefined gives it no datarefs to speak of. */
  webDatarefs;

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
    this.socket.on("message", (bytes, from) => this.loading || this.#receive(bytes, from));
    this.timer = setInterval(() => this.loading || this.#frame(), FRAME_MS);
    this.#serveWeb(commands);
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

  /** With no commands it refuses, as X-Plane does with incoming traffic switched off. */
  #serveWeb(commands) {
    const idOf = (name) => 1253033683792 + commands.indexOf(name);
    const datarefId = (name) => 2253033683792 + Object.keys(this.webDatarefs).indexOf(name);
    const pushTexts = (socket) => {
      for (const [name, { text }] of Object.entries(this.webDatarefs ?? {})) {
        const id = datarefId(name);
        if (!socket.data.sent.has(id) || socket.data.sent.get(id) === text) continue;
        socket.data.sent.set(id, text);
        const bytes = Buffer.from(`${text}\0old`).toString("base64");
        socket.send(JSON.stringify({ type: "dataref_update_values", data: { [id]: bytes } }));
      }
    };
    this.web = Bun.serve({
      hostname: this.host,
      port: this.web?.port ?? 0,
      fetch: (request, server) => {
        const { pathname, searchParams } = new URL(request.url);
        if (!commands) return new Response("", { status: 403 });
        if (pathname === "/api/v2" && server.upgrade(request)) return undefined;
        const name = searchParams.get("filter[name]");
        if (pathname === "/api/v2/datarefs" && this.webDatarefs) {
          const known = this.webDatarefs[name];
          if (!known) return Response.json({ error_code: "invalid_dataref_name" }, { status: 404 });
          const value_type = "text" in known ? "data" : "float";
          return Response.json({ data: [{ id: datarefId(name), name, value_type, is_writable: !known.readOnly }] });
        }
        const found = pathname === "/api/v2/commands" && commands.includes(name);
        return found
          ? Response.json({ data: [{ id: idOf(name), name }] })
          : Response.json({ error_code: "invalid_command_name" }, { status: 404 });
      },
      websocket: {
        open: (socket) => {
          socket.data = { sent: new Map(), timer: setInterval(() => pushTexts(socket), FRAME_MS) };
        },
        close: (socket) => clearInterval(socket.data.timer),
        message: (socket, text) => {
          const { req_id, type, params } = JSON.parse(text);
          for (const { id, is_active } of type === "command_set_is_active" ? params.commands : []) {
            this.heard.push(`${is_active ? "HOLD" : "FREE"} ${commands.find((name) => idOf(name) === id)}`);
          }
          if (type === "dataref_unsubscribe_values") socket.data.sent.clear();
          for (const { id } of type === "dataref_subscribe_values" ? params.datarefs : [])
            if (!socket.data.sent.has(id)) socket.data.sent.set(id, undefined);
          socket.send(JSON.stringify({ req_id, type: "result", success: true }));
        },
      },
    });
    this.web = { port: this.web.port, stop: this.web.stop.bind(this.web) };
  }

  async stop() {
    if (this.timer === undefined) return;
    this.timer = clearInterval(this.timer);
    this.subscriptions.clear();
    await this.web.stop(true);
    await Promise.all([this.socket, this.sender].map((socket) => new Promise((done) => socket.close(done))));
  }
}
