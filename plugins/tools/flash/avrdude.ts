import { join, resolve } from "node:path";
import type { Target } from "./targets.ts";

const IMAGES = join(import.meta.dir, "../../../firmware/images");
/** With no answer avrdude tries for a minute, and prints two lines for each try. It is stopped after this many lines. */
const MOST_UNANSWERED = 3;
const UNANSWERED = /not in sync|timeout|not responding/gi;
const SILENCE_MS = 30_000;
const BAR_MARKS = 50;

export interface Attempt {
  readonly target: Target;
  readonly address: string;
  readonly baud: number;
  readonly signal: AbortSignal;
  onProgress(stage: "writing" | "checking", percent: number): void;
}

export type Outcome = "verified" | "no bootloader";

function explain(said: string, { target, address }: Attempt): Error {
  if (/expected signature/i.test(said))
    return new Error(
      `the chip on ${address} is not an ATmega${target.chip.slice(1).toUpperCase()}, so nothing was written. Give its true kind with --kind`,
    );
  if (/verification (error|mismatch)/i.test(said))
    return new Error("the board does not hold what was written. Try another cable or USB socket, and flash it again");
  const reason = said.split("\n").findLast((line) => /error|cannot|can't|unable/i.test(line)) ?? "it stopped part way";
  return new Error(
    `avrdude failed (${reason.trim()}). Check the cable, and flash it again: the bootloader is unharmed`,
  );
}

/** Writes an image and reads it back. */
export async function runAvrdude(attempt: Attempt): Promise<Outcome> {
  const { target, address, baud, signal, onProgress } = attempt;
  const port = address.startsWith("tcp://") ? `net:${address.slice(6).replace(/\/$/, "")}` : resolve(address);
  const flags = ["-p", target.chip, "-c", target.programmer, "-P", port, "-b", String(baud), "-D"];
  const child = Bun.spawn(["avrdude", ...flags, "-U", `flash:w:${target.image}:i`], {
    cwd: IMAGES,
    stdio: ["ignore", "ignore", "pipe"],
    signal,
  });
  const watchdog = setTimeout(() => child.kill(), SILENCE_MS);
  let said = "";
  for await (const chunk of child.stderr) {
    said += Buffer.from(chunk).toString();
    watchdog.refresh();
    const bars = [...said.slice(said.indexOf("Writing |") >>> 0).matchAll(/(Writing|Reading) \| (#*)/g)];
    const [, stage, marks = ""] = bars.at(-1) ?? [];
    if (stage) onProgress(stage === "Writing" ? "writing" : "checking", (100 * marks.length) / BAR_MARKS);
    else if ((said.match(UNANSWERED)?.length ?? 0) >= MOST_UNANSWERED) child.kill();
  }
  clearTimeout(watchdog);
  const code = await child.exited;
  if (signal.aborted) throw new Error("Stopped. The board may hold half an image, so flash it again");
  if (code === 0 && /verified/.test(said)) return "verified";
  if (!/signature/i.test(said) && said.match(UNANSWERED)) return "no bootloader";
  throw explain(said, attempt);
}
