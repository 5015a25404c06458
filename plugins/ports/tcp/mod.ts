/** `tcp://HOST:PORT`: a board behind a network bridge, or a simulator's server. On Windows, a named pipe too. @module */
import { definePort, splitHostPort } from "cockpit";
import type { Target } from "./tcp_port.ts";

function parse(address: string): Target | undefined {
  if (process.platform === "win32" && address.startsWith("\\\\.\\pipe\\")) return { path: address };
  const { host, port } = splitHostPort(/^tcp:\/\/([^/]+)\/?$/i.exec(address)?.[1] ?? "") ?? {};
  return host && port ? { host, port } : undefined;
}

export default definePort({
  name: "tcp",
  description: "a board behind a serial-to-network bridge",
  form: "tcp://HOST:PORT",
  needs: ["net"],
  accepts: (address) => parse(address) !== undefined,
  async open(address, ends) {
    const target = parse(address);
    if (target === undefined) throw new Error(`"${address}" is not of the form tcp://HOST:PORT`);
    return (await import("./tcp_port.ts")).openTcp(target, ends);
  },
});
