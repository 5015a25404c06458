import { type FoundPort, messageOf, type Port, type Session, shellWord } from "cockpit";
import type { PortSearch } from "cockpit/lib/port_search";
import { PANEL_BAUD } from "./codec.ts";
import { type Greeted, greet } from "./greeting.ts";
import { FirmataStream } from "./stream.ts";

/** Only a port that does not answer needs that plugin. */
const clearMobiFlight = async (port: Port): Promise<void> =>
  (await import("cockpit/boards/mobiflight")).clearMobiFlight(port);

/** The panel firmware's, StandardFirmata's and ConfigurableFirmata's. */
export const USUAL_BAUDS = [PANEL_BAUD, 57600, 115200];
/** StandardFirmata blinks for seconds before it answers. */
const TRIES_AT_A_GIVEN_PORT = 21;
const TRIES_IN_A_SEARCH = 4;
const FIRMWARE = "Firmata";

/** What a search last learnt of a port. */
interface Sighting {
  readonly plugging: string;
  readonly name: string | undefined;
}

const same = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

/** Opens a given port, and greets the board on it. */
export async function greetAt(session: Session, address: string, baud?: number): Promise<Greeted> {
  const bauds = baud === undefined ? USUAL_BAUDS : [baud];
  const stream = await FirmataStream.open(session, address, baud ?? PANEL_BAUD);
  const greeted = await greet(stream, { bauds, tries: TRIES_AT_A_GIVEN_PORT });
  if (greeted) return greeted;
  if (stream.port.setBaud) await clearMobiFlight(stream.port);
  const bridge = stream.port.setBaud
    ? ""
    : `, and that a bridge runs its port at ${PANEL_BAUD} baud (57600 for StandardFirmata)`;
  throw new Error(
    `${address} is open, but no firmware answers. Check that the board has had cockpit flash${bridge}. One with MobiFlight's firmware needs kind = "mobiflight"`,
  );
}

/**
 * Finds a cockpit's boards by the names stored on them. Opening a port can reset what is on it,
 * so a port that has something else is opened once for each time that it is plugged in.
 */
export class Finder {
  readonly #boardsByStoredName = new Map<string, string>();
  readonly #sightings: Map<string, Sighting>;
  readonly #ports: PortSearch;

  /** What is known of the ports outlasts a reload. */
  constructor(ports: PortSearch, before?: Finder) {
    this.#sightings = before ? before.#sightings : new Map();
    this.#ports = ports;
  }

  expect(storedName: string, board: string): void {
    const other = this.#boardsByStoredName.get(storedName.toLowerCase());
    if (other !== undefined)
      throw new Error(`board "${other}" goes by the name "${storedName}" already. Give each board its own`);
    this.#boardsByStoredName.set(storedName.toLowerCase(), board);
  }

  /** The board on a given port, unless it is plainly another of this cockpit's boards. */
  async at(session: Session, address: string, name: string, baud: number | undefined): Promise<Greeted> {
    const greeted = await greetAt(session, address, baud);
    const stored = greeted.panel?.name ?? "";
    if (same(stored, name) || !this.#boardsByStoredName.has(stored.toLowerCase())) return greeted;
    throw new Error(
      `the board on ${address} is named "${stored}", so it is left alone. Leave the ports out of the rig to find boards by name, or rename it: cockpit name ${shellWord(address)} ${name}`,
    );
  }

  /** The board with this name, on whichever port it is. */
  async find(session: Session, name: string): Promise<Greeted> {
    const search = { session, name, found: false };
    const ports = await session.findPorts();
    try {
      return await Promise.any(ports.map((port) => this.#tryPort(port, search)));
    } catch (failure) {
      const notes = (failure as AggregateError).errors.map(messageOf).filter((note) => note !== "");
      throw new Error(
        [`no board named "${name}" was found. Plug it in, or give its port in the rig`, ...notes].join(". "),
      );
    }
  }

  /** Rejects with a note on the port, which is empty if there is nothing to say. */
  #tryPort(port: FoundPort, search: Search): Promise<Greeted> {
    const { address } = port;
    return this.#ports.inTurn(address, async () => {
      if (!this.#ports.mayOpen(port, FIRMWARE)) throw new Error("");
      const known = this.#sightings.get(address);
      const worthAsking = known?.plugging !== port.plugging || same(known.name, search.name);
      const greeted = worthAsking ? await this.#probe(port, search) : undefined;
      if (greeted) return greeted;
      throw new Error(this.#note(address, search.name));
    });
  }

  async #probe({ address, plugging }: FoundPort, search: Search): Promise<Greeted | undefined> {
    const { session, name } = search;
    const stream = await FirmataStream.open(session, address, PANEL_BAUD);
    const greeted = await greet(stream, { bauds: [PANEL_BAUD], tries: TRIES_IN_A_SEARCH });
    if (greeted) this.#ports.answered({ address, plugging }, FIRMWARE);
    else await clearMobiFlight(stream.port);
    // A board that has answered before is not written off for missing one greeting.
    if (greeted || this.#sightings.get(address)?.plugging !== plugging)
      this.#sightings.set(address, { plugging, name: greeted?.panel?.name });
    if (same(greeted?.panel?.name, name)) {
      if (!search.found) {
        search.found = true;
        this.#ports.use(address, session);
        return greeted;
      }
      session.log.warn(
        `a second board is named "${name}", on ${address}, and is not used. Rename it: cockpit name ${shellWord(address)} NAME`,
      );
    }
    await stream.port.close();
    return undefined;
  }

  #note(address: string, wanted: string): string {
    const name = this.#sightings.get(address)?.name;
    if (name === undefined)
      return `${address} does not answer as Cockpit's firmware does; if it is no panel, add it to ignore under [serial]`;
    if (this.#boardsByStoredName.has(name.toLowerCase())) return "";
    const called = name === "" ? "has no name" : `is named "${name}"`;
    return `The board on ${address} ${called}; if it is this one, run cockpit name ${shellWord(address)} ${wanted}, and plug it in again`;
  }
}

interface Search {
  readonly session: Session;
  readonly name: string;
  found: boolean;
}
