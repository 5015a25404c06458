import { accessSync, constants, readFileSync } from "node:fs";
import { basename } from "node:path";
import { messageOf, type Session } from "cockpit";
import type { Channels } from "cockpit/lib/channels";
import { type Descriptor, parseDescriptor } from "./descriptor.ts";
import { choose, describe, type Match, udevCure } from "./finder.ts";
import type { Lamps } from "./lamps.ts";
import { namePins, type PinReader } from "./pins.ts";

export interface Target {
  readonly match: Match;
  /** The paths that this cockpit's boards have open. */
  readonly taken: Set<string>;
  /** In place of the descriptor. */
  readonly layout: { readonly pins: ReadonlyMap<string, PinReader>; readonly hasIds: boolean } | undefined;
  readonly channels: Channels;
  readonly lamps: Lamps;
}

function readDescriptor(path: string): Descriptor {
  if (process.platform !== "linux") throw new Error("its report descriptor can be read only on Linux");
  return parseDescriptor(readFileSync(`/sys/class/hidraw/${basename(path)}/device/report_descriptor`));
}

function mayOpen(path: string): boolean {
  try {
    if (process.platform === "linux") accessSync(path, constants.R_OK | constants.W_OK);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "EACCES";
  }
}

/** Runs one connection to a HID device. */
export async function drive(session: Session, { match, taken, layout, channels, lamps }: Target): Promise<void> {
  const { devicesAsync, HIDAsync } = await import("node-hid");
  const devices = await (async () => devicesAsync())().catch((error: unknown) => {
    throw new Error(
      `USB devices cannot be listed. On Debian: sudo apt install libusb-1.0-0 libudev1 (${messageOf(error).split("\n")[0]})`,
    );
  });
  if (session.signal.aborted) return;
  const found = choose(devices, match, taken);
  const { path } = found;
  if (!mayOpen(path)) throw new Error(udevCure(found));
  taken.add(path);
  session.signal.addEventListener("abort", () => taken.delete(path));

  let descriptor: Descriptor | undefined;
  try {
    descriptor = readDescriptor(path);
  } catch (error) {
    if (layout === undefined) throw new Error(`${describe(found)}: ${messageOf(error)}. Give the board a layout`);
  }
  const pins = layout?.pins ?? namePins(descriptor?.inputs ?? []);
  const hasIds = layout?.hasIds ?? !descriptor?.lengths.input.has(0);
  for (const [name, device] of channels.wanted) {
    const [buttons = [], others = []] = [true, false].map((wanted) =>
      [...pins.keys()].filter((pin) => pin.startsWith("BUTTON") === wanted),
    );
    if (!pins.has(name))
      session.log.error(
        `"${device}" is on ${name}, which ${describe(found)} does not have. It has ${[...others, `${buttons.length} buttons`].join(", ")}`,
      );
  }

  const device = await HIDAsync.open(path);
  if (session.signal.aborted) return device.close();
  const take = channels.start(session);
  const finish = lamps.start(session, descriptor?.lengths, (kind, bytes) =>
    kind === "output" ? device.write(bytes) : device.sendFeatureReport(bytes),
  );
  session.beforeClose(() => finish().then(() => device.close()));
  device.on("error", (error: unknown) =>
    session.lose(`${describe(found)} was unplugged, or cannot be read (${messageOf(error)})`),
  );
  device.on("data", (bytes: Buffer) => {
    const [id, data] = hasIds ? [bytes[0] ?? 0, bytes.subarray(1)] : [0, bytes];
    take((name) => pins.get(name)?.(id, data));
  });
  session.ready(`${path}, ${describe(found)}`);
}
