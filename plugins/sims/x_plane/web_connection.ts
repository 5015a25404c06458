// The two ways into X-Plane 12's Web API: names over HTTP, and all else over a WebSocket.
import type { Port, Session } from "cockpit";
import { type Entry, readMessage, readReply } from "./web_reply.ts";

const REQUEST_MS = 3000;
const LIST_MS = 15_000;

export const NEEDS_WEB_API =
  "needs the Web API of X-Plane 12.1.4 or later, which usually serves only the simulator's own machine";

export type Kind = "command" | "dataref";

async function get(url: string, signal: AbortSignal, ms: number): ReturnType<typeof readReply> {
  return readReply(
    await fetch(url, {
      signal: AbortSignal.any([signal, AbortSignal.timeout(ms)]),
      headers: { accept: "application/json", "content-type": "application/json" },
    }),
  );
}

/** One name at a time, since one that is wrong fails a whole request. Null if X-Plane says that it has none such. */
export async function lookUp(
  address: string,
  kind: Kind,
  name: string,
  signal: AbortSignal,
): Promise<Entry | null | undefined> {
  const url = `http://${address}/api/v2/${kind}s?filter[name]=${encodeURIComponent(name)}`;
  const { data, error_code } = await get(url, signal, REQUEST_MS);
  return error_code === `invalid_${kind}_name` ? null : data?.find((entry) => entry.name === name);
}

export async function listAll(address: string, kind: Kind, signal: AbortSignal): Promise<Entry[]> {
  const { data } = await get(`http://${address}/api/v2/${kind}s`, signal, LIST_MS);
  if (!data) throw new Error(`X-Plane gave no list of ${kind}s`);
  return data;
}

/** Undefined if no answer came, so that the request may or may not have been carried out. */
export type Result = { readonly success: boolean; readonly reason: string } | undefined;

export interface WebConnection {
  request(type: string, params: object): Promise<Result>;
  /** X-Plane lets go of whatever the socket held. */
  close(): Promise<void>;
}

interface Listeners {
  onUpdate(kind: Kind, values: readonly (readonly [id: number, value: unknown])[]): void;
  onClose(): void;
}

export async function openWeb(
  session: Pick<Session, "open">,
  address: string,
  { onUpdate, onClose }: Listeners,
): Promise<WebConnection> {
  const waiting = new Map<number, (result: Result) => void>();
  let [requests, closed] = [0, false];
  function end(): void {
    closed = true;
    for (const settle of waiting.values()) settle(undefined);
  }
  const port: Port = await session.open(`ws://${address}/api/v2`, {
    onData(bytes) {
      const message = readMessage(bytes);
      if (message?.type === "result") {
        const reason = message.error_message ?? message.error_code ?? "it gives no reason";
        waiting.get(message.req_id)?.({ success: message.success, reason: reason.slice(0, 200) });
      } else if (message)
        onUpdate(
          message.type === "dataref_update_values" ? "dataref" : "command",
          Object.entries(message.data).map(([id, value]) => [Number(id), value]),
        );
    },
    onClose() {
      onClose();
      end();
    },
  });
  return {
    request: (type, params) =>
      new Promise((resolve) => {
        if (closed) return resolve(undefined);
        const id = ++requests;
        const timer = setTimeout(settle, REQUEST_MS).unref();
        function settle(result?: Result): void {
          clearTimeout(timer);
          waiting.delete(id);
          resolve(result);
        }
        waiting.set(id, settle);
        port.write(Buffer.from(JSON.stringify({ req_id: id, type, params })));
      }),
    close() {
      end();
      return port.close();
    },
  };
}
