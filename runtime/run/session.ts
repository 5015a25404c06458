import { messageOf } from "../api/errors.ts";
import type { LinkState, Session } from "../api/link.ts";
import type { Log } from "../api/log.ts";
import type { Permission } from "../api/plugin.ts";
import type { BoardParts, Port, PortPlugin, PortRequest } from "../api/port.ts";
import type { Configured } from "../config/resolve.ts";

const FAREWELL_MS = 3000;

/** What a plugin's sessions may reach. */
export interface Access {
  readonly plugin: { readonly name: string; readonly needs?: readonly Permission[] };
  readonly ports: readonly Configured<PortPlugin>[];
  /** The addresses that belong to boards, and so are never searched. */
  readonly taken?: readonly string[];
  readonly wiring?: BoardParts;
}

export interface SessionOptions {
  readonly access: Access;
  readonly log: Log;
  readonly signal: AbortSignal;
  onState(state: LinkState): void;
}

/** Runs one session until it ends, closes its ports, and gives the reason that it ended for. */
export async function runSession(
  connect: (session: Session) => Promise<void>,
  options: SessionOptions,
): Promise<string> {
  const { access, log } = options;
  const ending = new AbortController();
  const { signal } = ending;
  const ended = new Promise((resolve) => signal.addEventListener("abort", resolve));
  const lose = (reason: string): void => ending.abort(reason);
  const stop = (): void => lose("stopped");
  const opened = new Set<Port>();
  const farewells: (() => Promise<void>)[] = [];

  /** A plugin that throws in a callback loses its own link, and nothing else. */
  const guarded =
    <A extends unknown[]>(run: (...values: A) => void) =>
    (...values: A): void => {
      try {
        if (!signal.aborted) run(...values);
      } catch (error) {
        lose(messageOf(error));
      }
    };
  const lacking = (plugin: PortPlugin): Permission | undefined =>
    plugin.needs?.find((need) => !access.plugin.needs?.includes(need));

  async function open(address: string, request: PortRequest): Promise<Port> {
    signal.throwIfAborted();
    const kind = access.ports.findLast(({ plugin }) => plugin.accepts(address));
    if (kind === undefined) throw new Error(`"${address}" is not a port`);
    const need = lacking(kind.plugin);
    if (need) throw new Error(`plugin "${access.plugin.name}" must declare needs: ["${need}"] to open ${address}`);
    const ends = {
      ...request,
      ...(access.wiring && { wiring: access.wiring }),
      signal,
      onData: guarded(request.onData),
      onClose: guarded(request.onClose ?? lose),
    };
    const port = await kind.plugin.open(address, ends, kind.options);
    const close = port.close.bind(port);
    port.close = () => close().finally(() => opened.delete(port));
    if (signal.aborted) await port.close();
    signal.throwIfAborted();
    opened.add(port);
    return port;
  }

  const session: Session = {
    signal,
    log,
    open,
    lose,
    beforeClose: (farewell) => void farewells.push(farewell),
    ready: guarded((detail: string) => options.onState({ connected: true, detail })),
    waiting: guarded((detail: string) => options.onState({ connected: false, detail })),
    every(milliseconds, run) {
      if (signal.aborted) return;
      const timer = setInterval(guarded(run), milliseconds);
      signal.addEventListener("abort", () => clearInterval(timer));
    },
    async findPorts() {
      const allowed = access.ports.filter(({ plugin }) => !lacking(plugin));
      const found = await Promise.all(
        allowed.map((kind) => kind.plugin.find?.(kind.options, access.taken ?? []) ?? []),
      );
      return found.flat();
    },
  };

  options.signal.addEventListener("abort", stop);
  if (options.signal.aborted) stop();
  else (async () => connect(session))().catch((error: unknown) => lose(messageOf(error)));
  await ended;
  options.signal.removeEventListener("abort", stop);
  if (!options.signal.aborted) options.onState({ connected: false, detail: String(signal.reason) });
  if (farewells.length > 0) {
    const late = new Promise((resolve) => AbortSignal.timeout(FAREWELL_MS).addEventListener("abort", resolve));
    await Promise.race([Promise.allSettled(farewells.map(async (farewell) => farewell())), late]);
  }
  await Promise.allSettled([...opened].map((port) => port.close()));
  return String(signal.reason);
}
