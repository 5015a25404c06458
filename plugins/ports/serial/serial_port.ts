// Written by hand because the serialport package aborts Bun when it opens a port.
import type { Port, PortEnds } from "cockpit";
import type { SerialDevice } from "./back_end.ts";
import { loadBackEnd } from "./support.ts";

const DEFAULT_BAUD = 115200;
const MAX_UNSENT_BYTES = 1024 * 1024;

class SerialPort implements Port {
  resetsBoard = false;
  readonly #address: string;
  readonly #device: SerialDevice;
  readonly #ends: PortEnds;
  #closing: Promise<void> | undefined;

  constructor(address: string, device: SerialDevice, ends: PortEnds) {
    this.#address = address;
    this.#device = device;
    this.#ends = ends;
  }

  start(): void {
    this.setBaud(this.#ends.baud ?? DEFAULT_BAUD);
    // Boards with USB on the chip send nothing without DTR.
    this.resetsBoard = this.setDtr(true);
    this.#device.listen({
      onData: (bytes) => this.#closing ?? this.#ends.onData(bytes),
      onGone: () => this.#fail("was unplugged"),
    });
  }

  setBaud(baud: number): void {
    if (this.#closing || this.#device.setBaud(baud)) return;
    throw new Error(
      `${this.#address} cannot run at ${baud} baud. Use another adapter, or set the board's baud in the rig`,
    );
  }

  setDtr(raised: boolean): boolean {
    return !this.#closing && this.#device.setDtr(raised);
  }

  write(bytes: Uint8Array): void {
    if (this.#closing) return;
    if (this.#device.unsentBytes + bytes.length > MAX_UNSENT_BYTES) this.#fail("has stopped taking data");
    else this.#device.write(bytes);
  }

  #fail(reason: string): void {
    if (this.#closing) return;
    void this.close();
    // Not from inside a write, whose caller may be half way through something.
    queueMicrotask(() => this.#ends.onClose(`${this.#address} ${reason}`));
  }

  close(): Promise<void> {
    this.#closing ??= this.#device.close();
    return this.#closing;
  }
}

/** Opens a serial port: raw 8N1, for this process alone, with DTR raised. */
export async function openSerial(address: string, ends: PortEnds): Promise<Port> {
  const backEnd = await loadBackEnd(address);
  const port = new SerialPort(address, await backEnd.open(address), ends);
  try {
    port.start();
  } catch (error) {
    await port.close();
    throw error;
  }
  return port;
}
