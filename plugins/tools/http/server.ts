import { hostname } from "node:os";
import { joinHostPort, messageOf, type ToolContext } from "cockpit";
import { isLoopback, READ_ONLY, refusal } from "./access.ts";
import { type Hub, loadHub, loadPage } from "./dashboard/mod.ts";
import { keepNotices } from "./notices.ts";
import { failure, route } from "./routes.ts";
import { loadToken } from "./token.ts";

const MAX_BODY_BYTES = 64 * 1024;
/** A MobiFlight project that is dropped on the page. */
const MAX_UPLOAD_BYTES = 96 * 1024 * 1024;
const MAX_MESSAGE_BYTES = 8 * 1024;
const MOST_BROWSERS = 16;

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  /** More names by which it may be reached. */
  readonly hosts: readonly string[];
  readonly readOnly: boolean;
}

/** Serves the dashboard and the API until the signal aborts. If it cannot listen, the cockpit runs on without it. */
export function serve(
  context: Omit<ToolContext<Record<never, never>>, "options">,
  { host, port, hosts, readOnly }: ServerOptions,
): void {
  const { cockpit, log, signal } = context;
  if (signal.aborted) return;
  const token = isLoopback(host) ? undefined : loadToken();
  const notices = keepNotices(context.onLog, signal);
  const names = [host, hostname(), ...hosts];
  let dashboard: ReturnType<typeof load> | undefined;
  async function load() {
    const [{ Hub }, page] = await Promise.all([loadHub(), loadPage().then(({ buildPage }) => buildPage())]);
    const hub = new Hub({ ...context, notices, readOnly, build: page.build });
    signal.addEventListener("abort", () => hub.stop());
    return { hub, page };
  }

  try {
    const server = Bun.serve<Hub>({
      hostname: host,
      port,
      maxRequestBodySize: MAX_UPLOAD_BYTES,
      async fetch(request, server) {
        const refused = refusal(request, token, names);
        if (refused) return failure(refused.status, refused.error);
        const { pathname } = new URL(request.url);
        const [, call] = /^\/editor\/(\w+)$/.exec(pathname) ?? [];
        if (call !== undefined && readOnly) return failure(403, READ_ONLY);
        if (call !== undefined) return (await import("./editor/mod.ts")).serveCall(call, request, context);
        if (request.body && !(Number(request.headers.get("content-length")) <= MAX_BODY_BYTES))
          return failure(413, "that is more than the limit of 64 kB");
        if (request.method === "GET" && (pathname === "/wiring" || pathname === "/wiring.json"))
          return (await import("./dashboard/sheets.ts")).serveSheets(cockpit, pathname);
        if (request.method !== "GET" || (pathname !== "/" && pathname !== "/live")) return route(cockpit, request);
        dashboard ??= load();
        const { hub, page } = await dashboard;
        if (pathname === "/") return new Response(page.html, { headers: page.headers });
        if (server.pendingWebSockets >= MOST_BROWSERS)
          return failure(503, `${MOST_BROWSERS} browsers are open. Close one`);
        return server.upgrade(request, { data: hub }) ? undefined : failure(426, "this is the dashboard's WebSocket");
      },
      websocket: {
        maxPayloadLength: MAX_MESSAGE_BYTES,
        idleTimeout: 20,
        open: (socket) => socket.data.open(socket),
        message: (socket, message) => socket.data.receive(socket, String(message)),
        close: (socket) => socket.data.close(socket),
      },
      error: (error) => failure(error instanceof URIError ? 400 : 500, messageOf(error)),
    });
    signal.addEventListener("abort", () => server.stop(true));
    const shown = host === "0.0.0.0" || host === "::" ? hostname() : host;
    const link = (path: string): string =>
      `http://${joinHostPort({ host: shown, port: server.port ?? port })}${path}${token ? `?token=${token}` : ""}`;
    log.info(`the panel is at ${link("/")}`);
    log.info(link("/api/state"));
    if (process.platform === "win32")
      void import("./browser.ts").then(({ answerKnocks }) => answerKnocks(context.rig, link("/"), log, signal));
  } catch (error) {
    const reason =
      (error as NodeJS.ErrnoException).code === "EADDRINUSE"
        ? "it is in use, perhaps by another Cockpit"
        : messageOf(error);
    log.error(`cannot listen on ${host}:${port}: ${reason}. Choose another with --http PORT, or pass --http off`);
  }
}
