import { type Limit, type Pin } from "cockpit/lib/parts";
/** The limit that all banked chips share. */
export declare const BANKS: Limit;
/** What one kind of Arduino has. */
export interface BoardModel {
    readonly title: string;
    /** The number of A0. */
    readonly firstAnalog: number;
    readonly digital: readonly number[];
    readonly analog: readonly number[];
    /** Analog pins that are second names of digital ones. */
    readonly aliases?: Readonly<Record<number, number>>;
    /** The PWM pins of each timer. Timer 0 is also the firmware's time base, so its speed is fixed. */
    readonly timers: Readonly<Record<number, readonly number[]>>;
    readonly servoTimer: number;
    /** Sets of three pins that can each drive a three-phase gauge at the same time. */
    readonly gaugePins: readonly (readonly number[])[];
    readonly i2c: readonly [sda: number, scl: number];
    /** The pin that the bootloader blinks. On some boards the LED hangs on it with no buffer. */
    readonly led?: {
        readonly pin: number;
        readonly loadsPin?: boolean;
    };
    /** By the name of each limit. Another firmware gives its own, and one that is left out does not apply. */
    readonly limits: Readonly<Record<string, number>>;
    /** True if it is so short of memory that some parts take that of its banks. */
    readonly lendsBanks?: boolean;
}
/** The Arduinos, by the kind that a rig gives. */
export declare const MODELS: {
    readonly uno: BoardModel;
    readonly nano: {
        /** The number of A0. */
        readonly firstAnalog: number;
        readonly digital: readonly number[];
        /** Analog pins that are second names of digital ones. */
        readonly aliases?: Readonly<Record<number, number>>;
        /** The PWM pins of each timer. Timer 0 is also the firmware's time base, so its speed is fixed. */
        readonly timers: Readonly<Record<number, readonly number[]>>;
        readonly servoTimer: number;
        /** Sets of three pins that can each drive a three-phase gauge at the same time. */
        readonly gaugePins: readonly (readonly number[])[];
        readonly i2c: readonly [sda: number, scl: number];
        /** By the name of each limit. Another firmware gives its own, and one that is left out does not apply. */
        readonly limits: Readonly<Record<string, number>>;
        /** True if it is so short of memory that some parts take that of its banks. */
        readonly lendsBanks?: boolean;
        readonly title: "a Nano";
        readonly analog: number[];
        readonly led: {
            readonly pin: 13;
            readonly loadsPin: true;
        };
    };
    readonly mega: {
        readonly title: "a Mega";
        readonly firstAnalog: 54;
        readonly digital: number[];
        readonly analog: number[];
        readonly timers: {
            readonly 0: readonly [4, 13];
            readonly 1: readonly [11, 12];
            readonly 2: readonly [9, 10];
            readonly 3: readonly [2, 3, 5];
            readonly 4: readonly [6, 7, 8];
            readonly 5: readonly [44, 45, 46];
        };
        readonly servoTimer: 5;
        readonly gaugePins: readonly [readonly [11, 10, 9], readonly [2, 3, 5], readonly [6, 7, 8], readonly [44, 45, 46]];
        readonly i2c: readonly [20, 21];
        readonly led: {
            readonly pin: 13;
        };
        readonly limits: Readonly<Record<string, number>>;
    };
    readonly leonardo: BoardModel;
    readonly "pro-micro": {
        /** The number of A0. */
        readonly firstAnalog: number;
        /** Analog pins that are second names of digital ones. */
        readonly aliases?: Readonly<Record<number, number>>;
        readonly servoTimer: number;
        readonly i2c: readonly [sda: number, scl: number];
        /** The pin that the bootloader blinks. On some boards the LED hangs on it with no buffer. */
        readonly led?: {
            readonly pin: number;
            readonly loadsPin?: boolean;
        };
        /** By the name of each limit. Another firmware gives its own, and one that is left out does not apply. */
        readonly limits: Readonly<Record<string, number>>;
        /** True if it is so short of memory that some parts take that of its banks. */
        readonly lendsBanks?: boolean;
        readonly title: "a Pro Micro";
        readonly digital: readonly number[];
        readonly analog: readonly number[];
        readonly timers: {
            readonly 0: readonly [3];
            readonly 1: readonly [9, 10];
            readonly 3: readonly [5];
        };
        readonly gaugePins: readonly [readonly [5, 10, 9]];
    };
};
export type ModelName = keyof typeof MODELS;
/** The number of a pin, on a board whose A0 has the given number. It may not exist there. */
export declare function pinNumber(pin: Pin, firstAnalog: number): number | undefined;
/** A pin as it is printed on a board whose A0 has the given number. */
export declare function pinLabel(number: number, firstAnalog: number): string;
/** Lists pins briefly: "2-8, 12, 13, A0-A5". */
export declare function listPins(numbers: readonly number[], firstAnalog?: number): string;
