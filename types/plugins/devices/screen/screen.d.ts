import { type Scalar, type Source, type Value, v } from "cockpit";
import { type ShowOptions } from "cockpit/lib/devices";
import type { Page } from "./page.js";
/** A screen, as bindings get it. */
export interface Screen {
    /** It is dark without `power`. */
    shows(pages: Page | readonly Page[], options?: ShowOptions): void;
    /** Goes forward this many pages, from the last to the first. Give it to an encoder as `turn`. */
    turn(pages: number): void;
    /** Goes to a page, by its title or its place from 0. */
    open(page: Scalar): void;
    /** Opens the page that this gives, each time that it changes. */
    follows(source: Source<Scalar>): void;
    /** The one that is showing. */
    readonly page: Value<Page>;
}
/** A TFT whose pages are drawn on the host. */
export declare const screen: import("../../../runtime/api/device.js").DeviceKind<{
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
    chip: v.OptionalSchema<v.GenericSchema<"ili9341" | "ili9488" | "st7796s">, "st7796s">;
    rotation: v.OptionalSchema<v.PicklistSchema<[0, 1, 2, 3], "it takes quarter turns: 0 or 2 for upright, and 1 or 3 for wide">, 1>;
    invert: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    bgr: v.OptionalSchema<v.BooleanSchema<undefined>, true>;
    megahertz: v.OptionalSchema<v.GenericSchema<number>, 27>;
    sclk: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    miso: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    mosi: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    cs: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    dc: v.OptionalSchema<v.GenericSchema<number>, undefined>;
    reset: v.OptionalSchema<v.UnionSchema<[v.GenericSchema<number>, v.GenericSchema<"none">], "it takes a pin's number, or \"none\"">, undefined>;
    touchCs: v.OptionalSchema<v.UnionSchema<[v.GenericSchema<number>, v.GenericSchema<"none">], "it takes a pin's number, or \"none\"">, undefined>;
    touch: v.OptionalSchema<v.GenericSchema<import("./touch_map.js").Corners>, undefined>;
    calibrate: v.OptionalSchema<v.BooleanSchema<undefined>, false>;
    /** A row of tabs, when there are several pages and touch. */
    tabs: v.OptionalSchema<v.BooleanSchema<undefined>, true>;
    /** The title of the page that it starts on. */
    startsAt: v.OptionalSchema<v.StringSchema<undefined>, undefined>;
    /** These four are for a rig's dial. */
    title: v.OptionalSchema<v.StringSchema<undefined>, "">;
    unit: v.OptionalSchema<v.StringSchema<undefined>, "">;
    range: v.OptionalSchema<v.GenericSchema<readonly [number, number]>, undefined>;
    /** What is printed at its two ends, if that is not its range. */
    numbers: v.OptionalSchema<v.GenericSchema<readonly [number, number]>, undefined>;
}, Screen>;
