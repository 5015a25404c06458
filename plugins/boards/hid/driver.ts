import { messageOf, type Session } from "cockpit";
import type { Channel, Channels } from "cockpit/lib/channels";
import type { HIDAsync } from "node-hid";
import { type Descriptor, joinDescriptors } from "./descriptor.ts";
import { choose, collectionsOf, describe, type Found, type Match } from "./finder.ts";
import type { Lamps } from "./lamps.ts";
import { namePins, type PinReader } from "./pins.ts";
import { type System, thisSystem } from "./systems/choice.ts";
import { Writer } from "./writer.ts";

type Hear = (read: (name: string) => Channel | undefined, report: number) => void;

export interface Target {
  readonly match: Match;
  /** The paths that this cockpit's boards have open. */
  readonly taken: Set<string>;
  /** In place of the descriptor. */
  readonly layout: { readonly pins: ReadonlyMap<string, PinReader>; readonly hasIds: boolean } | undefined;
  readonly channels: Pick<Channels, "wanted" | "start">;
  readonly lamps: Pick<Lamps, "start">;
  /** True for a device whose writes may stall, and so get a thread of their own. */
  readonly mayStall?: boolean;
  /** Is given the pins that the device really has, and gives what else is to hear each report. */
  learn?(session: Session, pins: ReadonlyMap<string, PinReader>): Hear;
}

/** On Windows, one top-level collection of a device. Elsewhere, all of them. */
interface Collection {
  readonly path: string;
  readonly withheld: boolean;
  readonly descriptor: Descriptor | undefined;
}

let lastCall: Promise<unknown> = Promise.resolve();

/** hidapi is not safe for threads, and on macOS we call it beside node-hid's own. So boards take turns. */
function inTurn<T>(call: () => T | Promise<T>): Promise<T> {
  const result = lastCall.then(call);
  lastCall = result.catch(() => {});
  return result;
}

async function openWriter(path: string): Promise<Writer> {
  const writer = new Writer();
  await inTurn(() => writer.ask({ type: "open", path })).catch(async (error: unknown) => {
    await writer.close();
    throw error;
  });
  return writer;
}

function readCollection(system: System, device: Found, needed: boolean): Collection {
  const collection = { path: device.path, withheld: system.withholds?.(device) === true };
  try {
    return { ...collection, descriptor: system.readDescriptor(device.path) };
  } catch (error) {
    if (needed) throw new Error(`${describe(device)}: ${messageOf(error)}. Give the board a layout`);
    return { ...collection, descriptor: undefined };
  }
}

/** True if the pin is in one of the collection's reports, or may be. */
const carries = ({ descriptor }: Collection, pin: PinReader | undefined): boolean =>
  descriptor === undefined ||
  [...descriptor.lengths.input].some(([id, bytes]) => pin?.(id, new Uint8Array(bytes)) !== undefined);

function pinList(pins: ReadonlyMap<string, PinReader>): string {
  const others = [...pins.keys()].filter((pin) => !pin.startsWith("BUTTON"));
  return [...others, `${pins.size - others.length} buttons`].join(", ");
}

/** Runs one connection to a HID device. */
export async function drive(
  session: Session,
  { match, taken, layout, channels, lamps, mayStall, learn }: Target,
  load = () => Promise.all([import("node-hid"), thisSystem()]),
): Promise<void> {
  const [hid, system] = await load();
  const devices = await inTurn(() => hid.devicesAsync()).catch((error: unknown) => {
    throw new Error(`USB devices cannot be listed. ${system.loadCure} (${messageOf(error).split("\n")[0]})`);
  });
  if (session.signal.aborted) return;
  const found = choose(devices, match, taken);
  system.checkAccess?.(found);
  const listed = collectionsOf(found, devices);
  for (const { path } of listed) {
    taken.add(path);
    session.signal.addEventListener("abort", () => taken.delete(path));
  }

  const collections = await inTurn(() => listed.map((device) => readCollection(system, device, layout === undefined)));
  const usable = collections.filter(({ withheld }) => !withheld);
  if (usable.length === 0)
    throw new Error(
      `${describe(found)} is a keyboard or a mouse, which Windows lets no program read. Set it to be a joystick`,
    );
  // Withheld collections count too, so that every pin has the name that it has on Linux.
  const { inputs, lengths } = joinDescriptors(collections.flatMap(({ descriptor }) => descriptor ?? []));
  const pins = layout?.pins ?? namePins(inputs);
  const hasIds = layout?.hasIds ?? !lengths.input.has(0);
  for (const [name, device] of channels.wanted) {
    const pin = pins.get(name);
    if (pin === undefined)
      session.log.error(`"${device}" is on ${name}, which ${describe(found)} does not have. It has ${pinList(pins)}`);
    else if (layout === undefined && !usable.some((collection) => carries(collection, pin)))
      session.log.error(
        `"${device}" is on ${name}, which is part of a keyboard or a mouse, and Windows lets no program read those. Choose another pin`,
      );
  }

  // A maker's own software may hold a collection that we have no use for, and reading that would fail.
  const withPins = usable.filter((collection) => [...pins.values()].some((pin) => carries(collection, pin)));
  const withInputs = usable.filter(({ descriptor }) => usable.length === 1 || descriptor?.lengths.input.size);
  const heard = withPins.length > 0 ? withPins : withInputs.slice(0, 1);
  const opened = new Map<Collection, HIDAsync>();
  const writers = new Map<Collection, Writer>();
  const close = async (): Promise<void> =>
    void (await Promise.all([...opened.values(), ...writers.values()].map((device) => device.close())));
  try {
    for (const collection of usable)
      opened.set(collection, await inTurn(() => hid.HIDAsync.open(collection.path, { nonExclusive: true })));
  } catch (error) {
    await close();
    throw error;
  }
  if (session.signal.aborted) return close();

  const take = channels.start(session);
  const hear = learn?.(session, pins);
  const finish = lamps.start(session, lengths, async (kind, bytes) => {
    const owner = usable.find(({ descriptor }) => descriptor?.lengths[kind].has(bytes[0] ?? 0)) ?? usable[0];
    if (owner && mayStall) {
      const writer = writers.get(owner) ?? (await openWriter(owner.path));
      writers.set(owner, writer);
      return writer.ask({ type: kind, bytes });
    }
    const device = owner && opened.get(owner);
    return kind === "output" ? device?.write(bytes) : device?.sendFeatureReport(bytes);
  });
  session.beforeClose(() => finish().then(close));
  for (const collection of heard) {
    const device = opened.get(collection);
    device?.on("error", (error: unknown) =>
      session.lose(`${describe(found)} was unplugged, or cannot be read (${messageOf(error)})`),
    );
    device?.on("data", (bytes: Buffer) => {
      const [id, data] = hasIds ? [bytes[0] ?? 0, bytes.subarray(1)] : [0, bytes];
      const read = (name: string): Channel | undefined => pins.get(name)?.(id, data);
      take(read, id);
      hear?.(read, id);
    });
  }
  session.ready(`${found.path}, ${describe(found)}`);
}
