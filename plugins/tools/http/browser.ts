// On Windows, a second start opens the running Cockpit's dashboard. It knocks on a named pipe, through which nothing passes.
import { connect, createServer } from "node:net";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { type Log, messageOf } from "cockpit";

/** Each user has pipes of their own for each rig. */
function pipeOf(rig: string, purpose: "dashboard" | "start"): string {
  const owner = Bun.hash(`${homedir()} ${resolve(rig)}`.toLowerCase()).toString(16);
  return `\\\\.\\pipe\\cockpit-${purpose}-${owner}`;
}

/** Holds a pipe until the signal aborts. False if another program has it. */
function hold(pipe: string, signal: AbortSignal, onKnock = (): void => {}): Promise<boolean> {
  if (signal.aborted) return Promise.resolve(false);
  const server = createServer((socket) => {
    socket.on("error", () => {}).end();
    onKnock();
  });
  signal.addEventListener("abort", () => server.close());
  return new Promise((done) => server.on("error", () => done(false)).listen(pipe, () => done(true)));
}

/** Opens the dashboard in the user's browser at each knock. */
export async function answerKnocks(rig: string, url: string, log: Log, signal: AbortSignal): Promise<void> {
  await hold(pipeOf(rig, "dashboard"), signal, () => {
    try {
      // Detached, or a browser that this starts would end with Cockpit.
      const opener = ["rundll32.exe", "url.dll,FileProtocolHandler", url];
      Bun.spawn(opener, { detached: true, stdio: ["ignore", "ignore", "ignore"] }).unref();
    } catch (error) {
      log.warn(`no browser could be started (${messageOf(error)}). Open the panel's link by hand`);
    }
  });
}

/** True if a Cockpit is serving this rig's dashboard, and so opens it. */
export function knock(rig: string): Promise<boolean> {
  return new Promise((done) => {
    const socket = connect(pipeOf(rig, "dashboard"), () => done(true));
    socket.on("error", () => done(false)).resume();
  });
}

/** False if this rig has been started already, though its dashboard may not be up yet. */
export const claimStart = (rig: string, signal: AbortSignal): Promise<boolean> => hold(pipeOf(rig, "start"), signal);
