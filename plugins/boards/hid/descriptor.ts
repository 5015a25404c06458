// HID's report descriptor: which bits of which report mean what.

export type Kind = "input" | "output" | "feature";

/** One number in a report. A usage has its page in the upper 16 bits. */
export interface Field {
  /** 0 for a device that has no report ids. */
  readonly report: number;
  /** Counted from after the report's id. */
  readonly bit: number;
  readonly size: number;
  readonly min: number;
  readonly max: number;
  /** Its one usage; or, for an array's slot, those that its value picks from. */
  readonly usages: readonly number[];
  readonly array: boolean;
}

export interface Descriptor {
  readonly inputs: readonly Field[];
  /** Each report's bytes, without its id, by kind and id. */
  readonly lengths: Readonly<Record<Kind, ReadonlyMap<number, number>>>;
}

const MAIN: Readonly<Record<number, Kind>> = { 128: "input", 144: "output", 176: "feature" };
const GLOBAL = { 4: "page", 20: "min", 36: "max", 116: "size", 132: "report", 148: "count" } as const;
const [COLLECTION, END_COLLECTION, PUSH, POP, LONG_ITEM] = [0xa0, 0xc0, 0xa4, 0xb4, 0xfe];
const [USAGE, USAGE_MIN, USAGE_MAX] = [0x08, 0x18, 0x28];
const [CONSTANT, VARIABLE] = [1, 2];
/** The kernel's own limits. */
export const [MOST_BYTES, MOST_BITS, MOST_USAGES] = [4096, 8 * 16384, 12288];
const PAGE = 0x10000;

interface Item {
  readonly tag: number;
  readonly value: number;
  readonly signed: number;
  readonly bytes: number;
}

function damaged(why: string): never {
  throw new Error(`its report descriptor is damaged: ${why}`);
}

function* itemsOf(descriptor: Uint8Array): Generator<Item> {
  const data = Buffer.from(descriptor);
  for (let at = 0; at < data.length; ) {
    const prefix = data[at++] ?? 0;
    const bytes = prefix === LONG_ITEM ? 2 + (data[at] ?? 0) : ([0, 1, 2, 4][prefix & 3] ?? 0);
    if (at + bytes > data.length) damaged("it ends in the middle of an item");
    if (prefix !== LONG_ITEM)
      yield {
        tag: prefix & 0xfc,
        value: bytes && data.readUIntLE(at, bytes),
        signed: bytes && data.readIntLE(at, bytes),
        bytes,
      };
    at += bytes;
  }
}

/** Cut short, since some devices give a range of 65536 usages to a field of a few. */
export const usageRange = (first: number, count: number): number[] =>
  Array.from({ length: Math.min(Math.max(count, 0), 1024) }, (_, index) => first + index);

/** One descriptor for a device's collections, which share no report. */
export function joinDescriptors(parts: readonly Descriptor[]): Descriptor {
  const joined = (kind: Kind): Map<number, number> => new Map(parts.flatMap(({ lengths }) => [...lengths[kind]]));
  return {
    inputs: parts.flatMap(({ inputs }) => inputs),
    lengths: { input: joined("input"), output: joined("output"), feature: joined("feature") },
  };
}

/** A range of usages, with the page that was current at it. */
type Span = [first: Item, last: Item, page: number];

/** As Linux has it: a page that follows some usages is theirs too, back to the last that was declared under it. */
function withLatePage(spans: readonly Span[], current: number): Span[] {
  const settled = spans.findLastIndex(([first, , page]) => first.bytes !== 4 && page === current);
  // Usages of two pages in one item leave the last page current, and so none is changed.
  return spans.map(([first, last, page], index) => [first, last, index > settled ? current : page]);
}

/** Throws for one that is damaged. */
export function parseDescriptor(descriptor: Uint8Array): Descriptor {
  if (descriptor.length > MOST_BYTES) damaged("it is too long");
  const inputs: Field[] = [];
  const bits: Record<Kind, Map<number, number>> = { input: new Map(), output: new Map(), feature: new Map() };
  let globals: Partial<Record<(typeof GLOBAL)[keyof typeof GLOBAL], Item>> = {};
  const stack: (typeof globals)[] = [];
  let spans: Span[] = [];
  let least: Item | undefined;
  let [depth, usageCount] = [0, 0];

  function usagesOf([first, last, page]: Span): number[] {
    const count = (last.value % PAGE) - (first.value % PAGE) + 1;
    const usages = usageRange(first.bytes === 4 ? first.value : page * PAGE + first.value, count);
    usageCount += usages.length;
    if (usageCount > 16 * MOST_USAGES) damaged("it has too many usages");
    return usages;
  }

  function addFields(kind: Kind, flags: number): void {
    const [report = 0, size = 0, count = 0] = [globals.report?.value, globals.size?.value, globals.count?.value];
    const first = bits[kind].get(report) ?? 0;
    if (first + size * count > MOST_BITS || report > 255) damaged("a report is too large");
    bits[kind].set(report, first + size * count);
    const usages =
      kind === "input" && !(flags & CONSTANT) && size > 0 && size <= 32
        ? withLatePage(spans, globals.page?.value ?? 0).flatMap(usagesOf)
        : [];
    if (usages.length > 0 && inputs.length + count > MOST_USAGES) damaged("it has too many fields");
    const min = globals.min?.signed ?? 0;
    // Many write 255 as one byte, which read with a sign is -1.
    const max = (min < 0 ? globals.max?.signed : globals.max?.value) ?? 0;
    const array = !(flags & VARIABLE);
    for (let index = 0; usages.length > 0 && index < count; index++) {
      // The last usage serves for all the fields that are left.
      const at = Math.min(index, usages.length - 1);
      const own = array ? usages : usages.slice(at, at + 1);
      inputs.push({ report, bit: first + index * size, size, min, max, array, usages: own });
    }
  }

  for (const item of itemsOf(descriptor)) {
    const { tag } = item;
    const [kind, global] = [MAIN[tag], GLOBAL[tag as keyof typeof GLOBAL]];
    if (kind) addFields(kind, item.value);
    else if (global) globals = { ...globals, [global]: item };
    else if (tag === PUSH) stack.push(globals);
    else if (tag === POP) globals = stack.pop() ?? damaged("it pops more than it pushes");
    else if (tag === USAGE) spans.push([item, item, globals.page?.value ?? 0]);
    else if (tag === USAGE_MIN) least = item;
    else if (tag === USAGE_MAX) spans.push([least ?? item, item, globals.page?.value ?? 0]);
    else if (tag === COLLECTION) depth++;
    else if (tag === END_COLLECTION && --depth < 0) damaged("it ends a collection that it has not begun");
    if ((tag & 0x0c) === 0) [spans, least] = [[], undefined];
  }
  if (depth > 0) damaged("a collection does not end");
  if (Object.values(bits).every(({ size }) => size === 0)) damaged("it has no reports");
  const inBytes = (kind: Kind): Map<number, number> =>
    new Map([...bits[kind]].map(([id, count]) => [id, Math.ceil(count / 8)]));
  return { inputs, lengths: { input: inBytes("input"), output: inBytes("output"), feature: inBytes("feature") } };
}
