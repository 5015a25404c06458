/** The web server: the dashboard, the cockpit's state, and a way to work virtual inputs. @module */
import { defineTool, splitHostPort, v } from "cockpit";

const LOOPBACK = "127.0.0.1";

function parse(listen: string): { host: string; port: number } | undefined {
  const { host, port } =
    splitHostPort(/^:?\d+$/.test(listen) ? `${LOOPBACK}:${listen.replace(":", "")}` : listen) ?? {};
  return host !== undefined && port !== undefined ? { host, port } : undefined;
}

const listen = v.pipe(
  v.union([v.string(), v.number()]),
  v.transform((input) => String(input).toLowerCase()),
  v.check(
    (text) => text === "off" || parse(text) !== undefined,
    (issue) => `${issue.received} is not an address. Write PORT, HOST:PORT or off`,
  ),
);

export default defineTool({
  name: "http",
  description: "serves the dashboard, /api/state and /api/devices",
  needs: ["net"],
  options: {
    listen: v.optional(listen, `${LOOPBACK}:8720`),
    hosts: v.optional(v.array(v.string()), []),
    /** The page then only shows, and changes nothing. */
    readOnly: v.optional(v.boolean(), false),
  },
  flags: {
    listen: {
      usage: "--http <[host:]port|off>",
      description: `where the dashboard and the API listen (default: ${LOOPBACK}:8720)`,
    },
  },
  commands: [
    {
      usage: "start",
      description: "run the cockpit, or help to set one up; on Windows, open its dashboard, or that of the running one",
      examples: ["start"],
      flags: { browser: { usage: "--no-browser", description: "do not open the dashboard" } },
      needsRig: false,
      run: async (_words, session) => (await import("./start.ts")).start(session),
    },
  ],
  followsReloads: true,
  async start(context) {
    const { listen, hosts, readOnly } = context.options;
    const address = parse(listen);
    if (address !== undefined) (await import("./server.ts")).serve(context, { ...address, hosts, readOnly });
  },
});
