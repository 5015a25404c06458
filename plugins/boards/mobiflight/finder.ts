import { type FoundPort, messageOf, printable, type Session } from "cockpit";
import type { PortSearch } from "cockpit/lib/port_search";
import { BAUD, type Info } from "./codec.ts";
import { describeMobiFlight, type Greeted, greet, TRIES } from "./greeting.ts";

const FIRMWARE = "MobiFlight";

/** How the rig describes one board. */
export interface Wanted {
  readonly board: string;
  readonly name: string;
  readonly serial: string | undefined;
  /** False if the rig gives its port. */
  readonly searched: boolean;
}

/** What a search last learnt of a port. */
interface Sighting extends FoundPort {
  readonly info: Info | undefined;
}

const same = (a: string | undefined, b: string | undefined): boolean =>
  a?.trim().toLowerCase() === b?.trim().toLowerCase();

/** How well a board fits: by its serial and its name, by its serial, by its name, or not at all. */
const FIT = { both: 3, serial: 2, name: 1, none: 0 };
const fitOf = ({ name, serial }: Wanted, info: Info | undefined): number =>
  info ? FIT.serial * Number(same(serial, info.serial)) + FIT.name * Number(same(name, info.name)) : FIT.none;

/**
 * Finds a cockpit's MobiFlight boards by their serials and names. Opening a port can reset what is on it,
 * so a port that has something else is opened once for each time that it is plugged in.
 */
export class Finder {
  readonly #wanted: Wanted[] = [];
  readonly #sightings: Map<string, Sighting>;
  /** By the rig's name for it, the serial of the board that was last taken. */
  readonly #lastSerials: Map<string, string>;
  readonly #ports: PortSearch;
  /** How many searches are under way. */
  #searches = 0;

  /** What is known of the ports outlasts a reload. */
  constructor(ports: PortSearch, before?: Finder) {
    this.#sightings = before ? before.#sightings : new Map();
    this.#lastSerials = before ? before.#lastSerials : new Map();
    this.#ports = ports;
  }

  expect(wanted: Wanted): void {
    const { name, serial, searched } = wanted;
    const twin = this.#wanted.find((other) => other.searched && same(other.name, name) && same(other.serial, serial));
    if (twin && searched)
      throw new Error(
        `board "${twin.board}" goes by the name "${name}" already. Give each its own "serial", or its port`,
      );
    this.#wanted.push(wanted);
  }

  /** The board on a given port, unless it is plainly another of this cockpit's boards. */
  async at(session: Session, address: string, wanted: Wanted): Promise<Greeted> {
    const greeted = await greet(session, address, TRIES.givenPort);
    if (greeted === undefined)
      throw new Error(
        `${address} is open, but no MobiFlight firmware answers. Check the board's kind and its port, and that a bridge runs at ${BAUD} baud`,
      );
    const { info } = greeted;
    // A board that was never named goes by its type, as all its like do.
    const toBeat = Math.max(fitOf(wanted, info), same(info.name, info.type) ? FIT.name : FIT.none);
    const owner = this.#wanted.find((other) => fitOf(other, info) > toBeat);
    if (owner === undefined) return greeted;
    throw new Error(
      `the board on ${address} is the rig's "${owner.board}", so it is left alone. Leave the ports out of the rig to find boards by name`,
    );
  }

  /** The board with this serial, or else the only one with this name, on whichever port it is. */
  async find(session: Session, wanted: Wanted): Promise<Greeted> {
    this.#searches++;
    const found = await this.#search(session, wanted).finally(() => this.#searches--);
    this.#lastSerials.set(wanted.board, found.info.serial);
    return found;
  }

