// What the welcome and the Setup tab exchange with the server.

export interface SimChoice {
  readonly kind: string;
  readonly title: string;
  readonly hint: string;
  /** Whether it takes the name of its PC, or cannot do without. */
  readonly host: "none" | "optional" | "needed";
}

export interface BoardKind {
  readonly kind: string;
  readonly title: string;
  /** Kinds of one family can stand in for each other, as a Mega can for an Uno. */
  readonly family: string;
  /** True for those that take Cockpit's panel firmware. */
  readonly isArduino: boolean;
}

/** A board's table in the rig. */
export type BoardKeys = {
  readonly kind: string;
  readonly port?: string;
  readonly name?: string;
  readonly serial?: string;
  readonly vendor?: number;
  readonly product?: number;
};

export interface NewBoard {
  readonly id: string;
  readonly keys: BoardKeys;
}

/** Something that is plugged in. */
export interface FoundBoard {
  /** A serial port, or something else that tells USB controls apart. */
  readonly address: string;
  /** `named` and `nameless` have Cockpit's firmware. `firmata` is StandardFirmata or its like. */
  readonly has: "asking" | "named" | "nameless" | "firmata" | "mobiflight" | "usb" | "silent" | "failed";
  /** Its firmware, its maker's name for it, or why it failed. */
  readonly detail: string;
  /** For an Arduino, if it says or its USB id does. */
  readonly kind?: string | undefined;
  /** How a rig takes it as it is. */
  readonly board?: NewBoard | undefined;
}

export interface Progress {
  readonly stage: string;
  readonly percent?: number;
}

export interface ProfileBoard {
  readonly id: string;
  readonly kind: string;
  readonly devices: number;
}
