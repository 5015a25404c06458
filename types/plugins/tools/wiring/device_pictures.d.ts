import type { DeviceView, Part, PinUse } from "cockpit";
export interface DrawnDevice extends Pick<DeviceView, "kind" | "options" | "parts"> {
    /** The board's kind. */
    readonly board: string;
    /** The board's chips, by their names in small letters. */
    readonly chips: ReadonlyMap<string, Part>;
    /** A pin that is not chosen yet is drawn with no number. */
    isChosen(use: PinUse): boolean;
}
export declare function devicePictures(device: DrawnDevice): {
    svg: string;
    alt: string;
}[];
