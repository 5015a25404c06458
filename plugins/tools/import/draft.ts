// The pieces of a rig before they are written as TOML.

export type Setting = string | number | boolean | readonly Setting[] | Keys;

/** A table of the rig. A key with no value is left out. */
export interface Keys {
  readonly [key: string]: Setting | undefined;
}

/** Why a row cannot come across, said to the builder. It follows the row's description and a colon. */
export class CannotImport extends Error {}
