// On Windows, a second start opens the running Cockpit's dashboard. It knocks on a named pipe, through which nothing passes.
import { connect, createServer } from "node:net";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { type Log, messageOf } from "cockpit";
import { takeMutex } from "cockpit/lib/windows";

/** Each user has a name of their own for each rig. */
const nameOf = (rig: string): string =>
  `cockpit-${Bun.hash(`${homedir()} ${resolve(rig)}`.toLowerCase()).toString(16)}`;
const pipeOf = (rig: string): string => `\\\\.\\pipe\\${nameOf(rig)}`;

function openBrowser(url: string, log: Log): void {
  try {
    // Detached, or a browser that this starts would end with Cockpit.
    const opener = ["rundll32.exe", "url.dll,FileProtocolHandler", url];
    Bun.spawn(opener, { detached: true, stdio: ["ignore", "ignore", "ignore"] }).unref();
  } catch (error) {
    log.warn(`no browser could be started (${messageOf(error)}). Open the panel's link by hand`);
  }
}

/** Opens the dashboard in the user's browser at each knock, until the signal aborts. */
export function answerKnocks(rig: string, url: string, log: Log, signal: AbortSignal): void {
  if (signal.aborted) return;
  const server = createServer((socket) => {
    socket.on("error", () => {}).end();
    openBrowser(url, log);
  });
  // Another Cockpit with this rig may have the pipe, and then that one answers.
  server.on("error", () => {}).listen(pipeOf(rig));
  signal.addEventListener("abort", () => server.close());
}

/** True if a Cockpit is serving this rig's dashboard, and so opens it. */
export function knock(rig: string): Promise<boolean> {
  return new Promise((done) => {
    const socket = connect(pipeOf(rig), () => done(true));
    socket.on("error", () => done(false)).resume();
  });
}

/** False if this rig has been started already, though its dashboard may not be up yet. */
export const claimStart = (rig: string): boolean => takeMutex(nameOf(rig));
