// What each system has to supply. All else about a serial port is the same on every one.
import type { FoundPort } from "cockpit";

export type UsbDescription = Pick<FoundPort, "usbId" | "title">;

export interface Listener {
  onData(bytes: Uint8Array): void;
  /** The device has gone. It may be said more than once, and from inside a write. */
  onGone(): void;
}

/** A serial device that is open for this process alone. Nothing is asked of it after `close`. */
export interface SerialDevice {
  /** How many of the written bytes the system has yet to take. */
  readonly unsentBytes: number;
  /** Sets raw 8N1 at any baud. False if the device cannot do it. */
  setBaud(baud: number): boolean;
  /** Sets DTR and RTS together. False if it has no such lines. */
  setDtr(raised: boolean): boolean;
  /** Discards what has come so far, and reads from now on. */
  listen(listener: Listener): void;
  /** Never blocks or throws. */
  write(bytes: Uint8Array): void;
  close(): Promise<void>;
}

export interface BackEnd {
  /** Rejects with the reason and its cure. */
  open(address: string): Promise<SerialDevice>;
  /** The ports that match a pattern and no excluded one, each once. It opens none. */
  search(patterns: readonly string[], excluded: readonly string[]): Promise<FoundPort[]>;
  describe(address: string): Promise<UsbDescription>;
}
