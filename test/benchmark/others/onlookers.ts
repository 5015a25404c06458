// A display on a pty, and the page's end of the dashboard with the screen in view: `onlookers.ts PTY`.
// It reads the cockpit's address from standard input, and prints a dot for each picture that the page is sent.
import { setPriority } from "node:os";
import { signal } from "cockpit";
import { openEmulator } from "../../../plugins/boards/display/emulator.ts";
import { MODELS } from "../../../plugins/boards/display/models.ts";
import { Pty } from "../../support/pty.ts";

// It stands for other machines, so it takes only the time that is left over.
setPriority(19);

const pty = new Pty(process.argv[2]);
const glass = { width: 480, height: 320, twin: signal() };
const display = openEmulator(MODELS.display, glass, { onData: (bytes) => pty.write(bytes) });
pty.onData = display.write;
for await (const url of console) {
  if (url) new WebSocket(`${url}/live`).onmessage = ({ data }) => typeof data === "string" || process.stdout.write(".");
}
