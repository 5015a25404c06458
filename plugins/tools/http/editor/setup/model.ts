// Which Arduino a board is. Its identity does not say, but Firmata's map of its analog pins does.
import type { Port, Session } from "cockpit";
import { until } from "cockpit/lib/tools";

/** The firmware query, which ends the checks on the line, and then the analog mapping query. */
const QUERY = Uint8Array.of(0xf7, 0xf0, 0x79, 0xf7, 0xf0, 0x69, 0xf7);
const MAPPING = Uint8Array.of(0xf0, 0x6a);
const END = 0xf7;
const ANSWER_MS = 600;

/** From Arduino's and SparkFun's boards.txt. Most copies have a USB chip that says nothing of the board. */
const BY_USB_ID: Readonly<Record<string, readonly string[]>> = {
  uno: ["2341:0001", "2341:0043", "2341:0243", "2a03:0043"],
  mega: ["2341:0010", "2341:0042", "2341:0210", "2341:0242", "2a03:0010", "2a03:0042"],
  leonardo: ["2341:0036", "2341:8036", "2a03:0036", "2a03:8036"],
  "pro-micro": ["1b4f:9205", "1b4f:9206"],
};

export const kindByUsbId = (id: string | undefined): string | undefined =>
  Object.keys(BY_USB_ID).find((kind) => BY_USB_ID[kind]?.includes(id ?? ""));

/** The mapping has a byte for each pin: its analog channel, or 127. */
function kindByMapping(heard: Buffer): string | undefined {
  const start = heard.lastIndexOf(MAPPING);
  const end = start < 0 ? -1 : heard.indexOf(END, start);
  if (end < 0) return undefined;
  const pins = heard.subarray(start + MAPPING.length, end);
  const byFirstAnalog: Record<number, string> = { 14: pins.length > 20 ? "nano" : "uno", 18: "leonardo", 54: "mega" };
  return byFirstAnalog[pins.indexOf(0)];
}

/**
 * A session whose ports stay open until the next is opened, and a way to ask the last of them for its kind.
 * Opening it again to ask would restart the board again.
 */
export function keepingOpen(session: Session): { session: Session; askKind(): Promise<string | undefined> } {
  let last: Port | undefined;
  let heard: Uint8Array[] | undefined;
  const open: Session["open"] = async (address, request) => {
    await last?.close();
    const onData = (bytes: Uint8Array): void => void (heard ? heard.push(bytes.slice()) : request.onData(bytes));
    const port = await session.open(address, { ...request, onData });
    last = port;
    return {
      write: (bytes) => port.write(bytes),
      close: async () => {},
      resetsBoard: port.resetsBoard === true,
      ...(port.setBaud && { setBaud: port.setBaud.bind(port) }),
    };
  };
  async function askKind(): Promise<string | undefined> {
    heard = [];
    const kind = (): string | undefined => kindByMapping(Buffer.concat(heard ?? []));
    last?.write(QUERY);
    await until(kind, ANSWER_MS, session.signal);
    return kind();
  }
  return { session: { ...session, open }, askKind };
}
