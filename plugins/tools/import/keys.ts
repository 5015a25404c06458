// The pieces of a rig before they are written as TOML.

export type Setting = string | number | boolean | readonly Setting[] | Keys;

/** A table of the rig. A key with no value is left out. */
export interface Keys {
  readonly [key: string]: Setting | undefined;
}
