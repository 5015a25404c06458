import type { Claims, PinUse } from "cockpit";
import { type Pin, type PinNeed } from "cockpit/lib/parts";
import { type BoardModel } from "./models.js";
/** What a pin has to be able to do. */
export type Ability = "digital" | "analog" | "pwm" | "fast-pwm";
/** Claims the board's own pins and timers for one part. */
export declare class BoardPins {
    #private;
    /** Those that the part has to itself, to be checked against the board that is really there. */
    readonly taken: {
        readonly pin: Pin;
        readonly resource: string;
        readonly ability: Ability;
    }[];
    constructor(model: BoardModel, claims: Claims);
    /** Claims a pin, or reports why it cannot be used. */
    take(use: PinUse, { as, sharedAs }: PinNeed): void;
    /** Claims an address on the I2C bus, and with it the bus's two pins. */
    takeI2c(address: number): void;
}
