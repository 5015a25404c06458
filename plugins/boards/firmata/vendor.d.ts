// The parts of firmata-io and johnny-five that this plugin uses. Neither package has types.

declare module "firmata-io" {
  import type { EventEmitter } from "node:events";

  export class Firmata extends EventEmitter {
    constructor(transport: EventEmitter & { write(bytes: Uint8Array, done: () => void): void });
    readonly MODES: Readonly<Record<"INPUT" | "OUTPUT" | "ANALOG" | "PWM" | "SERVO" | "PULLUP", number>>;
    readonly pins: { readonly supportedModes: readonly number[]; readonly mode?: number }[];
    readonly analogPins: readonly number[];
    /** The last level written to each pin, eight to a number. */
    readonly ports: number[];
    readonly isReady: boolean;
    readonly reportVersionTimeoutId: Timer;
    reset(): void;
    pinMode(pin: number, mode: number): void;
    reportDigitalPin(pin: number, on: 0 | 1): void;
    reportAnalogPin(channel: number, on: 0 | 1): void;
    setSamplingInterval(milliseconds: number): void;
  }
}

declare module "johnny-five/lib/board.js" {
  import type { EventEmitter } from "node:events";
  import type { Firmata } from "firmata-io";

  export default class Board extends EventEmitter {
    static readonly cache: Board[];
    constructor(options: { io: Firmata; repl: boolean; debug: boolean; sigint: boolean });
    readonly io: Firmata;
    readonly timer: Timer | undefined;
    pinMode(pin: number, mode: number): void;
    servoConfig(pin: number, shortest: number, longest: number): void;
    digitalWrite(pin: number, value: number): void;
  }
}
