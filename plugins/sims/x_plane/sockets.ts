import { messageOf, type Port, type Session } from "cockpit";

const LAST_PORT = 65_535;

/**
 * Our UDP sockets to X-Plane, which sends only so many datarefs to one. Each is opened when it is first needed, on the
 * port after the last one's: what a killed run had asked for is then replaced, rather than sent to nobody for ever.
 */
export class Sockets {
  readonly #session: Session;
  readonly #open: (index: number) => Promise<Port>;
  readonly #ports: Port[] = [];
  readonly #opening: Promise<Port>[] = [];

  constructor(session: Session, address: string, firstPort: number, onData: (bytes: Uint8Array) => void) {
    this.#session = session;
    this.#open = (index) =>
      session.open(`udp://${address}?from=${firstPort + index > LAST_PORT ? 0 : firstPort + index}`, { onData });
  }

  async open(index = 0): Promise<Port> {
    this.#opening[index] ??= this.#open(index);
    const port = await this.#opening[index];
    this.#ports[index] = port;
    return port;
  }

  send(bytes: Uint8Array, index = 0): void {
    const port = this.#ports[index];
    if (port) port.write(bytes);
    else
      this.open(index).then(
        (opened) => opened.write(bytes),
        (error: unknown) => this.#session.lose(messageOf(error)),
      );
  }
}
