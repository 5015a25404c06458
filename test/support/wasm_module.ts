// A stand-in for the MobiFlight WASM module 1.0.1, with the quirks that the real one shows.
import { onCleanup } from "./cleanup.ts";

/** Just enough of calculator code: numbers, L: variables, events and a few operators. */
function calculate(code, server) {
  const stack = [];
  const pop = () => stack.pop() ?? 0;
  const operators = { "+": (a, b) => a + b, "*": (a, b) => a * b, "/": (a, b) => a / b, "==": (a, b) => +(a === b) };
  let skipping = false;
  for (const [word] of code.matchAll(/\([^()]*\)|\S+/g)) {
    if (word === "}" || skipping) skipping = word !== "}";
    else if (word === "if{") skipping = !pop();
    else if (word.startsWith("(>L:")) server.set(word.slice(2, -1), pop());
    else if (word.startsWith("(>")) continue;
    // An unknown name reads 0.
    else if (word.startsWith("(")) stack.push(server.variables[word.slice(1, -1)] ?? 0);
    else if (word in operators) stack.push(operators[word](...[pop(), pop()].reverse()));
    else stack.push(Number(word));
  }
  return pop();
}

export class WasmModule {
  /** The code that it has been told to run, and all that it has heard on each client's channel. */
  ran = [];
  heard = [];
  /** Each one's expressions, by name. They outlast a connection. */
  clients = new Map();
  /** While true it hears and polls nothing. */
  stopped = false;
  #server;
  #isFirst = true;

  constructor(server) {
    this.#server = server;
    this.#register("MobiFlight");
    const timer = setInterval(() => this.poll(), 10);
    onCleanup(() => clearInterval(timer));
  }

  #register(name) {
    if (this.clients.has(name)) return;
    const { areas } = this.#server;
    this.clients.set(name, []);
    for (const [area, size] of Object.entries({ Command: 1024, Response: 1024, LVars: 4096, StringVars: 8192 }))
      areas.create(`${name}.${area}`, size);
    // It asks only for changes, so the second of two equal commands never reaches it.
    const onData = (bytes) => this.#hear(name, bytes.toString("latin1").split("\0")[0]);
    areas.request(this, name, { name: `${name}.Command`, offset: 0, size: 1024, period: 3, flags: 1, onData });
  }

  reply(name, text) {
    const bytes = Buffer.alloc(1024, "rubbish");
    bytes.write(`${text}\0`, "latin1");
    this.#server.areas.write(`${name}.Response`, 0, bytes);
  }

  #write(name, slot, value) {
    this.#server.areas.write(`${name}.LVars`, 4 * slot, Buffer.from(Float32Array.of(value).buffer));
  }

  #hear(name, text) {
    const isLost = this.#isFirst || this.stopped;
    this.#isFirst = false;
    if (isLost) return;
    this.heard.push([name, text]);
    const slots = this.clients.get(name);
    const [, verb, rest] = /^MF\.(SimVars\.Set|SimVars\.Add|Clients\.Add)\.(.*)$/s.exec(text) ?? [];
    if (text === "MF.Ping") this.reply(name, "MF.Pong");
    if (text === "MF.SimVars.Clear") for (const slot of slots.splice(0).keys()) this.#write(name, slot, 0);
    if (text === "MF.LVars.List") {
      const locals = Object.keys(this.#server.variables).filter((key) => key.startsWith("L:"));
      const names = locals.slice(0, 1000).map((key) => key.slice(2));
      for (const line of ["MF.LVars.List.Start", ...names.sort(), "MF.LVars.List.End"]) this.reply(name, line);
    }
    if (verb === "SimVars.Set") {
      this.ran.push(rest);
      calculate(rest, this.#server);
    }
    if (verb === "SimVars.Add") {
      // It remembers 0 as sent, whatever it sends.
      this.#write(name, slots.push({ code: rest, sent: 0 }) - 1, calculate(rest, this.#server));
    }
    if (verb === "Clients.Add") {
      this.#register(rest);
      this.reply(name, `${text}.Finished`);
    }
  }

  poll() {
    for (const [name, slots] of this.stopped ? [] : this.clients)
      for (const [index, slot] of slots.entries()) {
        const value = calculate(slot.code, this.#server);
        // It compares 32 bits with 64, so a steady 0.1 is written each time.
        if (value === slot.sent) continue;
        slot.sent = Math.fround(value);
        this.#write(name, index, value);
      }
  }
}
