/** A number as briefly as a person would read it off a dial. */
export declare const brief: (value: number | undefined) => string | undefined;
/** As `toFixed`, but never "-0.0". */
export declare const fixed: (value: number, decimals: number) => string;
/** A number, or undefined for anything that is not one. */
export declare const finite: (value: unknown) => number | undefined;
