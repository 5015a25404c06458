// Where a simulator may be listening.
import { joinHostPort } from "cockpit";

export type Address = { host: string; port: number };

/** The port that docs/msfs.md has the user add to SimConnect.xml. */
export const USUAL_PORT = 5111;
/** MSFS writes this one into SimConnect.xml for itself, for its own PC alone. */
const STOCK_PORT = 500;
const PIPE = "\\\\.\\pipe\\Microsoft Flight Simulator\\SimConnect";
const REGISTRY_KEYS = ["Microsoft\\Microsoft Games\\Flight Simulator", "Lockheed Martin\\Prepar3D"];

/** The ports that FSX, Prepar3D and MSFS 2020 chose as they last started. They may be out of date. */
async function notedPorts(): Promise<number[]> {
  const { readUserValue } = await import("cockpit/lib/windows");
  const ports = REGISTRY_KEYS.map((key) => Number(readUserValue(`Software\\${key}`, "SimConnect_Port_IPv4")));
  return ports.filter((port) => Number.isInteger(port) && port > 0 && port < 65_536);
}

/** The ports to try, in order. On this PC, with no port of the user's own, they are all that need no file edited. */
export async function waysTo({ host, port }: Address): Promise<string[]> {
  const overTcp = (port: number): string => `tcp://${joinHostPort({ host, port })}`;
  if (port !== USUAL_PORT || !/^(127\.0\.0\.1|localhost)$/i.test(host)) return [overTcp(port)];
  const isWindows = process.platform === "win32";
  // The registry's come last, since another program may have such a port by now.
  const others = isWindows ? [PIPE, overTcp(port), ...(await notedPorts()).map(overTcp)] : [overTcp(port)];
  return [...new Set([overTcp(STOCK_PORT), ...others])];
}
