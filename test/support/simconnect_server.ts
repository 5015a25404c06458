// A SimConnect server written from the packet layouts, with no code from node-simconnect.
// test/plugins/sims/simconnect_packets.test.ts holds it to real packets.
import { createServer } from "node:net";
import { onCleanup } from "./cleanup.ts";

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const padded = (text, size) => Buffer.concat([Buffer.from(text, "latin1")], size);
const packet = (id, ...parts) => Buffer.concat([words(12 + Buffer.concat(parts).length, 4, id), ...parts]);

export const reply = {
  open: (name = "Microsoft Flight Simulator X") =>
    packet(2, padded(name, 256), words(10, 0, 62615, 0, 10, 0, 62615, 0, 323, 0)),
  quit: () => packet(3),
  exception: (code, sendId) => packet(1, words(code, sendId, 0)),
  event: (eventId, data) => packet(4, words(0xffffffff, eventId, data)),
  file: (eventId, name) => packet(6, words(0xffffffff, eventId, 0), padded(name, 260), words(0)),
  frame: (eventId, rate, speed) =>
    packet(7, words(0xffffffff, eventId, 0), Buffer.from(Float32Array.of(rate, speed).buffer)),
  data: (requestId, defineId, flags, values) =>
    packet(8, words(requestId, 1, defineId, flags, 1, 1, values.length), ...values),
  state: (requestId, value) => packet(15, words(requestId, value, 0), padded("", 260)),
};

export function parseRequest(bytes) {
  const word = (index) => bytes.readUInt32LE(16 + 4 * index);
  const text = (offset) => bytes.toString("latin1", 16 + offset, 16 + offset + 256).replace(/\0.*/s, "");
  const named = (...names) => Object.fromEntries(names.map((name, index) => [name, word(index)]));
  const type = bytes.readUInt32LE(8) & 0xffff;
  const body = {
    1: () => ({ name: text(0) }),
    4: () => ({ eventId: word(0), name: text(4) }),
    5: () => named("objectId", "eventId", "data", "group", "flags"),
    12: () => ({
      defineId: word(0),
      name: text(4),
      units: text(260),
      dataType: word(129),
      epsilon: bytes.readFloatLE(536),
      datumId: word(131),
    }),
    14: () => named("requestId", "defineId", "objectId", "period", "flags", "origin", "interval", "limit"),
    16: () => ({ ...named("defineId", "objectId", "flags", "count", "unitSize"), value: bytes.readDoubleLE(36) }),
    23: () => ({ eventId: word(0), name: text(4) }),
    53: () => ({ requestId: word(0), name: text(4) }),
  }[type];
  return {
    size: bytes.readUInt32LE(0),
    protocol: bytes.readUInt32LE(4),
    type,
    sendId: bytes.readUInt32LE(12),
    ...body?.(),
  };
}

const [UNRECOGNIZED_ID, NAME_UNRECOGNIZED] = [3, 7];

/** A Hawk on the ground with its engine running. Each variable is in the unit that follows its name. */
export const HAWK = {
  "TURB ENG N2:1, percent": 60,
  "ELECTRICAL MASTER BATTERY, bool": 1,
  "GEAR HANDLE POSITION, bool": 1,
  "GEAR CENTER POSITION, percent over 100": 1,
  "GEAR LEFT POSITION, percent over 100": 1,
  "GEAR RIGHT POSITION, percent over 100": 1,
  "ENG ON FIRE:1, bool": 0,
  "GENERAL ENG OIL PRESSURE:1, psi": 40,
  "GENERAL ENG GENERATOR ACTIVE:1, bool": 1,
  "HYDRAULIC PRESSURE:1, psi": 3000,
  "FUEL TOTAL QUANTITY WEIGHT, pounds": 2000,
  "GENERAL ENG EXHAUST GAS TEMPERATURE:1, celsius": 400,
  "TRAILING EDGE FLAPS LEFT PERCENT, percent over 100": 0.5,
};

export class SimConnectServer {
  /** Every event that came, as [name, data]. */
  events = [];
  /** Every packet that came, as it was. */
  packets = [];
  /** What it calls itself. Undefined for FSX. */
  name;
  running = true;
  silent = false;
  #clients = new Set();

