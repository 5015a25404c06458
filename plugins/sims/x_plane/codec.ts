// X-Plane's UDP messages. No I/O.
import { HANDS_OFF } from "./names.ts";

export const BEACON_ADDRESS = "239.255.1.1:49707";

const ROW_BYTES = 36;
/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Four letters and a zero, and then room for the body. X-Plane wants some messages at their exact sizes. */
function message(tag: string, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.write(tag, "latin1");
  return bytes;
}

export const encode = {
  /** A rate of 0 ends the subscription. */
  subscribe(id: number, dataref: string, rate: number): Uint8Array {
    const bytes = message("RREF", 413);
    bytes.writeInt32LE(rate, 5);
    bytes.writeInt32LE(id, 9);
    bytes.write(dataref, 13, "latin1");
    return bytes;
  },
  set(dataref: string, value: number): Uint8Array {
    const bytes = message("DREF", 509);
    bytes.writeFloatLE(value, 5);
    bytes.write(dataref, 9, "latin1");
    return bytes;
  },
  command: (name: string): Uint8Array => Buffer.from(`CMND\0${name}\0`, "latin1"),
  selectRow(row: number, wanted: boolean): Uint8Array {
    const bytes = message(wanted ? "DSEL" : "USEL", 9);
    bytes.writeInt32LE(row, 5);
    return bytes;
  },
  setRow(row: number, slots: readonly (number | undefined)[]): Uint8Array {
    const bytes = message("DATA", 5 + ROW_BYTES);
    bytes.writeInt32LE(row, 5);
    for (let slot = 0; slot < 8; slot++) bytes.writeFloatLE(slots[slot] ?? HANDS_OFF, 9 + 4 * slot);
    return bytes;
  },
};

export type Message =
  | { readonly type: "values"; readonly ids: readonly number[]; readonly values: readonly number[] }
  | {
      readonly type: "rows";
      readonly rows: readonly (readonly [row: number, slots: readonly (number | undefined)[]])[];
    }
  | { readonly type: "beacon"; readonly version: number; readonly port: number; readonly computer: string };

/** The shortest decimal that is this 32-bit float, so that 29.92 is not 29.920000076. */
function float(bytes: Buffer, offset: number): number {
  const exact = bytes.readFloatLE(offset);
  if (Number.isInteger(exact)) return exact;
  // By arithmetic, since `toPrecision` takes as long as all else that is done with a value.
  const scale = POWERS_OF_TEN[6 - Math.floor(Math.log10(Math.abs(exact)))];
  const short = scale ? Math.round(exact * scale) / scale : exact;
  return Math.fround(short) === exact ? short : exact;
}

function valuesIn(bytes: Buffer): Message {
  const [ids, values]: [number[], number[]] = [[], []];
  for (let at = 5; at + 8 <= bytes.length; at += 8) {
    ids.push(bytes.readInt32LE(at));
    values.push(float(bytes, at + 4));
  }
  return { type: "values", ids, values };
}

function rowsIn(bytes: Buffer): [row: number, slots: (number | undefined)[]][] {
  return Array.from({ length: Math.floor((bytes.length - 5) / ROW_BYTES) }, (_, index) => {
    const at = 5 + index * ROW_BYTES;
    const slots = Array.from({ length: 8 }, (_, slot) => float(bytes, at + 4 + 4 * slot));
    return [bytes.readInt32LE(at), slots.map((value) => (value === HANDS_OFF ? undefined : value))];
  });
}

function decodeBeacon(bytes: Buffer): Message | undefined {
  // Plane Maker, outside views and instructors' stations have beacons too.
  if (bytes.length < 22 || bytes[5] !== 1 || bytes.readInt32LE(7) !== 1 || bytes.readUInt32LE(15) !== 1)
    return undefined;
  const computer = bytes.toString("latin1", 21).replace(/\0.*/s, "");
  return { type: "beacon", version: bytes.readInt32LE(11), port: bytes.readUInt16LE(19), computer };
}

/** Gives undefined for anything else. The fifth byte differs from version to version, and is ignored. */
export function decode(datagram: Uint8Array): Message | undefined {
  const bytes = Buffer.from(datagram.buffer, datagram.byteOffset, datagram.length);
  switch (bytes.toString("latin1", 0, 4)) {
    case "RREF":
      return valuesIn(bytes);
    case "DATA":
      return { type: "rows", rows: rowsIn(bytes) };
    case "BECN":
      return decodeBeacon(bytes);
    default:
      return undefined;
  }
}
