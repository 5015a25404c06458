// Which of Windows' ports a search may open.
import type { FoundPort } from "cockpit";
import type { UsbDescription } from "../back_end.ts";

export interface ListedPort {
  /** Such as COM3. */
  readonly name: string;
  /** Its bus and device, such as USB\VID_2341&PID_0043\8573531303. */
  readonly instance: string;
  /** Such as "Arduino Uno (COM3)". */
  readonly friendlyName: string;
  /** When it was last plugged in, or 0 if Windows does not say. */
  readonly arrival: bigint;
}

/** COM10, for com10 and \\.\COM10 too. */
export const plainName = (address: string): string => address.replace(/^\\\\\.\\/, "").toUpperCase();

/** Opening one of these calls a phone or a headset, and takes seconds. Makers' own stacks have buses of other names. */
export const isBluetooth = ({ instance, friendlyName }: ListedPort): boolean =>
  /^(BTH|BLUETOOTH)/i.test(instance) || (!/^(USB|FTDIBUS)\\/i.test(instance) && /bluetooth/i.test(friendlyName));

export function describePort({ instance, friendlyName }: ListedPort): UsbDescription {
  // FTDI's driver joins the two with a plus.
  const usbId = /VID_([\dA-F]{4})[&+]PID_([\dA-F]{4})/i.exec(instance)?.slice(1).join(":").toLowerCase();
  return { usbId, title: friendlyName.replace(/\s*\(COM\d+\)$/i, "") || undefined };
}

/** By its COM name or its title, in any case. */
function matches(port: ListedPort, pattern: string): boolean {
  // To a glob a slash parts folders, and a title may have one.
  const flat = (text: string): string => plainName(text).replaceAll("/", " ");
  const glob = new Bun.Glob(flat(pattern));
  return [port.name, port.friendlyName, describePort(port).title].some((name) => name && glob.match(flat(name)));
}

/** Searches the lists that Windows gives, one after another. */
export class PortSearch {
  /** The number of the list in which each port that is still there first showed. */
  #since = new Map<string, number>();
  #lists = 0;

  /** A wildcard finds only USB ports: what is on a built-in one is seldom a panel. */
  find(listed: readonly ListedPort[], patterns: readonly string[], excluded: readonly string[]): FoundPort[] {
    const key = ({ name, instance, arrival }: ListedPort): string => `${name}:${instance}:${arrival}`;
    // Where Windows gives no time of arrival, a replug still shows if a list was made while the port was away.
    this.#lists++;
    this.#since = new Map(listed.map((port) => [key(port), this.#since.get(key(port)) ?? this.#lists]));

    const wanted = (port: ListedPort): boolean =>
      patterns.some((pattern) =>
        describePort(port).usbId ? matches(port, pattern) : plainName(pattern) === port.name,
      );
    // Windows can give one number to two devices, and then either may be the one that opens.
    const barred = listed.filter((port) => isBluetooth(port) || excluded.some((pattern) => matches(port, pattern)));
    const found = listed.filter((port) => wanted(port) && !barred.some(({ name }) => name === port.name));
    return [...new Map(found.map((port) => [port.name, port])).values()]
      .sort((a, b) => Number(a.name.slice(3)) - Number(b.name.slice(3)))
      .map((port) => ({
        address: port.name,
        plugging: `${key(port)}:${this.#since.get(key(port))}`,
        ...describePort(port),
      }));
  }
}
