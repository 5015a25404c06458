import { type DeviceContext, type Range, type Scalar, type Source, v } from "cockpit";
import { type Shown } from "cockpit/lib/devices";
import { type DigitChip } from "cockpit/lib/parts";
/** A chip that shows digits, as bindings get it. */
export interface Dimmable {
    /** Its brightness follows the source, up to its `brightness`. It has all of that while the source is unknown. */
    dims(source: Source<Scalar>): void;
}
/** The values of `dims` at the dimmest and at `brightness`. Left out, it is the value's own range, or 0 to 1. */
export declare const range: v.OptionalSchema<v.GenericSchema<Range>, undefined>;
/** How a rig binds it. */
export declare const dimming: {
    readonly bindingKeys: {
        readonly dims: "value";
    };
    readonly bind: (handle: Dimmable, { dims }: {
        dims?: Source<Scalar>;
    }) => void;
};
type Described<P> = P extends DigitChip ? Omit<P, "name"> : never;
/** Attaches such a chip. */
export declare function dimmableChip(context: DeviceContext, part: Described<DigitChip>, range: Range | undefined, text: string): Shown<Dimmable>;
export {};
