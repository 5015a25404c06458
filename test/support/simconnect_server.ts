// A SimConnect server written from the packet layouts, with no code from node-simconnect.
// test/plugins/sims/simconnect_packets.test.ts holds it to real packets.
import { createServer } from "node:net";
import { onCleanup } from "./cleanup.ts";
import { Areas } from "./simconnect_areas.ts";

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const padded = (text, size) => Buffer.concat([Buffer.from(text, "latin1")], size);
const long = (value) => Buffer.from(BigUint64Array.of(value).buffer);
const typed = (value) =>
  typeof value === "string" ? [words(1), padded(value, 256)] : [words(0), Buffer.from(Float64Array.of(value).buffer)];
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
  flow: (event, file = "") => packet(39, words(event), padded(file, 256)),
  clientData: (requestId, defineId, bytes) => packet(16, words(requestId, 0, defineId, 0, 1, 1, 1), bytes),
  inputEvents: (requestId, entry, outOf, events) =>
    packet(
      34,
      words(requestId, events.length, entry, outOf),
      ...events.flatMap(([name, hash]) => [padded(name, 64), long(hash), words(0)]),
    ),
  inputValue: (requestId, value) => packet(35, words(requestId), ...typed(value)),
  inputChange: (hash, value) => packet(36, long(hash), ...typed(value)),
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
    13: () => named("defineId"),
    14: () => named("requestId", "defineId", "objectId", "period", "flags", "origin", "interval", "limit"),
    16: () => ({ ...named("defineId", "objectId", "flags", "count", "unitSize"), value: bytes.readDoubleLE(36) }),
    23: () => ({ eventId: word(0), name: text(4) }),
    53: () => ({ requestId: word(0), name: text(4) }),
    55: () => ({ name: text(0), areaId: word(64) }),
    56: () => named("areaId", "areaSize"),
    57: () => named("defineId", "offset", "length"),
    59: () => named("areaId", "requestId", "defineId", "period", "flags"),
    60: () => ({ ...named("areaId", "defineId"), bytes: bytes.subarray(36) }),
    68: () => ({
      ...named("objectId", "eventId", "group", "flags"),
      numbers: [4, 5, 6, 7, 8].map((at) => word(at) | 0),
    }),
    79: () => named("requestId"),
    80: () => ({ requestId: word(0), hash: bytes.readBigUInt64LE(20) }),
    81: () => ({ hash: bytes.readBigUInt64LE(16), value: bytes.readDoubleLE(28) }),
    82: () => ({ hash: bytes.readBigUInt64LE(16) }),
    83: () => ({ hash: bytes.readBigUInt64LE(16) }),
  }[type];
  return {
    size: bytes.readUInt32LE(0),
    protocol: bytes.readUInt32LE(4),
    type,
    sendId: bytes.readUInt32LE(12),
    ...body?.(),
  };
}

const [ERROR, UNRECOGNIZED_ID, VERSION_MISMATCH, NAME_UNRECOGNIZED, DUPLICATE_ID] = [1, 3, 5, 7, 29];
const PROTOCOLS = { KittyHawk: 5, SunRise: 6 };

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
  /** Whether it hangs up on a protocol that is too new, rather than say so. */
  hangsUp = false;
  areas = new Areas();
  /** The aircraft's input events and their values. Undefined until it has loaded. */
  inputs;
  /** Every input event that was set, as [name, value]. */
  inputsSet = [];
  #aircraft = 0;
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
      Object.assign(client, { areaNames: new Map(), areaParts: new Map(), hashes: new Set() });
      let pending = Buffer.alloc(0);
      this.#clients.add(client);
      socket.on("error", () => {}).on("close", () => this.#clients.delete(client) && this.areas.leave(client));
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
    if (request.type === 1) {
      if (request.protocol <= (PROTOCOLS[this.name] ?? 4)) socket.write(reply.open(this.name));
      else if (this.hangsUp) socket.end();
      else refuse(VERSION_MISMATCH);
    }
    if (request.type >= 55 && request.type <= 60) return this.#handleArea(client, request, refuse);
    if (request.type >= 79) return this.#handleInput(client, request, refuse);
    if (request.type === 13) definitions.delete(request.defineId);
    if (request.type === 14 && request.period === 0) return requests.delete(request.requestId);
    if (request.type === 68) this.events.push([events.get(request.eventId), ...request.numbers]);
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

  #handleArea(client, request, refuse) {
    const { type, areaId, defineId, requestId, period, flags } = request;
    const [name, part] = [client.areaNames.get(areaId), client.areaParts.get(defineId)];
    if (type === 55) return name ? refuse(DUPLICATE_ID) : client.areaNames.set(areaId, request.name);
    if (type === 56) return this.areas.create(name, request.areaSize);
    if (type === 57)
      return client.areaParts.set(defineId, { offset: request.offset, size: (part?.size ?? 0) + request.length });
    if (!this.areas.has(name) || !part) return refuse(UNRECOGNIZED_ID);
    const onData = (bytes) => client.socket.write(reply.clientData(requestId, defineId, bytes));
    if (type === 59) this.areas.request(client, requestId, { name, ...part, period, flags, onData });
    else if (request.bytes.length !== part.size || !this.areas.write(name, part.offset, request.bytes)) refuse(ERROR);
  }

  /** It differs with each aircraft. */
  #hashOf(name) {
    return Bun.hash.wyhash(`${this.#aircraft} ${name}`);
  }

  /** As in MSFS 2024, subscribing gives no first value, and nobody hears their own write. */
  #handleInput(client, { type, requestId, hash, value }, refuse) {
    if (type === 83) return client.hashes.delete(hash);
    if (this.inputs === undefined) return refuse(ERROR);
    const all = Object.keys(this.inputs).map((name) => [name, this.#hashOf(name)]);
    if (type === 79) {
      const pages = Math.max(1, Math.ceil(all.length / 2));
      for (let page = 0; page < pages; page++)
        client.socket.write(reply.inputEvents(requestId, page, pages, all.slice(2 * page, 2 * page + 2)));
      return;
    }
    const [name] = all.find((event) => event[1] === hash) ?? [];
    if (name === undefined) return refuse(ERROR);
    if (type === 80) client.socket.write(reply.inputValue(requestId, this.inputs[name]));
    if (type === 82) client.hashes.add(hash);
    if (type !== 81) return;
    this.inputsSet.push([name, value]);
    this.inputs[name] = value;
  }

  /** As a click in the virtual cockpit, which MSFS 2024 reports twice. */
  click(name, value) {
    this.inputs[name] = value;
    const change = reply.inputChange(this.#hashOf(name), value);
    for (const { socket, hashes } of this.#clients)
      if (hashes.has(this.#hashOf(name))) socket.write(Buffer.concat([change, change]));
  }

  loadAircraft(inputs) {
    this.#aircraft++;
    this.inputs = inputs;
    this.broadcast((system) => reply.file(system.get("aircraftloaded"), "aircraft.cfg"));
  }

  /** Cuts every connection, as a fault in the network does. The areas stay. */
  cut() {
    for (const { socket } of this.#clients) socket.destroy();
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
