// Which ports the page may have opened, and the opening of them.
import { canonicalPort, type FoundPort, type Session } from "cockpit";
import { PortSearch } from "cockpit/lib/port_search";
import { type Editor, perEditor } from "../call.ts";
import { isBoardPort } from "../saving/places.ts";

const ACCESS = { name: "setup", needs: ["serial", "net"] } as const;

const turnsOf = perEditor(() => new PortSearch());

/** Those that the search covers. It opens none. */
export const listPorts = (editor: Editor): Promise<FoundPort[]> =>
  editor.withSession({ ...ACCESS, signal: editor.signal }, (session) => session.findPorts().catch(() => []));

/** False for a port that the rig must give, since the search for names does not cover it. */
export const isSearched = async (editor: Editor, address: string): Promise<boolean> =>
  (await listPorts(editor)).some((port) => port.address === address);

/** The port that a running board has, or is trying to open. A link's detail begins with it. */
export function portOfBoard({ cockpit }: Editor, id: string): string | undefined {
  const board = cockpit.boards.get(id);
  if (board === undefined || board.virtual) return undefined;
  const { connected, detail } = board.link.value;
  return board.port ?? (connected ? detail.split(", ")[0] : undefined);
}

/** The running board that has this port. */
export function userOf(editor: Editor, address: string): string | undefined {
  const port = canonicalPort(address);
  return editor.cockpit.boards.keys().find((id) => canonicalPort(portOfBoard(editor, id) ?? "") === port);
}

/** Throws unless it is plainly a port, or the search has it. Any other path could be a file. */
export async function checkPort(editor: Editor, address: string): Promise<void> {
  if (address !== "virtual" && (isBoardPort(address) || (await isSearched(editor, address)))) return;
  throw new Error(`"${address}" is not a port. Write one such as COM3, /dev/ttyACM0 or tcp://192.168.1.30:23`);
}

/** Does some work on a port, once any other work on it is done. It refuses one that the running cockpit has. */
export async function onPort<T>(
  editor: Editor,
  { address, signal }: { address: string; signal: AbortSignal },
  work: (session: Session) => Promise<T>,
): Promise<T> {
  await checkPort(editor, address);
  return turnsOf(editor).inTurn(canonicalPort(address), async () => {
    const user = userOf(editor, address);
    if (user !== undefined) throw new Error(`${address} is in use by the board "${user}"`);
    return editor.withSession({ ...ACCESS, signal }, work);
  });
}