  /** True for a board with its name and its serial. If the rig gives no serial, that of the board which it had before will do. */
  #isSurely(wanted: Wanted, info: Info | undefined): boolean {
    const serial = wanted.serial ?? this.#lastSerials.get(wanted.board);
    const isDisputed = this.#wanted.some((other) => other.board !== wanted.board && fitOf(other, info) > FIT.none);
    return fitOf({ ...wanted, serial }, info) === FIT.both && (wanted.serial !== undefined || !isDisputed);
  }

  async #search(session: Session, wanted: Wanted): Promise<Greeted> {
    const ports = await session.findPorts();
    const notes: string[] = [];
    let taken = false;
    /** Asks a port, and keeps it if `isIt` holds for what is there. Rejects otherwise. */
    const ask = (port: FoundPort, isIt: (info: Info | undefined) => boolean): Promise<Greeted> =>
      this.#ports.inTurn(
        port.address,
        async () => {
          const known = this.#known(port);
          const worthAsking = this.#ports.mayOpen(port, FIRMWARE) && (!known || (!taken && isIt(known.info)));
          const greeted = worthAsking ? await this.#probe(session, port, notes) : undefined;
          if (greeted && !taken && isIt(greeted.info)) {
            taken = true;
            this.#ports.use(port.address, session);
            return greeted;
          }
          await greeted?.stream.port.close();
          throw new Error("it is not on this port");
        },
        FIRMWARE,
      );

    // Any lesser fit has to wait until every port has answered.
    const sure = await Promise.any(ports.map((port) => ask(port, (info) => this.#isSurely(wanted, info)))).catch(
      () => {},
    );
    if (sure) return sure;
    const present = ports.flatMap((port) => this.#known(port) ?? []);
    const choice = this.#choose(wanted, present);
    const found = choice && (await ask(choice, (info) => Bun.deepEquals(info, choice.info)).catch(() => {}));
    if (!found) throw new Error(this.#notFound(wanted, present, notes));
    if (wanted.serial !== undefined && !same(wanted.serial, found.info.serial))
      session.log.info(
        `no board has the serial ${wanted.serial}, so the one named "${wanted.name}" is taken. Its own is ${printable(found.info.serial)}`,
      );
    return found;
  }

  #known({ address, plugging }: FoundPort): Sighting | undefined {
    const sighting = this.#sightings.get(address);
    return sighting?.plugging === plugging ? sighting : undefined;
  }

  async #probe(session: Session, port: FoundPort, notes: string[]): Promise<Greeted | undefined> {
    try {
      // Once all our boards are found, a search for another firmware should not have to wait for this port's silence.
      const givesUp = (): boolean => this.#searches === 0 && this.#ports.isAwaited(port.address, FIRMWARE);
      const greeted = await greet(session, port.address, TRIES.search, givesUp);
      if (greeted) this.#ports.answered(port, FIRMWARE);
      // A board that has answered before is not written off for missing one greeting.
      if (greeted || !(this.#known(port) || givesUp()))
        this.#sightings.set(port.address, { ...port, info: greeted?.info });
      return greeted;
    } catch (error) {
      notes.push(`${messageOf(error)}. If MobiFlight itself is running, close it`);
      return undefined;
    }
  }

  /** The boards that fit it best, less those that fit another of the rig's boards better. */
  #candidates(wanted: Wanted, present: readonly Sighting[]): Sighting[] {
    const free = present.filter(({ info }) => this.#wanted.every((other) => fitOf(other, info) <= fitOf(wanted, info)));
    const best = Math.max(FIT.name, ...free.map(({ info }) => fitOf(wanted, info)));
    return free.filter(({ info }) => fitOf(wanted, info) === best);
  }

  /** Throws if there is a doubt, since a guess could drive the wrong panel. */
  #choose(wanted: Wanted, present: readonly Sighting[]): Sighting | undefined {
    const candidates = this.#candidates(wanted, present);
    const [first] = candidates;
    const where = printable(candidates.map(({ address, info }) => `${info?.serial} on ${address}`).join(", and "));
    if (candidates.length > 1)
      throw new Error(
        `${candidates.length} boards could be "${wanted.name}", so none is taken: ${where}. Give the right one's "serial" or "port" in the rig`,
      );
    const rival = this.#wanted.find(
      (other) =>
        first && other.board !== wanted.board && other.searched && this.#candidates(other, present).includes(first),
    );
    if (rival)
      throw new Error(
        `${where} could be this board or "${rival.board}", so it is not taken. Give that "serial" to the right one in the rig`,
      );
    return first;
  }

  #notFound({ name, serial }: Wanted, present: readonly Sighting[], notes: readonly string[]): string {
    const strangers = present.flatMap(({ address, info }) =>
      info && this.#wanted.every((other) => fitOf(other, info) === FIT.none)
        ? `${address} has ${describeMobiFlight(info)}`
        : [],
    );
    const called = `named "${name}"${serial === undefined ? "" : ` or with the serial ${serial}`}`;
    return [
      `no MobiFlight board ${called} was found. Plug it in, or give its port in the rig`,
      ...strangers,
      ...notes.toSorted(),
    ].join(". ");
  }
}
