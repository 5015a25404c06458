import { encode, PANEL_FIRMWARE, PANEL_MAJOR } from "./codec.ts";
import type { FirmataStream } from "./stream.ts";

/** A Mega's bootloader stays in charge for as long as bytes keep coming, so none are sent at first. */
const BOOTLOADER_MS = 2000;
const ANSWER_MS = 300;
const IDENTITY_TRIES = 6;
/** The firmware's first minor version with the checked line. */
const CHECKS_SINCE = 1;

/** A board that has said what it is. */
export interface Greeted {
  readonly stream: FirmataStream;
  /** Its name and version, for people. */
  readonly firmware: string;
  /** The message in which it said so. */
  readonly report: Uint8Array;
  /** Only with the panel firmware. The name is empty when none is stored. */
  readonly panel?: { readonly major: number; readonly minor: number; readonly name: string };
}

export interface GreetingOptions {
  /** Tried in turn. The stream is open at the first. */
  readonly bauds: readonly number[];
  readonly tries: number;
}

/** Asks what is on a stream. Gives undefined if nothing there speaks Firmata. */
export async function greet(stream: FirmataStream, { bauds, tries }: GreetingOptions): Promise<Greeted | undefined> {
  let report = stream.port.resetsBoard ? await stream.next("firmware", BOOTLOADER_MS) : undefined;
  let confirmed = false;
  for (let attempt = 0; !confirmed && attempt < tries + Number(report !== undefined); attempt++) {
    const baud = bauds[attempt % bauds.length];
    if (!report && attempt > 0 && bauds.length > 1 && baud !== undefined) stream.port.setBaud?.(baud);
    const before = report;
    report = await stream.ask(encode.firmware(), "firmware", ANSWER_MS);
    // It has no check, so it has to be said twice alike.
    confirmed = before !== undefined && Bun.deepEquals(before.bytes, report?.bytes);
  }
  if (report === undefined || !confirmed) return undefined;
  const firmware = `${report.name.replace(/\.(ino|cpp|pde)$/, "")} ${report.major}.${report.minor}`;
  if (report.name !== PANEL_FIRMWARE) return { stream, firmware, report: report.bytes };
  for (let attempt = 0; attempt < IDENTITY_TRIES; attempt++) {
    if (report.major === PANEL_MAJOR && report.minor >= CHECKS_SINCE) stream.check();
    const panel = await stream.ask(encode.identity(), "identity", ANSWER_MS);
    if (panel) return { stream, firmware, report: report.bytes, panel };
  }
  return undefined;
}
