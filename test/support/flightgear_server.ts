// FlightGear's property WebSocket, traps included. flightgear_transcripts.test.ts holds it to real recordings.
import { onCleanup } from "./cleanup.ts";

const INTERVAL = "/sim/http/property-websocket/update-interval-secs";
const canonical = (path) => `/${path}`.replaceAll("[0]", "").replace(/^\/+/, "/");
const typeOf = (value) => ({ boolean: "bool", number: "double", string: "string" })[typeof value] ?? "-";

/** The property tree, and the requests of one socket to it. It has no clock and no network. */
export class PropertyTree {
  nodes = new Map();
  commands = [];

  constructor(properties = {}) {
    for (const [path, value] of Object.entries(properties)) this.put(path, value);
  }

  put(path, value, type = typeOf(value)) {
    this.nodes.set(path, { type, value });
  }

  get(path) {
    return this.nodes.get(path)?.value;
  }

  /** A node keeps its type, and converts what it is given. */
  #write(path, value, typeIfNew) {
    const old = this.nodes.get(path)?.type ?? "-";
    const type = old === "-" ? typeIfNew : old;
    const number = typeof value === "string" ? Number.parseFloat(value) || 0 : Number(value);
    this.put(path, { bool: value === "true" || number !== 0, double: number }[type] ?? String(value), type);
  }

  #describe(path) {
    const { type, value } = this.nodes.get(path);
    return { path, name: path.split("/").at(-1).replace(/\[.*/, ""), value, type, index: 0, ts: 1, nChildren: 0 };
  }

  /** As `/json/PATH?d=N` gives it, but with all that is deeper than 1 on one level. */
  tree(path, depth) {
    const below = [...this.nodes.keys()].filter((one) => one.startsWith(path.replace(/\/?$/, "/")));
    const folders = [...new Set(below.map((one) => `/${one.split("/")[1]}`))].map((path) => ({
      path,
      type: "-",
      nChildren: 1,
    }));
    return { path, type: "-", children: depth === 1 ? folders : below.map((one) => this.#describe(one)) };
  }

  /** Gives the socket's two halves: one takes a request, the other runs once a frame. */
  connect(send) {
    const lossy = Number(this.get(INTERVAL) ?? 0.05) > 0;
    const watched = new Map();
    const request = (text) => {
      const { command, node, nodes = [node], value, values = [value], fgcommand, children } = JSON.parse(text);
      if (command === "exec") {
        const args = Object.fromEntries(children.map((child) => [child.name, child.value]));
        this.commands.push([fgcommand, args]);
        if (fgcommand === "property-assign") this.#write(canonical(args.property), String(args.value), "unspecified");
        return;
      }
      for (const [index, path] of nodes.map(canonical).entries()) {
        if (command === "addListener") {
          if (!this.nodes.has(path)) this.put(path, undefined);
          if (!watched.has(path)) watched.set(path, this.get(path));
        }
        if (!this.nodes.has(path)) break;
        if (command === "get") send(this.#describe(path));
        if (command === "set") this.#write(path, values[index], typeOf(values[index]));
      }
    };
    const frame = () => {
      for (const [path, last] of watched) {
        watched.set(path, this.get(path));
        if (this.get(path) !== last && !lossy) send(this.#describe(path));
      }
    };
    return { request, frame };
  }
}

export const HAWK = {
  "/sim/signals/fdm-initialized": true,
  "/sim/sceneryloaded": true,
  "/sim/aircraft": "Hawk",
  "/engines/engine/n2": 60,
  "/controls/electric/battery-switch": true,
  "/controls/gear/gear-down": true,
  "/gear/gear/position-norm": 1,
  "/gear/gear[1]/position-norm": 1,
  "/gear/gear[2]/position-norm": 1,
  "/engines/engine/egt-degf": 752,
  "/surface-positions/flap-pos-norm": 0.5,
  "/consumables/fuel/total-fuel-lbs": 2000,
};

export class FlightGearServer extends PropertyTree {
  /** Called after each frame's requests, as an aircraft's scripts are. */
  onFrame = () => {};
  paused = false;

  constructor(properties = HAWK) {
    super(properties);
    onCleanup(() => this.stop());
  }

  get flag() {
    return `flightgear=127.0.0.1:${this.port}`;
  }

  start() {
    const sockets = new Set();
    this.nodes.delete(INTERVAL);
    this.server = Bun.serve({
      hostname: "127.0.0.1",
      port: this.port ?? 0,
      fetch: (request, server) => {
        const { pathname, searchParams } = new URL(request.url);
        if (pathname.startsWith("/json/"))
          return Response.json(this.tree(pathname.slice(5), Number(searchParams.get("d"))));
        if (request.url.endsWith("/PropertyListener") && server.upgrade(request)) return undefined;
        return new Response("", { status: 404 });
      },
      websocket: {
        open: (socket) => {
          socket.data = { inbox: [], ...this.connect((message) => socket.send(JSON.stringify(message))) };
          sockets.add(socket);
        },
        message: (socket, text) => socket.data.inbox.push(text),
        close: (socket) => sockets.delete(socket),
      },
    });
    this.port = this.server.port;
    this.timer = setInterval(() => {
      if (this.paused) return;
      for (const { data } of sockets) for (const text of data.inbox.splice(0)) data.request(text);
      this.onFrame();
      for (const { data } of sockets) data.frame();
    }, 16);
    return this;
  }

  stop() {
    clearInterval(this.timer);
    this.server?.stop(true);
  }
}
