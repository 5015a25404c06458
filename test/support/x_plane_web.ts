// X-Plane 12's Web API, written from its description. `XPlaneServer` starts it, and holds its datarefs.
const UPDATE_MS = 20;
const [FIRST_COMMAND, FIRST_DATAREF] = [1253033683792, 2253033683792];

const typeOf = (dataref) => ("text" in dataref ? "data" : (dataref.type ?? "float"));
/** What follows a text's zero is left over from a longer one. */
const wireValue = (dataref) =>
  "text" in dataref ? Buffer.from(`${dataref.text}\0old`).toString("base64") : (dataref.value ?? 0);

export class XPlaneWeb {
  sockets = new Set();
  /** How long a WebSocket's request waits for its turn. */
  lagMs = 0;
  lookUps = 0;

  /** With no commands it refuses, as X-Plane does with incoming traffic switched off. */
  constructor(sim, commands, port = 0) {
    Object.assign(this, { sim, commands });
    this.server = Bun.serve({
      hostname: sim.host,
      port,
      fetch: (request, server) => this.#answer(request, server),
      websocket: {
        open: (socket) => {
          this.sockets.add(socket);
          socket.data = {
            sent: new Map(),
            commands: new Set(),
            timer: setInterval(() => this.#push(socket), UPDATE_MS),
          };
        },
        close: (socket) => {
          this.sockets.delete(socket);
          clearInterval(socket.data.timer);
        },
        message: (socket, text) => {
          const { req_id, type, params } = JSON.parse(text);
          const run = () => {
            const error_code = this.#run(socket.data, type, params);
            socket.send(JSON.stringify({ req_id, type: "result", success: !error_code, error_code }));
          };
          if (this.lagMs) setTimeout(run, this.lagMs);
          else run();
        },
      },
    });
    this.port = this.server.port;
  }

  get #datarefs() {
    return Object.entries(this.sim.webDatarefs ?? {});
  }

  /** The names that some socket has subscribed to. */
  get subscribed() {
    const datarefs = this.#datarefs;
    return [...this.sockets].flatMap(({ data }) => [...data.sent.keys()].map((id) => datarefs[id - FIRST_DATAREF][0]));
  }

  #answer(request, server) {
    const { pathname, searchParams } = new URL(request.url);
    if (!this.commands) return new Response("", { status: 403 });
    if (pathname === "/api/v2" && server.upgrade(request)) return undefined;
    this.lookUps++;
    const kind = pathname === "/api/v2/datarefs" ? "dataref" : "command";
    const name = searchParams.get("filter[name]");
    if (kind === "dataref" && !this.sim.webDatarefs && name) return Response.json({}, { status: 404 });
    const all =
      kind === "command"
        ? this.commands.map((name, index) => ({ id: FIRST_COMMAND + index, name, description: `Does ${name}.` }))
        : this.#datarefs.map(([name, dataref], index) => ({
            id: FIRST_DATAREF + index,
            name,
            value_type: typeOf(dataref),
            is_writable: !dataref.readOnly,
          }));
    const data = all.filter((entry) => name === null || entry.name === name);
    if (name === null || data.length > 0) return Response.json({ data });
    return Response.json({ error_code: `invalid_${kind}_name` }, { status: 404 });
  }

  /** Gives an error's code, if it fails. */
  #run({ sent, commands }, type, params) {
    const datarefs = this.#datarefs;
    if (type === "command_subscribe_is_active") for (const { id } of params.commands) commands.add(id);
    else if (type === "command_unsubscribe_is_active") commands.clear();
    else if (type === "command_set_is_active")
      for (const { id, is_active } of params.commands)
        this.sim.heard.push(`${is_active ? "HOLD" : "FREE"} ${this.commands[id - FIRST_COMMAND]}`);
    else if (params.datarefs === "all") sent.clear();
    else if (params.datarefs.some(({ id }) => datarefs[id - FIRST_DATAREF]?.[1].gone ?? !datarefs[id - FIRST_DATAREF]))
      return "invalid_dataref_id";
    else if (type === "dataref_unsubscribe_values") for (const { id } of params.datarefs) sent.delete(id);
    else if (type === "dataref_subscribe_values") for (const { id } of params.datarefs) sent.set(id, sent.get(id));
    else return this.#set(...datarefs[params.datarefs[0].id - FIRST_DATAREF], params.datarefs[0]);
  }

  #set(name, dataref, { value, index }) {
    if (index !== undefined && !Array.isArray(dataref.value)) return "not_an_array";
    if (index === undefined && Array.isArray(dataref.value)) return "insufficient_data";
    if (index >= dataref.value?.length) return "index_out_of_range";
    const shown = "text" in dataref ? Buffer.from(value, "base64").toString() : value;
    if ("text" in dataref) dataref.text = shown.replace(/\0.*/s, "");
    else if (index === undefined) dataref.value = value;
    else dataref.value[index] = value;
    this.sim.heard.push(`SET ${name}${index === undefined ? "" : `[${index}]`}=${shown}`);
  }

  /** Everything at first, and then only what has changed. */
  #push(socket) {
    const [datarefs, data] = [this.#datarefs, {}];
    for (const [id, before] of socket.data.sent) {
      const value = wireValue(datarefs[id - FIRST_DATAREF][1]);
      if (String(value) !== before) data[id] = value;
      socket.data.sent.set(id, String(value));
    }
    if (Object.keys(data).length > 0) socket.send(JSON.stringify({ type: "dataref_update_values", data }));
  }

  /** As a click in the virtual cockpit does. */
  fire(name) {
    const id = FIRST_COMMAND + this.commands.indexOf(name);
    for (const socket of this.sockets)
      for (const active of socket.data.commands.has(id) ? [true, false] : [])
        socket.send(JSON.stringify({ type: "command_update_is_active", data: { [id]: active } }));
  }

  stop() {
    return this.server.stop(true);
  }
}
