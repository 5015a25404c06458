// A cockpit as johnny-five's own examples would have it: `five.ts UDP_PORT PTY Button|Switch`.
import { EventEmitter } from "node:events";
import { constants, openSync, writeSync } from "node:fs";
import { Firmata } from "firmata-io";
import five from "johnny-five";

const [port, path, kind] = process.argv.slice(2);
const pty = openSync(path, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);
const socket = await Bun.udpSocket({ hostname: "127.0.0.1" });
const send = (text) => socket.send(text, Number(port), "127.0.0.1");
const line = Object.assign(new EventEmitter(), { write: (bytes, done) => done(writeSync(pty, bytes)) });

new five.Board({ io: new Firmata(line), repl: false, debug: false, sigint: false }).on("ready", () => {
  const part = new five[kind]({ pin: 22, isPullup: true });
  for (const event of ["down", "up", "open", "close"])
    part.on(event, () => send("CMND\0sim/lights/beacon_lights_on\0"));
  send("HERE");
});
line.emit("open");
// What a board says as it starts, which one on a pty does not.
line.emit("data", Buffer.of(0xf9, 2, 5, 0xf0, 0x79, 2, 5, 0xf7));
for await (const bytes of Bun.file(pty).stream()) line.emit("data", bytes);
