export interface Chip {
    readonly name: string;
    readonly flashBytes: number;
    readonly pageBytes: number;
    /** Where the largest bootloader that these boards are sold with begins. */
    readonly bootStart: number;
}
export declare const ATMEGA328P: Chip;
export declare const ATMEGA2560: Chip;
export declare const ATMEGA32U4: Chip;
/** The chips that have an image, and those that are found on boards that look the same. */
export declare const SIGNATURES: Readonly<Record<string, string>>;
