import type { CPU } from "avr8js";
import type { SerialLine } from "./uart.ts";

const PLLCSR = 0x49;
const UDCON = 0xe0;
const UEINTX = 0xe8;
const UENUM = 0xe9;
const UEDATX = 0xf1;
const UEBCLX = 0xf2;
/** A register that the chip does not have, to hold the endpoint interrupt's flag and enable. */
const SPARE = 0xfe;

const [TXINI, RXSTPI, RWAL, FIFOCON] = [0x01, 0x08, 0x20, 0x80];
const [CONTROL, FROM_HOST, TO_HOST] = [0, 2, 3];
const PACKET_BYTES = 64;
const ENDPOINT_VECTOR = 22;

const SET_CONFIGURATION = [0x00, 0x09, 1, 0, 0, 0, 0, 0];
const RAISE_DTR_AND_RTS = [0x21, 0x22, 3, 0, 0, 0, 0, 0];

/**
 * As much of the ATmega32U4's USB controller as Arduino's serial port uses, with a host that
 * configures it and opens the port. It has no descriptors to read and no frames.
 */
export class UsbSerial implements SerialLine {
  readonly overruns = 0;
  readonly cyclesPerBit = Number.NaN;
  readonly #incoming: number[][] = [];

  constructor(cpu: CPU, onByte: (byte: number) => void) {
    const interrupt = {
      address: ENDPOINT_VECTOR,
      flagRegister: SPARE,
      flagMask: 1,
      enableRegister: SPARE,
      enableMask: 2,
    };
    const requests = [[...SET_CONFIGURATION], [...RAISE_DTR_AND_RTS]];
    const outgoing: number[] = [];
    const fifo = (): number[] =>
      (cpu.data[UENUM] === CONTROL ? requests[0] : cpu.data[UENUM] === FROM_HOST ? this.#incoming[0] : outgoing) ?? [];
    const askNext = (): void =>
      void (requests.length > 0 && cpu.addClockEvent(() => cpu.setInterruptFlag(interrupt), 16_000));

    cpu.data[SPARE] = 2;
    // The clock locks at once.
    cpu.readHooks[PLLCSR] = () => (cpu.data[PLLCSR] ?? 0) | 1;
    cpu.writeHooks[UDCON] = (value) => void ((value & 1) === 0 && askNext());
    cpu.readHooks[UEBCLX] = () => fifo().length;
    cpu.readHooks[UEDATX] = () => fifo().shift() ?? 0;
    cpu.writeHooks[UEDATX] = (value) => void (cpu.data[UENUM] === TO_HOST && outgoing.push(value));
    cpu.readHooks[UEINTX] = () => {
      if (cpu.data[UENUM] === CONTROL) return TXINI | (fifo().length > 0 ? RXSTPI : 0);
      return FIFOCON | ((cpu.data[UENUM] === TO_HOST ? outgoing.length < PACKET_BYTES : fifo().length > 0) ? RWAL : 0);
    };
    cpu.writeHooks[UEINTX] = (value) => {
      const endpoint = cpu.data[UENUM];
      if (endpoint === CONTROL && !(value & RXSTPI) && requests.shift()) askNext();
      if (endpoint === FROM_HOST && !(value & FIFOCON)) this.#incoming.shift();
      if (endpoint === TO_HOST && !(value & FIFOCON)) for (const byte of outgoing.splice(0)) onByte(byte);
    };
  }

  get receiving(): boolean {
    return this.#incoming.length > 0;
  }

  receive(bytes: Uint8Array): void {
    for (let first = 0; first < bytes.length; first += PACKET_BYTES)
      this.#incoming.push([...bytes.subarray(first, first + PACKET_BYTES)]);
  }
}
