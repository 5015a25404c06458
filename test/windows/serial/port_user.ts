// Runs in Windows: `port_user.ts ACT ADDRESS…` uses the serial port, and prints what it sees as lines of JSON.
import { dlopen } from "bun:ffi";
import { openSerial } from "../../../plugins/ports/serial/serial_port.ts";
import { loadBackEnd } from "../../../plugins/ports/serial/support.ts";

const say = (value) => console.log(JSON.stringify(value));
const open = (address, ends) => openSerial(address, { baud: 250000, onData() {}, onClose: say, ...ends });

const acts = {
  /** Sends back all that comes, until the port ends. */
  async echo(address, baud = "250000", garbage = "") {
    if (garbage) setInterval(() => Bun.gc(true), 5).unref();
    const port = await open(address, { baud: Number(baud), onData: (bytes) => port.write(bytes) });
    say("open");
  },

  async open(...addresses) {
    for (const address of addresses)
      await open(address).then(
        (port) => port.close().then(() => say("opened")),
        (error) => say(error.message),
      );
  },

  /** Closes straight after a write that is more than the port takes at once. */
  async farewell(address) {
    const port = await open(address);
    port.write(new Uint8Array(Uint32Array.from({ length: 10_000 }, (_, index) => index).buffer));
    await port.close();
  },

  async flood(address) {
    const port = await open(address);
    for (let kilobytes = 0; kilobytes < 2000; kilobytes++) port.write(new Uint8Array(1024));
  },

  async dtr(address) {
    const port = await open(address);
    say([port.resetsBoard, port.setDtr(false)]);
    port.setBaud(57600);
    // No change, unless the new baud has raised it.
    port.setDtr(false);
    port.setDtr(true);
    await port.close();
    say(port.setDtr(true));
  },

  /** Windows gives out the lowest free handles, so a leak shows in the number of a new one. */
  async cycles(address) {
    const { CreateEventW } = dlopen("kernel32.dll", {
      CreateEventW: { args: ["ptr", "i32", "i32", "ptr"], returns: "i32" },
    }).symbols;
    const highestHandle = () => Math.max(...Array.from({ length: 20 }, () => CreateEventW(null, 0, 0, null))) / 4;
    const cycle = async () => {
      const { promise, resolve } = Promise.withResolvers();
      const port = await open(address, { onData: resolve });
      port.write(Uint8Array.of(1));
      await promise;
      await port.close();
    };
    await cycle();
    const before = highestHandle();
    for (let round = 0; round < 100; round++) await cycle();
    say(highestHandle() - before - 20);
  },

  async search(...searches) {
    const backEnd = await loadBackEnd();
    for (const search of searches) say(await backEnd.search(...JSON.parse(search)));
  },

  async describe(address) {
    say(await (await loadBackEnd(address)).describe(address));
  },
};

const [act, ...words] = process.argv.slice(2);
await acts[act](...words);
