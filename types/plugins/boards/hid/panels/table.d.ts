/** A button's number, from 1, or a name that a `hid` board would know it by, such as "hat-up". */
export type Source = number | string;
/** 0x08 in a digit's own byte, or 0x0800 in the next. Bits that lie further on are listed, with how many bytes on each is. */
export type Bits = number | readonly (readonly [bytesOn: number, bits: number])[];
/** A digit that takes any pattern: each segment's bits. */
export type SegmentBits = Readonly<Partial<Record<"a" | "b" | "c" | "d" | "e" | "f" | "g" | "point", Bits>>>;
/** A digit whose byte is its number, 0 to 9, or one of these. `point` is added to a number. */
export interface DigitCodes {
    readonly blank: number;
    readonly dash?: number;
    readonly point?: number;
}
export interface Window {
    /** Each digit's byte, from the left. */
    readonly at: readonly number[];
    /** One for all of its digits, or one for each. */
    readonly digits: SegmentBits | DigitCodes | readonly (SegmentBits | DigitCodes)[];
}
export interface Dimmer {
    /** The byte that takes 0 to 255. */
    readonly at: number;
    /** The pins that cannot be seen without it. If it has no device and one of these has, it is fully on. */
    readonly lights?: readonly string[];
}
export interface Report {
    readonly kind: "output" | "feature";
    /** With its id. */
    readonly length: number;
    /** Its first bytes, in hexadecimal. The others are 0. */
    readonly begins?: string;
    /** The first bytes of a report that is sent once on each connection, before the first that asks for it. */
    readonly setUp?: string;
    /** The first bytes of a report that follows each of these. */
    readonly followedBy?: string;
    /** A byte that counts the reports from 1 to 255. The report that follows has the same number. */
    readonly counter?: number;
    /** True if the report that follows has the next number instead. */
    readonly countsEach?: boolean;
    /** Each lamp's byte, and its bits there. */
    readonly lamps?: Readonly<Record<string, readonly [byte: number, bits: number]>>;
    readonly dimmers?: Readonly<Record<string, Dimmer>>;
    readonly windows?: Readonly<Record<string, Window>>;
}
/** A USB panel: its ids, its controls, and the reports that carry its lamps and windows. Each key of a list is a pin. */
export interface PanelTable {
    readonly vendor: number;
    readonly products: readonly number[];
    /** The id of its input report, or 0 for none, if button n is bit n − 1 of that. Left out, its report descriptor is read. */
    readonly inputReport?: number;
    /** True if it is known to report only when something moves. */
    readonly reportsOnlyChanges?: boolean;
    /** Contacts that spring open, a knob's two pulses included. */
    readonly buttons?: Readonly<Record<string, Source>>;
    /** Contacts that stay. Two numbers are a switch with a contact at on and another at off. */
    readonly switches?: Readonly<Record<string, Source | readonly [on: number, off: number]>>;
    /** How many buttons its report has room for. Each that has no name is a pin by its number. */
    readonly buttonCount?: number;
    /** For a selector's position that springs back, the position that it goes to. */
    readonly springsTo?: Readonly<Record<string, string>>;
    /** Each by its name in the report descriptor, such as "rz". */
    readonly axes?: Readonly<Record<string, string>>;
    readonly reports?: readonly Report[];
}
