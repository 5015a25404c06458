// The brightness of a chip that shows digits, which may follow the simulator.
import { computed, type DeviceContext, type Range, type Scalar, type Source, signal, v } from "cockpit";
import { feed, finite, pair, type Shown } from "cockpit/lib/devices";
import { type DigitChip, forwarded } from "cockpit/lib/parts";

/** A chip that shows digits, as bindings get it. */
export interface Dimmable {
  /** Its brightness follows the source, up to its `brightness`. It has all of that while the source is unknown. */
  dims(source: Source<Scalar>): void;
}

/** The values of `dims` at the dimmest and at `brightness`. Left out, it is the value's own range, or 0 to 1. */
export const range: v.OptionalSchema<v.GenericSchema<Range>, undefined> = v.optional(pair);

/** How a rig binds it. */
export const dimming = {
  bindingKeys: { dims: "value" },
  bind(handle: Dimmable, { dims }: { dims?: Source<Scalar> }): void {
    if (dims !== undefined) handle.dims(dims);
  },
} as const;

type Described<P> = P extends DigitChip ? Omit<P, "name"> : never;

/** Attaches such a chip. */
export function dimmableChip(
  context: DeviceContext,
  part: Described<DigitChip>,
  range: Range | undefined,
  text: string,
): Shown<Dimmable> {
  const source = feed<Scalar>(context, { powerAbove: 0 });
  const intensity = computed(() => {
    const [low, high] = range ?? source.natural.value ?? [0, 1];
    const share = finite((Number(source.read()) - low) / (high - low)) ?? 1;
    return Math.round(part.brightness * Math.min(Math.max(share, 0), 1));
  });
  const twin = signal<number | undefined>(undefined);
  context.attach({ ...part, name: context.id, ...forwarded({ intensity }), twin });
  return {
    handle: { dims: (value) => source.shows(value) },
    value: () => undefined,
    text: () => text,
    measured: () => twin.value,
    face: () => ({ type: "none" }),
  };
}