  constructor(variables = HAWK) {
    this.variables = { ...variables };
    const flip = (name) => this.set(name, 1 - this.variables[name]);
    this.handlers = {
      GEAR_UP: () => this.set("GEAR HANDLE POSITION, bool", 0),
      GEAR_DOWN: () => this.set("GEAR HANDLE POSITION, bool", 1),
      TOGGLE_MASTER_BATTERY: () => flip("ELECTRICAL MASTER BATTERY, bool"),
      AXIS_RUDDER_SET: () => {},
    };
    onCleanup(() => this.stop());
  }

  get flag() {
    return `simconnect=127.0.0.1:${this.port}`;
  }

  async start() {
    this.server = createServer({ noDelay: true }, (socket) => {
      const client = { socket, definitions: new Map(), requests: new Map(), events: new Map(), system: new Map() };
      let pending = Buffer.alloc(0);
      this.#clients.add(client);
      socket.on("error", () => {}).on("close", () => this.#clients.delete(client));
      socket.on("data", (chunk) => {
        pending = Buffer.concat([pending, chunk]);
        while (pending.length >= 4 && pending.length >= pending.readUInt32LE(0)) {
          const bytes = pending.subarray(0, pending.readUInt32LE(0));
          pending = pending.subarray(bytes.length);
          this.packets.push(bytes);
          if (!this.silent) this.#handle(client, parseRequest(bytes));
        }
      });
    });
    await new Promise((resolve) => this.server.listen(this.port ?? 0, "127.0.0.1", resolve));
    this.port = this.server.address().port;
    return this;
  }

  async stop() {
    for (const { socket } of this.#clients) socket.end(reply.quit()).destroySoon();
    await new Promise((resolve) => (this.server?.listening ? this.server.close(resolve) : resolve()));
  }

  #handle(client, request) {
    const { socket, definitions, requests, events, system } = client;
    const refuse = (code) => socket.write(reply.exception(code, request.sendId));
    if (request.type === 1) socket.write(reply.open(this.name));
    if (request.type === 53) socket.write(reply.state(request.requestId, Number(this.running)));
    if (request.type === 23) {
      system.set(request.name.toLowerCase(), request.eventId);
      if (request.name.toLowerCase() === "sim") socket.write(reply.event(request.eventId, Number(this.running)));
    }
    if (request.type === 4)
      request.name in this.handlers ? events.set(request.eventId, request.name) : refuse(NAME_UNRECOGNIZED);
    if (request.type === 5) {
      const name = events.get(request.eventId);
      if (name === undefined) return refuse(UNRECOGNIZED_ID);
      this.events.push([name, request.data | 0]);
      this.handlers[name](request.data | 0);
    }
    if (request.type === 12) {
      const key = request.units ? `${request.name}, ${request.units}` : request.name;
      // As the simulator does, leave an unknown name out, which moves up whatever is added after it.
      if (!(key in this.variables)) return refuse(NAME_UNRECOGNIZED);
      definitions.set(request.defineId, [
        ...(definitions.get(request.defineId) ?? []),
        { key, text: request.dataType === 9 },
      ]);
    }
    if ((request.type === 14 || request.type === 16) && !definitions.has(request.defineId))
      return refuse(UNRECOGNIZED_ID);
    if (request.type === 16) this.set(definitions.get(request.defineId)[0].key, request.value);
    if (request.type === 14) {
      if (request.period > 1) requests.set(request.requestId, request);
      this.#answer(client, request);
    }
  }

  #answer({ socket, definitions }, request) {
    const values = definitions
      .get(request.defineId)
      .map(({ key, text }) =>
        text ? padded(this.variables[key], 256) : Buffer.from(Float64Array.of(this.variables[key]).buffer),
      );
    if (request.last?.equals(Buffer.concat(values))) return;
    request.last = Buffer.concat(values);
    socket.write(reply.data(request.requestId, request.defineId, request.flags, values));
  }

  set(key, value) {
    this.variables[key] = value;
    for (const client of this.#clients) for (const request of client.requests.values()) this.#answer(client, request);
  }

  broadcast(make) {
    for (const client of this.#clients) client.socket.write(make(client.system));
  }

  setRunning(running) {
    this.running = running;
    this.broadcast((system) => reply.event(system.get("sim"), Number(running)));
  }
}
