import { type Scalar, v } from "cockpit";
import { type Output } from "cockpit/lib/devices";
type Run = (value: Scalar | undefined) => unknown;
/** Hands a number or a text to a function of the profile's. With none, the value is still in the HTTP API and the live view. */
export declare const callback: import("../../../runtime/api/device.js").DeviceKind<{
    powerAbove: v.OptionalSchema<v.SchemaWithPipe<readonly [v.NumberSchema<undefined>, v.FiniteAction<number, undefined>]>, 0>;
    /** Called at each change, with undefined when the value is lost. */
    run: v.OptionalSchema<v.CustomSchema<Run, v.ErrorMessage<v.CustomIssue> | undefined>, undefined>;
}, Output<Scalar>>;
export {};
