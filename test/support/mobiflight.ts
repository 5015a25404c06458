// A MobiFlight board for tests: the virtual board's model, with a real one's receive buffer, slow displays and sleep.
//
//   const board = new MobiFlightBoard("1.2.Gear:3.13.Lamp:", { name: "Left", version: "2.5.1" });
//   const port = board.listen();        // "tcp://127.0.0.1:…", for the rig. Or board.plug(path), which makes a pty.
//   board.press("Gear");                // also release("Mux", 3), turn("Heading", -2, { fast: true }), slide("Pot", 512)
//   board.device("Lamp").value          // 0 to 255; degrees; steps. Also .text, .cells, .levels, .texts
//   board.digits("Radio")               // "  118.250", as a person reads the first chip
//   board.messages, board.bytes         // all that it has carried out, as "2,13,255"; all that it was sent
//   board.mistakes                      // lost bytes, indexes out of range, writes to its memory: expect none
//   board.pass(minutes), board.restart(), board.unplug()
import { FirmwareModel } from "../../plugins/boards/mobiflight/firmware_model.ts";
import { fromSegments } from "../../plugins/devices/displays/seven_segments.ts";
import { onCleanup } from "./cleanup.ts";
import { Pty } from "./pty.ts";

const RECEIVE_BUFFER = 95;
const SLEEP_MINUTES = 15;
/** Those that set the name, the serial or the configuration. */
const WRITES = [11, 13, 14, 16, 19, 20];
const BUSY_MS = { tm1637Digit: 9, lcdCharacter: 0.3 };

export class MobiFlightBoard {
  bytes = "";
  messages = [];
  mistakes = [];
  /** Set it to have the board hear nothing. */
  deaf = false;
  asleep = false;
  send = () => {};
  #buffer = "";
  #busy;
  #idleMinutes = 0;

  constructor(config, { name = "MobiFlight Mega", serial = "SN-1a2-3b4", version = "2.5.1", ...more } = {}) {
    this.config = config;
    const core = version.localeCompare("2.5.1", "en", { numeric: true }) >= 0 ? version : undefined;
    this.info = { type: "MobiFlight Mega", name, serial, version, core, ...more };
    this.#start();
    onCleanup(() => clearTimeout(this.#busy));
  }

  #start() {
    const before = this.model?.devices ?? [];
    this.model = new FirmwareModel(this.info, this.config, (text) => this.send(Buffer.from(text, "latin1")));
    for (const [index, { kind, cells, value }] of before.entries()) {
      if (/button|shifter|multiplexer|analog/.test(kind)) Object.assign(this.model.devices[index], { cells, value });
    }
    [this.#buffer, this.#idleMinutes, this.asleep] = ["", 0, false];
  }

  /** As after a dip in its supply: its outputs are off, and its controls are where they were. */
  restart() {
    this.#start();
    this.send(Buffer.from("17,OK;\r\n"));
  }

  /** Lets minutes go by on its clock. Asleep, it switches its plain outputs off, and they stay off when it wakes. */
  pass(minutes) {
    this.#idleMinutes += minutes;
    if (this.asleep || this.#idleMinutes <= SLEEP_MINUTES) return;
    this.asleep = true;
    for (const device of this.model.devices) if (device.kind === "output") device.value = 0;
  }

  receive(bytes) {
    const text = Buffer.from(bytes).toString("latin1");
    this.bytes += text;
    if (this.deaf) return;
    this.#buffer += text;
    this.#read();
    const lost = this.#buffer.slice(RECEIVE_BUFFER);
    if (lost.trim()) this.mistakes.push(`lost ${lost}`);
    this.#buffer = this.#buffer.slice(0, RECEIVE_BUFFER);
  }

  #read() {
    while (!this.#busy && this.#buffer) {
      const message = this.model.take(this.#buffer[0]);
      this.#buffer = this.#buffer.slice(1);
      if (message !== undefined) this.#run(message);
    }
  }

  #run(message) {
    const [command = 0, index, , , , mask] = message.split(",").map((field) => Number.parseInt(field, 10) || 0);
    if (command !== 9) this.messages.push(message);
    if (command === 0 || WRITES.includes(command)) this.mistakes.push(`harmful ${message}`);
    if (!this.model.run(message)) this.mistakes.push(`out of range ${message}`);
    if (command === 18 ? index === 0 : command !== 9 && !this.model.since("2.4.5"))
      [this.#idleMinutes, this.asleep] = [0, false];
    const at = (kind) => this.model.devices.find((device) => device.kind === kind && device.index === index);
    let busyMs = command === 25 ? BUSY_MS.lcdCharacter * (at("LCD")?.size ?? 0) : 0;
    if (command === 1 && at("display module")?.digitsPerChip < 8)
      busyMs = BUSY_MS.tm1637Digit * mask.toString(2).replaceAll("0", "").length;
    if (busyMs === 0) return;
    this.#busy = setTimeout(() => {
      this.#busy = undefined;
      this.#read();
    }, busyMs);
  }

  device(name) {
    const device = this.model.devices.find((each) => each.name === name);
    if (!device) throw new Error(`the test's board has no "${name}"`);
    return device;
  }

  digits(name, chip = 0) {
    const { cells, digitsPerChip } = this.device(name);
    return fromSegments(cells.slice(8 * chip, 8 * chip + digitsPerChip).toReversed());
  }

  press(name, channel = 0) {
    this.model.setContact(this.device(name), channel, true);
  }

  release(name, channel = 0) {
    this.model.setContact(this.device(name), channel, false);
  }

  slide(name, counts) {
    this.model.setAnalog(this.device(name), counts);
  }

  /** Positive is to the right. */
  turn(name, detents, { fast = false } = {}) {
    const message = `6,${this.device(name).name},${(detents > 0 ? 2 : 0) + Number(fast)};\r\n`;
    this.send(Buffer.from(message.repeat(Math.abs(detents)), "latin1"));
  }

  /** Puts it behind a loopback socket, and gives the address. */
  listen(port = 0) {
    const open = (socket) => {
      socket.setNoDelay?.(true);
      this.send = (bytes) => socket.write(bytes);
    };
    const server = Bun.listen({
      hostname: "127.0.0.1",
      port,
      socket: { open, data: (_, bytes) => this.receive(bytes) },
    });
    this.unplug = () => server.stop(true);
    onCleanup(this.unplug);
    return `tcp://127.0.0.1:${server.port}`;
  }

  /** Plugs it in at a path, freshly started, and gives the path. */
  plug(path) {
    this.#start();
    this.pty = new Pty(path);
    this.pty.onData = (bytes) => this.receive(bytes);
    this.send = (bytes) => this.pty.write(bytes);
    this.unplug = () => this.pty.unplug();
    return path;
  }
}
