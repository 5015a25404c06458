// The least that Bun can do: `relay.ts UDP_PORT PTY…` passes bytes on unread. A datagram is shared among the ptys.
import { constants, openSync, writeSync } from "node:fs";

const [port, ...paths] = process.argv.slice(2);
const ptys = paths.map((path) => openSync(path, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK));
/** The values that one board takes: all but the last datagram of a frame hold those of about six. */
const SHARE = 8 * 32;
const LAMP = Uint8Array.of(0x91, 0x20, 0, 0, 0, 0);
const COMMAND = Buffer.from("CMND\0sim/lights/beacon_lights_on\0");
let turn = 0;

const socket = await Bun.udpSocket({
  hostname: "127.0.0.1",
  socket: {
    data(_, bytes) {
      if (ptys.length === 1) return void writeSync(ptys[0], LAMP);
      for (let at = 5; at < bytes.length; at += SHARE)
        writeSync(ptys[turn++ % ptys.length], bytes, at, Math.min(SHARE, bytes.length - at));
    },
  },
});
socket.send("HERE", Number(port), "127.0.0.1");
for (const pty of ptys) {
  const reader = Bun.file(pty).stream().getReader();
  void (async () => {
    while (!(await reader.read()).done) socket.send(COMMAND, Number(port), "127.0.0.1");
  })();
}
