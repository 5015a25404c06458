import type { CPU } from "avr8js";

const UCSRA = 0xc0;
const UCSRB = 0xc1;
const UBRRL = 0xc4;
const UBRRH = 0xc5;
const UDR = 0xc6;

const RXC = 0x80;
const TXC = 0x40;
const UDRE = 0x20;
const DOR = 0x08;
const U2X = 0x02;
const RXEN = 0x10;
const TXEN = 0x08;

const RECEIVE_BUFFER_BYTES = 2;
const BITS_IN_A_FRAME = 10;

type Interrupt = Parameters<CPU["setInterruptFlag"]>[0];

/** The line to the host. */
export interface SerialLine {
  /** Bytes that the firmware was too slow to read. */
  readonly overruns: number;
  /** NaN for a line that has no baud rate. */
  readonly cyclesPerBit: number;
  /** True until the last byte given to `receive` has reached the chip. */
  readonly receiving: boolean;
  receive(bytes: Uint8Array): void;
}

/**
 * UART 0 with the datasheet's buffers and timing, for 8N1. avr8js's own has no buffers, and drops a
 * received byte whenever the firmware switches its transmit interrupt.
 */
export class Uart implements SerialLine {
  overruns = 0;
  readonly #cpu: CPU;
  readonly #onByte: (byte: number) => void;
  readonly #received: Interrupt;
  readonly #emptied: Interrupt;
  readonly #sent: Interrupt;
  readonly #buffer: number[] = [];
  readonly #outgoing: number[] = [];
  #incoming: Uint8Array[] = [];
  #offset = 0;
  #frameEnd = 0;

  /** `onByte` is called as each byte's stop bit ends. */
  constructor(cpu: CPU, firstVector: number, onByte: (byte: number) => void) {
    this.#cpu = cpu;
    this.#onByte = onByte;
    const interrupt = (index: number, mask: number): Interrupt => ({
      address: firstVector + 2 * index,
      flagRegister: UCSRA,
      flagMask: mask,
      enableRegister: UCSRB,
      enableMask: mask,
      constant: mask !== TXC,
    });
    this.#received = interrupt(0, RXC);
    this.#emptied = interrupt(1, UDRE);
    this.#sent = interrupt(2, TXC);

    cpu.data[UCSRA] = UDRE;
    cpu.writeHooks[UCSRA] = (value, old) => {
      cpu.data[UCSRA] = (old & ~U2X) | (value & U2X);
      cpu.clearInterruptByFlag(this.#sent, value);
      return true;
    };
    cpu.writeHooks[UCSRB] = (value) => {
      for (const source of [this.#received, this.#emptied, this.#sent]) cpu.updateInterruptEnable(source, value);
    };
    cpu.writeHooks[UDR] = (value) => this.#transmit(value);
    cpu.readHooks[UDR] = () => {
      const byte = this.#buffer.shift() ?? 0;
      cpu.data[UCSRA] = this.#register(UCSRA) & ~DOR;
      if (this.#buffer.length === 0) cpu.clearInterrupt(this.#received);
      return byte;
    };
  }

  #register(address: number): number {
    return this.#cpu.data[address] ?? 0;
  }

  get cyclesPerBit(): number {
    return ((this.#register(UBRRH) << 8) + this.#register(UBRRL) + 1) * (this.#register(UCSRA) & U2X ? 8 : 16);
  }

  get receiving(): boolean {
    return this.#incoming.length > 0;
  }

  #transmit(byte: number): void {
    if (!(this.#register(UCSRB) & TXEN) || !(this.#register(UCSRA) & UDRE)) return;
    if (this.#outgoing.push(byte) === 1)
      this.#cpu.addClockEvent(this.#finishSending, BITS_IN_A_FRAME * this.cyclesPerBit);
    else this.#cpu.clearInterrupt(this.#emptied);
  }

  readonly #finishSending = (): void => {
    const byte = this.#outgoing.shift() ?? 0;
    const more = this.#outgoing.length > 0;
    if (more) this.#cpu.addClockEvent(this.#finishSending, BITS_IN_A_FRAME * this.cyclesPerBit);
    this.#cpu.setInterruptFlag(more ? this.#emptied : this.#sent);
    this.#onByte(byte);
  };

  /** Puts bytes on the wire to the chip, back to back at its own baud. */
  receive(bytes: Uint8Array): void {
    if (bytes.length === 0 || this.#incoming.push(bytes) > 1) return;
    this.#frameEnd = this.#cpu.cycles;
    this.#startFrame();
  }

  #startFrame(): void {
    this.#frameEnd += BITS_IN_A_FRAME * this.cyclesPerBit;
    this.#cpu.addClockEvent(this.#finishReceiving, this.#frameEnd - this.#cpu.cycles);
  }

  readonly #finishReceiving = (): void => {
    const byte = this.#incoming[0]?.[this.#offset++] ?? 0;
    if (this.#offset === this.#incoming[0]?.length) {
      this.#incoming.shift();
      this.#offset = 0;
    }
    if (this.receiving) this.#startFrame();
    if (!(this.#register(UCSRB) & RXEN)) return;
    if (this.#buffer.length === RECEIVE_BUFFER_BYTES) {
      this.overruns++;
      this.#cpu.data[UCSRA] = this.#register(UCSRA) | DOR;
    } else {
      this.#buffer.push(byte);
      this.#cpu.setInterruptFlag(this.#received);
    }
  };
}
