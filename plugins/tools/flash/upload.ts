import { messageOf, type Session } from "cockpit";
import type { Bootloader } from "./bootloader.ts";
import { SIGNATURES } from "./chips.ts";
import { Line, LineError } from "./line.ts";
import { type OnProgress, VerifyError, writePages } from "./pages.ts";
import { type Dialect, SERIAL_DIALECTS, TARGETS, type Target } from "./targets.ts";

/** Optiboot blinks for 375 ms before it reads, and gives up if two greetings have piled up by then. It then waits 1 s. */
const GREETING_MS = 600;
const GREETINGS = 3;
const RESETS = 3;

export interface Upload {
  readonly target: Target;
  readonly address: string;
  readonly pages: readonly Uint8Array[];
  readonly onProgress: OnProgress;
}

/** Gives the bootloader and its chip's signature, if it answers. */
async function greet(line: Line, { protocol }: Dialect): Promise<[Bootloader, string] | undefined> {
  try {
    for (let count = 0; count < GREETINGS; count++) {
      const bootloader = await protocol(line, GREETING_MS);
      if (bootloader) return [bootloader, Buffer.from(await bootloader.signature()).toString("hex")];
    }
  } catch (error) {
    // A sketch's chatter can look like an answer.
    if (!(error instanceof LineError)) throw error;
  }
  return undefined;
}

function wrongChip(signature: string, { target, address }: Upload): Error {
  const name = SIGNATURES[signature];
  const kinds = [...TARGETS].filter(([, { chip }]) => chip.name === name).map(([kind]) => kind);
  const cure = kinds.length > 0 ? `Give its true kind with --kind: ${kinds.join(", ")}` : "No image is for that chip";
  return new Error(
    `the chip on ${address} is ${name ? `an ${name}` : "of an unknown kind"} (signature ${signature}), not an ${target.chip.name}, so nothing was written. ${cure}`,
  );
}

function explain(error: unknown, { target }: Upload, signal: AbortSignal): Error {
  const where = target.usb ? ". It waits in its bootloader, whose port may have another name" : "";
  if (signal.aborted) return new Error(`Stopped. The board may hold half an image, so flash it again${where}`);
  if (error instanceof VerifyError)
    return new Error(
      `the board does not hold what was written. Try another cable or USB socket, and flash it again${where}`,
    );
  return new Error(
    `${messageOf(error)} part way through. The bootloader is unharmed: check the cable, and flash it again${where}`,
  );
}

/** Finds the board's bootloader, checks its chip, writes the image, reads it back and starts it. */
export async function upload(session: Session, job: Upload): Promise<void> {
  const { target, address } = job;
  // The other boards' bootloaders are tried last, to say what the board really is.
  const others = target.usb ? [] : SERIAL_DIALECTS.filter((dialect) => !target.dialects.includes(dialect));
  for (const dialect of [...Array.from({ length: RESETS }, () => target.dialects).flat(), ...others]) {
    const line = await Line.open(session, address, dialect.baud);
    try {
      if (!target.usb) await line.reset();
      const [bootloader, signature = ""] = (await greet(line, dialect)) ?? [];
      if (bootloader === undefined) continue;
      // The image is sound or untouched whenever this is called, so a lost answer does not matter.
      const leave = (): Promise<void> => bootloader.leave().catch(() => {});
      if (SIGNATURES[signature] !== target.chip.name) {
        await leave();
        throw wrongChip(signature, job);
      }
      await writePages(bootloader, job.pages, job.onProgress).catch((error: unknown) => {
        throw explain(error, job, session.signal);
      });
      return await leave();
    } finally {
      await line.close();
    }
  }
  const cure = target.usb
    ? "Check the board's kind. Then press its reset button twice, and try again at once with --yes"
    : `Check the board's kind, and that nothing is wired to pins 0 and 1 or to RESET. Behind a network bridge, set that to ${target.dialects[0]?.baud} baud and press reset as this starts`;
  throw new Error(`no bootloader answers on ${address}, so nothing was written. ${cure}`);
}
