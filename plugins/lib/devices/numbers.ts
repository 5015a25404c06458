/** A number as briefly as a person would read it off a dial. */
export const brief = (value: number | undefined): string | undefined =>
  value === undefined ? undefined : String(Number(value.toPrecision(4)));

/** As `toFixed`, but never "-0.0". */
export const fixed = (value: number, decimals: number): string => Number(value.toFixed(decimals)).toFixed(decimals);

/** A number, or undefined for anything that is not one. */
export const finite = (value: unknown): number | undefined =>
  Number.isFinite(Number(value)) ? Number(value) : undefined;
