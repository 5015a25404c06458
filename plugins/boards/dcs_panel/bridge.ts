import { setTimeout as sleep } from "node:timers/promises";
import type { ReadonlySignal, Session } from "cockpit";
import type { Dcs } from "cockpit/sims/dcs_bios";
import { COUNTERS } from "./encoder.ts";
import { LineReader } from "./lines.ts";
import { PacedSender } from "./paced_sender.ts";

/** Opening the port resets most boards. Bytes that reach a bootloader are lost, or keep it waiting. */
const BOOT_MS = 2000;
/** A sketch never answers, and may have been slow to start or been reset by hand. So it gets everything again, this often. */
const REFRESH_MS = 3000;
/** The aircraft's name is at the addresses below this. Sketches watch it, so it is passed on for every aircraft. */
const NAME_END = 24;
/** With the start and stop bits. */
const BITS_IN_A_BYTE = 10;

interface Panel {
  readonly name: string;
  readonly address: string;
  readonly baud: number;
  readonly rate: number;
  readonly dcs: Dcs;
  readonly ready: ReadonlySignal<boolean>;
}

/** Runs one connection to a panel, which is sent the simulator's memory and sends command lines back. */
export async function bridge(session: Session, { name, address, baud, rate, dcs, ready }: Panel): Promise<void> {
  const { memory } = dcs;
  const { log, signal } = session;
  const lines = new LineReader(
    (id, argument) => dcs.relay(name, id, argument),
    (text) => {
      log.warn(
        `it sent something that is not a DCS-BIOS command, which was dropped. If this goes on, check its cable, that it runs at ${baud} baud, and that its sketch prints nothing else. --verbose shows each line`,
      );
      log.debug(`dropped ${JSON.stringify(text)}`);
    },
  );
  const port = await session.open(address, { baud, onData: (bytes) => lines.push(bytes) });
  if (port.resetsBoard) await sleep(BOOT_MS, undefined, { signal }).catch(() => {});
  if (signal.aborted) return;

  const passes = (at: number): boolean => !signal.aborted && (ready.peek() || at < NAME_END || at === COUNTERS);
  const sender = new PacedSender(
    (bytes) => port.write(bytes),
    (at) => (passes(at) ? memory.word(at) : undefined),
    // More than the line carries would queue in the port, and the panel would fall ever further behind.
    Math.min(rate, baud / BITS_IN_A_BYTE),
  );
  const refresh = (): void => {
    void sender.resend();
    void sender.send(memory.addresses());
  };
  memory.onFrame((written) => void (written.length > 0 ? sender.send(written) : sender.resend()), signal);
  signal.addEventListener("abort", ready.subscribe(refresh));
  session.every(REFRESH_MS, refresh);
  session.beforeClose(() => sender.resend());
  session.ready(`${address}, a DCS-BIOS panel`);
}
