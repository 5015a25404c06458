import type { Session } from "cockpit";
import { BEACON_ADDRESS, decode } from "./codec.ts";

const QUIET_MS = 2500;
/** Groups are joined on the networks that exist now, so the search starts afresh in case another has come up. */
const RESTART_MS = 15_000;

export interface Found {
  readonly host: string;
  readonly port: number;
  readonly title: string;
}

/** Waits for the first X-Plane that announces itself as a master. */
export async function findXPlane(session: Session): Promise<Found> {
  const { promise, resolve } = Promise.withResolvers<Found>();
  const reason = "no X-Plane has announced itself. Start it, or give its address with --sim x-plane=HOST";
  const listener = await session.open(`udp://${BEACON_ADDRESS}?listen`, {
    onData(bytes, host) {
      const message = decode(bytes);
      if (message?.type !== "beacon" || host === undefined) return;
      const title = `X-Plane ${Math.floor(message.version / 10_000)} on ${message.computer} at ${host}`;
      resolve({ host, port: message.port, title });
    },
  });
  const timers = [
    setTimeout(() => session.waiting(reason), QUIET_MS),
    setTimeout(() => session.lose(reason), RESTART_MS),
  ];
  const stop = (): void => timers.forEach(clearTimeout);
  session.signal.addEventListener("abort", stop);
  const found = await promise;
  stop();
  await listener.close();
  return found;
}
