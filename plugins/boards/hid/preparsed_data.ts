// Windows keeps no report descriptor, only its own parsed form of one top-level collection. That gives each field's exact
// place. So we read it directly, where hidapi would rebuild a descriptor and have to guess the padding.
import { type Descriptor, type Field, type Kind, MOST_USAGES, usageRange } from "./descriptor.ts";

const MAGIC = "HidP KDR";
export const HEADER_BYTES = 44;
const ENTRY_BYTES = 104;
const KINDS: readonly Kind[] = ["input", "output", "feature"];
const [CONSTANT, VARIABLE] = [1, 2];
const [ARRAY_GOES_ON, IS_BUTTON, IS_RANGE, IS_ALIAS] = [0x01, 0x04, 0x10, 0x20];

/** What Windows calls a capability: one usage, or one range of them, of one item. */
interface Entry extends Field {
  readonly count: number;
  readonly flags: number;
  readonly constant: boolean;
}

function unknownForm(): never {
  throw new Error("Windows describes it in a form that Cockpit does not know");
}

/** The bytes of the header and its entries together. Throws if it is no such header. */
export function preparsedBytes(header: Buffer): number {
  if (header.length < HEADER_BYTES || header.toString("latin1", 0, MAGIC.length) !== MAGIC) unknownForm();
  return HEADER_BYTES + ENTRY_BYTES * Math.max(...KINDS.map((_, index) => header.readUInt16LE(20 + 8 * index)));
}

function entryOf(data: Buffer): Entry {
  const [size, item, flags] = [data.readUInt16LE(4), data.readUInt32LE(12), data.readUInt8(24)];
  const array = !(item & VARIABLE);
  const [page, first] = [data.readUInt16LE(0), data.readUInt16LE(60)];
  const rangeAt = flags & IS_BUTTON ? 76 : 80;
  // A plain button is stored with no range.
  const [min, max] =
    flags & IS_BUTTON && !array && size === 1 ? [0, 1] : [data.readInt32LE(rangeAt), data.readInt32LE(rangeAt + 4)];
  return {
    report: data.readUInt8(2),
    // Windows counts a byte for the report's id, whether or not the device has ids.
    bit: 8 * (data.readUInt16LE(8) - 1) + data.readUInt8(3),
    size,
    min,
    // It also reads a maximum such as FF FF with a sign.
    max: min >= 0 && max < 0 ? max + 2 ** Math.min(8 * Math.ceil(size / 8), 32) : max,
    usages: usageRange(page * 0x10000 + first, (flags & IS_RANGE ? data.readUInt16LE(62) : first) - first + 1),
    array,
    count: data.readUInt16LE(6),
    flags,
    constant: (item & CONSTANT) !== 0,
  };
}

function fieldsOf(entries: readonly Entry[]): Field[] {
  const fields: Field[] = [];
  let later: readonly number[] = [];
  for (const { count, flags, constant, ...field } of entries) {
    // An array that lists its usages has an entry for each, the last first.
    const usages = [...field.usages, ...later];
    later = flags & ARRAY_GOES_ON ? usages : [];
    if (flags & (ARRAY_GOES_ON | IS_ALIAS) || constant || field.size < 1 || field.size > 32) continue;
    if (field.bit < 0 || fields.length + count > MOST_USAGES) unknownForm();
    for (let index = 0; usages.length > 0 && index < count; index++) {
      const at = Math.min(index, usages.length - 1);
      const own = field.array ? usages : usages.slice(at, at + 1);
      fields.push({ ...field, bit: field.bit + index * field.size, usages: own });
    }
  }
  // An item's entries are in reverse, and the descriptor's order decides which slider is the second.
  const reports = Map.groupBy(fields, ({ report }) => report);
  return [...reports.values()].flatMap((report) => report.toSorted((a, b) => a.bit - b.bit));
}

/** Gives what the collection's own descriptor would, but each report has the length of the longest of its kind, as Windows wants. */
export function parsePreparsedData(data: Buffer): Descriptor {
  if (data.length < preparsedBytes(data)) unknownForm();
  const lengths: Record<Kind, Map<number, number>> = { input: new Map(), output: new Map(), feature: new Map() };
  const [inputs = []] = KINDS.map((kind, index) => {
    const [first = 0, end = 0, bytes = 0] = [16, 20, 22].map((at) => data.readUInt16LE(at + 8 * index));
    const entries = Array.from({ length: end - first }, (_, at) =>
      entryOf(data.subarray(HEADER_BYTES + ENTRY_BYTES * (first + at))),
    );
    for (const { report } of entries) lengths[kind].set(report, bytes - 1);
    return entries;
  });
  return { inputs: fieldsOf(inputs), lengths };
}
