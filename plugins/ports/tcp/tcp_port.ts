import { connect } from "node:net";
import type { Port, PortEnds } from "cockpit";

const CONNECT_MS = 5000;
const KEEP_ALIVE_MS = 3000;
const FLUSH_MS = 500;
const MAX_UNSENT_BYTES = 4 * 1024 * 1024;

export type Target = { host: string; port: number } | { path: string };

function explain({ code = "", message }: NodeJS.ErrnoException, host: string, place: string): string {
  if (code === "ECONNREFUSED" || code === "ENOENT") return `nothing is listening at ${place}`;
  if (["ENOTFOUND", "EAI_AGAIN", "ESERVFAIL"].includes(code))
    return `no machine named "${host}" was found. Check the name, or use its IP address`;
  if (["EHOSTUNREACH", "ENETUNREACH", "ETIMEDOUT"].includes(code))
    return `${place} does not answer. Check that it is switched on, and its firewall`;
  return ["ECONNRESET", "EPIPE"].includes(code) ? `${place} closed the connection` : `${place}: ${message}`;
}

/** Connects, with Nagle's delay off. */
export function openTcp(target: Target, ends: PortEnds): Promise<Port> {
  const [host, place] = "path" in target ? ["", target.path] : [target.host, `${target.host}:${target.port}`];
  const opening = Promise.withResolvers<Port>();
  const socket = connect({ ...target, noDelay: true });
  const fail = (code: string): void => void socket.destroy(Object.assign(new Error(code), { code }));
  const timer = setTimeout(fail, CONNECT_MS, "ETIMEDOUT");
  const giveUp = (): void => fail("ABORTED");
  ends.signal.addEventListener("abort", giveUp);
  const settle = (): void => {
    clearTimeout(timer);
    ends.signal.removeEventListener("abort", giveUp);
  };

  let open = false;
  let reason = `${place} closed the connection`;
  socket.on("error", (error) => {
    reason = explain(error, host, place);
  });
  const closed = new Promise<void>((resolve) => {
    socket.on("close", () => {
      settle();
      if (open) ends.onClose(reason);
      open = false;
      opening.reject(new Error(reason));
      resolve();
    });
  });
  socket.on("data", ends.onData);
  socket.on("connect", () => {
    settle();
    open = true;
    // For a peer that may rightly be silent, this is the only way to learn that it has been switched off.
    socket.setKeepAlive(true, KEEP_ALIVE_MS);
    opening.resolve({
      write(bytes) {
        if (!open || !socket.writable) return;
        socket.write(bytes);
        if (socket.writableLength > MAX_UNSENT_BYTES) socket.destroy(new Error("it has stopped reading"));
      },
      async close() {
        open = false;
        const flush = setTimeout(() => socket.destroy(), FLUSH_MS);
        // Wait for the other end to close too: closing with its bytes unread would reset the
        // connection, and could throw away what we sent last.
        socket.end();
        await closed;
        clearTimeout(flush);
      },
    });
  });
  return opening.promise;
}
